"""Sentences computed from results. Each function returns Markdown for `say`."""

from shrimp_lib.models.abilities import Ability
from shrimp_lib.models.methods import needs
from shrimp_lib.report.cover import cover
from shrimp_lib.report.prose.checks import (
    bounds,
    convergence,
    hindcast,
    index_fit,
    observations,
    power_scaling,
    priors,
    process,
    retrospective,
    scorecard,
    sensitivity,
)
from shrimp_lib.report.prose.edm import both_definitions, edm_model, msy_uncertainty, q_profile, search
from shrimp_lib.report.prose.history import changes
from shrimp_lib.report.prose.methods import (
    across_stocks,
    agreement,
    combined,
    disagreement,
    method_cautions,
    one_step_residuals,
    skill,
)
from shrimp_lib.report.prose.published import monte_carlo_gaps
from shrimp_lib.report.prose.spatial import area_forecast, biomass, capacity, effects, held_out, simulated, smoother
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

# Each of these refuses a fit that it cannot serve.
edm_model = needs(Ability.EMPIRICAL_DYNAMICS)(edm_model)
both_definitions = needs(Ability.EMPIRICAL_DYNAMICS, Ability.STATUS)(both_definitions)
msy_uncertainty = needs(Ability.EMPIRICAL_DYNAMICS, Ability.STATUS)(msy_uncertainty)
q_profile = needs(Ability.EMPIRICAL_DYNAMICS, Ability.STATUS)(q_profile)
biomass = needs(Ability.PATCHES)(biomass)
capacity = needs(Ability.PATCHES)(capacity)
effects = needs(Ability.PATCHES)(effects)
smoother = needs(Ability.PATCHES)(smoother)

__all__ = [
    "across_stocks",
    "advice",
    "advised_option",
    "agreement",
    "area_forecast",
    "biomass",
    "both_definitions",
    "bounds",
    "brief_status",
    "capacity",
    "caution",
    "changes",
    "combined",
    "convergence",
    "cover",
    "data",
    "disagreement",
    "edm_model",
    "effects",
    "ends_early",
    "held_out",
    "hindcast",
    "implementation",
    "index_fit",
    "loop_assumptions",
    "method_cautions",
    "monte_carlo_gaps",
    "msy_uncertainty",
    "observations",
    "one_step_residuals",
    "power_scaling",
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
    "simulated",
    "skill",
    "smoother",
    "status",
    "stock_names",
    "title_years",
    "trend",
    "tuning",
    "zones",
]
