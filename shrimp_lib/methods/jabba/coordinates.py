"""From the sampler's point to the variables of the JABBA-style model.

The point holds ln r, ln K, the shape error, an eased ln or logit psi, an eased ln sigma, the eased ln tau, the
ln(q K), standard normal deviates for the states and the catch errors, and a guess at ln P.
"""

from typing import Any

import pytensor.tensor as pt

from shrimp_lib.core.parameters import NO_LIMIT
from shrimp_lib.core.state_space.coordinates import (
    Dynamics,
    catch_errors,
    confined,
    eased_below,
    eased_between,
    highest_log_P,
    states,
)


def transform(point: Any, data: Any) -> tuple[dict[str, Any], Any]:
    free_r, free_K, shape_error, free_psi, free_sigma = (point[at] for at in range(5))
    end_tau = 5 + data.each_tau2.shape[0]
    end_q = end_tau + data.each_q.shape[0]
    end_states = end_q + data.depletion_precision.shape[0]
    end_catches = end_states + data.catch.shape[0]

    low, high = data.log_low, data.log_high  # of uniform priors
    log_r, r_confining = confined(free_r, low[0], high[0])
    log_K, K_confining = confined(free_K, low[1], high[1])
    r, m = pt.exp(log_r), data.m_median * pt.exp(data.m_log_sd * shape_error)
    highest = highest_log_P(r, m, data.log_P_ceiling)
    free_psi, psi_easing = eased_below(free_psi, highest + NO_LIMIT * data.psi_is_beta, width=0.3, creep=0.1)
    log_psi, psi_confining = confined(pt.switch(data.psi_is_beta, -pt.softplus(-free_psi), free_psi), low[2], high[2])
    # The indices fix q K far better than q or K
    log_q, q_confining = confined(point[end_tau:end_q] - log_K, low[end_tau - 1 :], high[end_tau - 1 :])
    log_qK = log_q + log_K
    log_sigma, sigma_easing = eased_below(free_sigma, data.log_sigma_ceiling)
    log_tau, tau_easing = eased_below(point[5:end_tau], data.log_tau_ceiling)
    sigma2, tau2 = pt.exp(2 * log_sigma), pt.exp(2 * log_tau)

    dynamics = Dynamics(
        psi=pt.exp(log_psi),
        r=r,
        m=m,
        plim=data.plim,
        sigma=pt.sqrt(data.fixed_sigma2 + data.sigma2_weight * sigma2),
        removed=data.catch / pt.exp(log_K),
        catch_cv=data.catch_cv,
    )
    weight = 1 / (data.fixed_index_variance + data.tau2_weight * tau2[data.variance_of])
    precision = data.depletion_precision[data.year_of].inc(weight)
    information = (data.depletion_precision * data.depletion_log_median)[data.year_of].inc(
        weight * (data.log_index - log_qK[data.q_of])
    )
    free_P, states_jacobian = states(point[end_q:end_states], point[end_catches:], dynamics, precision, information)
    log_P, P_easing = eased_between(free_P, data.log_P_floor, highest)
    catch_error, catch_jacobian = catch_errors(point[end_states:end_catches], log_P, dynamics)

    values = {
        "r": dynamics.r,
        "K": pt.exp(log_K),
        "shape_error": shape_error,
        "psi": dynamics.psi,
        "sigma2": sigma2,
        "tau2": tau2,
        "q": pt.exp(log_q),
        "log_P": log_P,
        "catch_error": catch_error,
    }
    log_jacobian = (
        (log_r + log_K + pt.sum(log_q))
        + (r_confining + K_confining + psi_confining + q_confining)
        + (log_psi - pt.switch(data.psi_is_beta, pt.softplus(free_psi), 0) + psi_easing)
        + (pt.log(2) + 2 * log_sigma + sigma_easing)
        + (pt.sum(pt.log(2) + 2 * log_tau) + tau_easing)
        + (states_jacobian + P_easing + catch_jacobian)
    )
    return values, log_jacobian
