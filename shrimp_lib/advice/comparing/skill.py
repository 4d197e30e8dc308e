"""Forecasts of the index one year ahead, by methods that are fitted again with nothing from after each origin."""

from dataclasses import dataclass
from numbers import Integral
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr
from scipy.stats import norm

from shrimp_lib.advice.comparing.comparison import Comparison
from shrimp_lib.advice.comparing.following import following_lead, main_index
from shrimp_lib.core.convergence import effort_for
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.refitting import Job, fit_all
from shrimp_lib.core.registry import method_of
from shrimp_lib.errors import InputError
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.runtime.store import stored
from shrimp_lib.runtime.versions import digest, library_versions, source_digest
from shrimp_lib.summarised import Summarised

NAIVE, COMBINED = "naive", "combined"
_COLUMNS = {
    "method": str,
    "year": int,
    **dict.fromkeys(("observed", "median", "lower", "upper", "crps"), float),
    **dict.fromkeys(("inside80", "converged", "unbounded"), bool),
}
_LIBRARY = Path(__file__).parents[2]
_STREAM = 4
_FEWEST_VALUES_BEFORE = 5
_QUANTILES = (np.arange(1000) + 0.5) / 1000


@dataclass(frozen=True, repr=False)
class Skill(Summarised):
    """`forecasts` has a row for each method and year, and none if the `index` is too short.

    A row has the `observed` value, the `median` between `lower` and `upper` (95%), its `crps`, whether it is
    `inside80`, and whether the fit `converged` and was `unbounded`.
    Besides the methods there are "naive", the last value, and "combined", an equal mixture of the methods.
    """

    comparison: Comparison
    index: str
    forecasts: pd.DataFrame

    def scores(self) -> pd.DataFrame:
        """By method, best first. MASE and the relative CRPS are against the naive forecasts of the same years."""
        rows = self.forecasts.assign(error=lambda rows: np.abs(np.log(rows["median"] / rows["observed"])))
        naive = rows[rows["method"] == NAIVE].set_index("year")
        rows = rows.join(naive[["error", "crps"]].add_suffix("_naive"), on="year")
        rows["inside95"] = rows["observed"].between(rows["lower"], rows["upper"])
        means = rows.groupby("method", sort=False).mean()
        columns = {
            "forecasts": rows.groupby("method").size(),
            "MASE": means["error"] / means["error_naive"],
            "CRPS": means["crps"],
            "relative_CRPS": means["crps"] / means["crps_naive"],
            **{name: means[name] for name in ("inside80", "inside95")},
        }
        return pd.DataFrame(columns).sort_values("relative_CRPS", kind="stable")

    def marks(self) -> dict[str, str]:
        """By method: * if one of its fits did not converge, and † if one leans on a bound."""
        sound = self.forecasts.groupby("method")[["converged", "unbounded"]].all()
        return {method: "*" * (not done) + "†" * (not free) for method, done, free in sound.itertuples()}


def crps(draws: np.ndarray, observed: float) -> float:
    """The continuous ranked probability score: E|X - y| - E|X - X'| / 2."""
    ranks = 2 * np.arange(1, draws.size + 1) - draws.size - 1
    return float(np.abs(draws - observed).mean() - ranks @ np.sort(draws) / draws.size**2)


def next_log_index(fit: Fit, index: pd.Series) -> np.ndarray:
    """Draws of the log of an index in the year after the fit, with observation error. `index` is its past."""
    return method_of(fit).next_log_index(fit, index, np.random.default_rng([fit.seed, _STREAM]))


def _as_of(comparison: Comparison, year: int, index: str) -> dict[str, Stock]:
    try:
        return following_lead(comparison.stock.until(year), comparison.fits, index)
    except InputError:
        return {}


def _naive(past: pd.Series, year: int) -> np.ndarray:
    """A random walk from the last value, with the variance of the past changes."""
    variance = np.mean(np.diff(np.log(past)) ** 2 / np.diff(past.index))
    return norm.ppf(_QUANTILES) * np.sqrt(variance * (year - past.index[-1])) + np.log(past.iloc[-1])


def forecast_skill(comparison: Comparison, origins: int | None = None, *, index: str | None = None) -> Skill:
    """Forecast each of the last values of an index from the year before it.

    By default these are five values, or two in a quick comparison, of the longest current index.
    """
    if not isinstance(comparison, Comparison):
        raise InputError("`forecast_skill` needs a Comparison. Make one with `compare(stock)`.")
    stock, lead = comparison.stock, comparison.lead
    column = index or main_index(stock)
    origins = (2 if lead.quick else 5) if origins is None else origins
    if not isinstance(origins, Integral) or origins < 1:
        raise InputError(f"There cannot be {origins!r} origins. Give a whole number of 1 or more.")
    stock.check_indices("index", [column] if column else [])
    observed = stock.index[column].dropna().loc[lead.years[0] :] if column else pd.Series()
    years = observed.index[_FEWEST_VALUES_BEFORE:][-origins:].tolist()
    code = source_digest(*(_LIBRARY / part for part in ("inputs", "core", "methods", "advice"))), library_versions()
    asked = stock.fingerprint(), list(comparison.fits), column, years, lead.seed, lead.quick

    def compute() -> xr.Dataset:
        return _forecasts(comparison, observed, years).to_xarray()

    # A user's model can change with no change to this library, so only the fits behind its forecasts are stored.
    is_storable = all(method_of(fit).is_built_in for fit in comparison.fits.values())
    found = stored(f"skill-{digest(asked, code)}", compute) if is_storable else compute()
    return Skill(comparison, column, found.to_dataframe()[list(_COLUMNS)].astype(_COLUMNS).reset_index(drop=True))


def _forecasts(comparison: Comparison, observed: pd.Series, years: list[int]) -> pd.DataFrame:
    lead, column = comparison.lead, str(observed.name)
    effort = effort_for(quick=lead.quick, screening=True)
    jobs = {
        (method, year): Job(method, earlier, lead.seed, effort)
        for year in years
        for method, earlier in _as_of(comparison, year - 1, column).items()
    }
    fits, rows = fit_all(jobs, "Forecasts"), []
    for year in years:
        past = observed.loc[: year - 1]
        made = {
            method: fit
            for (method, at), fit in fits.items()
            if at == year and isinstance(fit, Fit) and fit.last_year == year - 1 and method_of(fit).looks_ahead(fit)
        }
        draws = {method: np.quantile(next_log_index(fit, past), _QUANTILES) for method, fit in made.items()}
        draws |= {COMBINED: np.concatenate(list(draws.values()))} if draws else {}
        for method, logs in (draws | {NAIVE: _naive(past, year)}).items():
            lower, low, median, high, upper = np.exp(np.quantile(logs, [0.025, 0.1, 0.5, 0.9, 0.975]))
            sources = [fit for name, fit in made.items() if method in {name, COMBINED}]
            seen = observed[year]
            scores = crps(logs, np.log(seen)), low <= seen <= high
            sound = all(fit.converged for fit in sources), not any(fit.leant_on for fit in sources)
            rows.append((method, year, seen, median, lower, upper, *scores, *sound))
    return pd.DataFrame(rows, columns=list(_COLUMNS)).astype(_COLUMNS | {"method": object})
