"""Forecasts of an index that know nothing of catches or production. A method has skill only if it beats them."""

import warnings
from typing import Any

import numpy as np
import pandas as pd
import scipy  # which loads its slow `stats` only when that is used

_LEAST_SD = 1e-9  # an index that has never changed still needs a distribution


def random_walk(past: pd.Series, year: int) -> Any:
    """The distribution of the log index in `year`: from the last value, with the variance of the past changes."""
    variance = np.mean(np.diff(np.log(past)) ** 2 / np.diff(past.index))
    return scipy.stats.norm(np.log(past.iloc[-1]), max(np.sqrt(variance * (year - past.index[-1])), _LEAST_SD))


def local_level(past: pd.Series, year: int) -> Any:
    """The same from a random walk that is seen with error. Both variances are found by maximum likelihood."""
    from statsmodels.tsa.statespace.structural import UnobservedComponents

    logs = np.log(past).reindex(range(past.index[0], year)).to_numpy()
    centre, scale = np.nanmean(logs), np.nanstd(logs)
    if scale < _LEAST_SD:
        return random_walk(past, year)
    model = UnobservedComponents((logs - centre) / scale, "local level", use_exact_diffuse=True)
    with warnings.catch_warnings(action="ignore"):  # a variance of zero is a proper answer, but is warned of
        forecast = model.fit(start_params=[0.3, 0.3], cov_type="none", disp=False).get_forecast()
    return scipy.stats.norm(centre + scale * forecast.predicted_mean[0], scale * forecast.se_mean[0])
