"""Finding the hyperparameters and q."""

import copy
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize, minimize_scalar

from shrimp_lib.methods.edm.design import Design, q_bounds
from shrimp_lib.methods.edm.objective import Objective
from shrimp_lib.methods.edm.populations import Populations
from shrimp_lib.methods.edm.settings import EdmSettings

# A share of q's bound. Where the objective rises all the way there, this tolerance is what sets q. GPEDM's is R's
# default of 2^-13 in the unit of q, whatever that is, which comes to this share with the data of SEDAR 87.
_SHARE_TOLERANCE = 3e-4
_SHARE_LIMITS = (1e-6, 1 - 2**-13)
_SMALL_LOG_PHI = -9.0
_FAR = 0.2
_FEW_ROWS = 150
_CLEARLY_BETTER = 1.0  # in log posterior


class Optimum(NamedTuple):
    """`slope` is the largest gradient left."""

    q: np.ndarray
    free: np.ndarray
    slope: float


def optimise(populations: Populations, settings: EdmSettings) -> Optimum:
    count = len(populations.names)
    if populations.catch is None:
        return _at(populations, settings, np.zeros(count))
    if settings.q is not None:
        return _at(populations, settings, np.full(count, settings.q))
    bounds = q_bounds(populations, settings)
    if settings.q_of_bound is not None:
        return _at(populations, settings, settings.q_of_bound * bounds)
    search = _shared if settings.shared_q or count == 1 else _separate
    return search(populations, settings, bounds)


def _rprop(objective: Objective, steps: int = 24) -> np.ndarray:
    """Steps by the gradient's sign alone, which keeps clear of the poor optima that quasi-Newton steps jump to."""
    free = objective.start()
    size, last = np.full(free.size, 0.1), np.zeros(free.size)
    for _ in range(steps):
        sign = np.sign(objective(free).gradient)
        size *= np.select([sign * last > 0, sign * last < 0], [1.2, 0.5], 1.0)
        free, last = free + sign * size, sign
    return free


class _Climber:
    """Quasi-Newton ascent that starts each time from where it last ended, with the curvature that it learned."""

    def __init__(self, free: np.ndarray) -> None:
        self.free, self.inverse_curvature, self.slope = free, np.eye(free.size) / 10, np.inf

    def climb(self, objective: Objective, tolerance: float) -> float:
        """The posterior at the top."""
        seen = {}

        def descent(free: np.ndarray) -> tuple[float, np.ndarray]:
            seen[free.tobytes()] = at = objective(free)
            return -at.value, -at.gradient

        # A length scale that has gone flat has no gradient to bring it back.
        start = np.r_[np.maximum(self.free[:-3], _SMALL_LOG_PHI), self.free[-3:]]
        options = {"gtol": tolerance, "hess_inv0": self.inverse_curvature, "maxiter": 200}
        result = minimize(descent, start, jac=True, method="BFGS", options=options)
        curvatures, axes = np.linalg.eigh(result.hess_inv)
        learned = axes * np.clip(curvatures, 1e-4, 10) @ axes.T
        self.free, self.inverse_curvature, self.slope = result.x, (learned + learned.T) / 2, np.abs(result.jac).max()
        # The posterior is not flat at the top of the value, so it is carried along the step that remains.
        top, step = seen.get(result.x.tobytes()) or objective(result.x), -learned @ result.jac
        phi = objective.hyperparameters(result.x).phi
        return top.posterior - result.jac @ step / 2 + 2 * (objective.phi_weight - 1 / np.pi) * phi**2 @ step[:-3]


def _fresh(objective: Objective, tolerance: float) -> _Climber:
    """The optimum that Rprop leads to, as in GPEDM, unless another is clearly better.

    Few rows are cheap and often leave it open which input matters, so then each input is also given a head start.
    """
    free = _rprop(objective)
    best = _Climber(free)
    to_beat = best.climb(objective, tolerance) + _CLEARLY_BETTER
    for at in range(free.size - 3 if objective.design.y.size <= _FEW_ROWS else 0):
        other = _Climber(np.where(np.arange(free.size) == at, np.maximum(free, -0.5), free))
        if (posterior := other.climb(objective, tolerance)) > to_beat:
            best, to_beat = other, posterior
    return best


def _at(populations: Populations, settings: EdmSettings, q: np.ndarray) -> Optimum:
    climber = _fresh(Objective(Design.of(populations, settings, q), settings), 1e-4)
    return Optimum(q, climber.free, climber.slope)


def _shared(populations: Populations, settings: EdmSettings, bounds: np.ndarray) -> Optimum:
    """Brent's method on q as a share of its bound, with the hyperparameters found again at each.

    They start from those of the nearest q so far. With few rows, and far from any such q, they also start afresh as
    GPEDM always does, since the best of their local optima can differ from one q to another.
    """
    climbers: dict[float, _Climber] = {}

    def objective_at(share: float) -> Objective:
        return Objective(Design.of(populations, settings, share * bounds), settings)

    def loss(share: float) -> float:
        objective, nearest = objective_at(share), min(climbers, key=lambda other: abs(other - share), default=np.inf)
        starts = [copy.copy(climbers[nearest])] if climbers else []
        if abs(nearest - share) > (_FAR if objective.design.y.size <= _FEW_ROWS else 1):
            starts.append(_fresh(objective, 0.005))
        posteriors = [start.climb(objective, 0.005) for start in starts]
        climbers[share] = starts[int(np.argmax(posteriors))]
        return -max(posteriors)

    share = minimize_scalar(loss, bounds=(0, 1), method="bounded", options={"xatol": _SHARE_TOLERANCE}).x
    climber = climbers[share]
    climber.climb(objective_at(share), 1e-4)
    return Optimum(share * bounds, climber.free, climber.slope)


def _separate(populations: Populations, settings: EdmSettings, bounds: np.ndarray) -> Optimum:
    """All the q and the hyperparameters together, from half the bounds."""
    count, step = bounds.size, 1e-7

    def descent(point: np.ndarray) -> tuple[float, np.ndarray]:
        design = Design.of(populations, settings, point[:count] * bounds)
        at, by_share = Objective(design, settings)(point[count:]), []
        for nudge in step * np.eye(count):
            lower = Design.of(populations, settings, (point[:count] - nudge) * bounds)
            by_share.append((np.sum(at.by_x * (design.x - lower.x)) + at.by_y @ (design.y - lower.y)) / step)
        return -at.value, -np.r_[by_share, at.gradient]

    start = _at(populations, settings, bounds / 2).free
    limits = [_SHARE_LIMITS] * count + [(-20, 10)] * start.size
    start = np.r_[np.full(count, 0.5), np.maximum(start, _SMALL_LOG_PHI)]
    point = minimize(
        descent, start, jac=True, method="L-BFGS-B", bounds=limits, options={"maxiter": 150, "ftol": 1e-8}
    ).x
    climber, q = _Climber(point[count:]), point[:count] * bounds
    climber.climb(Objective(Design.of(populations, settings, q), settings), 1e-4)
    return Optimum(q, climber.free, climber.slope)
