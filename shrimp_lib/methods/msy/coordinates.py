"""From the sampler's point to the variables of the MSY-parameterised model.

The point holds an eased r and the logs of K, psi, the variances and the q K, each before it is confined to
its prior's limits, then standard normal deviates for the states, and a guess at ln P.
"""

from typing import Any

import pytensor.tensor as pt

from shrimp_lib.core.production import SCHAEFER_SHAPE
from shrimp_lib.core.state_space.coordinates import Dynamics, confined, states

R_SCALE, R_SHARPNESS = 0.04, 5.0


def transform(point: Any, data: Any) -> tuple[dict[str, Any], Any]:
    end_q = data.log_low.shape[0]
    end_tau = end_q - data.each_index.shape[0]
    # The data seldom rule out r = 0, which would give ln r a long tail.
    log_r = pt.log(R_SCALE * pt.softplus(R_SHARPNESS * point[0]))
    r_easing = pt.log(R_SCALE * R_SHARPNESS) - pt.softplus(-R_SHARPNESS * point[0]) - log_r
    log_K, _ = confined(point[1], data.log_low[1], data.log_high[1])
    free = point[:end_q][end_tau:].inc(-log_K)  # the indices fix q K far better than q or K
    free = free[0].set(log_r + data.prior_is_on_MSY * (log_K - pt.log(4.0)))
    logs, confining = confined(free, data.log_low, data.log_high)
    natural = pt.exp(logs)
    productivity, K, psi, sigma2 = (natural[at] for at in range(4))
    tau2, log_qK = natural[4:end_tau], logs[end_tau:] + logs[1]

    r = pt.switch(data.prior_is_on_MSY, 4 * productivity / K, productivity)
    dynamics = Dynamics(
        psi, r, SCHAEFER_SHAPE, 0.0, pt.sqrt(sigma2), removed=data.catch / K, catch_cv=pt.zeros_like(data.catch)
    )
    weight = 1 / tau2[data.q_of]
    precision = data.each_year[data.year_of].inc(weight)
    information = data.each_year[data.year_of].inc(weight * (data.log_index - log_qK[data.q_of]))
    end_states = end_q + data.each_year.shape[0]
    log_P, states_jacobian = states(point[end_q:end_states], point[end_states:], dynamics, precision, information)

    values = {"productivity": productivity, "K": K, "psi": psi, "sigma2": sigma2, "tau2": tau2}
    return values | {"q": natural[end_tau:], "log_P": log_P}, pt.sum(logs) + r_easing + confining + states_jacobian
