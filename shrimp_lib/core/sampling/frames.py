"""The last change of variable: from points that are nearly standard normal to the inputs of a compiled model.

A stock that is either depleted or lightly fished has a posterior shaped like an L, often with a peak in each arm. No
straight axes suit both arms, so a frame bends. The first coordinate of a point says how far along the ridge it lies,
evenly in probability, which closes the gap between two peaks. The next few say how far off the ridge, in the
directions and widths that hold there. Every frame leaves the posterior exact, and only speed depends on its fit.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtri

from shrimp_lib.core.sampling.layout import KNOT_SPACING

Vector = NDArray[np.float64]

_KNOTS = 33
# In standard deviations of a point's first coordinate
_REACH = 1.75  # beyond which draws are too few to bend by. The last knots then agree, so no width can reach zero
_ALONG, _ACROSS = 0.25, 0.6  # over which the distance, and the rest, are smoothed
_LEAST_SLOPE = 0.1
_POOLED_DRAWS = 40  # each local covariance is drawn towards that of all draws, as if by this many


def _knots(count: int) -> Vector:
    return KNOT_SPACING * (np.arange(count, dtype=float) - (count - 1) / 2)


@dataclass(frozen=True)
class Frame:
    """Cubic B-spline coefficients, by knot, row and input, of a matrix that changes with a point's first coordinate.

    The inputs are its first row, plus each later row times that coordinate of the point. The point's remaining
    coordinates are added as they are, and the inputs may go on with aids, such as a guess at the trajectory. One more
    column holds the factors of the Jacobian: the distance along the ridge, whose slope counts, and the width in each
    direction across it.
    """

    splines: Vector

    @property
    def leading(self) -> int:
        return self.splines.shape[1]

    @property
    def inputs(self) -> int:
        return self.splines.shape[2] - 1

    @classmethod
    def straight(cls, origin: Vector, axes: Vector) -> "Frame":
        """The origin plus the leading coordinates times the axes. Its constant Jacobian is left out."""
        splines = np.tile(np.c_[axes, np.ones(len(axes))], (4, 1, 1))
        splines[:, 0] = np.r_[origin, 0] + _knots(4)[:, None] * splines[:, 0]
        return cls(splines)


def fitted(leading: Vector, aids: Vector, ridge: Vector, size: int) -> Frame:
    """The frame for points of this size, from draws (rows) of the model's leading inputs and of what its aids guess.

    `ridge` weighs the leading inputs into a distance along the ridge. Its first weight must not be zero.
    """
    count, rows = leading.shape
    basis = np.c_[ridge, np.eye(rows)[:, 1:]]
    draws = np.c_[leading @ basis, aids]
    draws = draws[np.argsort(draws[:, 0])]
    along, across = draws[:, 0], draws[:, 1:]
    scores, knots = ndtri((np.arange(count) + 0.5) / count), _knots(_KNOTS)
    centres = np.clip(knots, -_REACH, _REACH)[:, None]

    distances = _local_lines(scores, along, _near(scores, centres, _ALONG * np.sqrt(1 + centres**2 / 3)), knots)
    distances = np.cumsum(np.r_[0, np.maximum(np.diff(distances), _LEAST_SLOPE * KNOT_SPACING * along.std())])
    distances += np.median(along) - np.median(distances)
    weights = _near(scores, centres, _ACROSS)
    means = _local_lines(along, across, weights, distances)
    offsets = across - np.transpose([np.interp(along, distances, column) for column in means.T])

    splines = np.zeros((_KNOTS, rows, draws.shape[1] + 1))
    splines[:, 0] = np.c_[distances, means, distances]
    for knot, weight in enumerate(weights + _POOLED_DRAWS / count):
        covariance = (offsets[:, : rows - 1].T * weight) @ offsets / weight.sum()
        factor = np.linalg.cholesky(covariance[:, : rows - 1])
        splines[knot, 1:, 1:] = np.c_[np.linalg.solve(factor, covariance), np.diag(factor)]
    splines[..., :rows] = splines[..., :rows] @ np.linalg.inv(basis)
    return Frame(np.insert(splines, [rows] * (size - rows), 0, axis=2))


def _near(scores: Vector, centres: Vector, width: Vector | float) -> Vector:
    return np.exp(-(((scores - centres) / width) ** 2) / 2)


def _local_lines(x: Vector, y: Vector, weights: Vector, at: Vector) -> Vector:
    """For each row of weights, the weighted straight line of y on x, at that row's place."""
    weights = weights / weights.sum(axis=1, keepdims=True)
    mean = weights @ x
    offsets = x - mean[:, None]
    variance = (weights * offsets**2).sum(axis=1)
    return (weights * (1 + offsets * ((at - mean) / variance)[:, None])) @ y
