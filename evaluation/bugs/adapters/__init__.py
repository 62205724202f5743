"""The Python adapters. They run as modules of this package, so that none hides its library."""
