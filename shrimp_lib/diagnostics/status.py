"""Where a stock stands against its reference points."""

import math
from typing import Any, NamedTuple

from shrimp_lib.core.fit import Fit, central
from shrimp_lib.inputs.settings import AdviceSettings

ZONES = ("critical", "cautious", "healthy")


class Status(NamedTuple):
    """The last year's medians, and probabilities. The zone is that of the median biomass."""

    B_Bmsy: float
    F_Fmsy: float
    below_Bmsy: float
    above_Fmsy: float
    zone: str
    zones: dict[str, float]
    quadrants: dict[str, float]


def zone_of(B_Bmsy: float, advice: AdviceSettings) -> str:
    return ZONES[int(B_Bmsy >= advice.limit) + int(B_Bmsy >= advice.upper)]


def likelier_side(share: float, sides: tuple[str, str] = ("below", "above")) -> tuple[str, float]:
    """From the probability of the first side, the likelier side and its probability."""
    return (sides[0], share) if share > 0.5 else (sides[1], 1 - share)


def kobe_quadrants(B_Bmsy: Any, F_Fmsy: Any) -> dict[str, Any]:
    """Whether each draw is in each quadrant."""
    low, high = B_Bmsy < 1, F_Fmsy > 1
    return {"green": ~low & ~high, "yellow": low & ~high, "orange": ~low & high, "red": low & high}


def status(fit: Fit) -> Status:
    """In the fit's last year, against the reference points of its [advice] table."""
    advice, last = fit.stock.settings.advice, fit.values.isel(year=-1)
    B, F = last["B_Bmsy"], last["F_Fmsy"]
    zone = (advice.limit <= B).astype(int) + (advice.upper <= B)
    median = float(central(B))
    quadrants = kobe_quadrants(B, F)
    pressure = float(central(F))

    def share(happened: Any) -> float:
        """Of an event that needs F/Fmsy, which a fit with no finite Fmsy does not have."""
        return math.nan if math.isnan(pressure) else float(happened.where(F.notnull()).mean())

    return Status(
        B_Bmsy=median,
        F_Fmsy=pressure,
        below_Bmsy=float((B < 1).mean()),
        above_Fmsy=share(F > 1),
        zone=zone_of(median, advice),
        zones={name: float((zone == number).mean()) for number, name in enumerate(ZONES)},
        quadrants={colour: share(inside) for colour, inside in quadrants.items()},
    )
