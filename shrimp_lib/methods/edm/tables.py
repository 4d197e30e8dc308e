"""EDM models side by side, and the search that found them."""

from collections.abc import Mapping
from functools import partial

import numpy as np
import pandas as pd

from shrimp_lib import words
from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit, central
from shrimp_lib.core.guards import needs
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.edm.estimates import NEAR_BOUND
from shrimp_lib.methods.edm.search import Search
from shrimp_lib.report import names
from shrimp_lib.report.display import Table
from shrimp_lib.report.tables.building import table
from shrimp_lib.report.tables.estimates import with_intervals
from shrimp_lib.words.formats import decimals, number

__all__ = ["both_definitions", "peels", "shortlist", "side_by_side"]

RUNAWAY_TIMES_RECORD = 100
"""An MSY beyond this says only where a projection was stopped, and is not printed."""


def _at_bound(numbers: pd.DataFrame) -> np.ndarray:
    return np.where(numbers["q_of_bound"] >= NEAR_BOUND, "†", "")


def _unless_runaway(cells: pd.Series, numbers: pd.DataFrame) -> pd.Series:
    return cells.where(numbers["times_record"] < RUNAWAY_TIMES_RECORD, words.text("edm-runs-away"))


def shortlist(found: Search) -> Table:
    """The shortlisted models with their skill, MSY and verdict. The CSV has the whole grid."""
    grid, heads = found.grid.drop(columns="key").reset_index(), words.Heads()
    listed, scaled = grid[grid["shortlisted"]], heads("edm-column-scaled")
    columns = {
        heads("edm-column-model"): listed["model"] + _at_bound(listed),
        "R²": listed["R2_out"],
        scaled: listed["R2_scaled_out"],
        f"MSY ({found.stock.unit})": _unless_runaway(listed["MSY"].map(number), listed),
        heads("edm-column-verdict"): [found.verdicts[name].worded(heads) for name in listed["model"]],
    }
    caption = words.text("edm-shortlist-caption", stock=found.stock.name)
    formats = dict.fromkeys(("R²", scaled), partial(decimals, places=3))
    return table("shortlist", caption, grid, shown=pd.DataFrame(columns), formats=formats, heads=heads)


def peels(numbers: pd.DataFrame, stock: Stock) -> Table:
    """MSY and Bmsy by model and peel, in the stock's unit. `numbers` is from `shrimp_lib.peeled`."""
    marks = np.where(numbers["problem"] != "", "*", "") + _at_bound(numbers)
    pairs = numbers["MSY"].map(number) + " / " + numbers["Bmsy"].map(number)
    cells = _unless_runaway(pairs, numbers) + marks
    by_peel = cells.unstack().reindex(numbers.index.unique("model")).rename(columns=str)
    shown = by_peel.reset_index(names=words.text("edm-column-model"))
    caption = words.text("edm-peels-caption", stock=stock.name, unit=stock.unit)
    data = numbers[["MSY", "Bmsy", "Umsy", "times_record", "q_of_bound", "problem"]].reset_index()
    return table("peels", caption, data, shown=shown)


def side_by_side(fits: Mapping[str, Fit]) -> Table:
    """Every quantity of each model, with its 95% interval where it has one."""
    first, heads = next(iter(fits.values())), words.Heads()
    summaries = {names.marked(name, fit): fit.summary() for name, fit in fits.items()}
    order = sorted(
        {name: None for summary in summaries.values() for name in summary.index},
        key=lambda name: not name.startswith("phi"),
    )
    data = pd.DataFrame(
        {heads("edm-column-quantity"): [f"{names.meaning(name, first)}, {names.symbol(name, first)}" for name in order]}
    )
    for name, summary in summaries.items():
        data[[name, f"{name} 2.5%", f"{name} 97.5%"]] = summary.reindex(order).to_numpy()[:, :3]
    caption = words.text("edm-models-caption", stock=first.stock.name) + names.key_to_marks(fits.values())
    return table(
        "models", caption, data.assign(note=names.caution(fits.values())), shown=with_intervals(data), heads=heads
    )


@needs(Ability.STATUS, by="edm")
def both_definitions(fit: Fit) -> Table:
    """Status by year as SEDAR 87 defines it, and like for like."""
    values, unit, heads = central(fit.values.drop_vars("yield")), fit.stock.unit, words.Heads()
    columns = {
        heads("column-year"): fit.years,
        heads("edm-catch", unit=unit): values["catch"],
        heads("edm-column-biomass-added", unit=unit): values["B_summed"],
        heads("edm-column-added", symbol="F"): values["F_summed"],
        heads("edm-column-added", symbol="B/Bmsy"): values["B_summed"] / values["Bmsy"],
        heads("edm-column-added", symbol="F/Fmsy"): values["F_summed"] / values["Fmsy"],
        "B/Bmsy": values["B_Bmsy"],
        "F/Fmsy": values["F_Fmsy"],
    }
    caption = words.text("edm-definitions-table-caption", stock=fit.stock.name)
    formats = dict.fromkeys(list(columns)[3:], decimals)
    return table("definitions", caption, pd.DataFrame(columns), fit, formats=formats, heads=heads)
