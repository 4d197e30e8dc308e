"""The keys of a stock file."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from shrimp_lib.inputs.comparison_settings import BsmSettings, SpictSettings
from shrimp_lib.inputs.edm_settings import EdmTable
from shrimp_lib.inputs.priors import (
    LOGNORMAL,
    CapacityPrior,
    DepletionPrior,
    Flag,
    Fraction,
    LognormalPrior,
    NonNegative,
    Number,
    Positive,
    PositiveInterval,
    Prior,
    Settings,
    Text,
    VariancePrior,
    Year,
    written_as,
)
from shrimp_lib.inputs.reading import Role
from shrimp_lib.inputs.spatial_settings import SpatialSettings

STOCK_FORMAT = 1

Groups = tuple[tuple[str, ...], ...]


def _none_if_blank(value: Any) -> Any:
    return None if isinstance(value, str) and not value.strip() else value


class TableSettings(Settings):
    file: Text
    columns: Annotated[tuple[str, ...], Field(min_length=1)] | None = None
    roles: dict[str, Role] = {}
    sheet: str | None = None
    decimal: Literal[".", ","] | None = None
    missing: tuple[Number, ...] = ()
    source: Annotated[Text | None, BeforeValidator(_none_if_blank)] = None

    def keys_read_at_load(self) -> set[str]:
        return set(type(self).model_fields) - {"source", "first_year"}


class IndexSettings(TableSettings):
    errors: dict[str, str] = {}
    se_file: Text | None = None
    se_sheet: str | None = None
    se_roles: dict[str, Role] = {}
    first_year: Year | None = None


class DepletionInYear(Settings):
    """What is believed of the biomass in one year, the last unless stated."""

    year: Year | None = None
    B_K: LognormalPrior | None = None
    B_Bmsy: LognormalPrior | None = None

    @model_validator(mode="after")
    def _one_ratio(self) -> Self:
        if (self.B_K is None) == (self.B_Bmsy is None):
            raise ValueError("give a prior for either B_K or B_Bmsy")
        return self


def _by_period(value: Any) -> Any:
    return value if isinstance(value, dict) else {0: value}


class JabbaSettings(Settings):
    """The JABBA-style model, with JABBA's defaults."""

    production: Literal["schaefer", "fox", "pella", "pella_m"] = "schaefer"
    bmsy_k: Annotated[Number, Field(ge=0.05, le=0.95)] = 0.4
    shape_log_sd: Positive = 0.3
    plim: Annotated[NonNegative, Field(lt=1)] = 0.0
    first_year: Year | None = None
    last_year: Year | None = None
    r: LognormalPrior = Prior(median=0.2, log_sd=0.5)
    K: CapacityPrior | None = None
    psi: DepletionPrior = Prior(median=0.9, cv=0.25)
    q: dict[str, LognormalPrior] = {}
    depletion: DepletionInYear | None = None
    process_variance: VariancePrior = Prior(inverse_gamma=(4, 0.01))
    obs_variance: VariancePrior = Prior(inverse_gamma=(0.001, 0.001))
    fixed_obs_sd: NonNegative | None = None
    catch_cv: Annotated[dict[int, Annotated[NonNegative, Field(le=1)]], BeforeValidator(_by_period)] = {0: 0.1}
    shared_q: Groups = ()
    shared_variance: Groups = ()
    depletion_bounds: PositiveInterval = (0.02, 1.3)
    process_sd_bound: Positive = 0.2
    obs_sd_bound: Positive = 1.0


class Labelled(Settings):
    """A sensitivity run: the keys that it gives replace those of the base case."""

    label: Text | None = None

    def changes(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in self.model_fields_set - {"label"}}


class JabbaScenario(JabbaSettings, Labelled):
    pass


class JabbaTable(JabbaSettings):
    scenario_file: Text | None = None
    scenarios: dict[Text, JabbaScenario] = {}


class ScenarioFile(Settings):
    format: Literal[1]
    scenarios: dict[Text, JabbaScenario]


OpenPrior = Annotated[Prior, written_as(*LOGNORMAL, "uniform", "log_uniform", "mean, sd")]
ErrorPrior = Annotated[Prior, written_as("inverse_gamma", "uniform_sd")]


class MsySettings(Settings):
    """The Schaefer model of the NAFO documents. A prior that is None has a default that follows the catches."""

    first_year: Year | None = None
    last_year: Year | None = None
    status: Literal["start", "end"] = "end"
    MSY: OpenPrior | None = None
    r: OpenPrior | None = None
    K: CapacityPrior | None = None
    P0: OpenPrior | None = None
    psi: OpenPrior | None = None
    q: Annotated[Prior, written_as("log_uniform", "uniform")] | None = None
    obs_variance: ErrorPrior = Prior(inverse_gamma=(4, 0.1125))
    process_variance: ErrorPrior = Prior(inverse_gamma=(0.1, 0.1))

    @model_validator(mode="after")
    def _one_prior_each(self) -> Self:
        if (self.MSY and self.r) or (self.P0 and self.psi):
            raise ValueError("give a prior for MSY or r but not both, and likewise for P0 or psi")
        return self


class MsyScenario(MsySettings, Labelled):
    pass


class MsyTable(MsySettings):
    scenarios: dict[Text, MsyScenario] = {}


class MseSettings(Settings):
    """The closed loop of a management strategy evaluation."""

    years: Annotated[int, Field(strict=True, ge=2, le=200)] = 20
    draws: Annotated[int, Field(strict=True, ge=100, le=100_000)] = 5000
    lag: Annotated[int, Field(strict=True, ge=1, le=10)] = 1
    indices: Annotated[tuple[str, ...], Field(min_length=1)] | None = None
    initial_years: Annotated[int, Field(strict=True, ge=1)] = 1
    implementation_sd: Annotated[NonNegative, Field(le=2)] = 0.0
    risk: Fraction = 0.1


class RiskLimits(Settings):
    """The largest probability of each event that advice may run."""

    below_limit: Fraction | None = None
    below_upper: Fraction | None = None
    below_Bmsy: Fraction | None = None
    above_Fmsy: Fraction | None = None
    above_F_limit: Fraction | None = None

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if not self.model_dump(exclude_none=True):
            raise ValueError("give at least one limit, as in { below_limit = 0.1 }")
        return self


class AdviceSettings(Settings):
    """Reference points as shares of Bmsy or Fmsy, and the options and risk limits of the decision table."""

    limit: Positive = 0.4
    upper: Positive = 0.8
    upper_name: Literal["Busr", "Btrigger"] = "Busr"
    F_limit: Positive | None = None
    risk: RiskLimits = RiskLimits(below_limit=0.1)
    years: Annotated[int, Field(strict=True, ge=1, le=100)] = 3
    interim_years: Annotated[int, Field(strict=True, ge=0, le=5)] = 1
    interim_catch: NonNegative | None = None
    catches: Annotated[tuple[NonNegative, ...], Field(min_length=1)] | None = None
    F_Fmsy: tuple[NonNegative, ...] = (0.5, 1.0)
    autocorrelation: Annotated[Number, Field(gt=-1, lt=1)] = 0.0

    @model_validator(mode="after")
    def _zones_in_order(self) -> Self:
        if self.limit >= self.upper:
            raise ValueError("limit must be below upper")
        if self.risk.above_F_limit and not self.F_limit:
            raise ValueError("a risk limit on above_F_limit needs F_limit")
        return self


class StockFile(Settings):
    format: Literal[1]
    name: Text
    unit: Text
    simulated: Flag = False
    lifespan: Literal["short", "long"] = "short"
    seasons: Annotated[tuple[Text, ...], Field(max_length=12)] = ()
    catch: TableSettings | None = None
    index: IndexSettings | None = None
    covariates: TableSettings | None = None
    edm: EdmTable = EdmTable()
    jabba: JabbaTable = JabbaTable()
    msy: MsyTable = MsyTable()
    mse: MseSettings = MseSettings()
    spict: SpictSettings | None = None
    bsm: BsmSettings | None = None
    cmsy: BsmSettings | None = None
    spatial: SpatialSettings | None = None
    advice: AdviceSettings = AdviceSettings()
