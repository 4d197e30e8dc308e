"""Changes of variable with which PyMC's samplers need no special settings. None of them alters the posterior."""

from typing import Any

import numpy as np
import pytensor.tensor as pt
from pymc.logprob.transforms import Transform
from scipy.fft import dct


def _eased(x: Any, width: float, share: float) -> tuple[Any, Any]:
    """Follow x below zero and creep above it, at 1 - share of the pace; and the log of the slope."""
    root = pt.sqrt(x**2 + width**2)
    return x - share * (x + root) / 2, pt.log(1 - share * (1 + x / root) / 2)


def _uneased(y: Any, width: float, share: float) -> Any:
    return ((1 - share / 2) * y + share / 2 * pt.sqrt(y**2 + (1 - share) * width**2)) / (1 - share)


class EasedLog(Transform):
    """The log of a variance, slowed past its soft bound so that a sampler meets a slope and not a wall."""

    name, ndim_supp = "eased", 0
    _EASING = (1.4, 0.97)

    def __init__(self, log_ceiling: float) -> None:
        self.log_ceiling = log_ceiling

    def forward(self, value: Any, *inputs: Any) -> Any:
        return _uneased(pt.log(value) - self.log_ceiling, *self._EASING)

    def backward(self, value: Any, *inputs: Any) -> Any:
        return pt.exp(_eased(value, *self._EASING)[0] + self.log_ceiling)

    def log_jac_det(self, value: Any, *inputs: Any) -> Any:
        eased, log_slope = _eased(value, *self._EASING)
        return eased + self.log_ceiling + log_slope


class Waves(Transform):
    """ln P as a sum of cosines, likewise slowed past a ceiling.

    The years rise and fall together, which a sampler follows far better as one coordinate than as many. The waves are
    small, so that the jitter of a starting point cannot empty the stock.
    """

    name, ndim_supp = "waves", 1
    _EASING = (0.25, 0.85)
    _SIZE = 0.1

    def __init__(self, years: int, log_ceiling: Any) -> None:
        self.cosines, self.log_ceiling = dct(np.eye(years), norm="ortho", axis=0), log_ceiling

    def _eased(self, value: Any) -> tuple[Any, Any]:
        waves = pt.sum(value[..., None] * (self._SIZE * self.cosines), axis=-2)
        return _eased(waves - self.log_ceiling, *self._EASING)

    def forward(self, value: Any, *inputs: Any) -> Any:
        waves = _uneased(value - self.log_ceiling, *self._EASING) + self.log_ceiling
        return pt.sum(waves[..., None, :] * (self.cosines / self._SIZE), axis=-1)

    def backward(self, value: Any, *inputs: Any) -> Any:
        return self._eased(value)[0] + self.log_ceiling

    def log_jac_det(self, value: Any, *inputs: Any) -> Any:
        return pt.sum(self._eased(value)[1] + np.log(self._SIZE), axis=-1)


class LogLevel(Transform):
    """ln(q K), which the indices fix far better than q, held between limits on ln q. The inputs are a size, then K."""

    name, ndim_supp = "level", 0

    def __init__(self, log_low: float, log_high: float) -> None:
        self.low, self.high = log_low, log_high

    def forward(self, value: Any, *inputs: Any) -> Any:
        log_q = pt.log(value)
        return log_q + (pt.log1mexp(self.low - log_q) - pt.log1mexp(log_q - self.high)) + pt.log(inputs[1])

    def _log_q(self, value: Any, K: Any) -> tuple[Any, Any]:
        free = value - pt.log(K)
        below, above = pt.softplus(self.low - free), pt.softplus(free - self.high)
        return free + below - above, np.log(-np.expm1(self.low - self.high)) - below - above

    def backward(self, value: Any, *inputs: Any) -> Any:
        return pt.exp(self._log_q(value, inputs[1])[0])

    def log_jac_det(self, value: Any, *inputs: Any) -> Any:
        return pt.add(*self._log_q(value, inputs[1]))
