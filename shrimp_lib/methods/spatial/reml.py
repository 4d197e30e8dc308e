"""Penalised regression, with its smoothing and family parameters chosen by Laplace's approximation to REML."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from shrimp_lib.methods.spatial.designs import Design, Hessian
from shrimp_lib.methods.spatial.families import Family
from shrimp_lib.runtime.cores import one_thread

LARGEST_GRADIENT = 0.05
_LOG_PENALTY_LIMITS = (-9.0, 16.0)
_VAGUE = 1e-8  # the precision of a coefficient with no penalty
_STEP = 1e-5


@dataclass(frozen=True)
class Smooth:
    """`hessian` has the expected weights, as standard errors do. `gradient` is the largest left in the criterion."""

    coefficients: np.ndarray
    theta: np.ndarray
    smoothing: np.ndarray
    hessian: Hessian
    se: np.ndarray
    edf: float
    gradient: float

    @property
    def converged(self) -> bool:
        return self.gradient < LARGEST_GRADIENT

    def draws(self, rng: np.random.Generator, count: int) -> np.ndarray:
        """The coefficients as estimated, and then `count` normal draws of them."""
        return np.vstack([self.coefficients, self.coefficients + self.hessian.deviations(rng, count)])


class Criterion:
    """Minus the log restricted likelihood and its gradient, at (log smoothing parameters, theta)."""

    def __init__(self, design: Design, family: Family) -> None:
        self.design, self.family = design, family
        self.coefficients = np.zeros(design.penalties.shape[1])

    def split(self, point: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The smoothing parameters, the precision that they give each coefficient, and theta."""
        smoothing = np.exp(point[: len(self.design.penalties)])
        return smoothing, smoothing @ self.design.penalties + _VAGUE, point[len(smoothing) :]

    def _mode(self, precision: np.ndarray, theta: np.ndarray) -> tuple[float, Hessian]:
        """Newton's method from the last mode. Each Hessian serves for several steps while they shrink quickly."""
        design, family, beta = self.design, self.family, self.coefficients

        def objective(at: np.ndarray) -> float:
            with np.errstate(over="ignore", invalid="ignore"):
                return float(family.terms(design.predict(at), theta).value.sum() + precision @ at**2 / 2)

        value, fresh, gain = objective(beta), True, np.inf
        for _ in range(200):
            terms = family.terms(design.predict(beta), theta)
            if fresh:
                try:
                    hessian = design.hessian(terms.curvature, precision)
                except np.linalg.LinAlgError:  # outliers of a t distribution curve the wrong way
                    hessian = design.hessian(np.maximum(terms.curvature, 0), precision)
            gradient = design.gather(terms.slope) + precision * beta
            step = hessian.solve(gradient)
            gain, last_gain = float(step @ gradient), gain
            if fresh and gain < 1e-11:
                break
            length = 1.0
            while not (trial := objective(beta - length * step)) <= value + 1e-9 * abs(value) and length > 1e-6:
                length /= 2
            beta, value = beta - length * step, trial
            fresh = gain < 1e-11 or gain > last_gain / 4
        self.coefficients = beta
        return value, hessian

    def __call__(self, point: np.ndarray) -> tuple[float, np.ndarray]:
        design, family = self.design, self.family
        smoothing, precision, theta = self.split(point)
        value, hessian = self._mode(precision, theta)
        beta, eta = self.coefficients, design.predict(self.coefficients)
        of_beta, of_eta = hessian.variances()

        # The determinant moves with the mode, through the weights. One solve gives that for every parameter.
        weight_slope = (family.terms(eta + _STEP, theta).curvature - family.terms(eta - _STEP, theta).curvature) / _STEP
        adjoint = hessian.solve(design.gather(of_eta * weight_slope / 4))
        by_smoothing = smoothing * (design.penalties @ ((beta**2 + of_beta - 1 / precision) / 2 - adjoint * beta))
        adjoint_eta = design.predict(adjoint)

        def with_theta(moved: np.ndarray) -> float:
            terms = family.terms(eta, moved)
            return family.rest(moved) + terms.value.sum() + of_eta @ terms.curvature / 2 - adjoint_eta @ terms.slope

        by_theta = [(with_theta(theta + h) - with_theta(theta - h)) / (2 * _STEP) for h in _STEP * np.eye(theta.size)]
        value += family.rest(theta) + (hessian.log_determinant - np.log(precision).sum()) / 2
        return value, np.concatenate([by_smoothing, by_theta])


def estimate(design: Design, family: Family) -> Smooth:
    criterion, count = Criterion(design, family), len(design.penalties)
    # Each parameter in units of about its standard error, so that the search starts well scaled.
    penalised = np.count_nonzero(design.penalties, axis=1)
    unit = np.r_[2 / penalised.clip(8, 64) ** 0.4, np.full(family.start.size, 2 / family.size**0.5)]
    limits = np.array([_LOG_PENALTY_LIMITS] * count + family.limits) / unit[:, None]
    point = np.r_[np.ones(count), family.start] / unit

    def scaled(at: np.ndarray) -> tuple[float, np.ndarray]:
        value, gradient = criterion(at * unit)
        return value, gradient * unit

    with one_thread():  # the matrices are too small to share out
        for _ in range(3):  # a search that stalls starts afresh from where it stopped
            options = {"gtol": 2e-3, "ftol": 0, "maxiter": 150, "maxcor": 20}
            found = minimize(scaled, point, jac=True, method="L-BFGS-B", bounds=limits, options=options)
            point, gradient = found.x, scaled(found.x)[1]
            left = float(np.abs(point - np.clip(point - gradient, *limits.T)).max())
            if left < LARGEST_GRADIENT:
                break
        smoothing, precision, theta = criterion.split(point * unit)
        weights = family.information(design.predict(criterion.coefficients), theta)
        hessian = design.hessian(weights, precision)
        variance = hessian.variances()[1]
    return Smooth(criterion.coefficients, theta, smoothing, hessian, variance**0.5, float(weights @ variance), left)
