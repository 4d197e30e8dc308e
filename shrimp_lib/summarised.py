"""How a result shows itself as a cell's last value."""

import importlib
from typing import Any

MIMETYPE = "application/vnd.shrimp-book+json"
"""Under this, an output carries the parts from which a build sets it on the page."""


class Summarised:
    """Its summary comes from `report.summaries`, which lies above the packages that make results."""

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return importlib.import_module("shrimp_lib.report.summaries").bundle(self)
