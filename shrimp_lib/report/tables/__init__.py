"""Tables. Each function returns one with its caption, ready to `show`; a build also writes it as CSV."""

from shrimp_lib.report.tables.building import table
from shrimp_lib.report.tables.checks import convergence, fit_statistics, retrospective, scorecard
from shrimp_lib.report.tables.data import catches, indices, jabba_settings, priors, scenario_settings
from shrimp_lib.report.tables.decisions import decision
from shrimp_lib.report.tables.estimates import bounds, card, parameters, scenarios, stock_status, summary, trajectories
from shrimp_lib.report.tables.published import against_published, intervals_against_published

__all__ = [
    "against_published",
    "bounds",
    "card",
    "catches",
    "convergence",
    "decision",
    "fit_statistics",
    "indices",
    "intervals_against_published",
    "jabba_settings",
    "parameters",
    "priors",
    "retrospective",
    "scenario_settings",
    "scenarios",
    "scorecard",
    "stock_status",
    "summary",
    "table",
    "trajectories",
]
