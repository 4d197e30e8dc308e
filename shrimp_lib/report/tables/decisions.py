"""Options and their risks."""

import pandas as pd

from shrimp_lib.advice.projection import Projection, recent_risks
from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.guards import needs
from shrimp_lib.inputs.settings import AdviceSettings
from shrimp_lib.report import names
from shrimp_lib.report.display import Table
from shrimp_lib.report.tables.building import table
from shrimp_lib.words import text
from shrimp_lib.words.formats import decimals
from shrimp_lib.words.phrases import span


def _percent_with_error(share: float, error: float) -> str:
    if share in {0, 1}:
        return f"{share * 100:.0f}"
    return f"{decimals(100 * share, 1)} ({decimals(100 * error, 1) if error >= 0.0005 else '< 0.1'})"


def _outcomes(data: pd.DataFrame, settings: AdviceSettings) -> dict[str, list[str]]:
    shown = {
        "B/Bmsy": [decimals(B) for B in data["B_Bmsy"]],
        "F/Fmsy": [decimals(F) if F < 10 else "> 10" for F in data["F_Fmsy"]],
        text("table-column-production"): [decimals(100 * share, 0) for share in data["production"]],
    }
    for event in [name for name in data if f"{name}_mcse" in data]:
        shown[names.event(event, settings)] = list(map(_percent_with_error, data[event], data[f"{event}_mcse"]))
    return shown


def decision(projection: Projection) -> Table:
    """Each option's outcome in the projection's last year. Risks are shown in percent, and are shares in `data`."""
    fit, data, last = projection.fit, projection.decision_table(), projection.last_year
    unit = fit.stock.unit
    columns = {text("table-decision-option"): [names.option(option, unit) for option in projection.options]}
    if (data["option"] != "catch").any():
        columns[text("table-column-catch", unit=unit)] = list(data["catch"])
    shown = pd.DataFrame(columns | _outcomes(data, projection.settings))
    caption = text("table-decision-caption", stock=fit.stock.name, years=span(projection.first_year, last), year=last)
    return table("decision", caption, data.assign(year=last), fit, shown=shown)


@needs(Ability.PROJECTION)
def recent_status(fit: Fit) -> Table:
    """The status in the last few years. Risks are shown in percent, and are shares in `data`."""
    data = recent_risks(fit)
    shown = pd.DataFrame({text("column-year"): data["year"], **_outcomes(data, fit.stock.settings.advice)})
    caption = text("table-recent-status-caption", stock=fit.stock.name, when=fit.values.attrs["status"])
    return table("recent-status", caption, data, fit, shown=shown)
