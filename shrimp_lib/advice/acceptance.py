"""The standard that a management procedure must keep in every year of a closed loop."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

Run = Mapping[str, np.ndarray]
"""One procedure's values, by year and draw."""
Verdict = Literal["passes", "too_risky", "overfishes", "out_of_reach"]
ACCEPTABLE = ("passes", "out_of_reach")
"""The second does as well as closing the fishery, where even that misses the target."""
ALLOWANCE = 0.1
"""The share of the target that a procedure may add to the risk of a closed fishery."""
_ROUNDING = 1e-9


class Judgement(NamedTuple):
    """The highest values over the years, `F_Fmsy` being a median.

    `risk` is that of the years held to the target. `added_risk` is the excess over closing in the others, or NaN.
    """

    risk: float
    added_risk: float
    F_Fmsy: float
    verdict: Verdict


def yearly_risk(run: Run, limit: float) -> np.ndarray:
    """P(B < Blim). A collapse stays counted, since any recovery from the model's floor is an assumption."""
    return ((run["B_Bmsy"] < limit) | run["collapsed"]).mean(axis=-1)


@dataclass(frozen=True, eq=False)
class Standard:
    """Blim over Bmsy, the `target` for the risk, and the risk by year if the fishery closes as soon as it can.

    No procedure can keep the target in a year when closing does not. There it is held to the risk of closing.
    """

    limit: float
    target: float
    closed_risk: np.ndarray

    @property
    def allowed_risk(self) -> np.ndarray:
        """By year."""
        return np.maximum(self.target, self.closed_risk + ALLOWANCE * self.target)

    @property
    def is_within_reach(self) -> bool:
        """Whether a closed fishery keeps the target in the last year."""
        return bool(self.closed_risk[-1] <= self.target)

    @property
    def held_to_closing(self) -> np.ndarray:
        """By year, whether closing runs so much risk that more than the target is allowed."""
        return self.allowed_risk > self.target + _ROUNDING

    @property
    def held_to_target(self) -> np.ndarray:
        """The other years. The last one stands in if there is none."""
        held = ~self.held_to_closing
        return held if held.any() else np.arange(held.size) == held.size - 1

    def judge(self, run: Run, aim: float) -> Judgement:
        """`aim` is the F/Fmsy that the procedure has in store for a healthy stock, which the loop may never reach."""
        risk = yearly_risk(run, self.limit)
        pressure = float(np.median(run["F_Fmsy"][1:], axis=-1).max())  # the first TAC is not the procedure's
        verdict: Verdict
        if (risk > self.allowed_risk + _ROUNDING).any():
            verdict = "too_risky"
        elif max(pressure, aim) > 1 + _ROUNDING:
            verdict = "overfishes"
        else:
            verdict = "passes" if self.is_within_reach else "out_of_reach"
        added = (risk - self.closed_risk)[self.held_to_closing]
        highest = float(risk[self.held_to_target].max())
        return Judgement(highest, float(added.max()) if added.size else np.nan, pressure, verdict)
