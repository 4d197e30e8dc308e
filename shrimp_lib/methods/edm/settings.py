"""The [edm] table of a stock file."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from shrimp_lib.inputs.method_tables import MethodTable
from shrimp_lib.inputs.priors import Flag, Fraction, NonNegative, Positive, Settings, Several, Text

Lags = Annotated[int, Field(strict=True, ge=1, le=24)]
Transform = Literal["none", "log", "gr1", "gr2"]
Scaling = Literal["local", "global"]
Seasons = Literal["steps", "populations", "annual"]
Grouping = dict[Text, Several[str]]


class EdmSettings(MethodTable):
    """Gaussian-process EDM. Each index is a population, unless `populations` adds some of them up."""

    lags: Lags = 3
    transform: Transform = "log"
    scaling: Scaling = "local"
    seasons: Seasons = "steps"
    populations: Grouping = {}
    hierarchical: Flag = True
    rho: Annotated[NonNegative, Field(le=1)] | None = None
    shared_q: Flag = True
    q: Positive | None = None
    q_of_bound: Fraction | None = None
    covariates: tuple[str, ...] = ()
    covariate_lag: Annotated[int, Field(strict=True, ge=0, le=10)] = 0
    linear_prior: Flag = False
    validation: Literal["sequential", "leave_time_out", "leave_one_out"] = "sequential"
    optimum: Literal["gpedm", "posterior"] = "gpedm"

    @model_validator(mode="after")
    def _one_way_to_fix_q(self) -> Self:
        if self.q is not None and self.q_of_bound is not None:
            raise ValueError("give q or q_of_bound, not both")
        return self


class SearchSettings(Settings):
    """The grid of a model search. With no `strata`, the indices are tried apart and all added up."""

    strata: dict[Text, Grouping] = {}
    seasons: Several[Seasons] = ("annual", "populations", "steps")
    lags: Several[Lags] = (3, 4, 5)
    transform: Several[Transform] = ("none", "log", "gr1", "gr2")
    scaling: Several[Scaling] = ("local", "global")
    shared_q: Several[Flag] = (True, False)
    shortlist: Annotated[int, Field(strict=True, ge=1)] = 30
    peels: Annotated[int, Field(strict=True, ge=0, le=20)] = 5


class EdmTable(EdmSettings):
    search: SearchSettings = SearchSettings()


TABLES = {"edm": (EdmTable, EdmTable())}
