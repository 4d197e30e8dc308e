"""Figures. Each function returns one with its caption and alt text, ready to `show`."""

from shrimp_lib.report.plots.comparisons import scorecards, search
from shrimp_lib.report.plots.data import catches, indices
from shrimp_lib.report.plots.edm import (
    both_definitions,
    edm_fit,
    harvest_projections,
    q_profile,
    responses,
    yield_curves,
)
from shrimp_lib.report.plots.fit import index_fit, predictive_check, process_deviations, residuals
from shrimp_lib.report.plots.parameters import chains, priors_and_posteriors
from shrimp_lib.report.plots.priors import prior_sweeps
from shrimp_lib.report.plots.projections import projection, rebuilding, risks
from shrimp_lib.report.plots.refits import forest, hindcast, retrospective, scenario_trajectories
from shrimp_lib.report.plots.status import kobe, production, status_probabilities, trajectories
from shrimp_lib.report.plots.strategies import outcomes, perceived, procedure_probabilities, total_catches, trade_offs

__all__ = [
    "both_definitions",
    "catches",
    "chains",
    "edm_fit",
    "forest",
    "harvest_projections",
    "hindcast",
    "index_fit",
    "indices",
    "kobe",
    "outcomes",
    "perceived",
    "predictive_check",
    "prior_sweeps",
    "priors_and_posteriors",
    "procedure_probabilities",
    "process_deviations",
    "production",
    "projection",
    "q_profile",
    "rebuilding",
    "residuals",
    "responses",
    "retrospective",
    "risks",
    "scenario_trajectories",
    "scorecards",
    "search",
    "status_probabilities",
    "total_catches",
    "trade_offs",
    "trajectories",
    "yield_curves",
]
