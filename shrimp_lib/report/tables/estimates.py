"""Estimates, for one fit or several."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.convergence import varies
from shrimp_lib.core.fit import Fit, central, pooled
from shrimp_lib.core.guards import can, needs
from shrimp_lib.diagnostics.sensitivity import Sensitivity
from shrimp_lib.diagnostics.status import status
from shrimp_lib.report import names
from shrimp_lib.report.display import Card, Table
from shrimp_lib.report.tables.building import table
from shrimp_lib.words.formats import NO_VALUE, chance, decimals
from shrimp_lib.words.phrases import with_interval

_QUANTILES = {"": 0.5, " 2.5%": 0.025, " 97.5%": 0.975}


def spread(name: str, draws: xr.DataArray) -> dict[str, Any]:
    """Columns for the estimate and the ends of its interval."""
    ends = np.quantile(pooled(draws), [0.025, 0.975], axis=0)
    return {name: central(draws).to_numpy(), f"{name} 2.5%": ends[0], f"{name} 97.5%": ends[1]}


def with_intervals(data: pd.DataFrame) -> pd.DataFrame:
    """Each column that has 2.5% and 97.5% columns beside it, joined with them in one."""
    shown = data.copy()
    for name in [name for name in data if f"{name} 2.5%" in data]:
        triple = [f"{name}{suffix}" for suffix in _QUANTILES]
        shown[name] = [NO_VALUE if np.isnan(row[0]) else with_interval(*row) for row in data[triple].to_numpy(float)]
        shown = shown.drop(columns=triple[1:])
    return shown


def parameters(fit: Fit) -> Table:
    summary = fit.summary()[["estimate", "lower", "upper"]]
    rows = [(names.meaning(name, fit), names.symbol(name, fit), *ends) for name, *ends in summary.itertuples()]
    centre, centres = ("Median", "Posterior medians") if can(fit, Ability.POSTERIOR) else ("Estimate", "Estimates")
    data = pd.DataFrame(rows, columns=["Quantity", "Symbol", centre, "2.5%", "97.5%"])
    return table("parameters", f"{centres} and 95% intervals for {fit.stock.name}.", data, fit)


@needs(Ability.STATUS)
def trajectories(fit: Fit) -> Table:
    columns: dict[str, Any] = {"Year": fit.years}
    for name in ("B", "B_Bmsy", "F_Fmsy"):
        columns |= spread(names.symbol(name, fit), fit.values[name])
    data = pd.DataFrame(columns)
    caption = f"Biomass and fishing pressure of {fit.stock.name} by year: {names.centres(fit)} and 95% intervals."
    return table("trajectories", caption, data, fit, shown=with_intervals(data))


def _status_row(fit: Fit) -> dict[str, Any]:
    last, now = fit.values.isel(year=-1), status(fit)
    ratios = spread("B/Bmsy", last["B_Bmsy"]) | spread("F/Fmsy", last["F_Fmsy"])
    risk = {"P(critical)": now.zones["critical"], "Zone": now.zone}
    return {"Year": fit.last_year, **{name: float(value) for name, value in ratios.items()}, **risk}


def _status_table(label: str, caption: str, rows: Sequence[Mapping[str, Any]], fits: Any = ()) -> Table:
    data = pd.DataFrame(rows).astype({"Year": "Int64"})
    shown = with_intervals(data).astype(object).where(data.notna(), None)
    return table(label, caption, data, fits, formats={"P(critical)": chance}, shown=shown)


@needs(Ability.STATUS)
def stock_status(fits: Sequence[Fit]) -> Table:
    rows = [{"Stock": fit.stock.name, **_status_row(fit)} for fit in fits]
    caption = "Status of each stock, with 95% intervals. The zone is that of the estimate."
    return _status_table("status", caption, rows, fits)


@needs(Ability.STATUS)
def scenarios(runs: Sensitivity) -> Table:
    """Every scenario's status, or the reason why it does not apply."""
    base, rows = (
        runs.base,
        [{"Scenario": "Base case", **_status_row(runs.base), "Remark": names.short_caution(runs.base)}],
    )
    for name, (label, fit, reason) in runs.runs.items():
        results = (
            {**_status_row(fit), "Remark": names.short_caution(fit)} if fit else {"Remark": f"does not apply: {reason}"}
        )
        rows.append({"Scenario": name if label == name else f"{name} {label}", **results})
    caption = f"Status of {base.stock.name} in the last year of each scenario: medians and 95% intervals."
    return _status_table("scenarios", caption, rows, base)


@needs(Ability.STATUS)
def bounds(relaxed: Sensitivity) -> Table:
    """Status with the bounds as set, and with each one that the fit leans on moved."""
    base, rows = relaxed.base, [{"Bounds": "As set", **_status_row(relaxed.base)}]
    for bound in base.leant_on:
        if fit := relaxed.fits.get(bound.name):
            change = f"{bound.name} at {bound.relaxed_limit:g}, not {bound.limit:g}"
            rows.append({"Bounds": names.marked(change[0].upper() + change[1:], fit), **_status_row(fit)})
    marks = names.key_to_marks(relaxed.fits.values())
    return _status_table(
        "bounds", f"Status of {base.stock.name} with its bounds moved, one at a time.{marks}", rows, base
    )


def card(fit: Fit) -> Card:
    """Show this in a stock's chapter to give the stock a row in the book's summary."""
    row = _status_row(fit) if can(fit, Ability.STATUS) else {"Year": fit.last_year, "Zone": "no reference points"}
    simulated = fit.stock.settings.name if fit.stock.settings.simulated else ""
    return Card({"Stock": fit.stock.name, **row, "Caution": names.short_caution(fit), "simulated": simulated})


def summary(cards: Sequence[Mapping[str, Any]]) -> Table:
    """The cards that a build collected, each with the `page` that it came from."""
    rows = [{name: value for name, value in fields.items() if name not in {"page", "simulated"}} for fields in cards]
    caption = "Status in the last year of each stock's data, with 95% intervals. The zone is that of the estimate."
    return replace(_status_table("summary", caption, rows), links=tuple(fields["page"] for fields in cards))


def moments_of(draws: np.ndarray) -> dict[str, float]:
    quantiles = {"2.5%": 0.025, "25%": 0.25, "Median": 0.5, "75%": 0.75, "97.5%": 0.975}
    spread = float(draws.std()) if varies(draws) else 0.0
    return {"Mean": float(draws.mean()), "SD": spread} | {
        name: np.quantile(draws, at) for name, at in quantiles.items()
    }


@needs(Ability.POSTERIOR)
def moments(fit: Fit) -> Table:
    rows = [{"Quantity": names.symbol(name, fit), **moments_of(draws)} for name, draws in fit.quantities().items()]
    caption = f"Posterior means, standard deviations and quantiles for {fit.stock.name}; status: {names.moment(fit)}."
    return table("parameters", caption, pd.DataFrame(rows), fit)


@needs(Ability.POSTERIOR)
def correlations(fit: Fit) -> Table:
    """Between the parameters that have a prior or belong to an index."""
    chosen = {name: draws.ravel() for name, draws in fit.quantities().items() if name in fit.priors or "[" in name}
    matrix = pd.DataFrame(chosen).corr().rename(index=names.symbol, columns=names.symbol)
    numbers = [str(at) for at in range(1, len(matrix) + 1)]
    below = np.tril(np.vectorize(decimals)(matrix), -1)
    shown = pd.DataFrame(below, [f"{at}. {name}" for at, name in zip(numbers, matrix, strict=True)], numbers).iloc[
        :, :-1
    ]
    caption = f"Posterior correlations for {fit.stock.name}. A column's number is that of its parameter's row."
    return table(
        "correlations", caption, matrix.reset_index(names="Parameter"), fit, shown=shown.reset_index(names="Parameter")
    )
