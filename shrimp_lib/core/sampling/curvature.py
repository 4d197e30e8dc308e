"""The peak of a density and its shape there, which tell the sampler where to start and how to turn its axes."""

import numpy as np
from scipy.optimize import minimize

from shrimp_lib.core.sampling.native import Density, Vector

_STEP = 0.05
_LEAST_CURVATURE = 0.1  # a flat direction at the peak says little about the tails


def climb(density: Density, point: Vector) -> Vector:
    """A point near the peak. It need not be reached: nothing but speed depends on it."""

    def objective(at: Vector) -> tuple[float, Vector]:
        value, gradient = density(at)
        return (-value, -gradient) if np.isfinite(value) else (1e12, gradient)

    return minimize(objective, point, jac=True, method="L-BFGS-B", options={"maxiter": 60}).x


def covariance(density: Density, point: Vector, leading: int) -> Vector:
    """The first columns of the covariance of a normal approximation about the point."""
    steps = _STEP * np.eye(point.size)
    hessian = np.array([density(point - step)[1] - density(point + step)[1] for step in steps]) / (2 * _STEP)
    curvatures, axes = np.linalg.eigh((hessian + hessian.T) / 2)
    return axes / np.maximum(curvatures, _LEAST_CURVATURE) @ axes[:leading].T


def decorrelated(density: Density, point: Vector, leading: int) -> tuple[Density, Vector]:
    """The density sheared so that little is correlated with its leading coordinates, and the point in it."""
    columns = covariance(density, point, leading)
    factor = np.linalg.solve(np.linalg.cholesky(columns[:leading]), columns.T)
    shear = np.triu(factor / np.diag(factor)[:, None], 1)
    head = np.linalg.solve(np.eye(leading) + shear[:, :leading].T, point[:leading])
    return Density(density.target, shear), point - head @ shear


def realigned(density: Density, point: Vector, draws: Vector) -> tuple[Density, Vector]:
    """The density sheared again so that the leading coordinates of these draws are uncorrelated, and the point in it.

    Where the posterior is skewed, its shape at the peak is not that of its bulk. Any shear leaves it exact.
    """
    leading = len(density.shear)
    heads = np.unique(draws.reshape(-1, point.size)[:, :leading], axis=0)  # a stuck chain counts once
    if leading < 2 or len(heads) < 5 * leading:
        return density, point
    factor = np.linalg.qr(heads - heads.mean(axis=0), mode="r")
    turn, identity = factor / np.diag(factor)[:, None], np.eye(leading, point.size)
    shear = np.triu(turn @ (identity + density.shear), 1)
    return Density(density.target, shear), np.r_[np.linalg.solve(turn.T, point[:leading]), point[leading:]]
