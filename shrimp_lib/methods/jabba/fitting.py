"""From a stock to a Fit of the JABBA-style model."""

from functools import partial

import numpy as np
import xarray as xr

from shrimp_lib.core.convergence import Effort
from shrimp_lib.core.excess_catch import excess_catch
from shrimp_lib.core.fit import NEAR, Bound, Fit
from shrimp_lib.core.sampling.nuts import Variables, sample
from shrimp_lib.core.state_space.results import production_values, sampled
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.jabba.data import Problem, prepare
from shrimp_lib.methods.jabba.settings import JabbaSettings
from shrimp_lib.methods.jabba.start import posterior


def check(stock: Stock) -> tuple[str, ...]:
    return prepare(stock).notes


def fit(stock: Stock, seed: int, effort: Effort) -> Fit:
    problem = prepare(stock)
    shape = ("m",) if "m" in problem.priors else ()
    reported = ("K", "r", "psi", *shape, "MSY", "Bmsy", "Fmsy", "B_Bmsy", "F_Fmsy", "sigma2", "q", "tau2")
    values, convergence = sampled(
        "jabba",
        problem.data._asdict() | {"ends_closed": problem.series.catch.iloc[-1] == 0},  # F then has no chains to judge
        partial(sample, partial(posterior, problem.data)),
        lambda variables: _values(problem, variables),
        reported,
        seed=seed,
        effort=effort,
    )
    excess = excess_catch(values, values["B"], values["catch"])
    notes, bounds = problem.notes + excess.notes, _bounds(values, stock.settings.jabba)
    return Fit(
        stock,
        "jabba",
        values,
        reported,
        seed,
        effort,
        convergence,
        problem.priors,
        bounds,
        notes,
        concerns=excess.concerns,
    )


def _values(problem: Problem, draws: Variables) -> xr.Dataset:
    data, scale = problem.data, problem.series.catch_scale
    return production_values(
        problem.series,
        K=draws["K"] * scale,
        r=draws["r"],
        m=data.m_median * np.exp(data.m_log_sd * draws["shape_error"]),
        psi=draws["psi"],
        sigma2=data.fixed_sigma2 + data.sigma2_weight * draws["sigma2"],
        plim=float(data.plim),
        log_P=draws["log_P"],
        true_catch=data.catch * scale * np.exp(data.catch_cv * draws["catch_error"]),
        q=draws["q"][..., problem.q_group] * problem.index_scale / scale,
        tau2=problem.fixed_tau2 + data.tau2_weight * draws["tau2"][..., problem.variance_group],
        fixed_variance=problem.fixed_index_variance.to_numpy(),
    )


def _bounds(values: xr.Dataset, settings: JabbaSettings) -> tuple[Bound, ...]:
    floor, ceiling = settings.depletion_bounds
    lowest, highest = values["P"].min("year"), values["P"].max("year")
    lower = {"depletion_bounds": [floor / 2, ceiling]}
    higher = {"depletion_bounds": [floor, ceiling * 2]}
    bounds = [
        Bound("lower bound on B/K", floor, float((lowest < floor * NEAR).mean()), floor / 2, lower),
        Bound("upper bound on B/K", ceiling, float((highest > ceiling / NEAR).mean()), ceiling * 2, higher),
    ]
    for name, key, variance, prior in (
        ("process", "process_sd_bound", values["sigma2"], settings.process_variance),
        ("observation", "obs_sd_bound", values["tau2"], settings.obs_variance),
    ):
        if prior.fixed_sd is None and variance.size:
            limit = getattr(settings, key)
            share = float((variance**0.5 > limit / NEAR).mean(("chain", "draw")).max())
            bounds.append(Bound(f"upper bound on the {name} sd", limit, share, limit * 2, {key: limit * 2}))
    return tuple(bounds)
