"""How sure a ranking by forecast scores is, by the bootstrap."""

import math
from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy import special

FEWEST_FORECASTS = 5
_RESAMPLES = 4000
_STREAM = 5


def _log_ratios(scores: pd.DataFrame, baseline: str, counts: np.ndarray) -> np.ndarray:
    """By resample and method, the log of its total score over the baseline's; NaN for one that the stock lacks."""
    totals = counts @ scores.to_numpy()
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.log(totals / totals[:, scores.columns == baseline])


def _counts(size: int, rng: np.random.Generator) -> np.ndarray:
    """How often each of `size` things is drawn: once in the first row, and with replacement in the others."""
    return np.vstack([np.ones(size), rng.multinomial(size, np.full(size, 1 / size), _RESAMPLES)])


def rank(by_stock: Sequence[pd.DataFrame], baseline: str, seed: int, among: Sequence[str] = ()) -> pd.DataFrame:
    """From each stock's scores by year and method, the geometric mean over stocks of each ratio to the baseline.

    Stocks are resampled, and the years within each. All methods get the same ones, as a hard year is hard for all.
    With `among`, only those methods are ranked.
    """
    rng, by_stock = np.random.default_rng([seed, _STREAM]), [each for each in by_stock if len(each)]
    methods = pd.Index(dict.fromkeys(name for each in by_stock for name in each), name="method")
    ranked = pd.DataFrame(np.nan, methods, ["relative_CRPS", "lower", "upper", "best"])
    if not by_stock:
        return ranked
    logs = np.array(
        [_log_ratios(each.reindex(columns=methods), baseline, _counts(len(each), rng)) for each in by_stock]
    )
    weights = _counts(len(by_stock), rng).T[:, :, None] * np.isfinite(logs)
    with np.errstate(invalid="ignore"):
        means = (weights * np.where(np.isfinite(logs), logs, 0)).sum(axis=0) / weights.sum(axis=0)
    ratios = pd.DataFrame(np.exp(means), columns=methods)
    if among:
        ranked, ratios = ranked[methods.isin(among)].copy(), ratios.loc[:, methods.isin(among)]
    ranked["relative_CRPS"], resampled = ratios.iloc[0], ratios.iloc[1:].dropna(how="all")
    if max(map(len, by_stock)) >= FEWEST_FORECASTS and len(resampled):
        tail = _tail(sum(map(len, by_stock)))
        ranked["lower"], ranked["upper"] = resampled.quantile(tail), resampled.quantile(1 - tail)
        ranked["best"] = resampled.idxmin(axis="columns").value_counts(normalize=True).reindex(ranked.index).fillna(0)
    return ranked.sort_values("relative_CRPS", kind="stable")


def _tail(count: int) -> float:
    """Plain percentiles of so small a sample are too narrow. These are as wide as Student's 95% interval."""
    return float(special.ndtr(special.stdtrit(count - 1, 0.025) * math.sqrt(count / (count - 1))))
