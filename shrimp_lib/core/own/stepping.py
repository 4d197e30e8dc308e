"""Running a user's model forward by its own step."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Self

import numpy as np

from shrimp_lib.core.dynamics import Population
from shrimp_lib.core.production import SMALLEST_DEPLETION
from shrimp_lib.errors import InputError

Step = Callable[[Mapping[str, np.ndarray], np.ndarray, Any], np.ndarray]
_LARGEST_GAP = 0.1
"""As a share of MSY. It leaves room for reference points that are only approximate."""


@dataclass(frozen=True)
class SteppedPopulation(Population):
    """It has no r or m. Twice Bmsy stands for K, which only sets the scale of a collapsed stock."""

    own_step: Any = None
    draws: Mapping[str, np.ndarray] = field(default_factory=dict)

    @classmethod
    def with_step(cls, step: Step, draws: Mapping[str, np.ndarray], biomass: np.ndarray, catch: np.ndarray) -> Self:
        """`biomass` is by draw and year, and `catch` by year."""
        Bmsy, unknown = draws["Bmsy"], np.full_like(draws["Bmsy"], np.nan)
        MSY = Bmsy * draws["Fmsy"]
        gap = float(np.median(np.abs(_next_biomass(step, draws, Bmsy, MSY) - Bmsy) / MSY))
        if gap > _LARGEST_GAP:
            raise InputError(
                f"Your `step` is not the fitted model: from Bmsy, a catch of MSY moves the stock by {gap:.0%} of MSY, "
                "and should leave it there. Check its equation, and the model's Bmsy and Fmsy."
            )
        expected = _next_biomass(step, draws, biomass[:, -2], catch[-2])
        return cls(
            K=2 * Bmsy,
            r=unknown,
            m=unknown,
            sigma=draws["process_sd"],
            Bmsy=Bmsy,
            Fmsy=draws["Fmsy"],
            last_biomass=biomass[:, -1],
            last_deviation=np.log(biomass[:, -1] / expected),
            plim=0.0,
            last_catch=float(catch[-1]),
            status_at_end=False,
            own_step=step,
            draws=draws,
        )

    def grown(self, biomass: np.ndarray) -> np.ndarray:
        return _next_biomass(self.own_step, self.draws, biomass, 0.0)

    def step(self, biomass: np.ndarray, catch: np.ndarray | float, deviation: np.ndarray) -> np.ndarray:
        return _next_biomass(self.own_step, self.draws, biomass, catch) * np.exp(deviation)


def _next_biomass(step: Step, draws: Mapping[str, np.ndarray], biomass: np.ndarray, catch: Any) -> np.ndarray:
    try:
        result = np.asarray(step(draws, biomass.copy(), catch))
    except KeyError as error:
        raise InputError(f"Your `step` asks for {error}, which is not drawn. Use {', '.join(draws)}.") from None
    # A comparison with NaN is false, so such a stock would never count as being below its limit.
    if result.shape != biomass.shape or np.isnan(result).any():
        raise InputError("Your `step` must give a number for each biomass, even after a catch larger than the stock.")
    return np.maximum(result, SMALLEST_DEPLETION * 2 * draws["Bmsy"])
