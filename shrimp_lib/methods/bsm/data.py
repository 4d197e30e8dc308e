"""From a stock and its [bsm] or [cmsy] settings to the numbers that the model takes."""

import math
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy.special import digamma, polygamma

from shrimp_lib import words
from shrimp_lib.core.prior_checks import review_priors
from shrimp_lib.core.series import LastCatchEffect, Prepared, Series, rounded
from shrimp_lib.inputs.priors import Distribution
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.bsm import constants, rules
from shrimp_lib.methods.bsm.settings import BsmSettings

FEWEST_YEARS = 10
_NOTABLE_SMOOTHING = 1.25


class ModelData(NamedTuple):
    """Catches and K are in units of the largest catch, and each index in units of its geometric mean."""

    r_log_median: float
    r_log_sd: float
    K_log_median: float
    K_by_r: float
    K_log_sd: float  # given r
    psi_log_median: float
    psi_log_sd: float
    # By year; the catch without the last. The last two are a normal likeness of the beliefs, for the sampler.
    catch: np.ndarray
    log_B_floor: np.ndarray
    log_P_ceiling: np.ndarray
    belief_precision: np.ndarray
    belief_information: np.ndarray
    # By belief, by index, and by index value
    belief_alpha: np.ndarray
    belief_beta: np.ndarray
    q_log_median: np.ndarray
    q_log_sd: np.ndarray
    log_index: np.ndarray
    belief_year: np.ndarray
    year_of: np.ndarray
    q_of: np.ndarray


@dataclass(frozen=True)
class PreparedStock(Prepared[ModelData]):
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
    priors, correlation = _productivity(series, settings)
    series.check_capacity(stock, table, priors["K"], "MSY" if settings.MSY else "K")
    r, K, start = priors["r"], priors["K"], beliefs["start"]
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
    q = np.array([priors[f"q[{column}]"][1:] for column in series.index]).reshape(-1, 2)
    belief_year = np.array([belief.year - series.years[0] for belief in beliefs.values()])
    numbers = {
        **{"r_log_median": r.a, "r_log_sd": r.b, "K_log_median": K.a - math.log(scale)},
        **{"K_by_r": correlation * K.b / r.b, "K_log_sd": K.b * math.sqrt(1 - correlation**2)},
        **{"psi_log_median": priors["psi"].a, "psi_log_sd": priors["psi"].b},
        "catch": removed.to_numpy()[:-1] / scale,
        "log_B_floor": _log_biomass_floor(removed / scale, known=removed.index.isin(stock.catch.index)),
        **{"q_log_median": q[:, 0] - np.log(index_scale / scale), "q_log_sd": q[:, 1]},
        "log_index": np.log(series.index.to_numpy(float)[rows, columns] / index_scale[columns]),
        **_belief_terms(list(beliefs.values()), belief_year, series.years.size),
    }
    data = ModelData(**rounded(numbers), belief_year=belief_year, year_of=rows, q_of=columns)
    notes = _notes(stock, method, series, beliefs) + _smoothing_notes(series.catch, removed) + prior_notes
    return PreparedStock(data, series, priors, index_scale, notes, removed)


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


def _productivity(series: Series, settings: BsmSettings) -> tuple[dict[str, Distribution], float]:
    """The priors of r and K, and the correlation of their logs, which follow from K = 4 MSY / r."""
    low, high = constants.RESILIENCE[settings.resilience or "medium"]
    r = Distribution("lognormal", math.log(low * high) / 2, math.log(high / low) / 3.92)
    r = settings.r.distribution() if settings.r else r
    msy = Distribution("lognormal", math.log(rules.msy_median(series.catch)), constants.MSY_LOG_SD)
    msy = settings.MSY.distribution() if settings.MSY else msy
    K = Distribution("lognormal", math.log(4) + msy.a - r.a, math.hypot(msy.b, r.b))
    return {"r": r, "K": settings.K.distribution(series.catch_scale) if settings.K else K}, -r.b / K.b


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
