"""A fit's priors as pairs of numbers that a person can move."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from shrimp_lib.core.fit import Fit
from shrimp_lib.inputs.priors import Distribution, Prior
from shrimp_lib.inputs.stock import Stock

Pair = tuple[float, float]
Choice = Mapping[str, Pair]
"""By the key of the stock file, the two numbers of each prior."""

_KEYS = {"sigma2": "process_variance", "sd_process": "process_variance", "tau2": "obs_variance", "sd": "obs_variance"}
_LABELS = {
    "lognormal": ("median", "log sd"),
    "normal": ("mean", "sd"),
    "beta": ("mean", "CV"),
    "inverse_gamma": ("shape", "scale"),
    "root_inverse_gamma": ("shape", "scale"),
    "uniform": ("lowest", "highest"),
}


class Knob(NamedTuple):
    """One key of the stock file, the quantities whose prior it is, and its numbers in the base case."""

    key: str
    quantities: tuple[str, ...]
    family: str
    base: Pair

    @property
    def labels(self) -> tuple[str, str]:
        return _LABELS[self.family]

    @property
    def is_variance(self) -> bool:
        return self.key.endswith("_variance")

    def written(self, pair: Pair) -> dict[str, Any]:
        """As a stock file has it."""
        forms: dict[str, dict[str, Any]] = {
            "lognormal": {"median": pair[0], "log_sd": pair[1]},
            "normal": {"mean": pair[0], "sd": pair[1]},
            "beta": {"beta_mean": pair[0], "cv": pair[1]},
            "uniform": {"uniform_sd" if self.is_variance else "uniform": list(pair)},
        }
        return forms.get(self.family, {"inverse_gamma": list(pair)})

    def distribution(self, pair: Pair) -> Distribution:
        """Raises ValueError if there is none with these numbers."""
        found = Prior(**self.written(pair)).distribution()
        return found._replace(family="root_inverse_gamma") if self.family == "root_inverse_gamma" else found


def _pair(prior: Distribution) -> Pair:
    family, a, b = prior
    if family == "beta":
        return a / (a + b), math.sqrt(b / a / (a + b + 1))
    return (math.exp(a) if family == "lognormal" else a), b


def knobs_of(fit: Fit) -> dict[str, Knob]:
    """For productivity, K, initial depletion and the variances."""
    knobs: dict[str, Knob] = {}
    draws = fit.quantities()
    for stem in ("r", "MSY", "K", "psi", "P0", *_KEYS):
        names = {draws[name].tobytes(): name for name in fit.priors if name.partition("[")[0] == stem}.values()
        if names and (prior := fit.priors[next(iter(names))]).family in _LABELS:
            key = _KEYS.get(stem, stem)
            knobs[key] = Knob(key, tuple(names), prior.family, _pair(prior))
    return knobs


def changes_in(knobs: Mapping[str, Knob], choice: Choice) -> dict[str, Any]:
    """The keys of the stock file that a choice changes."""
    return {
        key: knobs[key].written(pair)
        for key, pair in choice.items()
        if not all(map(math.isclose, pair, knobs[key].base))
    }


def with_choice(fit: Fit, choice: Choice) -> Stock:
    return fit.stock.with_settings(fit.method, **changes_in(knobs_of(fit), choice))
