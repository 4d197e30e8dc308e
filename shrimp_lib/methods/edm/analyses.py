"""What `shrimp_lib` offers for EDM."""

from shrimp_lib.methods.edm.forecast import forecast
from shrimp_lib.methods.edm.search import peeled, q_profile, search

__all__ = ["forecast", "peeled", "q_profile", "search"]
