"""Iterated forecasts of the index by EDM."""

import numpy as np
import pandas as pd

from shrimp_lib.errors import InputError
from shrimp_lib.models.edm.estimates import fitted
from shrimp_lib.models.fit import Fit


def forecast(fit: Fit, steps: int, *, harvest_rate: float = 0.0) -> pd.DataFrame:
    """Each population's index for the next time steps, each predicted from the predictions before it.

    The first step follows the last real catch, and later ones the `harvest_rate` of a step.
    """
    if fit.method != "edm" or steps < 1 or not 0 <= harvest_rate <= 1:
        raise InputError("A forecast needs an EDM fit, at least one step, and a harvest rate from 0 to 1.")
    model, _ = fitted(fit.stock)
    series = model.populations
    times = pd.Index(series.times[-1] + np.arange(1, steps + 1) / len(series.steps), name="time")
    return pd.DataFrame(model.trajectories(np.array([harvest_rate]), steps)[:, 0], times, series.names)
