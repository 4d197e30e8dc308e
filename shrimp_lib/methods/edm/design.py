"""The regression that EDM fits: each transformed index on the lags of its escapement."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from shrimp_lib.methods.edm.populations import Populations
from shrimp_lib.methods.edm.settings import EdmSettings


def q_bounds(populations: Populations, settings: EdmSettings) -> np.ndarray:
    """The bound on each population's q. One that is shared has the least of their limits."""
    limits = populations.q_limits
    return np.full(limits.size, limits.min()) if settings.shared_q or settings.q else limits


def escapement(populations: Populations, q: np.ndarray) -> np.ndarray:
    return populations.index if populations.catch is None else populations.index - q[:, None] * populations.catch


def to_index(response: np.ndarray, last_index: np.ndarray, last_escapement: np.ndarray, transform: str) -> np.ndarray:
    """Undo a transformation, with no bias correction."""
    if transform == "none":
        return response
    with np.errstate(over="ignore", invalid="ignore"):  # a map that runs away fails the screens
        return np.exp(response) * {"log": 1.0, "gr1": last_index, "gr2": last_escapement}[transform]


def lagged(values: np.ndarray, lag: int) -> np.ndarray:
    shifted = np.full_like(values, np.nan)
    shifted[:, lag:] = values[:, :-lag]
    return shifted


@dataclass(frozen=True)
class Design:
    """The complete rows, in order of time, and how to get to and from their scale.

    `centre` and `spread` are by population and column: the response, then the inputs. `line` has each population's
    intercept and slope on the first input, which the linear prior takes out of `y`.
    """

    x: np.ndarray
    y: np.ndarray
    population: np.ndarray
    time: np.ndarray
    centre: np.ndarray
    spread: np.ndarray
    line: np.ndarray

    @classmethod
    def of(cls, populations: Populations, settings: EdmSettings, q: np.ndarray) -> Self:
        fitted = slice(populations.observed_length)
        index, left = populations.index[:, fitted], escapement(populations, q)[:, fitted]
        lags = [lagged(left, lag) for lag in range(1, settings.lags + 1)]
        before = {"log": 1.0, "gr1": lagged(index, 1), "gr2": lags[0]}
        response = index if settings.transform == "none" else np.log(index / before[settings.transform])
        columns = np.dstack([response, *lags, populations.covariates[:, fitted]])

        # Each column is standardised with all its values; only then are incomplete rows dropped.
        over = 1 if settings.scaling == "local" else (0, 1)
        known = np.isfinite(columns)
        count = known.sum(over, keepdims=True)
        centre = np.where(known, columns, 0).sum(over, keepdims=True) / count
        spread = np.sqrt((np.where(known, columns - centre, 0) ** 2).sum(over, keepdims=True) / (count - 1))
        constant = spread <= 1e-12 * np.abs(centre)  # but for rounding, which depends on the unit
        spread = np.where(constant, np.abs(centre) + (centre == 0), spread)
        time, population = np.nonzero(known.all(axis=2).T)
        rows = ((columns - centre) / spread)[population, time]
        x, y = rows[:, 1:], rows[:, 0]

        line = np.zeros((len(index), 2))
        for at in range(len(index) if settings.linear_prior else 0):
            own = population == at if settings.scaling == "local" else slice(None)
            line[at] = np.linalg.lstsq(np.vander(x[own, 0], 2, increasing=True), y[own], rcond=1e-10)[0]
        y = y - line[population, 0] - line[population, 1] * x[:, 0]
        centre, spread = (np.broadcast_to(value[:, 0], (len(index), columns.shape[2])) for value in (centre, spread))
        return cls(x, y, population, time, centre, spread, line)

    def response(self, f: np.ndarray, x: np.ndarray, population: np.ndarray) -> np.ndarray:
        """From values of the Gaussian process at scaled inputs to the transformed index."""
        scaled = f + self.line[population, 0] + self.line[population, 1] * x[..., 0]
        return self.centre[population, 0] + self.spread[population, 0] * scaled
