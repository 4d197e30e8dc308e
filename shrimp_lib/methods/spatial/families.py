"""Likelihoods, as functions of the linear predictor `eta` and of their own free parameters `theta`."""

from typing import NamedTuple, Protocol

import numpy as np
from scipy.special import expit, gammaln, logit

POWER_LIMITS = (1.01, 1.99)
LEAST_DF = 3.0
_NODES, _TERMS = 128, 40


class Terms(NamedTuple):
    """The part of each row's negative log likelihood that depends on eta, and its first two derivatives."""

    value: np.ndarray
    slope: np.ndarray
    curvature: np.ndarray


class Family(Protocol):
    size: int
    """The number of observations."""
    start: np.ndarray
    limits: list[tuple[float, float]]

    def terms(self, eta: np.ndarray, theta: np.ndarray) -> Terms: ...

    def rest(self, theta: np.ndarray) -> float:
        """The remainder of the negative log likelihood."""

    def information(self, eta: np.ndarray, theta: np.ndarray) -> np.ndarray:
        """The expected curvature."""


class Tweedie:
    """With a log link, for values pooled in `rows` rows that each share a mean. Values should average about 1."""

    def __init__(self, values: np.ndarray, row_of: np.ndarray, rows: int) -> None:
        self.size = values.size
        self._count, self._total = np.bincount(row_of, minlength=rows), np.bincount(row_of, values, rows)
        self._log_y, self._weights = _quadrature(np.log(values[values > 0]))
        self.start, self.limits = np.array([0.0, logit(0.6)]), [(-14.0, 9.0), (-7.0, 7.0)]

    @staticmethod
    def natural(theta: np.ndarray) -> tuple[float, float]:
        """The scale and the power."""
        return float(np.exp(theta[0])), float(POWER_LIMITS[0] + np.ptp(POWER_LIMITS) * expit(theta[1]))

    def terms(self, eta: np.ndarray, theta: np.ndarray) -> Terms:
        scale, p = self.natural(theta)
        seen, expected = self._total * np.exp((1 - p) * eta) / scale, self._count * np.exp((2 - p) * eta) / scale
        return Terms(seen / (p - 1) + expected / (2 - p), expected - seen, (p - 1) * seen + (2 - p) * expected)

    def rest(self, theta: np.ndarray) -> float:
        return -float(self._weights @ log_series(self._log_y, *self.natural(theta)))

    def information(self, eta: np.ndarray, theta: np.ndarray) -> np.ndarray:
        scale, p = self.natural(theta)
        return self._count * np.exp((2 - p) * eta) / scale


def log_series(log_y: np.ndarray, scale: float, p: float) -> np.ndarray:
    """The factor of the Tweedie density at y > 0 that has no mean in it: a sum over the number of clumps caught.

    The terms form a bell. Where that is wide, every few terms stand for their neighbours with no loss of accuracy.
    """
    shape = (2 - p) / (p - 1)
    log_peak = (2 - p) * log_y - np.log(scale * (2 - p))
    peak = np.exp(log_peak)
    stride = np.maximum(np.floor(np.sqrt(peak * (p - 1)) / 1.2), 1)
    clumps = np.maximum(np.round(peak) - _TERMS // 2 * stride, 1)[:, None] + stride[:, None] * np.arange(_TERMS)
    distinct, at = np.unique(clumps, return_inverse=True)
    factorials = (gammaln(distinct + 1) + gammaln(distinct * shape))[at].reshape(clumps.shape)
    logs = clumps * ((1 + shape) * log_peak + shape * np.log(shape))[:, None] - factorials
    top = logs.max(axis=1)
    return top + np.log(np.exp(logs - top[:, None]).sum(axis=1) * stride) - log_y


def _quadrature(x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Nodes and weights that sum a smooth function over x by cubic interpolation, however long x is."""
    distinct, counts = np.unique(x, return_counts=True)
    if distinct.size <= _NODES:
        return distinct, counts
    nodes, step = np.linspace(distinct[0], distinct[-1], _NODES, retstep=True)
    place = (x - nodes[0]) / step
    first = np.clip(place.astype(int) - 1, 0, _NODES - 4)
    weights = np.zeros(_NODES)
    for node in range(4):
        lagrange = np.prod([(place - first - other) / (node - other) for other in range(4) if other != node], axis=0)
        weights += np.bincount(first + node, lagrange, _NODES)
    return nodes, weights


class Gaussian:
    """For values pooled as in `Tweedie`, with a mean near 0 and an sd near 1. theta is the log variance."""

    def __init__(self, values: np.ndarray, row_of: np.ndarray, rows: int) -> None:
        self.size = values.size
        self._count, self._total, self._squares = (np.bincount(row_of, values**power, rows) for power in range(3))
        self.start, self.limits = np.array([-1.0]), [(-14.0, 3.0)]

    def terms(self, eta: np.ndarray, theta: np.ndarray) -> Terms:
        misfit = self._squares - 2 * eta * self._total + self._count * eta**2
        return Terms(*np.exp(-theta[0]) * np.array([misfit / 2, self._count * eta - self._total, self._count]))

    def rest(self, theta: np.ndarray) -> float:
        return float(self.size * (np.log(2 * np.pi) + theta[0]) / 2)

    def information(self, eta: np.ndarray, theta: np.ndarray) -> np.ndarray:
        return self._count * np.exp(-theta[0])


class StudentT:
    """One value to a row."""

    def __init__(self, values: np.ndarray) -> None:
        self.size, self._values = values.size, values
        self.start, self.limits = np.array([np.log(0.8 * values.std() + 1e-3), 1.0]), [(-7.0, 3.0), (-4.0, 6.0)]

    @staticmethod
    def natural(theta: np.ndarray) -> tuple[float, float]:
        """The scale and the degrees of freedom."""
        return float(np.exp(theta[0])), float(LEAST_DF + np.exp(theta[1]))

    def terms(self, eta: np.ndarray, theta: np.ndarray) -> Terms:
        sigma, df = self.natural(theta)
        error, spread = eta - self._values, df * sigma**2
        total = spread + error**2
        parts = [np.log1p(error**2 / spread) / 2, error / total, (spread - error**2) / total**2]
        return Terms(*(df + 1) * np.array(parts))

    def rest(self, theta: np.ndarray) -> float:
        sigma, df = self.natural(theta)
        return float(self.size * (gammaln(df / 2) - gammaln((df + 1) / 2) + np.log(np.pi * df * sigma**2) / 2))

    def information(self, eta: np.ndarray, theta: np.ndarray) -> np.ndarray:
        sigma, df = self.natural(theta)
        return np.full(self.size, (df + 1) / ((df + 3) * sigma**2))
