"""The benchmark of real bugs. `evaluation/bugs/run` is its command."""
