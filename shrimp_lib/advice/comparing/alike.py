"""Settings for each method that say, as nearly as it allows, what those of the stock's own model say."""

import math
from typing import Any

import numpy as np

from shrimp_lib.inputs.dating import with_beliefs_dated, with_years_written
from shrimp_lib.inputs.priors import Distribution
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.models import production
from shrimp_lib.models.bsm.data import settings_of
from shrimp_lib.models.jabba import data as jabba
from shrimp_lib.models.msy import data as msy
from shrimp_lib.models.series import Series

_ALTERNATIVES = {"msy": ({"r", "MSY"}, {"psi", "P0"}), "bsm": ({"r", "resilience"}, {"K", "MSY"})}


def lead_of(stock: Stock) -> str:
    """The method whose priors the others follow."""
    given = stock.settings.model_fields_set
    return "msy" if "msy" in given and "jabba" not in given else "jabba"


def on_lead_years(stock: Stock) -> Stock:
    """With the lead's years written out, so that they stay put when later data are taken away."""
    lead = lead_of(stock)
    settings = getattr(stock.settings, lead)
    years = Series.of(stock, lead, settings.first_year, settings.last_year).years
    first = {} if settings.first_year is None else {"first_year": int(years[0])}
    written = with_years_written(with_beliefs_dated(stock.settings, stock.last_year), stock.last_year)
    cut = stock.model_copy(update={"settings": written}).until(int(years[-1]))
    # The advice is for the years after the lead's last, as it is outside a comparison.
    cut = cut.model_copy(update={"settings": cut.settings.model_copy(update={"advice": stock.settings.advice})})
    return cut.with_settings(lead, last_year=None, **first)


def main_index(stock: Stock) -> str:
    """The longest of the indices that run to the end, and of equally long ones the smoothest; empty if none."""
    index = stock.index.dropna(how="all")
    if index.empty:
        return ""

    def rank(column: str) -> tuple[int, float]:
        logs = np.log(index[column].dropna().to_numpy())
        return -logs.size, float(np.square(np.diff(logs)).sum())

    return str(min(index.columns[index.iloc[-1].notna()], key=rank))


def _lognormal(prior: Distribution, times: float = 1.0) -> dict[str, float]:
    """The lognormal with the same median and central 68%."""
    low, median, high = prior.scipy().ppf([0.1587, 0.5, 0.8413])
    return {"median": float(times * median), "log_sd": math.log(high / max(low, median / 100)) / 2}


def _wanted(stock: Stock) -> dict[str, dict[str, Any]]:
    lead = lead_of(stock)
    settings = getattr(stock.settings, lead)
    priors = (jabba if lead == "jabba" else msy).prepare(stock).priors
    m = production.shape_of(settings.production, settings.bmsy_k) if lead == "jabba" else production.SCHAEFER_SHAPE
    K, psi = _lognormal(priors["K"]), _lognormal(priors["psi"]) if "psi" in priors else _lognormal(priors["P0"], 0.5)
    if "r" in priors:
        r = _lognormal(priors["r"])
    else:
        MSY = _lognormal(priors["MSY"])
        r = {"median": 4 * MSY["median"] / K["median"], "log_sd": math.hypot(MSY["log_sd"], K["log_sd"])}
    schaefer_r = r | {"median": 2 * r["median"] / m}  # the same Fmsy
    low, high = psi["median"] * np.exp(np.array([-1.96, 1.96]) * psi["log_sd"])
    low = np.clip(low, 0.01, 0.8)
    high = np.clip(high, 1.1 * low, 1.0)
    shared = {"first_year": settings.first_year, "K": K, "r": r}
    variance = settings.process_variance
    process = {"process_variance": {"inverse_gamma": variance.inverse_gamma}} if variance.inverse_gamma else {}
    # JABBA's own prior is flat in q, which pulls K down once for each index. The others are about flat in its log.
    q = {name: {"median": level / K["median"], "log_sd": 4.0} for name, level in stock.index.median().dropna().items()}
    return {
        "jabba": shared | process | {"psi": psi, "q": q, "process_sd_bound": 1.0, "depletion_bounds": [0.02, 3.0]},
        "msy": shared | process | {"psi": psi, "r": schaefer_r},
        "spict": shared | {"psi": psi, "n": _lognormal(priors["m"]) if "m" in priors else float(m)},
        "bsm": shared | {"r": schaefer_r, "start": np.round([low, high], 4).tolist()},
    }


def alike(stock: Stock, index: str | None = None) -> dict[str, Stock]:
    """The stock as each method takes it. What its file sets for a method stays, and the rest follows the lead.

    EDM gets one index alone, by default the main one.
    """
    wanted, lead, stocks = _wanted(stock), lead_of(stock), {}
    for method in ("jabba", "msy", "spict", "bsm", "cmsy"):
        model = "bsm" if method == "cmsy" else method
        table = settings_of(stock, method)[1] if model == "bsm" else getattr(stock.settings, method)
        own = table.model_dump(exclude_unset=True, exclude={"last_year", "effort_creep"}) if table else {}
        taken = set(own).union(*(keys for keys in _ALTERNATIVES.get(model, ()) if keys & set(own)))
        keys = {key: value for key, value in wanted[model].items() if key not in taken} | own | {"last_year": None}
        stocks[method] = (
            stock
            if method == lead
            else stock.with_settings(method, **keys, **{"effort_creep": 0} if model == "bsm" else {})
        )

    column, first = index or main_index(stock), wanted[lead]["first_year"] or 0
    series = tuple(
        (name, tuple(pair for pair in values if pair[0] >= first))
        for name, values in stock.index_columns
        if name == column
    )
    alone = stock.model_copy(update={"index_columns": series, "se_columns": None})
    return stocks | {"edm": alone.with_settings("edm", populations={}, seasons="annual")}
