"""The MSY-parameterised model, written as its equations. `data` has the fields of `ModelData`.

The state is B/K, as in the other models; the publication's B/Bmsy is twice that.
"""

from typing import Any

import pymc as pm
import pytensor.tensor as pt

from shrimp_lib.core.production import SCHAEFER_SHAPE
from shrimp_lib.core.state_space.equations import NATURAL, observation, process


def build(data: Any) -> pm.Model:
    with pm.Model() as model:
        productivity = pm.HalfFlat("productivity", **NATURAL)  # MSY or r, whichever has the prior
        K = pm.HalfFlat("K", **NATURAL)
        psi = pm.HalfFlat("psi", **NATURAL)
        sigma2 = pm.HalfFlat("sigma2", **NATURAL)
        tau2 = pm.HalfFlat("tau2", shape=data.each_index.shape, **NATURAL)
        q = pm.HalfFlat("q", shape=data.each_index.shape, **NATURAL)
        pm.Potential("priors", log_prior(pt.concatenate([pt.stack([productivity, K, psi, sigma2]), tau2, q]), data))

        r = pt.switch(data.prior_is_on_MSY, 4 * productivity / K, productivity)
        log_P = pm.Flat("log_P", shape=data.each_year.shape)
        process(log_P, psi=psi, removed=data.catch / K, r=r, m=SCHAEFER_SHAPE, plim=0.0, sigma=pt.sqrt(sigma2))

        log_expected = (pt.log(q) + pt.log(K))[data.q_of] + log_P[data.year_of]
        observation(data.log_index, log_expected=log_expected, variance=tau2[data.q_of])
    return model


def log_prior(x: Any, data: Any) -> Any:
    """Every family at once, up to a constant, so that one compiled model serves them all. See `PriorTerms`."""
    log_x = pt.log(x)
    inside = (log_x >= data.log_low) & (log_x <= data.log_high)
    terms = data.power * log_x - data.inverse_scale / x
    terms -= (data.log_precision * (log_x - data.log_mean) ** 2 + data.precision * (x - data.mean) ** 2) / 2
    return pt.switch(inside, terms, -float("inf"))
