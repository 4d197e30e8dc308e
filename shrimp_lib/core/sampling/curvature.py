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


def normal_axes(density: Density, point: Vector) -> tuple[Vector, float]:
    """Of a normal approximation about the point: a row for each leading coordinate, and the log of its mass.

    A row is one standard deviation long, and has what all coordinates do along it.
    """
    leading, steps = density.frame.leading, _STEP * np.eye(point.size)
    hessian = np.array([density(point - step)[1] - density(point + step)[1] for step in steps]) / (2 * _STEP)
    curvatures, axes = np.linalg.eigh((hessian + hessian.T) / 2)
    curvatures = np.maximum(curvatures, _LEAST_CURVATURE)
    covariance = axes[:leading] / curvatures @ axes.T
    rows = np.linalg.solve(np.linalg.cholesky(covariance[:, :leading]), covariance)
    return rows, density(point)[0] - np.log(curvatures).sum() / 2
