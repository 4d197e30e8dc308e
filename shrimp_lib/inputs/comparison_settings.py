"""The [spict], [bsm] and [cmsy] tables of a stock file."""

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, TypeAdapter, WrapValidator, model_validator

from shrimp_lib.inputs.priors import (
    CapacityPrior,
    Flag,
    LognormalPrior,
    NonNegative,
    Number,
    Positive,
    PositiveInterval,
    Prior,
    Settings,
    Several,
    Text,
    Year,
)


def _by_type(*choices: tuple[type, Any]) -> WrapValidator:
    """A union whose errors speak only of the form that the user began to write. The last form is the default."""
    adapters = [(kind, TypeAdapter(annotation)) for kind, annotation in choices]

    def validate(value: Any, _: Any) -> Any:
        return next(
            (adapter for kind, adapter in adapters if isinstance(value, kind)), adapters[-1][1]
        ).validate_python(value)

    return WrapValidator(validate)


def _possible_depletion(limits: tuple[float, float]) -> tuple[float, float]:
    if sum(limits) > 1.9 or limits[1] > 1.1:
        raise ValueError("a range of B/K must centre on 0.95 or less, and end by 1.1")
    return limits


Timing = Annotated[NonNegative, Field(lt=1)]
DepletionRange = Annotated[PositiveInterval, AfterValidator(_possible_depletion)]
Half = Literal["below", "above"]
Depletion = Annotated[DepletionRange | Half, _by_type((str, Half), (list, DepletionRange))]
FixedOrPrior = Annotated[Positive | LognormalPrior, _by_type((dict, LognormalPrior), (Prior, Prior), (float, Positive))]
PriorOrNone = Annotated[Literal[False] | LognormalPrior, _by_type((bool, Literal[False]), (dict, LognormalPrior))]


class SpictSettings(Settings):
    """The continuous-time model, with SPiCT's defaults. A number in place of a prior fixes the parameter."""

    first_year: Year | None = None
    last_year: Year | None = None
    index_timing: Annotated[Timing | dict[Text, Timing], _by_type((dict, dict[Text, Timing]), (float, Timing))] = 0.0
    n: FixedOrPrior = Prior(median=2, log_sd=2)
    r: LognormalPrior | None = None
    K: CapacityPrior | None = None
    MSY: LognormalPrior | None = None
    psi: LognormalPrior | None = None
    q: dict[Text, LognormalPrior] = {}
    sdb: FixedOrPrior | None = None
    sdf: FixedOrPrior | None = None
    sdi: FixedOrPrior | None = None
    sdc: FixedOrPrior | None = None
    sdi_over_sdb: PriorOrNone = Prior(median=1, log_sd=2)
    sdc_over_sdf: PriorOrNone = Prior(median=1, log_sd=2)


class BsmSettings(Settings):
    """The Schaefer model of CMSY++ and BSM. `start`, `middle` and `end` say what is believed of B/K."""

    first_year: Year | None = None
    last_year: Year | None = None
    resilience: Literal["high", "medium", "low", "very low"] | None = None
    r: LognormalPrior | None = None
    K: CapacityPrior | None = None
    MSY: LognormalPrior | None = None
    start: Depletion | None = None
    middle: Depletion | None = None
    end: Depletion | None = None
    middle_year: Year | None = None
    end_year: Year | None = None
    indices: Several[str] | None = None
    index_kind: Literal["cpue", "biomass"] = "cpue"
    effort_creep: Annotated[Number, Field(ge=0, le=20)] = 0.0
    smooth_catch: Flag = True

    @model_validator(mode="after")
    def _one_prior_each(self) -> Self:
        if (self.resilience and self.r) or (self.K and self.MSY):
            raise ValueError("give resilience or r but not both, and likewise for K or MSY")
        return self
