"""The likeliest trajectories of a stock, from which the sampler sets out."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from shrimp_lib.core.sampling.curvature import climb, normal_axes
from shrimp_lib.core.sampling.frames import Frame, Vector
from shrimp_lib.core.sampling.native import Density, Target
from shrimp_lib.core.sampling.nuts import Posterior

_RECENTRINGS = 4
_SAME_PEAK = 0.25  # the widest gap in ln P
_NEGLIGIBLE = 7.0  # in the log of a peak's mass, which a normal approximation gives only roughly


class _Start(NamedTuple):
    """The leading inputs, and a guess at ln P."""

    head: Vector
    guess: Vector


def posterior_of(
    method: str, data: Mapping[str, Any], variables: Mapping[str, int | None], parameters: Vector
) -> Posterior:
    """A model's inputs are `parameters`, ln r and ln K first, then the ln(q K), deviates, and a guess at ln P.

    Its ridge runs along ln(r / q), which is ln(Fmsy / F) in the years of the indices but for a constant.
    """
    target, years = Target(method, data, variables), variables["log_P"] or 0
    guess, follows_level, log_qK = _from_indices(years, data)
    leading = parameters.size + log_qK.size
    axes = np.eye(leading, target.size + years)
    axes[parameters.size :, target.size :] = -follows_level  # the guess falls as the ln(q K) rise
    density = Density(target, Frame.straight(np.zeros(axes.shape[1]), axes))

    found: list[tuple[float, Density]] = []
    paths: list[Vector] = []
    for start in _starts(parameters, log_qK, guess, follows_level):
        density, origin, point = _peak(density, axes, start)
        path = density.variables(point)["log_P"]
        if not any(np.abs(path - other).max() < _SAME_PEAK for other in paths):
            paths.append(path)
            rows, log_mass = normal_axes(density, point)
            moves = np.vstack([point, rows])
            moves = moves[:, :leading] @ axes + np.pad(moves[:, leading:], [(0, 0), (leading, years)])
            found.append((log_mass, density.in_frame(Frame.straight(origin + moves[0], moves[1:]))))
    found.sort(key=lambda peak: -peak[0])
    peaks = [peak for log_mass, peak in found if not log_mass < found[0][0] - _NEGLIGIBLE]
    ridge = np.r_[1, 1, np.zeros(parameters.size - 2), -np.ones(log_qK.size) / max(log_qK.size, 1)]
    return Posterior(peaks, ridge, guessed="log_P")


def _starts(parameters: Vector, log_qK: Vector, guess: Vector, follows_level: Vector) -> Iterator[_Start]:
    """A stock that follows its indices, a large one that fishing hardly touches, and a small depleted one."""
    log_K = np.eye(parameters.size)[1]
    yield _Start(np.r_[parameters, log_qK], guess)
    yield _Start(np.r_[parameters + log_K, np.full_like(log_qK, 0.1)], np.full_like(guess, -0.1))
    lower = follows_level * log_qK.size if log_qK.size else np.linspace(0, 1, guess.size)
    yield _Start(np.r_[parameters - log_K / 2, log_qK + 1.2], guess - 1.2 * lower)


def _peak(density: Density, axes: Vector, start: _Start) -> tuple[Density, Vector, Vector]:
    """The density about a trajectory close to the nearest peak's, the origin of its frame, and the peak in it."""
    (head, guess), size = start, density.target.size
    for _ in range(_RECENTRINGS):
        origin = np.r_[head, np.zeros(size - head.size), guess]
        density = density.in_frame(Frame.straight(origin, axes))
        point = climb(density, np.zeros(size))
        variables, head = density.placed(point)
        if not np.abs(variables["log_P"] - guess).max() > _SAME_PEAK / 5:
            break
        guess = variables["log_P"]
    return density, origin, point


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
