"""The trajectory about which the sampler's coordinates are centred."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from shrimp_lib.core.sampling.curvature import climb, decorrelated
from shrimp_lib.core.sampling.native import Density, Target, Vector

_RECENTRINGS = 4


def centred_density(
    method: str, data: Mapping[str, Any], variables: Mapping[str, int | None], parameters: Vector
) -> tuple[Density, Vector]:
    """A model's density, in coordinates centred on its likeliest trajectory, and the point of that trajectory.

    A point holds `parameters`, then the ln(q K), then deviates. The trajectory that the dynamics are linearised
    about moves with the point: its first years follow psi, and the rest fall as the ln(q K) rise.
    """
    guess, follows_level, log_qK = _from_indices(variables["log_P"] or 0, data)
    follows_psi = 0.5 ** np.arange(guess.size)
    follows_level *= 1 - follows_psi
    levels = slice(parameters.size, parameters.size + log_qK.size)
    point, log_psi = np.zeros(Target(method, data, variables).size), guess[0]
    point[: levels.stop] = np.r_[parameters, log_qK]
    for _ in range(_RECENTRINGS):
        centre = {
            "guess": guess + follows_level * point[levels].sum() - follows_psi * log_psi,
            "guess_follows_level": follows_level,
            "guess_follows_psi": follows_psi,
        }
        density = Density(Target(method, {**data, **centre}, variables))
        point[levels.stop :] = 0
        point = climb(density, point)
        peak = density.variables(point)
        guess, log_psi = peak["log_P"], np.log(peak["psi"])
    return decorrelated(density, point, levels.stop)


def _from_indices(n_years: int, data: Mapping[str, Any]) -> tuple[Vector, Vector, Vector]:
    """A smooth ln P that peaks at 0.8, how far each year follows the level, and the ln(q K) that go with them."""
    years, year_of = np.arange(n_years), data["year_of"]
    if not year_of.size:
        return np.full(n_years, np.log(0.5)), np.zeros(n_years), np.zeros(0)
    seen, n_q = np.unique(year_of), data["q_of"].max() + 1
    path = np.interp(years, seen, np.bincount(year_of, data["log_index"])[seen] / np.bincount(year_of)[seen])
    path = np.convolve(np.pad(path, 2, mode="edge"), np.array([1, 2, 3, 2, 1]) / 9, "valid")
    level = path.max() - np.log(0.8)
    follows_level = np.minimum((years + 1) / (seen[0] + 1), 1) / n_q
    return np.maximum(path - level, np.log(0.03)), follows_level, np.full(n_q, level)
