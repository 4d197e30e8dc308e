"""What the catches and indices say of depletion without any model, and how much of it they can have seen."""

from itertools import combinations

import numpy as np
import pandas as pd

from shrimp_lib.core.fit import Fit

_SMOOTHED_OVER = 3
_FEWEST_SHARED_YEARS = 8
_OPPOSED = -0.5


def smoothed_index(fit: Fit) -> pd.Series:
    """Geometric means of three values, over the highest of them, for the longest index that runs to the end."""
    observed = fit.observed.dropna(how="all")
    current = observed.loc[:, observed.iloc[-_SMOOTHED_OVER:].notna().any()]
    logs = current[current.count().idxmax()].dropna().apply(np.log)
    means = logs.rolling(min(_SMOOTHED_OVER, logs.size)).mean().dropna().apply(np.exp)
    return means / means.max()


def catch_against_peak(fit: Fit) -> float:
    """The mean of the last three catches over the highest such mean."""
    means = fit.values["catch"].to_series().rolling(_SMOOTHED_OVER).mean()
    return float(means.iloc[-1] / means.max())


def catch_before_index(fit: Fit) -> float:
    """The share of all the model's catches that was taken before the first index value."""
    catch = fit.values["catch"].to_series()
    return float(catch[catch.index < fit.observed.dropna(how="all").index[0]].sum() / catch.sum())


def early_catch(fit: Fit) -> float:
    """The mean of the first five catches over the largest."""
    catch = fit.values["catch"].to_series()
    return float(catch.iloc[:5].mean() / catch.max())


def opposed_indices(fit: Fit) -> tuple[str, str] | None:
    """The two whose logs move most against each other, if any do so clearly."""
    correlations = fit.observed.apply(np.log).corr(min_periods=_FEWEST_SHARED_YEARS).to_dict()
    pairs = {(str(a), str(b)): correlations[a][b] for a, b in combinations(correlations, 2)}
    return min((pair for pair, value in pairs.items() if value < _OPPOSED), key=pairs.__getitem__, default=None)
