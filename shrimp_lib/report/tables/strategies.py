"""Management procedures in the closed loop."""

from collections.abc import Mapping
from functools import partial

import pandas as pd

from shrimp_lib.advice.closed_loop import Evaluation
from shrimp_lib.errors import InputError
from shrimp_lib.report.display import Table
from shrimp_lib.report.tables.building import table
from shrimp_lib.report.tables.estimates import moments_of
from shrimp_lib.words.formats import chance, decimals


def performance(loops: Mapping[str, Evaluation]) -> Table:
    """Each procedure under each named set of conditions."""
    first = next(iter(loops.values()))
    fit, last = first.fit, int(first.values["year"][-1])
    headers = [f"Mean catch ({fit.stock.unit})", "AAV (%)", "B/Bmsy", "P(B < Blim)", "P(B ≥ Bmsy)", "P(collapse)"]
    data = pd.concat({name: loop.performance() for name, loop in loops.items()}, names=["Conditions", "Procedure"])
    caption = (
        f"Performance for {fit.stock.name}: the mean annual catch, the median average annual variation (AAV) of the "
        f"TAC, the median biomass and probabilities at the start of {last}, and the probability of a collapse "
        "in any year."
    )
    formats = dict.fromkeys(headers[3:], chance) | {"AAV (%)": partial(decimals, places=1)}
    return table("performance", caption, data.set_axis(headers, axis="columns").reset_index(), fit, formats=formats)


def procedure_probabilities(loop: Evaluation, event: str) -> Table:
    """`event` is "above_limit" or "above_Bmsy"."""
    reference = {"above_limit": "Blim", "above_Bmsy": "Bmsy"}.get(event)
    if reference is None:
        raise InputError(f"There is no event {event!r}. Choose 'above_limit' or 'above_Bmsy'.")
    data = pd.DataFrame(loop.probabilities()[event].to_pandas()).T.reset_index(names="Year")
    caption = f"The probability that the biomass of {loop.fit.stock.name} is at or above {reference}, by procedure."
    return table(f"above-{reference.lower()}", caption, data, loop.fit, formats=partial(decimals, places=3))


def procedure_statistics(loop: Evaluation) -> Table:
    unit, years = loop.fit.stock.unit, loop.settings.years
    labels = {
        "aav": "AAV (%)",
        "catch_half": f"Catch in {years // 2} years ({unit})",
        "catch_all": f"Catch in {years} years ({unit})",
    }
    rows = [
        {"Statistic": labels[str(name)], "Procedure": draws["procedure"].item(), **moments_of(draws.to_numpy())}
        for name, statistic in loop.statistics().items()
        for draws in statistic
    ]
    caption = f"Average annual variation (AAV) of the TAC, and total catch, for {loop.fit.stock.name}."
    return table("procedure-statistics", caption, pd.DataFrame(rows), loop.fit)
