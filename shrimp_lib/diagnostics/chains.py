"""The classic checks of Markov chains, beside the rank-normalised ones that decide convergence."""

import math
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import linalg, special, stats

from shrimp_lib.core.convergence import ess, rhat, varies
from shrimp_lib.core.fit import Fit


def autocorrelation(chain: np.ndarray, lags: int) -> np.ndarray:
    """At lags 0 to `lags`."""
    centred = chain - chain.mean()
    return np.array([centred[lag:] @ centred[: centred.size - lag] for lag in range(lags + 1)]) / (centred @ centred)


def long_run_variance(chain: np.ndarray) -> float:
    """n times the variance of the mean, from the autoregression that AIC chooses."""
    if not varies(chain):
        return math.nan
    correlations = autocorrelation(chain, min(chain.size - 1, int(10 * math.log10(chain.size))))
    candidates = [(0.0, 1.0)]
    for order in range(1, correlations.size):
        weights = linalg.solve_toeplitz(correlations[:order], correlations[1 : order + 1])
        unexplained = max(1 - weights @ correlations[1 : order + 1], 1e-300)
        candidates.append((chain.size * math.log(unexplained) + 2 * order, unexplained / (1 - weights.sum()) ** 2))
    return float(chain.var(ddof=1) * min(candidates)[1])


def geweke(chain: np.ndarray) -> float:
    """The z score of the difference between the means of the first tenth and the last half."""
    first, last = chain[: chain.size // 10], chain[chain.size // 2 :]
    variance = sum(long_run_variance(part) / part.size for part in (first, last))
    return float((first.mean() - last.mean()) / math.sqrt(variance))


def _cramer_von_mises_tail(statistic: float) -> float:
    """P(W² > statistic) in the limit, by the series of Anderson and Darling (1952)."""
    if statistic > 4:
        return 0.0
    k = np.arange(12)
    u = (4 * k + 1) ** 2 / (16 * statistic)
    weights = np.exp(special.gammaln(k + 0.5) - special.gammaln(k + 1)) * np.sqrt(4 * k + 1)
    return float(1 - (weights * np.exp(-u) * special.kv(0.25, u)).sum() / math.sqrt(math.pi**3 * statistic))


class HeidelbergerWelch(NamedTuple):
    """The p of stationarity, the share of the chain dropped to reach it, and the 95% half-width over the mean."""

    p: float
    dropped: float
    half_width: float


def heidelberger_welch(chain: np.ndarray) -> HeidelbergerWelch:
    """Drop the chain's start, a tenth at a time and up to half, until its running sum is a Brownian bridge."""
    variance = long_run_variance(chain[chain.size // 2 :])
    for tenths in range(6):
        kept = chain[tenths * chain.size // 10 :]
        p = _cramer_von_mises_tail(float((np.cumsum(kept - kept.mean()) ** 2).sum() / (kept.size**2 * variance)))
        if p > 0.05:
            break
    half_width = 1.96 * math.sqrt(long_run_variance(kept) / kept.size)
    return HeidelbergerWelch(p, tenths / 10, half_width / abs(kept.mean()))


def raftery_lewis(chains: np.ndarray, quantile: float = 0.025, accuracy: float = 0.005) -> tuple[float, float]:
    """The draws needed to place a quantile with 95% probability, and their ratio to independent ones."""
    z = stats.norm.ppf(0.975)
    below = (chains <= np.quantile(chains, quantile)).astype(int)
    for thinning in range(1, chains.shape[1] // 10):
        kept = below[:, ::thinning]
        triples = np.bincount((4 * kept[:, :-2] + 2 * kept[:, 1:-1] + kept[:, 2:]).ravel(), minlength=8)
        counts = triples.reshape(2, 2, 2)
        with np.errstate(invalid="ignore", divide="ignore"):
            first_order = counts.sum(2)[:, :, None] * counts.sum(0) / counts.sum((0, 2))[:, None]
            deviance = 2 * np.nansum(counts * np.log(counts / first_order))
        if deviance < 2 * math.log(counts.sum()):  # BIC prefers a first-order chain to a second-order one
            pairs = counts.sum(2)
            if not (pairs[0, 1] and pairs[1, 0]):
                break
            up, down = pairs[0, 1] / pairs[0].sum(), pairs[1, 0] / pairs[1].sum()
            needed = thinning * (2 - up - down) * up * down / (up + down) ** 3 * (z / accuracy) ** 2
            return math.ceil(needed), needed / (quantile * (1 - quantile) * (z / accuracy) ** 2)
    return math.nan, math.nan


def chain_checks(fit: Fit) -> pd.DataFrame:
    """For each quantity of the summary. Tests of single chains give the worst chain."""
    rows = {}
    for name, draws in fit.quantities().items():
        if varies(draws):
            # Normal scores, because a skewed quantity gives false alarms on a chain's short first tenth.
            normal = special.ndtri((stats.rankdata(draws).reshape(draws.shape) - 0.5) / draws.size)
            stationarity = [heidelberger_welch(chain) for chain in draws]
            needed, dependence = raftery_lewis(draws)
            rows[name] = {
                "rhat_classic": rhat(draws, "identity"),
                "rhat": rhat(draws),
                "ess_bulk": ess(draws),
                "ess_tail": ess(draws, "tail"),
                "geweke_z": max(map(geweke, normal), key=abs),
                "stationarity_p": min(test.p for test in stationarity),
                "half_width": max(test.half_width for test in stationarity),
                "raftery_lewis_draws": needed,
                "dependence": dependence,
            }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("quantity")
