"""Forecasts of the index one year ahead, by methods that are fitted again with nothing from after each origin."""

from dataclasses import dataclass
from numbers import Integral
from pathlib import Path
from typing import Literal

import numpy as np
import pandas as pd
import xarray as xr

from shrimp_lib.advice.comparing import baselines
from shrimp_lib.advice.comparing.comparison import Comparison, on_one_footing
from shrimp_lib.advice.comparing.following import following_lead, main_index
from shrimp_lib.advice.comparing.ranking import rank
from shrimp_lib.core.convergence import effort_for
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.refitting import Job, fit_all
from shrimp_lib.core.registry import method_of
from shrimp_lib.errors import InputError
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.runtime.store import stored
from shrimp_lib.runtime.versions import digest, library_versions, source_digest
from shrimp_lib.summarised import Summarised

NAIVE, LOCAL_LEVEL, COMBINED = "naive", "local-level", "combined"
BASELINES = {NAIVE: baselines.random_walk, LOCAL_LEVEL: baselines.local_level}
_COLUMNS = {
    "method": str,
    "year": int,
    **dict.fromkeys(("observed", "median", "lower", "upper", "crps"), float),
    **dict.fromkeys(("inside80", "converged", "unbounded"), bool),
}
_LIBRARY = Path(__file__).parents[2]
_SOURCES = ("inputs", "core", "diagnostics", "methods", "advice/comparing")
_STREAM = 4
_FEWEST_VALUES_BEFORE = 5
_ORIGINS, _DRAFT_ORIGINS = 10, 2
_QUANTILES = (np.arange(1000) + 0.5) / 1000


@dataclass(frozen=True, repr=False)
class Skill(Summarised):
    """`forecasts` has a row for each method and year, and none if the `index` is too short.

    A row has the `observed` value, the `median` between `lower` and `upper` (95%), its `crps`, whether it is
    `inside80`, and whether the fit `converged` and was `unbounded`.
    Besides the methods there are two baselines, "naive" (the last value) and "local-level" (a smoothed one), and
    "combined", an equal mixture of the methods that were credible at the time.
    """

    comparison: Comparison
    index: str
    forecasts: pd.DataFrame

    def scores(self) -> pd.DataFrame:
        """By method, best first. MASE and the relative CRPS are against the naive forecast.

        So that all are scored on the same years, a method takes the naive score in any that it could not forecast.
        """
        rows = self.forecasts.assign(inside95=lambda rows: rows["observed"].between(rows["lower"], rows["upper"]))
        errors, crps = self.by_year("error").mean(), self.by_year("crps").mean()
        columns = {
            "forecasts": rows.groupby("method").size(),
            "MASE": errors / errors.get(NAIVE, np.nan),
            "CRPS": crps,
            "relative_CRPS": crps / crps.get(NAIVE, np.nan),
            **{name: rows.groupby("method")[name].mean() for name in ("inside80", "inside95")},
        }
        return pd.DataFrame(columns).sort_values("relative_CRPS", kind="stable")

    def ranking(self) -> pd.DataFrame:
        """By method, best first: the `relative_CRPS`, with its uncertainty when the years are resampled.

        That is its 95% interval from `lower` to `upper`, and the share of resamples in which it is `best`. They are
        NaN with fewer than five forecasts.
        """
        return rank([self.by_year("crps")], NAIVE, self.comparison.lead.seed)

    def by_year(self, score: Literal["crps", "error"]) -> pd.DataFrame:
        """The CRPS or the absolute log error, with a column for each method, and the naive score in its gaps."""
        rows = self.forecasts.assign(error=lambda rows: np.abs(np.log(rows["median"] / rows["observed"])))
        scores = rows.pivot(index="year", columns="method", values=score)
        return scores.apply(lambda own: own.fillna(scores[NAIVE])) if len(scores) else scores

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
        return following_lead(comparison.stock.as_observed().until(year), comparison.fits, index)
    except InputError:
        return {}


def forecast_skill(comparison: Comparison, origins: int | None = None, *, index: str | None = None) -> Skill:
    """Forecast each of the last values of an index from the year before it.

    By default these are up to ten values, or two in a quick comparison, of the longest current index. Imputed values
    are neither forecast nor fitted.
    """
    if not isinstance(comparison, Comparison):
        raise InputError("`forecast_skill` needs a Comparison. Make one with `compare(stock)`.")
    stock, lead = comparison.stock.as_observed(), comparison.lead
    column = index or main_index(stock)
    origins = (_DRAFT_ORIGINS if lead.quick else _ORIGINS) if origins is None else origins
    if not isinstance(origins, Integral) or origins < 1:
        raise InputError(f"There cannot be {origins!r} origins. Give a whole number of 1 or more.")
    stock.check_indices("index", [column] if column else [])
    observed = stock.index[column].dropna().loc[lead.years[0] :] if column else pd.Series()
    years = observed.index[_FEWEST_VALUES_BEFORE:][-origins:].tolist()
    code = source_digest(*(_LIBRARY / part for part in _SOURCES)), library_versions()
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
        behind = {method: {method: fit} for method, fit in made.items()}
        if made:
            # Those that are credible today would be chosen with hindsight.
            then = {method: on_one_footing(fit) for method, fit in made.items()}
            behind[COMBINED] = Comparison(comparison.stock.until(year - 1), then, {}).credible
            draws[COMBINED] = np.concatenate([draws[method] for method in behind[COMBINED]])
        draws |= {name: baseline(past, year).ppf(_QUANTILES) for name, baseline in BASELINES.items()}
        for method, logs in draws.items():
            lower, low, median, high, upper = np.exp(np.quantile(logs, [0.025, 0.1, 0.5, 0.9, 0.975]))
            sources = behind.get(method, {}).values()
            seen = observed[year]
            scores = crps(logs, np.log(seen)), low <= seen <= high
            sound = all(fit.converged for fit in sources), not any(fit.leant_on for fit in sources)
            rows.append((method, year, seen, median, lower, upper, *scores, *sound))
    return pd.DataFrame(rows, columns=list(_COLUMNS)).astype(_COLUMNS | {"method": object})
