"""What `shrimp_lib` offers for EDM."""

from shrimp_lib.methods.edm.forecast import forecast
from shrimp_lib.methods.edm.search import search

__all__ = ["forecast", "search"]
