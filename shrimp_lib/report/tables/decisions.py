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
from shrimp_lib.words.formats import decimals
from shrimp_lib.words.phrases import span

_RISKS = "the risk of each event in percent, with its Monte Carlo standard error in brackets"


def _percent_with_error(share: float, error: float) -> str:
    if share in {0, 1}:
        return f"{share * 100:.0f}"
    return f"{decimals(100 * share, 1)} ({decimals(100 * error, 1) if error >= 0.0005 else '< 0.1'})"


def _outcomes(data: pd.DataFrame, settings: AdviceSettings) -> dict[str, list[str]]:
    shown = {
        "B/Bmsy": [decimals(B) for B in data["B_Bmsy"]],
        "F/Fmsy": [decimals(F) if F < 10 else "> 10" for F in data["F_Fmsy"]],
        "Production (% of MSY)": [decimals(100 * share, 0) for share in data["production"]],
    }
    for event in [name for name in data if f"{name}_mcse" in data]:
        shown[names.event(event, settings)] = list(map(_percent_with_error, data[event], data[f"{event}_mcse"]))
    return shown


def decision(projection: Projection) -> Table:
    fit, data, last = projection.fit, projection.decision_table(), projection.last_year
    shown = pd.DataFrame({"Option": [names.option(option, fit.stock.unit) for option in projection.options]})
    if (data["option"] != "catch").any():
        shown[f"Catch ({fit.stock.unit})"] = data["catch"]
    caption = (
        f"Decision table for {fit.stock.name}, with each option applied in {span(projection.first_year, last)}: "
        f"medians for {last}, with the biomass at its end and the production of that biomass, and {_RISKS}."
    )
    return table(
        "decision", caption, data.assign(year=last), fit, shown=shown.assign(**_outcomes(data, projection.settings))
    )


@needs(Ability.PROJECTION)
def recent_status(fit: Fit) -> Table:
    data = recent_risks(fit)
    shown = pd.DataFrame({"Year": data["year"], **_outcomes(data, fit.stock.settings.advice)})
    caption = (
        f"Status of {fit.stock.name}, with biomass at the {fit.values.attrs['status']} of the year: medians, "
        f"and {_RISKS}."
    )
    return table("recent-status", caption, data, fit, shown=shown)
