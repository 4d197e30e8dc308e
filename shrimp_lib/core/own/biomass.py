"""The shared production function, as a part of a user's own PyMC model."""

from typing import Any

import pandas as pd

from shrimp_lib.errors import InputError

PREFIX = "production_"
"""Of the variables by which the results know that a model took its biomass from here."""


def surplus_production(catch: pd.Series, *, r: Any, K: Any, psi: Any, sigma: Any, m: Any = 2.0) -> Any:
    """Add the biomass of a surplus production model to the PyMC model that is being built.

    A model that takes its biomass from here has reference points, projections and advice with no more work.

    Parameters
    ----------
    catch
        By year, as the model's function is given it.
    r, K, psi
        The rate of increase per year; the carrying capacity in the unit of the catch; B/K in the first year.
    sigma
        The sd of the yearly error in log biomass.
    m
        The shape: 2 for Schaefer's model, and 1.001 for Fox's. Each of these is a number or a scalar variable.

    Returns
    -------
    The biomass at the start of each year, in the unit of the catch, of shape (years,).
    """
    import pymc as pm
    import pytensor.tensor as pt

    from shrimp_lib.core.ordinary.variables import log_depletion

    if (model := pm.Model.get_context(error_if_none=False)) is None:
        raise InputError("`surplus_production` adds to a PyMC model. Call it inside `with pm.Model():`.")
    if not isinstance(catch, pd.Series):
        raise InputError("`surplus_production` takes the catch as it is known. Pass data.catch.")
    if "year" not in model.coords:
        model.add_coord("year", catch.index)
    for name, value in {"r": r, "K": K, "psi": psi, "sigma": sigma, "m": m}.items():
        if pt.as_tensor(value).ndim:
            raise InputError(f"`surplus_production` takes one {name} for all years. For more, give your own `step`.")
        pm.Deterministic(PREFIX + name, pt.as_tensor(value).astype("float64"))
    removed = catch.to_numpy()[:-1] / K
    log_P = log_depletion(PREFIX + "log_P", psi=psi, removed=removed, r=r, m=m, plim=0.0, sigma=sigma)
    pm.Deterministic(PREFIX + "catch", pt.as_tensor(catch.to_numpy(float)), dims="year")
    return K * pt.exp(log_P)
