"""How closely a fit follows its indices."""

import math
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import special

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit, pooled
from shrimp_lib.core.guards import can, needs, require
from shrimp_lib.summarised import FromFit

_OTHER_PARAMETERS = 5  # besides those of the indices, as JABBA counts them for the RMSE


class IndexDraws(NamedTuple):
    """An index's observed values, and draws (rows) of its log expectation and log sd in those years (columns).

    The sd is NaN if the errors are not lognormal.
    """

    observed: pd.Series
    log_expected: np.ndarray
    sd: np.ndarray


def index_draws(fit: Fit, column: str) -> IndexDraws:
    observed = fit.observed[column].dropna()
    expected = pooled(fit.expected_index(column).sel(year=observed.index))
    sd = np.full_like(expected, np.nan)
    if can(fit, Ability.INDEX_ERRORS):
        sd = pooled(fit.index_sd(column).sel(year=observed.index))
    return IndexDraws(observed, np.log(expected), sd)


@needs(Ability.INDEX_PREDICTION)
def residuals(fit: Fit) -> pd.DataFrame:
    """A row for each index value.

    `residual` is ln(observed / median fit), `percent` is the mean fit's excess over the observation,
    and `below` is the probability that a replicate falls below the observation.
    """
    if not can(fit, Ability.POSTERIOR):  # or else its expected index may be below zero
        require(fit, Ability.INDEX_ERRORS, purpose="`residuals`")
    tables = []
    for column in fit.observed:
        observed, log_expected, sd = index_draws(fit, str(column))
        log_observed = np.log(observed.to_numpy())
        columns = {
            "observed": observed,
            "fitted": np.exp(np.median(log_expected, axis=0)),
            "residual": log_observed - np.median(log_expected, axis=0),
            "sd": np.median(sd, axis=0),
            "percent": 100 * (np.exp(log_expected).mean(axis=0) / observed - 1),
            "below": special.ndtr((log_observed - log_expected) / sd).mean(axis=0),
        }
        tables.append(pd.DataFrame(columns).reset_index().assign(index=column))
    return pd.concat(tables, ignore_index=True).set_index(["index", "year"])


def runs_test(errors: np.ndarray) -> float:
    """The one-sided p of so few runs of one sign, by the normal approximation. NaN under four values."""
    signs = np.sign(errors[errors != 0])
    n, above = signs.size, int((signs > 0).sum())
    if n < 4:
        return math.nan
    if above in {0, n}:
        return 0.5 ** (n - 1)  # the approximation has no variance here; this is the chance of one run
    mean = 1 + 2 * above * (n - above) / n
    runs = 1 + (signs[1:] != signs[:-1]).sum()
    return float(special.ndtr((runs - mean) / np.sqrt((mean - 1) * (mean - 2) / (n - 1))))


def three_sigma_limit(errors: np.ndarray) -> float:
    """From the moving ranges of a control chart, without those that are themselves out of control."""
    ranges = np.abs(np.diff(errors))
    if not ranges.any():
        return math.nan
    return float(3 * ranges[ranges < 3.267 * ranges.mean()].mean() / 1.128)


def runs(table: pd.DataFrame) -> pd.DataFrame:
    """For each index of `residuals`: the runs test, the three-sigma limit, and the years outside it."""
    rows = {}
    for column, errors in table["residual"].groupby("index", sort=False):
        limit = three_sigma_limit(errors.to_numpy())
        outside = errors[errors.abs() > limit].index.get_level_values("year")
        rows[column] = {"p": runs_test(errors.to_numpy()), "limit": limit, "outliers": list(outside)}
    return pd.DataFrame.from_dict(rows, orient="index")


class _Goodness(NamedTuple):
    n: int
    rmse: float
    sdnr: float
    dic: float
    dic_jabba: float
    elpd_loo: float
    elpd_se: float
    p_loo: float
    unreliable_loo: int
    predictive_p: float
    predictive_coverage: float


class Goodness(FromFit, _Goodness):
    """Statistics of the fit to all indices together.

    `predictive_p` is the probability that replicate data have a larger chi-squared discrepancy than the real ones.
    `unreliable_loo` counts the values whose Pareto k is above 0.7.
    """


@needs(Ability.POSTERIOR, Ability.INDEX_ERRORS)
def goodness(fit: Fit) -> Goodness:
    """Of a sampled fit to its indices. RMSE is in percent, and DIC and the elpd are on the scale of the index."""
    table = residuals(fit)
    n, errors = len(table), table["residual"].to_numpy()
    n_q, n_tau = (_free_parameters(fit, name) for name in ("q", "tau2"))
    spare = n - _OTHER_PARAMETERS - n_q - n_tau
    normalised = errors / table["sd"] + table["sd"] / 2

    parts = [index_draws(fit, str(column)) for column in fit.observed]
    log_observed, sd = np.log(table["observed"].to_numpy()), np.hstack([part.sd for part in parts])
    z = (log_observed - np.hstack([part.log_expected for part in parts])) / sd
    log_likelihood = -(z**2) / 2 - np.log(sd * math.sqrt(2 * math.pi)) - log_observed
    deviance = -2 * log_likelihood.sum(axis=1)
    dic = deviance.mean() + deviance.var(ddof=1) / 2
    years = fit.years.size
    bounds_as_data = -(years + 2 + n_tau) * math.log(1000 / (2 * math.pi)) + years * math.log(0.02 * math.pi)

    elpd, pareto_k = leave_one_out(log_likelihood)
    within_sample = special.logsumexp(log_likelihood, axis=0, b=1 / len(log_likelihood))
    return Goodness(
        n=n,
        rmse=100 * math.sqrt(errors @ errors / spare) if spare > 0 else math.nan,
        sdnr=math.sqrt((normalised**2).sum() / (n - 1)),
        dic=dic,
        dic_jabba=dic + bounds_as_data,
        elpd_loo=elpd.sum(),
        elpd_se=math.sqrt(n * elpd.var()),
        p_loo=(within_sample - elpd).sum(),
        unreliable_loo=int((pareto_k > 0.7).sum()),
        predictive_p=special.chdtrc(n, (z**2).sum(axis=1)).mean(),
        predictive_coverage=table["below"].between(0.025, 0.975).mean(),
    )._of(fit)


def leave_one_out(log_likelihood: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """PSIS-LOO log predictive density and Pareto k of each column, the rows being draws."""
    from arviz_stats.base import array_stats

    log_weights, pareto_k = array_stats.psislw(log_likelihood.T, axis=-1)  # ArviZ inverts the likelihood itself
    return special.logsumexp(log_weights + log_likelihood.T, axis=1), pareto_k


def _free_parameters(fit: Fit, name: str) -> int:
    """Shared parameters count once, and fixed ones not at all."""
    draws = pooled(fit.values[name])
    return len({column.tobytes() for column in draws.T if np.ptp(column) > 0})
