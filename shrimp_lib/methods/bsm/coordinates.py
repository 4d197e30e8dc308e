"""From the sampler's point to the variables of the CMSY++ and BSM model.

The point holds ln r, ln K, ln psi, ln sigma, the ln tau, the ln(q K), standard normal deviates for the states and
the catch errors, and a guess at ln P.
"""

from typing import Any

import pytensor.tensor as pt

from shrimp_lib.core.production import SCHAEFER_SHAPE
from shrimp_lib.core.state_space.coordinates import Dynamics, catch_errors, confined, eased_between, states
from shrimp_lib.methods.bsm import constants


def transform(point: Any, data: Any) -> tuple[dict[str, Any], Any]:
    free_r, free_K, log_psi, log_sigma = (point[at] for at in range(4))
    log_r, r_confining = confined(free_r, data.log_low[0], data.log_high[0])  # by a uniform prior
    tie = data.K_by_r * (log_r - data.r_log_median)
    log_K, K_confining = confined(free_K, data.log_low[1] + tie, data.log_high[1] + tie)
    end_tau = 4 + data.each_index.shape[0]
    end_q = end_tau + data.each_index.shape[0]
    end_states = end_q + data.log_P_ceiling.shape[0]
    end_catches = end_states + data.catch.shape[0]
    log_tau, log_qK = point[4:end_tau], point[end_tau:end_q]
    tau2 = pt.exp(2 * log_tau)

    removed, catch_cv = data.catch / pt.exp(log_K), data.catch_cv
    dynamics = Dynamics(
        pt.exp(log_psi), pt.exp(log_r), SCHAEFER_SHAPE, constants.PLIM, pt.exp(log_sigma), removed, catch_cv
    )
    weight = 1 / (constants.INDEX_LOG_SD**2 + tau2[data.q_of])
    precision = data.belief_precision[data.year_of].inc(weight)
    information = data.belief_information[data.year_of].inc(weight * (data.log_index - log_qK[data.q_of]))
    free_P, states_jacobian = states(point[end_q:end_states], point[end_catches:], dynamics, precision, information)
    floor = pt.minimum(pt.maximum(data.log_B_floor - log_K, pt.log(constants.P_BOUNDS[0])), data.log_P_ceiling)
    log_P, easing = eased_between(free_P, floor, data.log_P_ceiling)
    catch_error, catch_jacobian = catch_errors(point[end_states:end_catches], log_P, dynamics)

    values = {"r": dynamics.r, "K": pt.exp(log_K), "psi": dynamics.psi, "sigma2": dynamics.sigma**2, "tau2": tau2}
    values |= {"q": pt.exp(log_qK - log_K), "log_P": log_P, "catch_error": catch_error}
    of_logs = log_r + log_K + log_psi + pt.log(2) + 2 * log_sigma + pt.sum(pt.log(2) + 2 * log_tau + log_qK - log_K)
    return values, of_logs + r_confining + K_confining + states_jacobian + easing + catch_jacobian
