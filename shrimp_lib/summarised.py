"""How a result shows itself as a cell's last value."""

import importlib
from typing import Any, Self

MIMETYPE = "application/vnd.shrimp-book+json"
"""Under this, an output carries the parts from which a build sets it on the page."""


def _bundle(result: object) -> dict[str, str]:
    return importlib.import_module("shrimp_lib.report.summaries").bundle(result)


class Summarised:
    """Its summary comes from `report.summaries`, which lies above the packages that make results."""

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return _bundle(self)

    def _repr_html_(self) -> str:
        return _bundle(self)["text/html"]

    def __repr__(self) -> str:
        return _bundle(self)["text/plain"]


class FromFit(Summarised):
    """For a tuple or a frame, which has no field for the fit whose cautions must be shown with it."""

    _fit: Any = None

    def _of(self, fit: object) -> Self:
        self._fit = fit
        return self
