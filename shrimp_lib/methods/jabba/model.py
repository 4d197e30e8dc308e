"""The JABBA-style model, written as its equations. See the methods chapter for the notation.

An option that is switched off is a number, not a branch (a zero sd, a zero weight), so that one
compiled model serves all stocks. `data` has the fields of `ModelData`.
"""

from typing import Any

import pymc as pm
import pytensor.tensor as pt

from shrimp_lib.core.state_space.equations import NATURAL, observation, process, soft_bound


def build(data: Any) -> pm.Model:
    with pm.Model() as model:
        # Production
        r = pm.LogNormal("r", data.r_log_median, data.r_log_sd, **NATURAL)
        K = pm.LogNormal("K", data.K_log_median, data.K_log_sd, **NATURAL)
        m = data.m_median * pt.exp(data.m_log_sd * pm.Normal("shape_error"))

        # Initial depletion: beta or lognormal
        psi = pm.HalfFlat("psi", **NATURAL)
        beta = pm.logp(pm.Beta.dist(data.psi_alpha, data.psi_beta), pt.switch(data.psi_is_beta, psi, 0.5))
        lognormal = pm.logp(pm.LogNormal.dist(data.psi_log_median, data.psi_log_sd), psi)
        pm.Potential("psi_prior", pt.switch(data.psi_is_beta, beta, lognormal))

        # Variances: a fixed part, and an estimated part that counts once or not at all
        sigma2 = pm.InverseGamma("sigma2", data.sigma2_shape, data.sigma2_scale, **NATURAL)
        tau2 = pm.InverseGamma("tau2", data.tau2_shape, data.tau2_scale, **NATURAL)
        sigma = pt.sqrt(data.fixed_sigma2 + data.sigma2_weight * sigma2)
        index_variance = data.fixed_index_variance + data.tau2_weight * tau2[data.variance_of]

        # Catchability: flat in q, or lognormal
        q = pm.HalfFlat("q", shape=data.q_precision.shape, **NATURAL)
        q_lognormal = -pt.log(q) - data.q_precision * (pt.log(q) - data.q_log_median) ** 2 / 2
        pm.Potential("q_prior", pt.switch(data.q_precision > 0, q_lognormal, 0))

        # Biomass. The last year's catch acts only on the year after the model ends.
        true_catch = data.catch * pt.exp(data.catch_cv * pm.Normal("catch_error", shape=data.catch.shape))
        log_P = pm.Flat("log_P", shape=data.depletion_precision.shape)
        process(log_P, psi=psi, removed=true_catch / K, r=r, m=m, plim=data.plim, sigma=sigma)

        # Indices
        log_expected = (pt.log(q) + pt.log(K))[data.q_of] + log_P[data.year_of]
        observation(data.log_index, log_expected=log_expected, variance=index_variance)

        # A prior on B/K or B/Bmsy in one year; its precision is zero in the others
        log_ratio = log_P + data.depletion_is_of_bmsy * pt.log(m) / (m - 1)
        pm.Potential("depletion", -data.depletion_precision * (log_ratio - data.depletion_log_median) ** 2 / 2)

        soft_bound("P_floor", data.log_P_floor - log_P)
        soft_bound("P_ceiling", log_P - data.log_P_ceiling)
        soft_bound("sigma_ceiling", pt.log(sigma2) / 2 - data.log_sigma_ceiling)
        soft_bound("tau_ceiling", pt.log(tau2) / 2 - data.log_tau_ceiling)
    return model
