"""Management procedures in the closed loop."""

from collections.abc import Mapping
from functools import partial

import pandas as pd

from shrimp_lib.advice.closed_loop import Evaluation
from shrimp_lib.errors import InputError
from shrimp_lib.report.display import Table
from shrimp_lib.report.tables.building import table
from shrimp_lib.report.tables.estimates import moments_of
from shrimp_lib.words import Heads, text
from shrimp_lib.words.formats import chance, decimals


def performance(loops: Mapping[str, Evaluation], *, heads: Heads | None = None) -> Table:
    """Each procedure under each named set of conditions."""
    heads, first = heads or Heads(), next(iter(loops.values()))
    fit, last = first.fit, int(first.values["year"][-1])
    catch, aav = heads("table-performance-catch", unit=fit.stock.unit), heads("table-column-aav")
    chances = ["P(B < Blim)", "P(B ≥ Bmsy)", heads("table-performance-collapse")]
    rows = [heads("table-performance-conditions"), heads("table-column-procedure")]
    data = pd.concat({name: loop.performance() for name, loop in loops.items()}, names=rows)
    data = data.set_axis([catch, aav, "B/Bmsy", *chances], axis="columns").reset_index()
    caption = text("table-performance-caption", stock=fit.stock.name, year=last)
    formats = dict.fromkeys(chances, chance) | {aav: partial(decimals, places=1)}
    return table("performance", caption, data, fit, formats=formats, heads=heads)


def procedure_probabilities(loop: Evaluation, event: str) -> Table:
    """The probability of an event by year and procedure. `event` is "above_limit" or "above_Bmsy"."""
    reference = {"above_limit": "Blim", "above_Bmsy": "Bmsy"}.get(event)
    if reference is None:
        raise InputError(f"There is no event {event!r}. Choose 'above_limit' or 'above_Bmsy'.")
    heads = Heads()
    data = pd.DataFrame(loop.probabilities()[event].to_pandas()).T.reset_index(names=heads("column-year"))
    caption = text("table-procedure-probabilities-caption", stock=loop.fit.stock.name, reference=reference)
    return table(
        f"above-{reference.lower()}", caption, data, loop.fit, formats=partial(decimals, places=3), heads=heads
    )


def procedure_statistics(loop: Evaluation) -> Table:
    """Moments and quantiles of each procedure's variation in TAC (percent) and total catch (in the stock's unit)."""
    heads, unit, years = Heads(), loop.fit.stock.unit, loop.settings.years
    labels = {
        "aav": heads("table-column-aav"),
        "catch_half": heads("table-procedure-statistics-catch", years=years // 2, unit=unit),
        "catch_all": heads("table-procedure-statistics-catch", years=years, unit=unit),
    }
    statistic, procedure = heads("table-column-statistic"), heads("table-column-procedure")
    rows = [
        {statistic: labels[str(name)], procedure: draws["procedure"].item(), **moments_of(draws.to_numpy(), heads)}
        for name, by_procedure in loop.statistics().items()
        for draws in by_procedure
    ]
    caption = text("table-procedure-statistics-caption", stock=loop.fit.stock.name)
    return table("procedure-statistics", caption, pd.DataFrame(rows), loop.fit, heads=heads)
