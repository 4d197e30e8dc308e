"""Tables. Each function returns one with its caption, ready to `show`; a build also writes it as CSV."""

from shrimp_lib.models.abilities import Ability
from shrimp_lib.models.methods import needs
from shrimp_lib.report.tables.building import table
from shrimp_lib.report.tables.checks import (
    convergence,
    fit_statistics,
    observations,
    power_scaling,
    retrospective,
    scorecard,
)
from shrimp_lib.report.tables.data import catches, indices, jabba_settings, priors, scenario_settings
from shrimp_lib.report.tables.decisions import decision, recent_status
from shrimp_lib.report.tables.edm import both_definitions, peels, shortlist, side_by_side
from shrimp_lib.report.tables.estimates import (
    bounds,
    card,
    correlations,
    moments,
    parameters,
    scenarios,
    stock_status,
    summary,
    trajectories,
)
from shrimp_lib.report.tables.history import changes
from shrimp_lib.report.tables.methods import combined_risks, method_estimates, method_priors, skill, skill_by_stock
from shrimp_lib.report.tables.published import against_published, intervals_against_published
from shrimp_lib.report.tables.spatial import area_biomass, area_forecast, effects, gear, held_out, survey_inputs
from shrimp_lib.report.tables.strategies import performance, procedure_probabilities, procedure_statistics

# Each of these refuses a fit that it cannot serve.
jabba_settings = needs(Ability.JABBA_SETTINGS)(jabba_settings)
scenario_settings = needs(Ability.JABBA_SETTINGS)(scenario_settings)
both_definitions = needs(Ability.EMPIRICAL_DYNAMICS, Ability.STATUS)(both_definitions)
area_biomass = needs(Ability.PATCHES)(area_biomass)
effects = needs(Ability.PATCHES)(effects)
gear = needs(Ability.PATCHES)(gear)
survey_inputs = needs(Ability.PATCHES)(survey_inputs)

__all__ = [
    "against_published",
    "area_biomass",
    "area_forecast",
    "both_definitions",
    "bounds",
    "card",
    "catches",
    "changes",
    "combined_risks",
    "convergence",
    "correlations",
    "decision",
    "effects",
    "fit_statistics",
    "gear",
    "held_out",
    "indices",
    "intervals_against_published",
    "jabba_settings",
    "method_estimates",
    "method_priors",
    "moments",
    "observations",
    "parameters",
    "peels",
    "performance",
    "power_scaling",
    "priors",
    "procedure_probabilities",
    "procedure_statistics",
    "recent_status",
    "retrospective",
    "scenario_settings",
    "scenarios",
    "scorecard",
    "shortlist",
    "side_by_side",
    "skill",
    "skill_by_stock",
    "stock_status",
    "summary",
    "survey_inputs",
    "table",
    "trajectories",
]
