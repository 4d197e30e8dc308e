"""One stock's MSY-parameterised model, as an ordinary PyMC model."""

import math

import pymc as pm
import pytensor.tensor as pt

from shrimp_lib.core.ordinary.terms import OrdinaryTerms
from shrimp_lib.core.production import next_depletion
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.msy.data import prepare
from shrimp_lib.methods.msy.model import equations


def model(stock: Stock, method: str) -> pm.Model:
    prepared, rho = prepare(stock), stock.settings.advice.autocorrelation
    add = OrdinaryTerms(prepared)
    with add.model:
        found = equations(add, prepared.data)
        r, K, m, log_P = (found[name] for name in ("r", "K", "m", "log_P"))
        if stock.settings.msy.status == "end":  # each year's status is then the next one's opening biomass
            removed = prepared.series.catch.to_numpy()[-2:] / prepared.series.catch_scale / K
            expected = pt.log(next_depletion(log_P[-2:], removed, r, m, xp=pt))
            noise = found["sigma"] * pm.Normal("end_error")
            end = expected[1] + rho * (log_P[-1] - expected[0]) + math.sqrt(1 - rho**2) * noise
            log_P = pt.concatenate([log_P[1:], end[None]])
        add.results(r=r, K=K, m=m, log_P=log_P)
    return add.model
