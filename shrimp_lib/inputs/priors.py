"""Priors as a stock file writes them, and the distributions that they stand for."""

import math
from statistics import NormalDist
from typing import Annotated, Any, Literal, NamedTuple, Self, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, TypeAdapter, WrapValidator, model_validator

Number = Annotated[float, Field(strict=True)]
Positive = Annotated[float, Field(strict=True, gt=0)]
NonNegative = Annotated[float, Field(strict=True, ge=0)]
Fraction = Annotated[float, Field(strict=True, gt=0, lt=1)]
Text = Annotated[str, Field(min_length=1, pattern=r"^[^\x00-\x1f]*$")]
Name = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]
Flag = Annotated[bool, Field(strict=True)]
Year = Annotated[int, Field(strict=True)]
Item = TypeVar("Item")
Several = Annotated[tuple[Item, ...], Field(min_length=1)]

RESILIENCE = {"high": (0.6, 1.5), "medium": (0.2, 0.8), "low": (0.05, 0.5), "very low": (0.015, 0.1)}
"""The 95% range of r, by a species' class of resilience (Froese et al. 2017)."""


def _increasing(pair: tuple[float, float]) -> tuple[float, float]:
    if pair[0] >= pair[1]:
        raise ValueError("the first number must be below the second")
    return pair


NonNegativeInterval = Annotated[tuple[NonNegative, NonNegative], AfterValidator(_increasing)]
Interval = Annotated[tuple[Number, Number], AfterValidator(_increasing)]
PositiveInterval = Annotated[tuple[Positive, Positive], AfterValidator(_increasing)]


class Settings(BaseModel):
    """A table of a TOML file: immutable, and with no unknown keys."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    def without(self, *keys: str) -> Self:
        """As if the keys had never been written."""
        return self.model_validate(self.model_dump(exclude_unset=True, exclude=set(keys)))

    def keys_read_at_load(self) -> set[str]:
        """Those that say how files are read, and so do nothing once a stock is loaded."""
        return set()


Family = Literal[
    "lognormal",
    "normal",
    "signed_normal",
    "half_normal",
    "beta",
    "gamma",
    "inverse_gamma",
    "root_inverse_gamma",
    "uniform",
    "log_uniform",
]


class Distribution(NamedTuple):
    """A family and its two parameters.

    These are the mean and sd of the log (lognormal), the mean and sd (signed_normal; normal before it is cut off at
    zero; half_normal before it is folded), the two shapes (beta), the shape and scale of the variable (gamma,
    inverse_gamma) or of its square (root_inverse_gamma), the limits (uniform) or the limits of the log (log_uniform).
    """

    family: Family
    a: float
    b: float

    def scipy(self) -> Any:
        from scipy import stats

        match self.family:
            case "lognormal":
                return stats.lognorm(self.b, scale=math.exp(self.a))
            case "normal":
                return stats.truncnorm(-self.a / self.b, math.inf, self.a, self.b)
            case "signed_normal":
                return stats.norm(self.a, self.b)
            case "half_normal":
                return stats.halfnorm(self.a, self.b)
            case "gamma":
                return stats.gamma(self.a, scale=self.b)
            case "beta":
                return stats.beta(self.a, self.b)
            case "inverse_gamma":
                return stats.invgamma(self.a, scale=self.b)
            case "root_inverse_gamma":
                return stats.gengamma(self.a, -2, scale=math.sqrt(self.b))
            case "uniform":
                return stats.uniform(self.a, self.b - self.a)
            case "log_uniform":
                return stats.loguniform(math.exp(self.a), math.exp(self.b))

    def at_sds(self, sds: float) -> float:
        """The quantile at which a normal variable would be so many standard deviations above its mean."""
        if self.family == "lognormal":
            return math.exp(min(self.a + sds * self.b, 700))
        return float(self.scipy().ppf(NormalDist().cdf(sds)))

    def like_lognormal(self) -> "Distribution":
        """The lognormal with the same median and central 68%, or as near as a prior that is piled up at zero allows."""
        if self.family == "lognormal":
            return self
        low, median, high = (max(self.at_sds(sds), 1e-300) for sds in (-1, 0, 1))
        return Distribution("lognormal", math.log(median), math.log(high / max(low, median / 100)) / 2)


class Prior(Settings):
    """One of the forms of a prior. Its keys say what its numbers are."""

    median: Positive | None = None
    log_mean: Number | None = None
    mean: Number | None = None
    beta_mean: Annotated[Positive, Field(lt=1)] | None = None
    gamma_mean: Positive | None = None
    gamma_shape: Positive | None = None
    log_sd: Positive | None = None
    cv: Positive | None = None
    precision: Positive | None = None
    sd: Positive | None = None
    rate: Positive | None = None
    range: PositiveInterval | None = None
    largest_catch_times: PositiveInterval | None = None
    divided_by: Positive | None = None
    uniform: NonNegativeInterval | None = None
    uniform_sd: NonNegativeInterval | None = None
    log_uniform: Interval | None = None
    inverse_gamma: tuple[Positive, Positive] | None = None
    fixed_sd: NonNegative | None = None

    @model_validator(mode="after")
    def _beta_exists(self) -> Self:
        if self.beta_mean and self.cv and self.cv >= (limit := math.sqrt(1 / self.beta_mean - 1)):
            raise ValueError(f"a beta distribution of mean {self.beta_mean:g} needs a cv below {limit:.3g}")
        return self

    def distribution(self, largest_catch: float = math.nan) -> Distribution:
        match self.model_dump(exclude_none=True):
            case {"median": median, "log_sd": log_sd}:
                return Distribution("lognormal", math.log(median), log_sd)
            case {"median": median, "cv": cv}:
                return Distribution("lognormal", math.log(median), math.sqrt(math.log1p(cv**2)))
            case {"log_mean": log_mean, "precision": precision}:
                return Distribution("lognormal", log_mean, precision**-0.5)
            case {"range": (low, high)}:
                return Distribution("lognormal", math.log(low * high) / 2, math.log(high / low) / 4)
            case {"largest_catch_times": (low, high)}:
                unit = largest_catch / (self.divided_by or 1)
                return Prior(range=(low * unit, high * unit)).distribution()
            case {"beta_mean": mean, "cv": cv}:
                a = (1 - mean) / cv**2 - mean
                return Distribution("beta", a, a * (1 - mean) / mean)
            case {"gamma_mean": mean, "cv": cv}:
                return Distribution("gamma", cv**-2, mean * cv**2)
            case {"gamma_shape": shape, "rate": rate}:
                return Distribution("gamma", shape, 1 / rate)
            case {"mean": mean, "sd": sd}:
                return Distribution("normal", mean, sd)
            case {"uniform": limits} | {"uniform_sd": limits}:
                return Distribution("uniform", *limits)
            case {"log_uniform": limits}:
                return Distribution("log_uniform", *limits)
            case {"inverse_gamma": parameters}:
                return Distribution("inverse_gamma", *parameters)
        raise ValueError(f"{self!r} is not a distribution")


def written_as(*forms: str) -> AfterValidator:
    """Accept only priors whose keys are those of one of the forms, such as "median, cv"."""

    def check(prior: Prior) -> Prior:
        keys = set(prior.model_dump(exclude_none=True))
        if not any(keys == set(form.split(", ")) for form in forms):
            choices = " or ".join(f"{{ {form} }}" for form in forms)
            raise ValueError(f"this prior takes the keys {choices}")
        return prior

    return AfterValidator(check)


def by_type(*choices: tuple[type, Any]) -> WrapValidator:
    """A union whose errors speak only of the form that the user began to write. The last form is the default."""
    adapters = [(kind, TypeAdapter(annotation)) for kind, annotation in choices]

    def validate(value: Any, _: Any) -> Any:
        return next(
            (adapter for kind, adapter in adapters if isinstance(value, kind)), adapters[-1][1]
        ).validate_python(value)

    return WrapValidator(validate)


LOGNORMAL = ("median, log_sd", "median, cv", "log_mean, precision", "range")
SMOOTH = (*LOGNORMAL, "gamma_mean, cv", "gamma_shape, rate", "mean, sd")
OPEN = (*SMOOTH, "uniform", "log_uniform")
BY_CATCH = ("largest_catch_times", "largest_catch_times, divided_by")
LognormalPrior = Annotated[Prior, written_as(*LOGNORMAL)]
OpenPrior = Annotated[Prior, written_as(*OPEN)]
CapacityPrior = Annotated[Prior, written_as(*OPEN, *BY_CATCH)]
DepletionPrior = Annotated[Prior, written_as(*OPEN, "beta_mean, cv")]
VariancePrior = Annotated[Prior, written_as("inverse_gamma", "fixed_sd")]
