"""Sentences computed from results. Each function returns Markdown for `say`."""

from shrimp_lib.report.prose.checks import (
    bounds,
    convergence,
    hindcast,
    index_fit,
    observations,
    priors,
    process,
    retrospective,
    scorecard,
    sensitivity,
)
from shrimp_lib.report.prose.cover import cover
from shrimp_lib.report.prose.edm import both_definitions, edm_model, msy_uncertainty, q_profile, search
from shrimp_lib.report.prose.history import changes
from shrimp_lib.report.prose.published import monte_carlo_gaps
from shrimp_lib.report.prose.stock import (
    advice,
    advised_option,
    brief_status,
    caution,
    data,
    ends_early,
    productivity,
    projection_assumptions,
    status,
    stock_names,
    title_years,
    trend,
    zones,
)
from shrimp_lib.report.prose.strategies import implementation, loop_assumptions, procedures, rebuilding, tuning

__all__ = [
    "advice",
    "advised_option",
    "both_definitions",
    "bounds",
    "brief_status",
    "caution",
    "changes",
    "convergence",
    "cover",
    "data",
    "edm_model",
    "ends_early",
    "hindcast",
    "implementation",
    "index_fit",
    "loop_assumptions",
    "monte_carlo_gaps",
    "msy_uncertainty",
    "observations",
    "priors",
    "procedures",
    "process",
    "productivity",
    "projection_assumptions",
    "q_profile",
    "rebuilding",
    "retrospective",
    "scorecard",
    "search",
    "sensitivity",
    "status",
    "stock_names",
    "title_years",
    "trend",
    "tuning",
    "zones",
]
