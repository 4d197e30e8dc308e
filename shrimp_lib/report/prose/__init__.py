"""Sentences computed from results. Each function returns Markdown for `say`."""

from shrimp_lib.report.prose.checks import (
    bounds,
    convergence,
    hindcast,
    index_fit,
    priors,
    process,
    retrospective,
    scorecard,
    sensitivity,
)
from shrimp_lib.report.prose.published import monte_carlo_gaps
from shrimp_lib.report.prose.stock import (
    advice,
    advised_option,
    brief_status,
    caution,
    data,
    productivity,
    projection_assumptions,
    status,
    stock_names,
    title_years,
    trend,
    zones,
)

__all__ = [
    "advice",
    "advised_option",
    "bounds",
    "brief_status",
    "caution",
    "convergence",
    "data",
    "hindcast",
    "index_fit",
    "monte_carlo_gaps",
    "priors",
    "process",
    "productivity",
    "projection_assumptions",
    "retrospective",
    "scorecard",
    "sensitivity",
    "status",
    "stock_names",
    "title_years",
    "trend",
    "zones",
]
