"""From a stock to a Fit of the BSM model, or of the CMSY-style one."""

from functools import partial

import numpy as np
import xarray as xr

from shrimp_lib import words
from shrimp_lib.core.convergence import Effort
from shrimp_lib.core.excess_catch import Remarks, excess_catch
from shrimp_lib.core.fit import NEAR, Bound, Fit, central
from shrimp_lib.core.production import SCHAEFER_SHAPE
from shrimp_lib.core.sampling.nuts import Posterior, Variables, sample
from shrimp_lib.core.state_space.results import production_values, sampled
from shrimp_lib.core.state_space.simulation import prior_draws, simulated_states
from shrimp_lib.core.state_space.start import posterior_of
from shrimp_lib.core.two_modes import two_modes
from shrimp_lib.core.uniform_limits import uniform_limits
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.bsm import constants, rejection
from shrimp_lib.methods.bsm.data import ModelData, PreparedStock, prepare, settings_of

_REPORTED = ("K", "r", "psi", "MSY", "Bmsy", "Fmsy", "B_Bmsy", "F_Fmsy", "sigma2", "q", "tau2")
_SMALL_CATCH = 0.1
"""The mean of the last three catches, as a share of the largest: the usual mark of a collapsed fishery."""


def fit(stock: Stock, seed: int, effort: Effort, method: str = "bsm") -> Fit:
    prepared = prepare(stock, method)
    data = prepared.data
    sampler = partial(sample, partial(posterior, data)) if method == "bsm" else partial(rejection.sample, prepared)
    values_of = partial(_values, prepared)
    values, convergence = sampled("bsm", data._asdict(), sampler, values_of, _REPORTED, seed=seed, effort=effort)
    bounds = (*_bounds(stock, values), *uniform_limits(settings_of(stock, method)[1], values, ("r", "K", "MSY")))
    found = Fit(stock, method, values, _REPORTED, seed, effort, convergence, prepared.priors, bounds, prepared.notes)
    found = excess_catch(values, values["B"], values["removed"]).added_to(found)
    found = two_modes(found).added_to(found)
    return _on_low_biomass(found).added_to(found)


def _on_low_biomass(found: Fit) -> Remarks:
    """Catches alone cannot tell a collapse from a fishery that was cut back. Fmsy falls with a very low biomass."""
    remarks, catch = Remarks(), found.values["catch"].to_numpy()
    share = catch[-3:].mean() / catch.max()
    if found.method == "cmsy" and share < _SMALL_CATCH and not settings_of(found.stock, found.method)[1].end:
        concern = words.text("fit-caution-small-catch", share=f"{share:.0%}")
        remarks = Remarks(concerns=(concern,), kinds=("small_catch",))
    if (depletion := float(central(found.values["P"].isel(year=-1)))) < constants.PLIM:
        factor, limit = f"{depletion / constants.PLIM:.2f}", f"{constants.PLIM:g}"
        note = words.text("note-bsm-reduced-fmsy", year=found.last_year, limit=limit, factor=factor)
        remarks = remarks._replace(notes=(note,))
    return remarks


def _bounds(stock: Stock, values: xr.Dataset) -> tuple[Bound, ...]:
    floor, ceiling = constants.P_BOUNDS
    F_of_known_catches = values["F"].sel(year=slice(stock.catch.index[-1]))
    near = (
        (words.text("bound-on-symbol", side="lower", symbol="B/K"), floor, values["P"] < floor * NEAR),
        (words.text("bound-on-symbol", side="upper", symbol="B/K"), ceiling, values["P"] > ceiling / NEAR),
        (words.text("bound-on-harvest-rate"), constants.LARGEST_F, F_of_known_catches > constants.LARGEST_F / NEAR),
    )
    return tuple(Bound(name, limit, float(at.any("year").mean()), np.nan, {}) for name, limit, at in near)


def posterior(data: ModelData) -> Posterior:
    count = data.each_index.size
    variables = dict.fromkeys(("r", "K", "psi", "sigma2"), None)
    variables |= {"tau2": count, "q": count, "log_P": data.log_P_ceiling.size, "catch_error": data.catch.size}
    start = np.r_[data.r_log_median, data.K_log_median, data.psi_log_median, -3, np.full(count, -2.5)]
    return posterior_of("bsm", data._asdict(), variables, start)


def prior_values(fit: Fit, rng: np.random.Generator) -> xr.Dataset:
    prepared = prepare(fit.stock, fit.method)
    data, draws = prepared.data, prior_draws(prepared.parameters, rng)
    draws["K"] *= np.exp(data.K_by_r * (np.log(draws["r"]) - data.r_log_median))
    draws["catch_error"] = rng.standard_normal((*draws["K"].shape, data.catch.size))
    removed = data.catch * np.exp(data.catch_cv * draws["catch_error"]) / draws["K"][..., None]
    given = {name: draws[name] for name in ("psi", "r", "sigma2")}
    draws["log_P"] = simulated_states(rng, removed=removed, m=SCHAEFER_SHAPE, plim=constants.PLIM, **given)
    return _values(prepared, draws)


def _values(prepared: PreparedStock, draws: Variables) -> xr.Dataset:
    """F is that of the catch which the dynamics take. Where productivity is reduced, so is the Fmsy under it."""
    scale = prepared.series.catch_scale
    values = production_values(
        prepared.series,
        **{name: draws[name] for name in ("r", "psi", "sigma2", "log_P", "tau2")},
        K=draws["K"] * scale,
        m=np.full_like(draws["K"], SCHAEFER_SHAPE),
        plim=constants.PLIM,
        true_catch=prepared.data.catch * scale * np.exp(constants.CATCH_LOG_SD * draws["catch_error"]),
        q=draws["q"] * prepared.index_scale / scale,
        fixed_variance=np.full(prepared.series.index.shape, constants.INDEX_LOG_SD**2),
    )
    values["removed"] = ("year", prepared.removed.to_numpy())
    F = 1 / values["B"] * values["removed"]
    return values.assign(F=F, F_Fmsy=F / values["Fmsy"] / (values["P"] / constants.PLIM).clip(max=1))
