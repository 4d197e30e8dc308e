"""The part of the prior of BSM and the CMSY-style model that is on no single quantity of the summary."""

import numpy as np
from scipy import stats

from shrimp_lib.core.fit import Fit
from shrimp_lib.core.parameters import Parameter
from shrimp_lib.methods.bsm import constants
from shrimp_lib.methods.bsm.data import prepare


def log_density(fit: Fit) -> np.ndarray:
    """Of the three priors on B/K and of the tie between r and K, by chain and draw, up to a constant."""
    prepared = prepare(fit.stock, fit.method)
    data, P = prepared.data, fit.values["P"].to_numpy()[..., prepared.data.belief_year]
    room = np.logaddexp(0, (1 - P) / constants.BLUR) + 1e-12
    depletion = ((data.belief_alpha - 1) * np.log(P) + (data.belief_beta - 1) * np.log(room)).sum(axis=-1)

    K, capacity = prepared.priors.get("K"), prepared.parameters["K"]
    if K is None or not data.K_by_r:  # the summary's priors are independent
        return depletion
    assert isinstance(capacity, Parameter) and capacity.prior
    log_r, log_K = (np.log(fit.values[name].to_numpy()) for name in ("r", "K"))
    K_given_r = stats.norm.logpdf(log_K, K.a + data.K_by_r * (log_r - data.r_log_median), capacity.prior.b)
    return depletion + K_given_r - stats.norm.logpdf(log_K, K.a, K.b)
