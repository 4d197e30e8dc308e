"""The spatial ecosystem model, as shared code sees it."""

from collections.abc import Iterator

from shrimp_lib.core.fit import Fit
from shrimp_lib.core.method import Method


class Spatial(Method):
    """Densities by patch, and production driven by predators and climate. `fit(stock)` gives a `Fit` with no status."""

    def result_files(self, fit: Fit) -> Iterator[tuple[str, str]]:
        return self._module("result_files").spatial_files(fit)


METHODS = (Spatial("spatial"),)
