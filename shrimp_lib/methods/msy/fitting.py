"""From a stock to a Fit of the MSY-parameterised model."""

import math
from functools import partial

import numpy as np
import xarray as xr

from shrimp_lib.core.convergence import Effort
from shrimp_lib.core.excess_catch import excess_catch
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.production import SCHAEFER_SHAPE, next_depletion
from shrimp_lib.core.sampling.nuts import Posterior, Variables, sample
from shrimp_lib.core.series import rounded
from shrimp_lib.core.state_space.results import production_values, sampled, with_status
from shrimp_lib.core.state_space.simulation import prior_draws, simulated_states
from shrimp_lib.core.state_space.start import posterior_of
from shrimp_lib.core.two_modes import two_modes
from shrimp_lib.core.uniform_limits import uniform_limits
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.msy.data import ModelData, PreparedStock, prepare

_WITH_PRIORS = ("MSY", "r", "K", "P0", "psi", "q", "sd_process", "sd")


def check(stock: Stock) -> tuple[str, ...]:
    return prepare(stock).notes


def fit(stock: Stock, seed: int, effort: Effort) -> Fit:
    prepared, status = prepare(stock), stock.settings.msy.status
    autocorrelation = stock.settings.advice.autocorrelation if status == "end" else 0.0
    start = ("psi",) if "psi" in prepared.priors else ()
    reported = ("K", "r", "MSY", "P0", *start, "Bmsy", "Fmsy", "B_Bmsy", "F_Fmsy", "sd_process", "q", "sd")

    def values_of(draws: Variables) -> xr.Dataset:
        values = _values(prepared, draws)
        return _at_end_of_year(values, seed, autocorrelation) if status == "end" else values

    # The chains are judged on the status, so what decides it belongs in the key.
    last_catch = prepared.series.catch.iloc[-1] / prepared.series.catch_scale
    of_status = rounded({"last_catch": last_catch, "autocorrelation": autocorrelation})
    data = prepared.data._asdict() | {"status": status} | of_status
    values, convergence = sampled(
        "msy", data, partial(sample, partial(posterior, prepared.data)), values_of, reported, seed=seed, effort=effort
    )
    bounds = tuple(uniform_limits(stock.settings.msy, values, _WITH_PRIORS))
    found = Fit(stock, "msy", values, reported, seed, effort, convergence, prepared.priors, bounds, prepared.notes)
    found = excess_catch(values, values["P"] * values["K"], values["catch"]).added_to(found)
    return two_modes(found).added_to(found)


def posterior(data: ModelData) -> Posterior:
    count = data.each_index.size
    variables = dict.fromkeys(("productivity", "K", "psi", "sigma2"), None)
    variables |= {"tau2": count, "q": count, "log_P": data.each_year.size}
    logs = np.r_[data.K_log_centre, np.log(0.8), np.full(1 + count, -3.5)]
    start = np.r_[1.5, np.clip(logs, data.log_low[1:-count], data.log_high[1:-count])]  # r starts near 0.3
    return posterior_of("msy", data._asdict(), variables, start)


def prior_values(fit: Fit, rng: np.random.Generator) -> xr.Dataset:
    prepared = prepare(fit.stock)
    draws = prior_draws(prepared.parameters, rng)
    removed, r = prepared.data.catch / draws["K"][..., None], _r(prepared.data, draws)
    draws["log_P"] = simulated_states(
        rng, psi=draws["psi"], removed=removed, r=r, m=SCHAEFER_SHAPE, plim=0.0, sigma2=draws["sigma2"]
    )
    values, autocorrelation = _values(prepared, draws), fit.stock.settings.advice.autocorrelation
    return _at_end_of_year(values, fit.seed, autocorrelation) if fit.values.attrs["status"] == "end" else values


def _r(data: ModelData, draws: Variables) -> np.ndarray:
    return 4 * draws["productivity"] / draws["K"] if data.prior_is_on_MSY else draws["productivity"]


def _values(prepared: PreparedStock, draws: Variables) -> xr.Dataset:
    data, scale, K = prepared.data, prepared.series.catch_scale, draws["K"]
    values = production_values(
        prepared.series,
        K=K * scale,
        r=_r(data, draws),
        m=np.full_like(K, SCHAEFER_SHAPE),
        psi=draws["psi"],
        sigma2=draws["sigma2"],
        plim=0.0,
        log_P=draws["log_P"],
        true_catch=data.catch * scale,
        q=draws["q"] * prepared.index_scale / scale,
        tau2=draws["tau2"],
        fixed_variance=np.zeros(prepared.series.index.shape),
    )
    return values.assign(P0=2 * values["psi"], sd_process=values["sigma2"] ** 0.5, sd=values["tau2"] ** 0.5)


def _at_end_of_year(values: xr.Dataset, seed: int, autocorrelation: float) -> xr.Dataset:
    """Each year's status after its catch. The last is one step, with process error, beyond the last index."""
    last = values.isel(year=-1, drop=True)
    noise = last["sd_process"] * np.random.default_rng(seed).standard_normal(last["K"].shape)
    deviation = autocorrelation * last["process_deviation"] + math.sqrt(1 - autocorrelation**2) * noise
    expected = next_depletion(np.log(last["P"]), last["catch"] / last["K"], last["r"], SCHAEFER_SHAPE)
    P = values["P"].shift(year=-1).fillna(expected * np.exp(deviation))
    values = with_status(values, P * values["K"]).assign(end_deviation=deviation)
    return values.assign_attrs(status="end", end_autocorrelation=autocorrelation)
