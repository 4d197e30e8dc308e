"""The [msy] table of a stock file."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from shrimp_lib.inputs.method_tables import Scenario, YearlyTable
from shrimp_lib.inputs.priors import (
    CapacityPrior,
    OpenPrior,
    Prior,
    Text,
    written_as,
)

ErrorPrior = Annotated[Prior, written_as("inverse_gamma", "uniform_sd")]


class MsySettings(YearlyTable):
    """The Schaefer model of the NAFO documents. A prior that is None has a default that follows the catches."""

    status: Literal["start", "end"] = "end"
    MSY: OpenPrior | None = None
    r: OpenPrior | None = None
    K: CapacityPrior | None = None
    P0: OpenPrior | None = None
    psi: OpenPrior | None = None
    q: OpenPrior | None = None
    obs_variance: ErrorPrior = Prior(inverse_gamma=(4, 0.1125))
    process_variance: ErrorPrior = Prior(inverse_gamma=(0.1, 0.1))

    @model_validator(mode="after")
    def _one_prior_each(self) -> Self:
        if (self.MSY and self.r) or (self.P0 and self.psi):
            raise ValueError("give a prior for MSY or r but not both, and likewise for P0 or psi")
        return self


class MsyScenario(MsySettings, Scenario):
    pass


class MsyTable(MsySettings):
    scenarios: dict[Text, MsyScenario] = {}


TABLES = {"msy": (MsyTable, MsyTable())}
