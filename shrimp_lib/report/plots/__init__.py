"""Figures. Each function returns one with its caption and alt text, ready to `show`."""

from shrimp_lib.models.abilities import Ability
from shrimp_lib.models.methods import needs
from shrimp_lib.report.plots.areas import (
    area_biomass,
    area_forecast,
    capacity,
    capacity_scenarios,
    diet_proxy,
    fishable,
    held_out,
    matched_tows,
    predictors,
)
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
from shrimp_lib.report.plots.maps import by_patch, coefficients, patches
from shrimp_lib.report.plots.methods import (
    combined_kobe,
    forecasts,
    method_estimates,
    method_trajectories,
    one_step_residuals,
)
from shrimp_lib.report.plots.parameters import chains, priors_and_posteriors
from shrimp_lib.report.plots.priors import prior_sweeps
from shrimp_lib.report.plots.projections import projection, rebuilding, risks
from shrimp_lib.report.plots.refits import forest, hindcast, retrospective, scenario_trajectories
from shrimp_lib.report.plots.status import kobe, production, status_probabilities, trajectories
from shrimp_lib.report.plots.strategies import outcomes, perceived, procedure_probabilities, total_catches, trade_offs

# Each of these refuses a fit that it cannot serve.
catches = needs(Ability.CATCH_SERIES)(catches)
edm_fit = needs(Ability.EMPIRICAL_DYNAMICS)(edm_fit)
responses = needs(Ability.EMPIRICAL_DYNAMICS)(responses)
both_definitions = needs(Ability.EMPIRICAL_DYNAMICS, Ability.STATUS)(both_definitions)
harvest_projections = needs(Ability.EMPIRICAL_DYNAMICS, Ability.STATUS)(harvest_projections)
q_profile = needs(Ability.EMPIRICAL_DYNAMICS, Ability.STATUS)(q_profile)
yield_curves = needs(Ability.EMPIRICAL_DYNAMICS, Ability.STATUS)(yield_curves)
area_biomass = needs(Ability.PATCHES)(area_biomass)
by_patch = needs(Ability.PATCHES)(by_patch)
capacity = needs(Ability.PATCHES)(capacity)
capacity_scenarios = needs(Ability.PATCHES)(capacity_scenarios)
coefficients = needs(Ability.PATCHES)(coefficients)
diet_proxy = needs(Ability.PATCHES)(diet_proxy)
fishable = needs(Ability.PATCHES)(fishable)
matched_tows = needs(Ability.PATCHES)(matched_tows)
patches = needs(Ability.PATCHES)(patches)
predictors = needs(Ability.PATCHES)(predictors)

__all__ = [
    "area_biomass",
    "area_forecast",
    "both_definitions",
    "by_patch",
    "capacity",
    "capacity_scenarios",
    "catches",
    "chains",
    "coefficients",
    "combined_kobe",
    "diet_proxy",
    "edm_fit",
    "fishable",
    "forecasts",
    "forest",
    "harvest_projections",
    "held_out",
    "hindcast",
    "index_fit",
    "indices",
    "kobe",
    "matched_tows",
    "method_estimates",
    "method_trajectories",
    "one_step_residuals",
    "outcomes",
    "patches",
    "perceived",
    "predictive_check",
    "predictors",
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
