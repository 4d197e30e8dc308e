"""A user's own PyMC model as a method like any other."""
