"""The posterior to sample, and a point to start from."""

import numpy as np

from shrimp_lib.core.sampling.native import Density, Vector
from shrimp_lib.core.state_space.start import centred_density
from shrimp_lib.methods.jabba.data import ModelData


def posterior(data: ModelData) -> tuple[Density, Vector]:
    variables = dict.fromkeys(("r", "K", "shape_error", "psi", "sigma2"), None) | {
        "tau2": len(data.tau2_shape),
        "q": len(data.q_precision),
        "log_P": len(data.depletion_precision),
        "catch_error": len(data.catch),
    }
    free_psi = np.log(data.psi_alpha / data.psi_beta) if data.psi_is_beta else data.psi_log_median
    scalars = [data.r_log_median, data.K_log_median, 0, free_psi, data.log_sigma_ceiling - 0.5]
    return centred_density("jabba", data._asdict(), variables, np.r_[scalars, np.full(len(data.tau2_shape), -1.5)])
