"""The JABBA-style model, written as its equations. See the methods chapter for the notation.

An option that is switched off is a number, not a branch (a zero sd, a zero weight), so that one
compiled model serves all stocks. `data` has the fields of `ModelData`.
"""

from functools import partial
from typing import Any

import pytensor.tensor as pt

from shrimp_lib.core.state_space.equations import Terms, for_compiling


def equations(add: Terms, data: Any) -> dict[str, Any]:
    # Production, and the initial depletion
    r, K, psi = add.prior("r"), add.prior("K"), add.prior("psi")
    m = data.m_median * add.lognormal_error("shape_error", data.m_log_sd)

    # Variances: a fixed part, and an estimated part that counts once or not at all
    sigma2, tau2 = add.prior("sigma2"), add.prior("tau2", data.each_tau2)
    sigma = pt.sqrt(data.fixed_sigma2 + data.sigma2_weight * sigma2)
    variance = data.fixed_index_variance + data.tau2_weight * tau2[data.variance_of]

    # Biomass. The last year's catch acts only on the year after the model ends.
    catch = data.catch * add.lognormal_error("catch_error", data.catch_cv)
    log_P = add.process(psi=psi, removed=catch / K, r=r, m=m, plim=data.plim, sigma=sigma)

    # Indices
    q = add.catchability(data.each_q, K)
    log_expected = (pt.log(q) + pt.log(K))[data.q_of] + log_P[data.year_of]
    add.observation(data.log_index, log_expected=log_expected, variance=variance)

    # A prior on B/K or B/Bmsy in one year; its precision is zero in the others
    log_ratio = log_P + data.depletion_is_of_bmsy * pt.log(m) / (m - 1)
    distance = log_ratio - data.depletion_log_median
    add.potential("depletion", -(distance**2) / 2, weight=data.depletion_precision)

    add.soft_bound("P_floor", data.log_P_floor - log_P)
    add.soft_bound("P_ceiling", log_P - data.log_P_ceiling)
    add.soft_bound("sigma_ceiling", pt.log(sigma2) / 2 - data.log_sigma_ceiling)
    add.soft_bound("tau_ceiling", pt.log(tau2) / 2 - data.log_tau_ceiling)
    return {"r": r, "K": K, "m": m, "log_P": log_P}


build = partial(for_compiling, equations)
