"""Iterated forecasts of the index by EDM."""

import warnings
from numbers import Integral, Real

import numpy as np
import pandas as pd

from shrimp_lib.core.fit import Fit
from shrimp_lib.core.guards import needs
from shrimp_lib.errors import AssessmentWarning, InputError
from shrimp_lib.methods.edm.estimates import fitted

MOST_STEPS = 100_000


@needs(by="edm")
def forecast(fit: Fit, steps: int, *, harvest_rate: float = 0.0) -> pd.DataFrame:
    """Each population's index for the next time steps, each predicted from the predictions before it.

    The first step follows the last real catch, and later ones the `harvest_rate` of a step.

    Warns
    -----
    AssessmentWarning
        If the forecast grows without limit. It is blank from there on.
    """
    if not isinstance(steps, Integral) or not 1 <= steps <= MOST_STEPS:
        raise InputError(f"A forecast cannot take {steps!r} steps. Give a whole number from 1 to {MOST_STEPS:,}.")
    if not isinstance(harvest_rate, Real) or not 0 <= harvest_rate <= 1:
        raise InputError(f"The harvest rate {harvest_rate!r} cannot be used. Give one number from 0 to 1.")
    model, _ = fitted(fit.stock)
    series = model.populations
    times = pd.Index(series.times[-1] + np.arange(1, steps + 1) / len(series.steps), name="time")
    index = pd.DataFrame(model.trajectories(np.array([harvest_rate]), int(steps))[:, 0], times, series.names)
    if not np.isfinite(index).all(axis=None):
        warnings.warn(f"{fit.stock.name}: The forecast grows without limit.", AssessmentWarning, stacklevel=2)
    return index.where(np.isfinite(index))
