"""EDM models side by side, and the search that found them."""

from collections.abc import Mapping
from functools import partial

import numpy as np
import pandas as pd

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

_THOUSANDTHS = partial(decimals, places=3)


def shortlist(found: Search) -> Table:
    """The page has the shortlist, and the CSV the whole grid."""
    grid = found.grid.drop(columns="key").reset_index()
    headers = {
        "model": "Model",
        "R2_out": "R²",
        "R2_scaled_out": "Scaled R²",
        "MSY": f"MSY ({found.stock.unit})",
        "verdict": "Verdict",
    }
    shown = grid.loc[grid["shortlisted"], list(headers)].rename(columns=headers)
    shown["Model"] += np.where(grid.loc[grid["shortlisted"], "q_of_bound"] >= NEAR_BOUND, "†", "")
    caption = (
        f"The shortlist for {found.stock.name}, by out-of-sample R². A name gives the stratum, the layout of "
        "the seasons, "
        "the lags (E), the transformation and the scaling. † A q is at its bound. The CSV has the whole grid."
    )
    return table("shortlist", caption, grid, shown=shown, formats=dict.fromkeys(("R²", "Scaled R²"), _THOUSANDTHS))


def peels(numbers: pd.DataFrame, stock: Stock) -> Table:
    """The result of `search.peeled`."""
    marks = np.where(numbers["problem"] != "", "*", "") + np.where(numbers["q_of_bound"] >= NEAR_BOUND, "†", "")
    pairs = numbers["MSY"].map(number) + " / " + numbers["Bmsy"].map(number)
    cells = pairs.where(numbers["times_record"] < 100, "runs away") + marks
    shown = cells.unstack().reindex(numbers.index.unique("model")).rename(columns=str).reset_index(names="Model")
    caption = (
        f"MSY / Bmsy of {stock.name}, in {stock.unit}, by the number of years peeled off. "
        "* Fails a screen. † A q is at its bound."
    )
    data = numbers[["MSY", "Bmsy", "Umsy", "times_record", "q_of_bound", "problem"]].reset_index()
    return table("peels", caption, data, shown=shown)


def side_by_side(fits: Mapping[str, Fit]) -> Table:
    """Every quantity of each model, with its 95% interval where it has one."""
    first = next(iter(fits.values()))
    summaries = {names.marked(name, fit): fit.summary() for name, fit in fits.items()}
    order = sorted(
        {name: None for summary in summaries.values() for name in summary.index},
        key=lambda name: not name.startswith("phi"),
    )
    data = pd.DataFrame({"Quantity": [f"{names.meaning(name, first)}, {names.symbol(name, first)}" for name in order]})
    for name, summary in summaries.items():
        data[[name, f"{name} 2.5%", f"{name} 97.5%"]] = summary.reindex(order).to_numpy()[:, :3]
    caption = (
        f"Parameters, fit and reference points for {first.stock.name}, with 95% "
        f"intervals.{names.key_to_marks(fits.values())}"
    )
    return table("models", caption, data.assign(note=names.caution(fits.values())), shown=with_intervals(data))


@needs(Ability.STATUS, by="edm")
def both_definitions(fit: Fit) -> Table:
    """Status by year as SEDAR 87 defines it, and like for like."""
    values, unit = central(fit.values.drop_vars("yield")), fit.stock.unit
    columns = {
        "Year": fit.years,
        f"Catch ({unit})": values["catch"],
        f"B, added ({unit})": values["B_summed"],
        "F, added": values["F_summed"],
        "B/Bmsy, added": values["B_summed"] / values["Bmsy"],
        "F/Fmsy, added": values["F_summed"] / values["Fmsy"],
        "B/Bmsy": values["B_Bmsy"],
        "F/Fmsy": values["F_Fmsy"],
    }
    caption = (
        f"Status of {fit.stock.name} by year: with the seasons' biomasses added up, and in the last two "
        "columns like for like."
    )
    return table("definitions", caption, pd.DataFrame(columns), fit, formats=dict.fromkeys(list(columns)[3:], decimals))
