"""What the catches and indices say of depletion without any model, and how much of it they can have seen."""

import numpy as np
import pandas as pd

from shrimp_lib.core.fit import Fit

_SMOOTHED_OVER = 3


def _last_against_peak(series: pd.Series) -> float:
    return float(series.iloc[-1] / series.max())


def index_against_peak(fit: Fit) -> float:
    """The last three values' geometric mean over the highest such mean, for the longest index that runs to the end."""
    observed = fit.observed.dropna(how="all")
    current = observed.loc[:, observed.iloc[-_SMOOTHED_OVER:].notna().any()]
    logs = current[current.count().idxmax()].dropna().apply(np.log)
    return _last_against_peak(logs.rolling(min(_SMOOTHED_OVER, logs.size)).mean().apply(np.exp))


def catch_against_peak(fit: Fit) -> float:
    """The mean of the last three catches over the highest such mean."""
    return _last_against_peak(fit.values["catch"].to_series().rolling(_SMOOTHED_OVER).mean())


def catch_before_index(fit: Fit) -> float:
    """The share of all the model's catches that was taken before the first index value."""
    catch = fit.values["catch"].to_series()
    return float(catch[catch.index < fit.observed.dropna(how="all").index[0]].sum() / catch.sum())
