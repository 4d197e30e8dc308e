"""Whether a fitted stock could have given its catches. In yearly steps, nothing else tests the last catch."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from shrimp_lib.core.fit import DRAWS, LEANING_SHARE
from shrimp_lib.core.production import growth_rate


class Remarks(NamedTuple):
    concerns: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


def excess_catch(values: xr.Dataset, biomass: xr.DataArray, catch: xr.DataArray) -> Remarks:
    """A doubt if most draws have a year's catch above its opening `biomass` and production, and a note if many do."""
    with np.errstate(over="ignore", invalid="ignore"):
        rate = growth_rate(np.log(biomass / values["K"]), values["r"], values["m"], values.attrs["plim"])
        too_large = (biomass * (1 + rate)).clip(min=0) < catch
    share = too_large.mean(DRAWS).to_series()
    if years := ", ".join(map(str, share.index[share >= 0.5])):
        return Remarks(concerns=(f"has a catch in {years} that exceeds the biomass and its year's production",))
    if share.max() >= LEANING_SHARE:
        note = (
            f"In {share.max():.0%} of the draws the catch of {share.idxmax()} exceeds the biomass and its year's "
            "production, so the upper limit of that year's fishing pressure means little."
        )
        return Remarks(notes=(note,))
    return Remarks()
