"""A fitted Gaussian process: its predictions, their cross-validation, and random draws of it."""

from collections.abc import Callable
from functools import cached_property
from typing import Literal

import numpy as np
from scipy.linalg import cho_solve, cholesky, solve_triangular

from shrimp_lib.methods.edm.design import Design
from shrimp_lib.methods.edm.objective import Objective, kernel_factors
from shrimp_lib.methods.edm.populations import Populations
from shrimp_lib.methods.edm.settings import EdmSettings

Validation = Literal["in_sample", "leave_one_out", "leave_time_out", "sequential"]
Function = Callable[[np.ndarray], np.ndarray]
"""From scaled inputs by (..., population, input) to the process's values by (..., population)."""

_FEATURES = 128


class Process:
    """The posterior of the map from lags to the next value, for populations that share hyperparameters."""

    def __init__(self, populations: Populations, settings: EdmSettings, q: np.ndarray, free: np.ndarray) -> None:
        self.populations, self.settings, self.q = populations, settings, q
        self.design = design = Design.of(populations, settings, q)
        self.objective = Objective(design, settings)
        self.free, self.hyper = free, self.objective.hyperparameters(free)
        rows, self._columns = kernel_factors(self.hyper, design.x, self.objective.member)
        self.K = np.exp(rows @ self._columns.T)
        self.factor = cholesky(self.K + self.hyper.ve * np.eye(design.y.size), lower=True)
        self.alpha = cho_solve((self.factor, True), design.y)

    @cached_property
    def _inverse(self) -> np.ndarray:
        return cho_solve((self.factor, True), np.eye(self.alpha.size))

    def degrees_of_freedom(self) -> float:
        return float(np.vdot(self._inverse, self.K))

    def validate(self, how: Validation) -> tuple[np.ndarray, np.ndarray]:
        """The mean and variance of each row's prediction. Hyperparameters and scaling are those of all the data."""
        y, time = self.design.y, self.design.time
        if how == "sequential":  # the factor's leading columns are the fit to earlier times
            earlier = time[:, None] > time
            mean = (self.factor * earlier) @ solve_triangular(self.factor, y, lower=True)
            return mean, ((self.factor * ~earlier) ** 2).sum(axis=1)
        inverse = self._inverse
        if how == "in_sample":
            return self.K @ self.alpha, 2 * self.hyper.ve - self.hyper.ve**2 * inverse.diagonal()
        # Leaving out a block of rows takes the inverse of that block of the inverse. Rows are in order of time.
        blocks = np.arange(y.size) if how == "leave_one_out" else time
        starts, sizes = np.unique(blocks, return_index=True, return_counts=True)[1:]
        mean, variance = np.empty((2, y.size))
        for size in np.unique(sizes):
            rows = starts[sizes == size, None] + np.arange(size)
            covariances = np.linalg.inv(inverse[rows[:, :, None], rows[:, None]])
            mean[rows] = y[rows] - np.einsum("bij,bj->bi", covariances, self.alpha[rows])
            variance[rows] = covariances.diagonal(axis1=1, axis2=2)
        return mean, variance

    def mean(self, x: np.ndarray) -> np.ndarray:
        return self._smooth(self.alpha, float)(x)

    def sd(self, x: np.ndarray) -> np.ndarray:
        """Of the function, without the noise."""
        cross = self._cross(x, self._columns.T)
        explained = solve_triangular(self.factor, cross.reshape(-1, cross.shape[-1]).T, lower=True) ** 2
        return np.sqrt(np.maximum(self.hyper.tau - explained.sum(axis=0), 0)).reshape(x.shape[:-1])

    def function(self, rng: np.random.Generator | None) -> Function:
        """The posterior mean, or a random function: one from the prior, corrected by its misfit to the data."""
        if rng is None:
            return self._smooth(self.alpha, float)
        phi, ve, tau, rho = self.hyper
        frequencies = (np.sqrt(2 * phi)[:, None] * rng.standard_normal((phi.size, _FEATURES))).astype(np.float32)
        phases = rng.uniform(0, 2 * np.pi, _FEATURES).astype(np.float32)
        common, *own = rng.normal(0, np.sqrt(2 * tau / _FEATURES), (1 + self.q.size, _FEATURES))
        weights = (np.sqrt(rho) * common + np.sqrt(1 - rho) * np.array(own)).astype(np.float32)

        def prior(x: np.ndarray, weights: np.ndarray) -> np.ndarray:
            return np.einsum("...f,...f", np.cos(x.astype(np.float32) @ frequencies + phases), weights)

        design = self.design
        misfit = design.y - prior(design.x, weights[design.population]) - rng.normal(0, np.sqrt(ve), design.y.size)
        correction = self._smooth(cho_solve((self.factor, True), misfit), np.float32)
        return lambda x: prior(x, weights) + correction(x)

    def _cross(self, x: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """The kernel between new points, by (..., population, input), and the rows."""
        rows, _ = kernel_factors(self.hyper, np.clip(x, -1e6, 1e6), np.eye(self.q.size))
        logs = rows.reshape(-1, rows.shape[-1]).astype(columns.dtype) @ columns
        return np.exp(np.maximum(logs, -80, out=logs), out=logs).reshape(*x.shape[:-1], -1)

    def _smooth(self, alpha: np.ndarray, precision: type) -> Function:
        columns: np.ndarray = np.ascontiguousarray(self._columns.T, precision)
        weights: np.ndarray = alpha.astype(precision)
        return lambda x: (self._cross(x, columns).reshape(-1, alpha.size) @ weights).reshape(x.shape[:-1])
