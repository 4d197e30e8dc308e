"""One-step-ahead residuals, and their tests."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
import xarray as xr
from scipy import stats
from scipy.special import expit, log_ndtr, logsumexp, ndtri_exp, wrightomega

from shrimp_lib.core.fit import Fit
from shrimp_lib.core.guards import needs
from shrimp_lib.methods.spict import laplace
from shrimp_lib.methods.spict.banded import Hessian
from shrimp_lib.methods.spict.data import prepare
from shrimp_lib.methods.spict.layout import SDC, STEPS, B, ModelData
from shrimp_lib.methods.spict.maxima import kept, maximum_of
from shrimp_lib.methods.spict.model import CATCH_STATES, EFFORT_STATES, log_catches, log_efforts

_LAGS = 4
_NUDGE = 1e-3
_KINDS = ("catch", "effort", "surveys")


class _Value(NamedTuple):
    """An observation: the step by which it is known, its field of `ModelData`, and its place there."""

    step: float
    kind: str
    place: tuple[int, ...]


def _in_order(data: ModelData) -> list[_Value]:
    """A catch or an effort counts as observed at the end of its season or year."""
    ends = data.season_steps.sum(axis=1).cumsum()
    values = [_Value(step, "surveys", (at,)) for at, step in enumerate(data.step_of)]
    values += [_Value(STEPS * y + ends[s] - 0.5, "catch", (y, s)) for y, s in np.argwhere(data.catch.known)]
    values += [_Value(STEPS * (y + 1) - 0.5, "effort", (y, s)) for y, s in np.argwhere(data.effort.known)]
    return sorted(values)


@needs(by="spict")
def one_step_residuals(fit: Fit) -> pd.DataFrame:
    """Each catch, index and effort against its prediction from all that was observed before it, in sds.

    The parameters are those of the whole SPiCT-style fit. A catch counts as observed at the end of its year or season.
    """
    prepared = prepare(fit.stock)
    data, series, maximum = prepared.data, prepared.series, maximum_of(fit.stock, prepared.data)
    residuals = kept(
        lambda: xr.Dataset({"residual": ("at", list(_residuals(data, maximum)))}), data, maximum.theta, "residuals"
    )
    names = [f"index {column}" for column in series.index]
    rows = [
        (names[data.index_of[place]] if kind == "surveys" else kind, series.years[int(step // STEPS)], residual)
        for (step, kind, place), residual in zip(_in_order(data), residuals["residual"].to_numpy(), strict=True)
    ]
    table = pd.DataFrame(rows, columns=["series", "year", "residual"]).dropna()
    return table.sort_values("series", key=lambda names: names != "catch", kind="stable", ignore_index=True)


def _residuals(data: ModelData, maximum: laplace.Maximum) -> Iterator[float]:
    seen = {kind: getattr(data, kind)._replace(known=0 * getattr(data, kind).known) for kind in _KINDS}
    for value in _in_order(data):
        try:
            yield _residual(value, data._replace(**seen).spanning(int(value.step // STEPS) + 1), maximum)
        except np.linalg.LinAlgError:  # too little has been seen to place the states
            yield np.nan
        seen[value.kind].known[value.place] = 1


def _residual(value: _Value, before: ModelData, maximum: laplace.Maximum) -> float:
    """As in SPiCT: under the normal whose log density has the prediction's height and slope at the observation."""
    theta, observed = maximum.theta, getattr(before, value.kind)
    states, without, hessian = laplace.mode(maximum.states[: STEPS * before.years], theta, before)
    if observed.is_robust:
        return _robust_residual(value, before, theta, states, hessian)
    surprises, known = [], observed.known.copy()
    known[value.place] = 1
    for nudge in (_NUDGE, -_NUDGE):
        nudged = observed._replace(logs=observed.logs + nudge * (known - observed.known), known=known)
        states, misfit, after = laplace.mode(states, theta, before._replace(**{value.kind: nudged}))
        surprises.append(misfit - without + (after.log_determinant - hessian.log_determinant) / 2)
    # With a residual z and an sd s, the surprise is ln s + z²/2 and its slope is z/s.
    surprise, slope = np.mean(surprises), (surprises[0] - surprises[1]) / (2 * _NUDGE)
    return np.sign(slope) * np.sqrt(wrightomega(2 * surprise + np.log(slope**2)))


def _robust_residual(
    value: _Value, before: ModelData, theta: np.ndarray, states: np.ndarray, hessian: Hessian
) -> float:
    """The normal deviate that has the same tail as the error has under the mixture."""
    observed, slope = getattr(before, value.kind), np.zeros_like(states)
    if value.kind == "surveys":
        index, step = before.index_of[value.place], before.step_of[value.place]
        slope[step, B] = 1
        expected, log_sd = states[step, B] + theta[before.at.q[index]], theta[before.at.sdi[index]]
    else:
        is_catch = value.kind == "catch"
        totals, shares = (log_catches if is_catch else log_efforts)(states, theta, before)
        slope[-STEPS:, list(CATCH_STATES if is_catch else EFFORT_STATES)] = shares[value.place][:, None]
        expected, log_sd = totals[value.place], theta[SDC if is_catch else before.at.effort[1]]
    error, sd = observed.logs[value.place] - expected, np.exp(log_sd + observed.log_factor[value.place])
    log_odds, log_excess = theta[before.at.outliers]
    sds = np.sqrt(hessian.variance(slope) + (sd * np.array([1, 1 + np.exp(log_excess)])) ** 2)
    return -np.sign(error) * ndtri_exp(logsumexp(log_ndtr(-abs(error) / sds), b=expit([-log_odds, log_odds])))


def residual_tests(residuals: pd.DataFrame) -> pd.DataFrame:
    """By series with enough values, the p of SPiCT's tests for a `bias`, `autocorrelation` and `normality`.

    The first year is left out, since its predictions rest on next to nothing.
    """
    found = {}
    for series, rows in residuals[residuals["year"] > residuals["year"].min()].groupby("series", sort=False):
        if (errors := rows["residual"].to_numpy()).size >= 2 * _LAGS:
            centred = errors - errors.mean()
            correlations = [centred[lag:] @ centred[:-lag] / (centred @ centred) for lag in range(1, _LAGS + 1)]
            found[series] = {
                "bias": stats.ttest_1samp(errors, 0).pvalue,
                "autocorrelation": stats.chi2.sf(errors.size * np.square(correlations).sum(), _LAGS - 1),  # Box-Pierce
                "normality": stats.shapiro(errors).pvalue,
            }
    return pd.DataFrame(found).T
