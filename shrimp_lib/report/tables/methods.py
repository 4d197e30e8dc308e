"""One stock by several methods."""

from collections.abc import Sequence

import pandas as pd

from shrimp_lib.advice.comparing.comparison import Comparison
from shrimp_lib.advice.comparing.ensemble import Ensemble
from shrimp_lib.advice.comparing.skill import NAIVE, Skill
from shrimp_lib.core.registry import all_methods
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.report import names
from shrimp_lib.report.display import Table
from shrimp_lib.report.tables.building import table
from shrimp_lib.report.tables.estimates import spread, with_intervals
from shrimp_lib.words import listing
from shrimp_lib.words.formats import chance, decimals, exact


def _noted(data: pd.DataFrame, stock: Stock, key: str) -> pd.DataFrame:
    """For the CSV, which has no caption to say these things."""
    return data.assign(note=f"{'Simulated data.' * stock.settings.simulated}{key}".strip())


def method_priors(comparison: Comparison) -> Table:
    """A prior that several methods share is listed once."""
    methods_of: dict[tuple[str, str, str], list[str]] = {}
    for method, fit in comparison.fits.items():
        for name, prior in fit.priors.items():
            if not name.startswith("q[") or fit.values.sizes["index"] == 1:
                row = names.symbol(name.partition("[")[0], fit), names.prior_form(prior), names.prior_range(prior)
                methods_of.setdefault(row, []).append(names.method_title(method))
    order = list(dict.fromkeys(row[0] for row in methods_of))
    rows = [(*row, listing(dict.fromkeys(methods))) for row, methods in methods_of.items()]
    data = pd.DataFrame(
        sorted(rows, key=lambda row: order.index(row[0])), columns=["Parameter", "Prior", "95% range", "Methods"]
    )
    return table("method-priors", f"The priors of each method for {comparison.stock.name}.", data)


def method_estimates(comparison: Comparison) -> Table:
    rows, lead = [], comparison.lead
    for label, fit in names.by_method(comparison.credible).items():
        last = fit.values.isel(year=-1)
        parts = [spread(names.symbol(name, lead), last[name]) for name in ("MSY", "Bmsy", "B_Bmsy", "F_Fmsy")]
        rows.append({"Method": label} | {column: float(value) for part in parts for column, value in part.items()})
    data = pd.DataFrame(rows)
    caption = (
        f"Reference points of {lead.stock.name} and its status in {lead.last_year} by each method, with 95% "
        f"intervals.{(key := names.key_to_marks(comparison.credible.values()))}"
    )
    return table("method-estimates", caption, _noted(data, lead.stock, key), shown=with_intervals(data))


def skill(ensemble: Ensemble) -> Table:
    found, marks = ensemble.skill, ensemble.skill.marks()
    stock = found.comparison.stock
    named = f" {found.index}" if stock.index.shape[1] > 1 else ""
    headers = ["Forecasts", "MASE", "CRPS", "CRPS over naive", "In 80% interval", "In 95% interval"]
    data = found.scores().set_axis(headers, axis="columns").assign(Weight=ensemble.weights["skill"])
    data = data.rename(lambda method: names.method_title(method) + marks[method]).reset_index(names="Method")
    caption = (
        f"Skill at forecasting the index{named} of {stock.name}, best first. Lower is better "
        f"for MASE and CRPS. The weight is that by skill.{(key := names.key_to_forecasts(marks.values()))}"
    )
    return table("skill", caption, _noted(data, stock, key), formats=decimals, shown=data)


def skill_by_stock(skills: Sequence[Skill]) -> Table:
    scored = [each for each in skills if len(each.forecasts)]
    scores = [each.scores()["relative_CRPS"].drop(NAIVE) for each in scored]
    methods = [method for method in (*all_methods(), *names.NOT_METHODS) if any(method in score for score in scores)]
    data = pd.DataFrame(scores, columns=methods).reset_index(drop=True)
    shown = data.map(decimals) + pd.DataFrame([each.marks() for each in scored], columns=methods).fillna("")
    for frame in (data, shown):
        frame.columns = [names.method_title(method) for method in methods]
        frame.insert(0, "Stock", [each.comparison.stock.name for each in scored])
    key = names.key_to_forecasts(mark for each in scored for mark in each.marks().values())
    caption = f"CRPS of each method's forecasts over that of the naive forecast. Below 1 is better than naive.{key}"
    return table("skill-by-stock", caption, data, shown=shown)


def combined_risks(ensemble: Ensemble) -> Table:
    comparison = ensemble.skill.comparison
    stock, fits = comparison.stock, comparison.credible
    labels = {name: names.method_title(name) for name in ensemble.weights} | dict(
        zip(fits, names.by_method(fits), strict=True)
    )
    limits = stock.settings.advice.risk.model_dump(exclude_none=True)
    events = list(dict.fromkeys(["below_limit", "above_Fmsy", *limits]))
    by_event = {
        names.event(event, stock.settings.advice): ensemble.risks[event].unstack(0, sort=False) for event in events
    }
    catch = f"Catch ({stock.unit})"
    data = pd.concat(by_event, names=["Event", catch]).rename(columns=labels).reset_index()
    caption = (
        f"The probability of each event in {ensemble.year} for {stock.name} under constant catches, by each method "
        f"and by the methods combined.{(key := names.key_to_marks(fits.values()))}"
    )
    formats = dict.fromkeys(data, chance) | {catch: exact}
    return table("combined-risks", caption, _noted(data, stock, key), formats=formats, shown=data)
