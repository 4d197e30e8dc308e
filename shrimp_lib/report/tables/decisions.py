"""Options and their risks."""

import pandas as pd

from shrimp_lib.advice.projection import Projection
from shrimp_lib.report import names
from shrimp_lib.report.display import Table
from shrimp_lib.report.tables.building import table
from shrimp_lib.report.text import decimals, span


def percent_with_error(share: float, error: float) -> str:
    if share in {0, 1}:
        return f"{share * 100:.0f}"
    return f"{decimals(100 * share, 1)} ({decimals(100 * error, 1) if error >= 0.0005 else '< 0.1'})"


def decision(projection: Projection) -> Table:
    fit, data = projection.fit, projection.decision_table()
    shown = pd.DataFrame({"Option": [names.option(option, fit.stock.unit) for option in projection.options]})
    if (data["option"] != "catch").any():
        shown[f"Catch ({fit.stock.unit})"] = data["catch"]
    shown["B/Bmsy"], shown["F/Fmsy"] = data["B_Bmsy"].map(decimals), data["F_Fmsy"].map(decimals)
    for event in map(str, projection.events()):
        shown[names.event(event, projection.settings)] = list(
            map(percent_with_error, data[event], data[f"{event}_mcse"])
        )
    last = projection.last_year
    caption = (
        f"Decision table for {fit.stock.name}, with each option applied in {span(projection.first_year, last)}: median "
        f"catch and fishing pressure in {last}, median biomass at its end, and the risk of each event in percent, with "
        "its Monte Carlo standard error in brackets."
    )
    return table("decision", caption, data.assign(year=last), fit, shown=shown)
