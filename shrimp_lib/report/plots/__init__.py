"""Figures. Each function returns one with its caption and alt text, ready to `show`."""

from shrimp_lib.report.plots.data import catches, indices
from shrimp_lib.report.plots.fit import index_fit, predictive_check, process_deviations, residuals
from shrimp_lib.report.plots.parameters import chains, priors_and_posteriors
from shrimp_lib.report.plots.projections import projection, risks
from shrimp_lib.report.plots.refits import forest, hindcast, retrospective, scenario_trajectories
from shrimp_lib.report.plots.status import kobe, production, trajectories

__all__ = [
    "catches",
    "chains",
    "forest",
    "hindcast",
    "index_fit",
    "indices",
    "kobe",
    "predictive_check",
    "priors_and_posteriors",
    "process_deviations",
    "production",
    "projection",
    "residuals",
    "retrospective",
    "risks",
    "scenario_trajectories",
    "trajectories",
]
