"""Where a stock stands against its reference points."""

from typing import NamedTuple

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


def status(fit: Fit) -> Status:
    advice, last = fit.stock.settings.advice, fit.values.isel(year=-1)
    B, F = last["B_Bmsy"], last["F_Fmsy"]
    low, high = B < 1, F > 1
    zone = (advice.limit <= B).astype(int) + (advice.upper <= B)
    median = float(central(B))
    quadrants = {"green": ~low & ~high, "yellow": low & ~high, "orange": ~low & high, "red": low & high}
    return Status(
        B_Bmsy=median,
        F_Fmsy=float(central(F)),
        below_Bmsy=float(low.mean()),
        above_Fmsy=float(high.mean()),
        zone=ZONES[(median >= advice.limit) + (median >= advice.upper)],
        zones={name: float((zone == number).mean()) for number, name in enumerate(ZONES)},
        quadrants={colour: float(inside.mean()) for colour, inside in quadrants.items()},
    )
