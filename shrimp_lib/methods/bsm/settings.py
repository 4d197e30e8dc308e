"""The [bsm] and [cmsy] tables of a stock file."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from shrimp_lib.inputs.method_tables import YearlyTable, is_later, model_end
from shrimp_lib.inputs.priors import (
    CapacityPrior,
    Flag,
    Number,
    OpenPrior,
    PositiveInterval,
    Several,
    Year,
    by_type,
)


def _possible_depletion(limits: tuple[float, float]) -> tuple[float, float]:
    if sum(limits) > 1.9 or limits[1] > 1.1:
        raise ValueError("a range of B/K must centre on 0.95 or less, and end by 1.1")
    return limits


DepletionRange = Annotated[PositiveInterval, AfterValidator(_possible_depletion)]
Half = Literal["below", "above"]
Depletion = Annotated[DepletionRange | Half, by_type((str, Half), (list, DepletionRange))]


class BsmSettings(YearlyTable):
    """The Schaefer model of CMSY++ and BSM. `start`, `middle` and `end` say what is believed of B/K."""

    serves: ClassVar[tuple[str, ...]] = ("bsm", "cmsy")
    """The tables that it stands in for when the stock file lacks them."""

    resilience: Literal["high", "medium", "low", "very low"] | None = None
    r: OpenPrior | None = None
    K: CapacityPrior | None = None
    MSY: OpenPrior | None = None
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

    def until(self, year: int, last_year: int) -> Self:
        """A `middle` with no year goes too: the rule finds its year from all the catches, the later ones included."""
        about = {"middle": self.middle_year, "end": self.end_year}
        later = [belief for belief, its_year in about.items() if is_later(its_year, self.last_year, year, last_year)]
        emptied = {belief: None for belief in later if belief in self.model_fields_set}
        return self.without(*later, *(f"{belief}_year" for belief in later)).model_copy(update=emptied)

    @property
    def lost_beliefs(self) -> list[str]:
        """The priors on B/K that were taken away. Their keys are then set and empty, which no file can write."""
        return [key for key in ("middle", "end") if key in self.model_fields_set and getattr(self, key) is None]

    def with_beliefs_dated(self, last_year: int) -> Self:
        if not self.end or self.end_year is not None:
            return self
        return self.model_copy(update={"end_year": model_end(self.last_year, last_year)})


TABLES = dict.fromkeys(("bsm", "cmsy"), (BsmSettings | None, None))
