"""Compiling a PyMC model once, and sampling it with nutpie."""
