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
from shrimp_lib.words import Heads, listing, text
from shrimp_lib.words.formats import chance, decimals, exact


def _noted(data: pd.DataFrame, stock: Stock, key: str) -> pd.DataFrame:
    """For the CSV, which has no caption to say these things."""
    simulated = Heads()("table-note-simulated") if stock.settings.simulated else ""
    return data.assign(note=f"{simulated}{key}".strip())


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
    heads, caption = Heads(), text("table-method-priors-caption", stock=comparison.stock.name)
    columns = [heads(f"table-column-{name}") for name in ("parameter", "prior", "prior-range", "methods")]
    data = pd.DataFrame(sorted(rows, key=lambda row: order.index(row[0])), columns=columns)
    return table("method-priors", caption, data, heads=heads)


def method_estimates(comparison: Comparison) -> Table:
    """MSY and Bmsy (in the stock's unit) and the last year's status by each credible method, with 95% intervals."""
    heads, rows, lead = Heads(), [], comparison.lead
    for label, fit in names.by_method(comparison.credible).items():
        last = fit.values.isel(year=-1)
        parts = [spread(names.symbol(name, lead), last[name]) for name in ("MSY", "Bmsy", "B_Bmsy", "F_Fmsy")]
        estimates = {column: float(value) for part in parts for column, value in part.items()}
        rows.append({heads("table-column-method"): label, **estimates})
    data, key = pd.DataFrame(rows), names.key_to_marks(comparison.credible.values())
    caption = text("table-method-estimates-caption", stock=lead.stock.name, year=lead.last_year) + key
    return table("method-estimates", caption, _noted(data, lead.stock, key), shown=with_intervals(data), heads=heads)


def skill(ensemble: Ensemble) -> Table:
    """Each method's scores at forecasting the index, best first, and its weight."""
    heads, found, marks = Heads(), ensemble.skill, ensemble.skill.marks()
    stock, key = found.comparison.stock, names.key_to_forecasts(marks.values())
    scores = ("forecasts", "mase", "crps", "relative-crps", "in-80", "in-95")
    data = found.scores().set_axis([heads(f"table-skill-{score}") for score in scores], axis="columns")
    data[heads("table-skill-weight")] = ensemble.weights["skill"]
    data = data.rename(lambda method: names.method_title(method) + marks[method])
    data = data.reset_index(names=heads("table-column-method"))
    caption = text("table-skill-caption", stock=stock.name, index=found.index, indices=stock.index.shape[1]) + key
    return table("skill", caption, _noted(data, stock, key), formats=decimals, shown=data, heads=heads)


def skill_by_stock(skills: Sequence[Skill]) -> Table:
    """Each method's CRPS over that of the naive forecast, a row for each stock."""
    heads, scored = Heads(), [each for each in skills if len(each.forecasts)]
    scores = [each.scores()["relative_CRPS"].drop(NAIVE) for each in scored]
    methods = [method for method in (*all_methods(), *names.NOT_METHODS) if any(method in score for score in scores)]
    data = pd.DataFrame(scores, columns=methods).reset_index(drop=True)
    shown = data.map(decimals) + pd.DataFrame([each.marks() for each in scored], columns=methods).fillna("")
    for frame in (data, shown):
        frame.columns = [names.method_title(method) for method in methods]
        frame.insert(0, heads("column-stock"), [each.comparison.stock.name for each in scored])
    key = names.key_to_forecasts(mark for each in scored for mark in each.marks().values())
    return table("skill-by-stock", text("table-skill-by-stock-caption") + key, data, shown=shown, heads=heads)


def combined_risks(ensemble: Ensemble) -> Table:
    """The probability of each event under each constant catch, by each method and by the methods combined."""
    heads, stock, fits = Heads(), ensemble.skill.comparison.stock, ensemble.skill.comparison.credible
    labels = {name: names.method_title(name) for name in ensemble.weights}
    labels.update(zip(fits, names.by_method(fits), strict=True))
    limits = stock.settings.advice.risk.model_dump(exclude_none=True)
    events = list(dict.fromkeys(["below_limit", "above_Fmsy", *limits]))
    by_event = {
        names.event(event, stock.settings.advice): ensemble.risks[event].unstack(0, sort=False) for event in events
    }
    catch, key = heads("table-column-catch", unit=stock.unit), names.key_to_marks(fits.values())
    data = pd.concat(by_event, names=[heads("table-column-event"), catch]).rename(columns=labels).reset_index()
    caption = text("table-combined-risks-caption", stock=stock.name, year=ensemble.year) + key
    formats = dict.fromkeys(data, chance) | {catch: exact}
    return table("combined-risks", caption, _noted(data, stock, key), formats=formats, shown=data, heads=heads)
