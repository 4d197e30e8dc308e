"""The [spict] table of a stock file."""

from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import Field, TypeAdapter, WrapValidator, model_validator

from shrimp_lib.inputs.method_tables import YearlyTable
from shrimp_lib.inputs.priors import (
    BY_CATCH,
    SMOOTH,
    Flag,
    LognormalPrior,
    NonNegative,
    Positive,
    Prior,
    Text,
    Year,
    by_type,
    written_as,
)

if TYPE_CHECKING:
    from shrimp_lib.inputs.stock import Stock

# A uniform prior would put the maximum at its edge, where the curvature says nothing of the uncertainty.
SmoothPrior = Annotated[Prior, written_as(*SMOOTH)]
CapacityPrior = Annotated[Prior, written_as(*SMOOTH, *BY_CATCH)]
Timing = Annotated[NonNegative, Field(lt=1)]
FixedOrPrior = Annotated[Positive | LognormalPrior, by_type((dict, LognormalPrior), (Prior, Prior), (float, Positive))]
PriorOrNone = Annotated[Literal[False] | LognormalPrior, by_type((bool, Literal[False]), (dict, LognormalPrior))]
ErrorFactors = dict[int, Positive]
"""Each from its year on."""


def _for_all_or_by_index(setting: Any) -> Any:
    """A table that has none of a prior's numbers at its top is one of indices."""
    for_all, by_index = TypeAdapter(setting), TypeAdapter(dict[Text, setting])

    def validate(value: Any, _: Any) -> Any:
        names_indices = isinstance(value, dict) and value and not value.keys() & Prior.model_fields.keys()
        return (by_index if names_indices else for_all).validate_python(value)

    return WrapValidator(validate)


IndexSd = Annotated[FixedOrPrior | dict[Text, FixedOrPrior], _for_all_or_by_index(FixedOrPrior)]
IndexRatio = Annotated[PriorOrNone | dict[Text, PriorOrNone], _for_all_or_by_index(PriorOrNone)]
VAGUE_RATIO = Prior(median=1, log_sd=2)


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
    sdi: IndexSd | None = None
    sdc: FixedOrPrior | None = None
    sde: FixedOrPrior | None = None
    sdi_over_sdb: IndexRatio = VAGUE_RATIO
    sdc_over_sdf: PriorOrNone = VAGUE_RATIO

    index_weights: Literal["equal", "standard_errors"] = "equal"
    catch_sd_factor: ErrorFactors = {}
    effort_sd_factor: ErrorFactors = {}
    robust: tuple[Literal["index", "catch", "effort"], ...] = ()
    outlier_share: Annotated[Positive, Field(lt=0.5)] | None = None
    outlier_factor: Annotated[Positive, Field(gt=1)] | None = None

    seasonal: Literal["summed", "steps", "smooth"] = "summed"
    season_lengths: tuple[Positive, ...] = ()

    productivity: Literal["constant", "varying"] = "constant"
    sdm: FixedOrPrior = Prior(median=0.2, log_sd=2)
    reversion: FixedOrPrior = Prior(median=0.01, log_sd=2)
    regimes: tuple[Year, ...] = ()
    covariates: tuple[Text, ...] = ()
    covariate_lag: Annotated[int, Field(strict=True, ge=0, le=20)] = 0
    conditions: Literal["current", "long_term"] = "current"

    starts: Annotated[int, Field(strict=True, ge=1, le=100)] = 1
    rescue: Flag = False

    @property
    def productivity_changes(self) -> bool:
        return self.productivity == "varying" or bool(self.regimes or self.covariates)

    @model_validator(mode="after")
    def _every_key_acts(self) -> Self:
        is_varying = self.productivity == "varying"
        needs = {
            "outlier_share": (self.robust, "robust"),
            "outlier_factor": (self.robust, "robust"),
            "season_lengths": (self.seasonal != "summed", 'seasonal = "steps" or "smooth"'),
            "sdm": (is_varying, 'productivity = "varying"'),
            "reversion": (is_varying, 'productivity = "varying"'),
            "covariate_lag": (self.covariates, "covariates"),
        }
        for key, (is_met, needed) in needs.items():
            if getattr(self, key) != type(self).model_fields[key].default and not is_met:
                raise ValueError(f"{key} does nothing without {needed}")
        for key in ("robust", "regimes", "covariates"):
            if len(set(listed := getattr(self, key))) < len(listed):
                raise ValueError(f"{key} names the same thing twice")
        return self


def settings_of(stock: "Stock") -> SpictSettings:
    return stock.settings.spict or SpictSettings()


TABLES = {"spict": (SpictSettings | None, None)}
