"""From the draws of a user's model to the values that every `Fit` holds."""

import numpy as np
import xarray as xr

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import DRAWS
from shrimp_lib.core.own.biomass import PREFIX
from shrimp_lib.core.series import Series
from shrimp_lib.core.state_space.results import data_values, production_values, with_status
from shrimp_lib.errors import InputError


def fit_values(draws: xr.Dataset, series: Series, *, has_step: bool) -> xr.Dataset:
    """The user's variables and those that follow from them. The attribute `abilities` says what they allow."""
    data, abilities = data_values(series), {Ability.STATUS, Ability.POSTERIOR, Ability.COMPARISON}
    draws = draws.assign_coords({name: data[name] for name in ("year", "index") if name in draws.dims})
    own = draws.drop_vars([name for name in draws if str(name).startswith(PREFIX)])
    if PREFIX + "log_P" in draws:
        derived = production_values(
            series,
            log_P=draws[PREFIX + "log_P"].to_numpy(),
            true_catch=draws[PREFIX + "catch"].to_numpy()[..., :-1],
            plim=0.0,
            sigma2=draws[PREFIX + "sigma"].to_numpy() ** 2,
            **{name: draws[PREFIX + name].to_numpy() for name in ("K", "r", "m", "psi")},
        )
        abilities |= {Ability.PROJECTION, Ability.YEARLY_STEPS}
    else:
        MSY = own.get("MSY", own["Bmsy"] * own["Fmsy"])
        derived = with_status(data.assign(MSY=MSY, Bmsy=own["Bmsy"], Fmsy=own["Fmsy"]), own["B"])
        abilities |= {Ability.PROJECTION} if has_step else set()

    if "expected_index" in own:
        abilities.add(Ability.INDEX_PREDICTION)
        q = own["expected_index"] / derived["B"]
        if "index_sd" in own and np.allclose(q.max("year"), q.min("year"), atol=0):
            abilities.add(Ability.INDEX_ERRORS)
            derived["q"] = q.isel(year=0, drop=True)
            derived["tau2"] = own["index_sd"] ** 2 * xr.ones_like(derived["q"])
            derived["fixed_variance"] = xr.zeros_like(data["observed"])
    for name in sorted(map(str, set(own) & set(derived))):
        if not np.allclose(*xr.broadcast(own[name], derived[name]), atol=0):
            raise InputError(f"Your model's {name} is not what the book means by {name}. Give it another name.")
    values = own.assign(derived).transpose(*DRAWS, ..., missing_dims="ignore")
    return values.assign_attrs(derived.attrs, abilities=" ".join(sorted(ability.name for ability in abilities)))
