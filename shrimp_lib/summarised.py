"""How a result shows itself as a cell's last value."""

import importlib
from typing import Any


class Summarised:
    """Its summary comes from `report.summaries`, which lies above the packages that make results."""

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        return importlib.import_module("shrimp_lib.report.summaries").bundle(self)
