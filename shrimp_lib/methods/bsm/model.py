"""The Schaefer model of CMSY++ and BSM, written as its equations. `data` has the fields of `ModelData`."""

from typing import Any

import pymc as pm
import pytensor.tensor as pt

from shrimp_lib.core.production import SCHAEFER_SHAPE
from shrimp_lib.core.state_space.equations import NATURAL, observation, process, soft_bound
from shrimp_lib.methods.bsm import constants


def build(data: Any) -> pm.Model:
    with pm.Model() as model:
        # ln r and ln K are bivariate normal
        r = pm.LogNormal("r", data.r_log_median, data.r_log_sd, **NATURAL)
        K = pm.LogNormal(
            "K", data.K_log_median + data.K_by_r * (pt.log(r) - data.r_log_median), data.K_log_sd, **NATURAL
        )
        psi = pm.LogNormal("psi", data.psi_log_median, data.psi_log_sd, **NATURAL)
        sigma2 = pm.InverseGamma("sigma2", *constants.PROCESS_VARIANCE, **NATURAL)
        tau2 = pm.InverseGamma("tau2", *constants.ADDED_VARIANCE, shape=data.q_log_median.shape, **NATURAL)
        q = pm.LogNormal("q", data.q_log_median, data.q_log_sd, **NATURAL)

        true_catch = data.catch * pt.exp(constants.CATCH_LOG_SD * pm.Normal("catch_error", shape=data.catch.shape))
        log_P = pm.Flat("log_P", shape=data.log_P_ceiling.shape)
        process(
            log_P, psi=psi, removed=true_catch / K, r=r, m=SCHAEFER_SHAPE, plim=constants.PLIM, sigma=pt.sqrt(sigma2)
        )

        log_expected = pt.log(q * K)[data.q_of] + log_P[data.year_of]
        observation(data.log_index, log_expected=log_expected, variance=constants.INDEX_LOG_SD**2 + tau2[data.q_of])

        # A beta prior on B/K in each of three years, with its edge at 1 blurred
        believed = log_P[data.belief_year]
        room = pt.softplus((1 - pt.exp(believed)) / constants.BLUR) + 1e-12
        pm.Potential("depletion", (data.belief_alpha - 1) * believed + (data.belief_beta - 1) * pt.log(room))

        soft_bound("P_floor", pt.log(constants.P_BOUNDS[0]) - log_P)
        soft_bound("P_ceiling", log_P - data.log_P_ceiling)
        soft_bound("F_ceiling", data.log_B_floor - pt.log(K) - log_P)
    return model
