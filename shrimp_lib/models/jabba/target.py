"""The posterior to sample, and a point to start from."""

import numpy as np

from shrimp_lib.models.jabba.data import ModelData
from shrimp_lib.models.sampling.native import Density, Target, Vector
from shrimp_lib.models.sampling.start import climb
from shrimp_lib.models.state_space_guess import first_guess, level_weights

_RECENTRINGS = 3
E=dict(ek=.8,ew=.15)


def target(data: ModelData, guess: Vector, follows_level: Vector) -> Target:
    variables = dict.fromkeys(("r", "K", "shape_error", "psi", "sigma2"), None) | {
        "tau2": len(data.tau2_shape),
        "q": len(data.q_precision),
        "log_P": len(guess),
        "catch_error": len(data.catch),
    }
    return Target("jabba", data._asdict() | {**E, "guess": guess, "guess_follows_level": follows_level}, variables)


def centred_density(data: ModelData) -> tuple[Density, Vector]:
    """The density with its coordinates centred on the likeliest trajectory, and the point of that trajectory."""
    n_years, n_q, n_tau = len(data.depletion_precision), len(data.q_precision), len(data.tau2_shape)
    follows_level = level_weights(n_years, data.year_of) / max(n_q, 1)
    guess, log_qK = first_guess(n_years, data.year_of, data.q_of, data.log_index)
    free_psi = np.log(data.psi_alpha / data.psi_beta) if data.psi_is_beta else data.psi_log_median
    parameters = np.r_[data.r_log_median, data.K_log_median, 0, free_psi, data.log_sigma_ceiling - 0.5, np.full(n_tau, -1.5), log_qK]
    deviates = np.zeros(2 * n_years - 1)
    for _ in range(_RECENTRINGS + 1):
        density = Density(target(data, guess + follows_level * parameters[5 + n_tau :].sum(), follows_level))
        point = climb(density, np.r_[parameters, deviates])
        guess, parameters = density.variables(point)["log_P"], point[: len(parameters)]
    return density, point
