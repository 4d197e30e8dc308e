"""A built-in method's equations as an ordinary PyMC model of one stock."""
