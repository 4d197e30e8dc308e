"""Where a stock stands against its reference points."""

from typing import Any, NamedTuple

from shrimp_lib.models.fit import Fit, central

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


def kobe_quadrants(B_Bmsy: Any, F_Fmsy: Any) -> dict[str, Any]:
    """Whether each draw is in each quadrant."""
    low, high = B_Bmsy < 1, F_Fmsy > 1
    return {"green": ~low & ~high, "yellow": low & ~high, "orange": ~low & high, "red": low & high}


def status(fit: Fit) -> Status:
    advice, last = fit.stock.settings.advice, fit.values.isel(year=-1)
    B, F = last["B_Bmsy"], last["F_Fmsy"]
    zone = (advice.limit <= B).astype(int) + (advice.upper <= B)
    median = float(central(B))
    quadrants = kobe_quadrants(B, F)
    return Status(
        B_Bmsy=median,
        F_Fmsy=float(central(F)),
        below_Bmsy=float((B < 1).mean()),
        above_Fmsy=float((F > 1).mean()),
        zone=ZONES[(median >= advice.limit) + (median >= advice.upper)],
        zones={name: float((zone == number).mean()) for number, name in enumerate(ZONES)},
        quadrants={colour: float(inside.mean()) for colour, inside in quadrants.items()},
    )
