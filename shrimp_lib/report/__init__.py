"""Results as figures (`plots`), `tables` and sentences (`prose`), and the means to put them on a page."""

from shrimp_lib.report.display import say, show
from shrimp_lib.report.text import plain

__all__ = ["plain", "say", "show"]
