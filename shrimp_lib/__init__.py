"""Models, diagnostics and advice for shrimp stock assessments.

The names below, `shrimp_lib.advice.procedures` and `shrimp_lib.report` are the public interface.
They are imported on first use, so that commands start quickly.
"""

import importlib
from typing import Any

_HOMES = {
    "errors": ("AssessmentWarning", "InputError", "NotConverged", "ShrimpError"),
    "inputs.loading": ("load",),
    "inputs.stock": ("Stock",),
    "models.fit": ("Fit",),
    "models.methods": ("bsm", "cmsy", "edm", "jabba", "msy", "spatial", "spict"),
    "models.spatial.simulator": ("simulate_shelf",),
    "diagnostics.spatial_models": ("held_out",),
    "diagnostics.proxies": ("diet_proxy", "matched_tows"),
    "advice.spatial": ("area_forecast", "capacity_scenarios", "carrying_capacity"),
    "models.spict.fitting": ("one_step_residuals",),
    "diagnostics.changes": ("changes",),
    "diagnostics.power_scaling": ("power_scaling",),
    "diagnostics.retrospective": ("retrospective",),
    "diagnostics.scorecard": ("scorecard",),
    "diagnostics.search": ("search",),
    "diagnostics.sensitivity": ("relax_bounds", "sensitivity"),
    "advice.decision": ("advise",),
    "advice.closed_loop": ("closed_loop", "tune"),
    "advice.comparing.comparison": ("compare",),
    "advice.comparing.skill": ("forecast_skill",),
    "advice.comparing.ensemble": ("combine",),
    "advice.forecast": ("forecast",),
    "advice.projection": ("project",),
    "report.explorer.lab": ("Explorer",),
}
_MODULE_OF = {name: module for module, names in _HOMES.items() for name in names}
__all__ = sorted(_MODULE_OF)


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_MODULE_OF[name]}"), name)


def __dir__() -> list[str]:
    return __all__
