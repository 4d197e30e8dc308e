"""From the sampler's point to the variables of the CMSY++ and BSM model.

The point holds ln r, ln K, ln psi, ln sigma, the ln tau, the ln(q K), and standard normal deviates for the states and
the catch errors.
"""

from typing import Any

import pytensor.tensor as pt

from shrimp_lib.core.production import SCHAEFER_SHAPE
from shrimp_lib.core.state_space.coordinates import Dynamics, catch_errors, centre, eased_between, states
from shrimp_lib.methods.bsm import constants


def transform(point: Any, data: Any) -> tuple[dict[str, Any], Any]:
    log_r, log_K, log_psi, log_sigma = (point[at] for at in range(4))
    end_tau = 4 + data.q_log_median.shape[0]
    end_q = end_tau + data.q_log_median.shape[0]
    end_states = end_q + data.guess.shape[0]
    log_tau, log_qK = point[4:end_tau], point[end_tau:end_q]
    tau2 = pt.exp(2 * log_tau)

    removed, catch_cv = data.catch / pt.exp(log_K), pt.full_like(data.catch, constants.CATCH_LOG_SD)
    dynamics = Dynamics(
        pt.exp(log_psi), pt.exp(log_r), SCHAEFER_SHAPE, constants.PLIM, pt.exp(log_sigma), removed, catch_cv
    )
    weight = 1 / (constants.INDEX_LOG_SD**2 + tau2[data.q_of])
    precision = data.belief_precision[data.year_of].inc(weight)
    information = data.belief_information[data.year_of].inc(weight * (data.log_index - log_qK[data.q_of]))
    free_P, states_jacobian = states(
        point[end_q:end_states], centre(data, log_qK, log_psi), dynamics, precision, information
    )
    floor = pt.minimum(pt.maximum(data.log_B_floor - log_K, pt.log(constants.P_BOUNDS[0])), data.log_P_ceiling)
    log_P, easing = eased_between(free_P, floor, data.log_P_ceiling)
    catch_error, catch_jacobian = catch_errors(point[end_states:], log_P, dynamics)

    values = {"r": dynamics.r, "K": pt.exp(log_K), "psi": dynamics.psi, "sigma2": dynamics.sigma**2, "tau2": tau2}
    values |= {"q": pt.exp(log_qK - log_K), "log_P": log_P, "catch_error": catch_error}
    of_logs = log_r + log_K + log_psi + pt.log(2) + 2 * log_sigma + pt.sum(pt.log(2) + 2 * log_tau + log_qK - log_K)
    return values, of_logs + states_jacobian + easing + catch_jacobian
