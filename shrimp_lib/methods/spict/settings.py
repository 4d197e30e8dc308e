"""The [spict] table of a stock file."""

from typing import Annotated, Literal

from pydantic import Field

from shrimp_lib.inputs.method_tables import YearlyTable
from shrimp_lib.inputs.priors import (
    BY_CATCH,
    SMOOTH,
    LognormalPrior,
    NonNegative,
    Positive,
    Prior,
    Text,
    by_type,
    written_as,
)

# A uniform prior would put the maximum at its edge, where the curvature says nothing of the uncertainty.
SmoothPrior = Annotated[Prior, written_as(*SMOOTH)]
CapacityPrior = Annotated[Prior, written_as(*SMOOTH, *BY_CATCH)]
Timing = Annotated[NonNegative, Field(lt=1)]
FixedOrPrior = Annotated[Positive | LognormalPrior, by_type((dict, LognormalPrior), (Prior, Prior), (float, Positive))]
PriorOrNone = Annotated[Literal[False] | LognormalPrior, by_type((bool, Literal[False]), (dict, LognormalPrior))]


class SpictSettings(YearlyTable):
    """The continuous-time model, with SPiCT's defaults. A number in place of a prior fixes the parameter."""

    index_timing: Annotated[Timing | dict[Text, Timing], by_type((dict, dict[Text, Timing]), (float, Timing))] = 0.0
    n: FixedOrPrior = Prior(median=2, log_sd=2)
    r: SmoothPrior | None = None
    K: CapacityPrior | None = None
    MSY: SmoothPrior | None = None
    psi: LognormalPrior | None = None
    q: dict[Text, SmoothPrior] = {}
    sdb: FixedOrPrior | None = None
    sdf: FixedOrPrior | None = None
    sdi: FixedOrPrior | None = None
    sdc: FixedOrPrior | None = None
    sdi_over_sdb: PriorOrNone = Prior(median=1, log_sd=2)
    sdc_over_sdf: PriorOrNone = Prior(median=1, log_sd=2)


TABLES = {"spict": (SpictSettings | None, None)}
