"""Finding the hyperparameters and q."""

import copy
from typing import NamedTuple, Self

import numpy as np
from scipy.optimize import minimize, minimize_scalar

from shrimp_lib.methods.edm.design import Design, q_bounds
from shrimp_lib.methods.edm.objective import Evaluation, Objective
from shrimp_lib.methods.edm.populations import Populations
from shrimp_lib.methods.edm.settings import EdmSettings

# A share of q's bound. Where the objective rises all the way there, this tolerance is what sets q. GPEDM's is R's
# default of 2^-13 in the unit of q, whatever that is, which comes to this share with the data of SEDAR 87.
_SHARE_TOLERANCE = 3e-4
_SHARE_LIMITS = (1e-6, 1 - 2**-13)
_SMALL_LOG_PHI = -9.0
_FLAT_PHI = 0.02
_MOST_STEPS, _LONGEST_STEP = 200, 2.0
_NEGLIGIBLE = 3e-4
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
        size *= np.where(sign * last > 0, 1.2, np.where(sign * last < 0, 0.5, 1.0))
        free, last = free + sign * size, sign
    return free


class _Position(NamedTuple):
    """In the climber's coordinates, where phi = _FLAT_PHI sinh²(u / 2).

    That is nearly ln phi for an input that matters. For one that does not, 0 is an ordinary top, which ln phi would
    creep towards for ever.
    """

    point: np.ndarray
    free: np.ndarray
    stretch: np.ndarray
    """The derivative of each free parameter by its coordinate."""
    at: Evaluation

    @classmethod
    def of(cls, objective: Objective, point: np.ndarray) -> Self:
        half = point[:-3] / 2 + 1e-9
        free, stretch = point.copy(), np.ones(point.size)
        free[:-3], stretch[:-3] = np.log(_FLAT_PHI * np.sinh(half) ** 2), 1 / np.tanh(half)
        return cls(point, free, stretch, objective(free))

    @property
    def gradient(self) -> np.ndarray:
        return self.at.gradient * self.stretch


class _Climber:
    """BFGS ascent that starts each time from where it last ended, with the curvature that it learned."""

    def __init__(self, free: np.ndarray) -> None:
        self.free, self.inverse_curvature = free, 0.3 * np.eye(free.size)
        self.posterior, self.slope = -np.inf, np.inf

    def climb(self, objective: Objective, tolerance: float, rival: float | None = None) -> Self:
        """To the top. It stops early if what is left to gain cannot matter beside a `rival` posterior."""
        # A length scale that has gone flat has no gradient to bring it back.
        phi = np.exp(np.clip(self.free[:-3], _SMALL_LOG_PHI, 10))
        here = _Position.of(objective, np.concatenate([2 * np.arcsinh(np.sqrt(phi / _FLAT_PHI)), self.free[-3:]]))
        for _ in range(_MOST_STEPS):
            left = here.gradient @ self.inverse_curvature @ here.gradient / 2
            is_decided = rival is not None and left < _NEGLIGIBLE * min(5, abs(here.at.posterior - rival))
            if is_decided or np.abs(here.at.gradient).max() <= tolerance or not (higher := self._step(objective, here)):
                break
            here = higher
        curvatures, axes = np.linalg.eigh(self.inverse_curvature)
        self.inverse_curvature = axes * np.clip(curvatures, 1e-4, 10) @ axes.T
        self.free, self.slope = here.free, np.abs(here.at.gradient).max()
        # The posterior is not flat at the top of the value, so it is carried along the step that remains.
        step, phi = self.inverse_curvature @ here.gradient, objective.hyperparameters(here.free).phi
        tilt = 2 * (objective.phi_weight - 1 / np.pi) * phi**2 * here.stretch[:-3]
        self.posterior = here.at.posterior + here.gradient @ step / 2 + tilt @ step[:-3]
        return self

    def _step(self, objective: Objective, here: _Position) -> _Position | None:
        """A higher position, if rounding leaves one."""
        gradient = here.gradient
        whole = self.inverse_curvature @ gradient
        share, rise = min(1, _LONGEST_STEP / np.abs(whole).max()), gradient @ whole
        for _ in range(12):
            there = _Position.of(objective, here.point + share * whole)
            if (gain := there.at.value - here.at.value) >= 1e-4 * share * rise:
                self._learn(share * whole, gradient - there.gradient, share * gradient)
                return there
            share *= max(0.1, share * rise / 2 / (share * rise - gain))  # the top of a parabola
        return None

    def _learn(self, step: np.ndarray, fall: np.ndarray, expected: np.ndarray) -> None:
        """From the gradient's fall over a step, damped as Powell (1978) did where the slope hardly lessens."""
        seen, foreseen = step @ fall, step @ expected
        if seen < 0.2 * foreseen:
            fall = expected + 0.8 * foreseen / (foreseen - seen) * (fall - expected)
        scaled = step / (step @ fall)
        across = np.eye(step.size) - np.outer(scaled, fall)
        self.inverse_curvature = across @ self.inverse_curvature @ across.T + np.outer(scaled, step)


def _fresh(objective: Objective, tolerance: float) -> _Climber:
    """The optimum that Rprop leads to, as in GPEDM, unless another is clearly better.

    Few rows are cheap and often leave it open which input matters, so then each input is also given a head start.
    """
    free = _rprop(objective)
    best = _Climber(free).climb(objective, tolerance)
    to_beat = best.posterior + _CLEARLY_BETTER
    for at in range(free.size - 3 if objective.design.y.size <= _FEW_ROWS else 0):
        other = _Climber(np.where(np.arange(free.size) == at, np.maximum(free, -0.5), free))
        if other.climb(objective, tolerance, to_beat).posterior > to_beat:
            best, to_beat = other, other.climb(objective, tolerance).posterior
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
        best = max((climber.posterior for climber in climbers.values()), default=None)
        tops = [copy.copy(climbers[nearest]).climb(objective, 0.005, best)] if climbers else []
        if abs(nearest - share) > (_FAR if objective.design.y.size <= _FEW_ROWS else 1):
            tops.append(_fresh(objective, 0.005))
        climbers[share] = max(tops, key=lambda top: top.posterior)
        return -climbers[share].posterior

    share = minimize_scalar(loss, bounds=(0, 1), method="bounded", options={"xatol": _SHARE_TOLERANCE}).x
    climber = climbers[share]
    climber.climb(objective_at(share), 1e-4)
    return Optimum(share * bounds, climber.free, climber.slope)


def _separate(populations: Populations, settings: EdmSettings, bounds: np.ndarray) -> Optimum:
    """All the q and the hyperparameters together, from half the bounds."""
    count, step = bounds.size, 1e-7

    def descent(point: np.ndarray) -> tuple[float, np.ndarray]:
        design = Design.of(populations, settings, point[:count] * bounds)
        at = Objective(design, settings)(point[count:])

        def by_row(nudge: np.ndarray | float) -> np.ndarray:
            lower = Design.of(populations, settings, (point[:count] - nudge) * bounds)
            return ((at.by_x * (design.x - lower.x)).sum(axis=1) + at.by_y * (design.y - lower.y)) / step

        if settings.scaling == "local":  # each q then moves only the rows of its own population
            by_share = np.bincount(design.population, by_row(step), count)
        else:
            by_share = np.array([by_row(nudge).sum() for nudge in step * np.eye(count)])
        return -at.value, -np.concatenate([by_share, at.gradient])

    start = _at(populations, settings, bounds / 2).free
    limits = [_SHARE_LIMITS] * count + [(-20, 10)] * start.size
    start = np.r_[np.full(count, 0.5), np.maximum(start, _SMALL_LOG_PHI)]
    point = minimize(
        descent, start, jac=True, method="L-BFGS-B", bounds=limits, options={"maxiter": 150, "ftol": 1e-8}
    ).x
    climber, q = _Climber(point[count:]), point[:count] * bounds
    climber.climb(Objective(Design.of(populations, settings, q), settings), 1e-4)
    return Optimum(q, climber.free, climber.slope)
