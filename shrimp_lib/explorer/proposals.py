"""The priors under which to fit again, so that the draws cover the settings of the sliders."""

import math
from collections.abc import Mapping

import numpy as np
from scipy.stats import qmc

from shrimp_lib.explorer.knobs import Choice, Knob, Pair


def widened(knob: Knob) -> Pair:
    """A prior with the same centre, whose draws reach into the tails of most others."""
    first, second = knob.base
    if knob.family == "uniform":
        return first / 2, second * (1.5 if knob.key == "psi" else 2)
    if knob.family == "beta":
        return first, min(2.5 * second, 0.6 * math.sqrt(1 / first - 1))
    return first, 1.8 * second


def near(knobs: Mapping[str, Knob], setting: Choice) -> Choice:
    """Priors whose draws serve a setting and its neighbours, and that are no harder to sample than the base case."""
    return {key: _near(knobs[key], *pair) for key, pair in setting.items()}


def _near(knob: Knob, first: float, second: float) -> Pair:
    if knob.family == "uniform":
        return min(first, knob.base[0]), max(second, knob.base[1])
    spread = min(1.5 * second, knob.base[1])
    if knob.family == "beta":  # with any wider, the density has no limit at 1
        spread = min(spread, (1 - first) / math.sqrt(first * (2 - first)))
    return first, spread


def spread_settings(ranges: Mapping[str, tuple[Pair, Pair]], count: int, seed: int) -> list[Choice]:
    """Evenly on the sliders' log scales."""
    low, high = np.log(list(ranges.values())).reshape(-1, 2).T
    points = np.exp(low + (high - low) * qmc.Halton(low.size, seed=seed).random(count))
    return [dict(zip(ranges, map(tuple, point.reshape(-1, 2).tolist()), strict=True)) for point in points]


def is_possible(knobs: Mapping[str, Knob], setting: Choice) -> bool:
    """Whether each pair of numbers is that of a distribution."""
    try:
        for key, pair in setting.items():
            knobs[key].distribution(pair)
    except ValueError:
        return False
    return True
