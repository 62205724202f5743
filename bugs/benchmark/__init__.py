"""The benchmark of real bugs. `bugs/run` is its command."""
