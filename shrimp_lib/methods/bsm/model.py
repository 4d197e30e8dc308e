"""The Schaefer model of CMSY++ and BSM, written as its equations. `data` has the fields of `ModelData`."""

from functools import partial
from typing import Any

import numpy as np
import pytensor.tensor as pt

from shrimp_lib.core.production import SCHAEFER_SHAPE
from shrimp_lib.core.state_space.equations import Terms, for_compiling
from shrimp_lib.methods.bsm.constants import BLUR, INDEX_LOG_SD, P_BOUNDS, PLIM


def equations(add: Terms, data: Any) -> dict[str, Any]:
    # K falls as r rises, since the catches say more of their product
    r = add.prior("r")
    K = add.prior("K", times=pt.exp(data.K_by_r * (pt.log(r) - data.r_log_median)))
    psi = add.prior("psi")
    sigma2, tau2 = add.prior("sigma2"), add.prior("tau2", data.each_index)

    # Biomass
    catch = data.catch * add.lognormal_error("catch_error", data.catch_cv)
    m, sigma = SCHAEFER_SHAPE, pt.sqrt(sigma2)
    log_P = add.process(psi=psi, removed=catch / K, r=r, m=m, plim=PLIM, sigma=sigma)

    # Indices
    q = add.catchability(data.each_index, K)
    log_expected = pt.log(q * K)[data.q_of] + log_P[data.year_of]
    variance = INDEX_LOG_SD**2 + tau2[data.q_of]
    add.observation(data.log_index, log_expected=log_expected, variance=variance)

    # A beta prior on B/K in each of three years, with its edge at 1 blurred
    believed = log_P[data.belief_year]
    room = pt.softplus((1 - pt.exp(believed)) / BLUR) + 1e-12
    beliefs = (data.belief_alpha - 1) * believed + (data.belief_beta - 1) * pt.log(room)
    add.potential("depletion", beliefs)

    add.soft_bound("P_floor", np.log(P_BOUNDS[0]) - log_P)
    add.soft_bound("P_ceiling", log_P - data.log_P_ceiling)
    add.soft_bound("F_ceiling", data.log_B_floor - pt.log(K) - log_P)
    return {"r": r, "K": K, "m": m, "log_P": log_P}


build = partial(for_compiling, equations)
