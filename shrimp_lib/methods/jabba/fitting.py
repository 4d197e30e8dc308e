"""From a stock to a Fit of the JABBA-style model."""

from functools import partial

import numpy as np
import xarray as xr

from shrimp_lib import words
from shrimp_lib.core.convergence import Effort
from shrimp_lib.core.excess_catch import excess_catch
from shrimp_lib.core.fit import NEAR, Bound, Fit
from shrimp_lib.core.sampling.nuts import Variables, sample
from shrimp_lib.core.state_space.results import production_values, sampled
from shrimp_lib.core.state_space.simulation import prior_draws, simulated_states
from shrimp_lib.core.two_modes import two_modes
from shrimp_lib.core.uniform_limits import uniform_limits
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.jabba.data import ModelData, PreparedStock, prepare
from shrimp_lib.methods.jabba.settings import JabbaSettings
from shrimp_lib.methods.jabba.start import posterior


def check(stock: Stock) -> tuple[str, ...]:
    return prepare(stock).notes


def fit(stock: Stock, seed: int, effort: Effort) -> Fit:
    prepared = prepare(stock)
    shape = ("m",) if "m" in prepared.priors else ()
    reported = ("K", "r", "psi", *shape, "MSY", "Bmsy", "Fmsy", "B_Bmsy", "F_Fmsy", "sigma2", "q", "tau2")
    values, convergence = sampled(
        "jabba",
        prepared.data._asdict() | {"ends_closed": prepared.series.catch.iloc[-1] == 0},  # F then has no chains to judge
        partial(sample, partial(posterior, prepared.data)),
        lambda variables: _values(prepared, variables),
        reported,
        seed=seed,
        effort=effort,
    )
    bounds = _bounds(values, stock.settings.jabba)
    found = Fit(stock, "jabba", values, reported, seed, effort, convergence, prepared.priors, bounds, prepared.notes)
    found = excess_catch(values, values["B"], values["catch"]).added_to(found)
    return two_modes(found).added_to(found)


def prior_values(fit: Fit, rng: np.random.Generator) -> xr.Dataset:
    prepared = prepare(fit.stock)
    data, draws = prepared.data, prior_draws(prepared.parameters, rng)
    draws["shape_error"] = rng.standard_normal(draws["K"].shape)
    draws["catch_error"] = rng.standard_normal((*draws["K"].shape, data.catch.size))
    m, sigma2, catch = _derived(data, draws)
    removed = catch / draws["K"][..., None]
    draws["log_P"] = simulated_states(
        rng, psi=draws["psi"], removed=removed, r=draws["r"], m=m, plim=data.plim, sigma2=sigma2
    )
    return _values(prepared, draws)


def _derived(data: ModelData, draws: Variables) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The shape, the whole process variance and the true catch."""
    return (
        data.m_median * np.exp(data.m_log_sd * draws["shape_error"]),
        data.fixed_sigma2 + data.sigma2_weight * draws["sigma2"],
        data.catch * np.exp(data.catch_cv * draws["catch_error"]),
    )


def _values(prepared: PreparedStock, draws: Variables) -> xr.Dataset:
    data, scale = prepared.data, prepared.series.catch_scale
    m, sigma2, catch = _derived(data, draws)
    return production_values(
        prepared.series,
        K=draws["K"] * scale,
        r=draws["r"],
        m=m,
        psi=draws["psi"],
        sigma2=sigma2,
        plim=float(data.plim),
        log_P=draws["log_P"],
        true_catch=catch * scale,
        q=draws["q"][..., prepared.q_group] * prepared.index_scale / scale,
        tau2=prepared.fixed_tau2 + data.tau2_weight * draws["tau2"][..., prepared.variance_group],
        fixed_variance=prepared.fixed_index_variance.to_numpy(),
    )


def _bounds(values: xr.Dataset, settings: JabbaSettings) -> tuple[Bound, ...]:
    floor, ceiling = settings.depletion_bounds
    lowest, highest = values["P"].min("year"), values["P"].max("year")
    lower = {"depletion_bounds": [floor / 2, ceiling]}
    higher = {"depletion_bounds": [floor, ceiling * 2]}
    bottom, top = (words.text("bound-on-symbol", side=side, symbol="B/K") for side in ("lower", "upper"))
    bounds = [
        Bound(bottom, floor, float((lowest < floor * NEAR).mean()), floor / 2, lower),
        Bound(top, ceiling, float((highest > ceiling / NEAR).mean()), ceiling * 2, higher),
    ]
    for error, key, variance, prior in (
        ("process", "process_sd_bound", values["sigma2"], settings.process_variance),
        ("observation", "obs_sd_bound", values["tau2"], settings.obs_variance),
    ):
        if prior.fixed_sd is None and variance.size:
            limit = getattr(settings, key)
            share = float((variance**0.5 > limit / NEAR).mean(("chain", "draw")).max())
            bounds.append(Bound(words.text("bound-on-sd", error=error), limit, share, limit * 2, {key: limit * 2}))
    return (*bounds, *uniform_limits(settings, values, ("r", "K", "psi", "q")))
