"""From a stock and its [bsm] or [cmsy] settings to the numbers that the model takes."""

import math
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy.special import digamma, polygamma

from shrimp_lib import words
from shrimp_lib.core.parameters import LARGEST_SD, Parameter, PreparedModel, prior_numbers
from shrimp_lib.core.prior_checks import review_priors
from shrimp_lib.core.series import LastCatchEffect, Series, rounded
from shrimp_lib.inputs.priors import RESILIENCE, Distribution
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.bsm import constants, rules
from shrimp_lib.methods.bsm.settings import BsmSettings

FEWEST_YEARS = 10
_NOTABLE_SMOOTHING = 1.25


class ModelData(NamedTuple):
    """Catches and K are in units of the largest catch, and each index in units of its geometric mean."""

    r_log_median: float
    K_log_median: float
    K_by_r: float  # the slope of ln K on ln r
    psi_log_median: float
    # By parameter: r, K at the median of r, psi, sigma2, each tau2, each q
    prior_terms: np.ndarray
    log_low: np.ndarray
    log_high: np.ndarray
    # By year; the catch without the last. The last two are a normal likeness of the beliefs, for the sampler.
    catch: np.ndarray
    catch_cv: np.ndarray
    log_B_floor: np.ndarray
    log_P_ceiling: np.ndarray
    belief_precision: np.ndarray
    belief_information: np.ndarray
    # By belief, by index, and by index value
    belief_alpha: np.ndarray
    belief_beta: np.ndarray
    each_index: np.ndarray
    log_index: np.ndarray
    belief_year: np.ndarray
    year_of: np.ndarray
    q_of: np.ndarray


@dataclass(frozen=True)
class PreparedStock(PreparedModel[ModelData]):
    """`removed` is the catch that the dynamics take: smoothed, unless the settings say otherwise."""

    removed: pd.Series


def settings_of(stock: Stock, method: str) -> tuple[str, BsmSettings]:
    """The method's own table, or else its twin's, with the table's name."""
    tables = (method, "cmsy" if method == "bsm" else "bsm")
    return next(((name, table) for name in tables if (table := getattr(stock.settings, name))), (method, BsmSettings()))


def prepare(stock: Stock, method: str) -> PreparedStock:
    """Check the settings against the data and put them in the model's terms. Raises InputError."""
    table, settings = settings_of(stock, method)
    seen = stock if method == "bsm" else stock.model_copy(update={"index_columns": ()})
    series = _series(seen, method, table, settings)
    scale, (rows, columns) = series.catch_scale, series.observed
    prior_notes = review_priors(stock, table, settings, series)
    removed = rules.smoothed(series.catch) if settings.smooth_catch else series.catch
    beliefs = rules.beliefs(series.catch, settings)
    priors, capacity, K, K_by_r = _productivity(series, settings)
    series.check_capacity(stock, table, priors.get("K", K), "MSY" if settings.MSY else "K")
    start = beliefs["start"]
    psi = (start.low + start.high) / 2
    priors["psi"] = Distribution("lognormal", math.log(psi), math.log(psi / start.low) / 4)
    priors["sigma2"] = Distribution("inverse_gamma", *constants.PROCESS_VARIANCE)
    for column, index in series.index.items():
        low, high = (0.9, 1.1)
        if settings.index_kind == "cpue":
            low, high = index.nlargest(3).mean() / np.exp([K.a + 1.96 * K.b, K.a - 1.96 * K.b + math.log(0.25)])
        log_median = (math.log(low) + math.log(high)) / 2
        priors[f"q[{column}]"] = Distribution("lognormal", log_median, math.log(high / low) / 4)
        priors[f"tau2[{column}]"] = Distribution("inverse_gamma", *constants.ADDED_VARIANCE)
    for name, belief in beliefs.items():
        if min(belief.beta()) <= 0:
            raise stock.error(f"{table}.{name}", "no beta distribution has this range", "make it narrower")
        priors[f"P_{name}"] = Distribution("beta", *belief.beta())

    index_scale = np.exp(np.log(series.index).mean().to_numpy(float))
    q = [priors[f"q[{column}]"] for column in series.index]
    tau2 = Distribution("inverse_gamma", *constants.ADDED_VARIANCE)
    parameters: dict[str, Any] = {
        "r": Parameter("r", priors["r"]),
        "K": capacity,
        "psi": Parameter("psi", priors["psi"]),
        "sigma2": Parameter("sigma2", priors["sigma2"], largest=LARGEST_SD**2),
        "tau2": [Parameter("tau2", tau2, largest=LARGEST_SD**2)] * len(q),
        "q": [Parameter("q", prior, unit) for prior, unit in zip(q, index_scale / scale, strict=True)],
    }
    belief_year = np.array([belief.year - series.years[0] for belief in beliefs.values()])
    numbers = {
        **{"r_log_median": priors["r"].like_lognormal().a, "K_log_median": K.a - math.log(scale), "K_by_r": K_by_r},
        "psi_log_median": priors["psi"].a,
        **prior_numbers(parameters),
        "catch_cv": np.full(removed.size - 1, constants.CATCH_LOG_SD),
        "catch": removed.to_numpy()[:-1] / scale,
        "log_B_floor": _log_biomass_floor(removed / scale, known=removed.index.isin(stock.catch.index)),
        "each_index": np.zeros(len(q)),
        "log_index": np.log(series.index.to_numpy(float)[rows, columns] / index_scale[columns]),
        **_belief_terms(list(beliefs.values()), belief_year, series.years.size),
    }
    data = ModelData(**rounded(numbers), belief_year=belief_year, year_of=rows, q_of=columns)
    notes = _notes(stock, method, series, beliefs) + _smoothing_notes(series.catch, removed) + prior_notes
    return PreparedStock(data, series, priors, index_scale, notes, parameters, removed)


def _log_biomass_floor(catch: pd.Series, known: np.ndarray) -> np.ndarray:
    """The least biomass that could give each catch. A catch that is only assumed is no evidence of biomass."""
    return np.log(np.maximum(catch.to_numpy() * known / constants.LARGEST_F, 1e-9))


def _series(stock: Stock, method: str, table: str, settings: BsmSettings) -> Series:
    effect: LastCatchEffect = "smoothed" if settings.smooth_catch else "priors"
    series = Series.of(stock, table, settings.first_year, settings.last_year, last_catch_effect=effect)
    if series.years.size < FEWEST_YEARS:
        raise stock.error(table, f"the rules for the priors need {FEWEST_YEARS} years of catch", "use a longer series")
    for key in ("middle_year", "end_year"):
        if (year := getattr(settings, key)) is not None and year not in series.years[1:]:
            remedy = f"choose a year from {series.years[1]} to {series.years[-1]}"
            raise stock.error(f"{table}.{key}", f"{year} is not a later year of the model", remedy)
    if method == "cmsy":
        return series
    stock.check_indices(f"{table}.indices", list(settings.indices or ()))
    index = series.index[[column for column in series.index if column in (settings.indices or series.index)]]
    since_first = index.notna().cummax().cumsum() - 1
    series = replace(series, index=index * (1 - settings.effort_creep / 100) ** since_first)
    series.check_informative(stock)
    return series


class _Productivity(NamedTuple):
    """The priors to report, the parameter that gives K at the median of r, and a lognormal likeness of K's prior."""

    priors: dict[str, Distribution]
    capacity: Parameter
    K: Distribution
    K_by_r: float


def _productivity(series: Series, settings: BsmSettings) -> _Productivity:
    """r and MSY are independent, and K = 4 MSY / r.

    A lognormal K keeps the correlation with a lognormal r that this would give it. Any other is independent of r.
    """
    low, high = RESILIENCE[settings.resilience or "medium"]
    r = Distribution("lognormal", math.log(low * high) / 2, math.log(high / low) / 3.92)
    r = settings.r.distribution() if settings.r else r
    msy = Distribution("lognormal", math.log(rules.msy_median(series.catch)), constants.MSY_LOG_SD)
    msy = settings.MSY.distribution() if settings.MSY else msy
    like_r, like_msy, scale = r.like_lognormal(), msy.like_lognormal(), series.catch_scale
    implied = Distribution("lognormal", math.log(4) + like_msy.a - like_r.a, math.hypot(like_msy.b, like_r.b))
    if not settings.K:
        priors = {"r": r, "K": implied} if r.family == msy.family == "lognormal" else {"r": r, "MSY": msy}
        return _Productivity(priors, Parameter("MSY", msy, scale * math.exp(like_r.a) / 4), implied, -1.0)
    K = settings.K.distribution(scale)
    if not r.family == K.family == "lognormal":
        return _Productivity({"r": r, "K": K}, Parameter("K", K, scale), K.like_lognormal(), 0.0)
    correlation = -r.b / implied.b
    given_r = Parameter("K_at_median_r", K._replace(b=K.b * math.sqrt(1 - correlation**2)), scale)
    return _Productivity({"r": r, "K": K}, given_r, K, correlation * K.b / r.b)


def _belief_terms(beliefs: list[rules.Belief], at: np.ndarray, years: int) -> dict[str, Any]:
    alpha, beta = np.transpose([belief.beta() for belief in beliefs])
    precision = 1 / (polygamma(1, alpha) - polygamma(1, alpha + beta))
    ceiling = np.full(years, math.log(constants.P_BOUNDS[1]))
    ceiling[at] = 0
    return {
        "belief_alpha": alpha,
        "belief_beta": beta,
        "belief_precision": np.bincount(at, precision, years),
        "belief_information": np.bincount(at, precision * (digamma(alpha) - digamma(alpha + beta)), years),
        "log_P_ceiling": ceiling,
    }


def _smoothing_notes(catch: pd.Series, removed: pd.Series) -> tuple[str, ...]:
    reported, smooth = catch.iloc[-1] / catch.max(), removed.iloc[-1] / catch.max()
    if max(reported, smooth) <= max(_NOTABLE_SMOOTHING * min(reported, smooth), 1e-3):
        return ()
    ratio = f"{smooth / reported:.2f}" if reported else None
    return (words.text("note-bsm-smoothed-catch", year=catch.index[-1], any_caught=reported > 0, ratio=ratio),)


def _notes(stock: Stock, method: str, series: Series, beliefs: dict[str, rules.Belief]) -> tuple[str, ...]:
    notes, settings = [*series.notes, *series.coverage_notes], settings_of(stock, method)[1]
    if not (settings.r or settings.resilience):
        notes.append(words.text("note-bsm-default-resilience"))
    notes += [words.text("note-bsm-belief-left-out", time=time) for time in settings.lost_beliefs]
    unstated = [time for time, belief in beliefs.items() if not (belief.settled or time in settings.lost_beliefs)]
    if times := [words.text("bsm-time", time=time, year=beliefs[time].year) for time in unstated]:
        first, second, third, *_ = *times, None, None
        notes.append(words.text("note-bsm-nothing-stated", count=len(times), first=first, second=second, third=third))
    if method == "cmsy":
        notes.append(words.text("note-cmsy-no-index"))
    elif stock.index_se is not None:
        notes.append(words.text("note-bsm-errors-unused"))
    return tuple(notes)
