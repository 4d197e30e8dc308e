"""From a stock and its [msy] settings to the numbers that the model takes."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from shrimp_lib import words
from shrimp_lib.core.prior_checks import YEARLY_R, Belief, review_priors
from shrimp_lib.core.series import Prepared, Series, rounded
from shrimp_lib.inputs.priors import Distribution, Prior
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.msy.settings import MsySettings

_NO_LIMIT = 60.0


class PriorTerms(NamedTuple):
    """ln p(x) = power ln x - inverse_scale / x - a square in ln x - a square in x, between two limits."""

    power: float = 0.0
    inverse_scale: float = 0.0
    log_mean: float = 0.0
    log_precision: float = 0.0
    mean: float = 0.0
    precision: float = 0.0
    log_low: float = -_NO_LIMIT
    log_high: float = _NO_LIMIT


class ModelData(NamedTuple):
    """Catches, MSY and K are in units of the largest catch, and each index in units of its geometric mean."""

    prior_is_on_MSY: float
    # By parameter: productivity, K, psi, sigma2, each tau2, each q
    power: np.ndarray
    inverse_scale: np.ndarray
    log_mean: np.ndarray
    log_precision: np.ndarray
    mean: np.ndarray
    precision: np.ndarray
    log_low: np.ndarray
    log_high: np.ndarray
    # Zeros, which give the model its lengths
    each_year: np.ndarray
    each_index: np.ndarray
    # By year, without the last
    catch: np.ndarray
    # By index value
    log_index: np.ndarray
    year_of: np.ndarray
    q_of: np.ndarray


PreparedStock = Prepared[ModelData]


def prepare(stock: Stock) -> PreparedStock:
    """Check the settings against the data and put them in the model's terms. Raises InputError."""
    settings = stock.settings.msy
    series = Series.of(stock, "msy", settings.first_year, settings.last_year, last_catch_effect=settings.status)
    series.check_informative(stock)
    scale, (rows, columns) = series.catch_scale, series.observed
    index_scale = np.exp(np.log(series.index).mean().to_numpy())
    prior_notes = review_priors(stock, "msy", settings, series, implied=lambda table: _implied_r(table, scale))
    priors, notes = _priors(stock, series)

    terms = [
        _terms(priors["MSY"], scale) if "MSY" in priors else _terms(priors["r"]),
        _terms(priors["K"], scale),
        _terms(priors["P0"], 2) if "P0" in priors else _terms(priors["psi"]),
        _variance_terms(settings.process_variance),
        *[_variance_terms(settings.obs_variance)] * index_scale.size,
        *(
            _terms(settings.q.distribution(), unit) if settings.q else PriorTerms(power=-1)
            for unit in index_scale / scale
        ),
    ]
    # An index near 1 and a biomass of 1 to 1,000 catches need a q within these limits.
    for column, q in zip(series.index, terms[-index_scale.size :], strict=True):
        if q.log_low > 1 or q.log_high < -math.log(1000):
            problem = f"the prior rules out any plausible catchability for {column!r}"
            raise stock.error("msy.q", problem, "give q in index units per unit of catch, or leave it out")

    numbers = {
        "prior_is_on_MSY": "MSY" in priors,
        **dict(zip(PriorTerms._fields, np.transpose(terms), strict=True)),
        "each_year": np.zeros(series.years.size),
        "each_index": np.zeros(index_scale.size),
        "catch": series.catch.to_numpy()[:-1] / scale,
        "log_index": np.log(series.index.to_numpy()[rows, columns] / index_scale[columns]),
    }
    data = ModelData(**rounded(numbers), year_of=rows, q_of=columns)
    return Prepared(data, series, priors, index_scale, series.notes + series.coverage_notes + notes + prior_notes)


def _default_capacity(largest_catch: float) -> Prior:
    return Prior(median=8 * largest_catch, cv=1)


def _implied_r(settings: MsySettings, largest_catch: float) -> Iterator[Belief]:
    """r is 4 MSY / K. A default prior on K can draw a note, but is no ground to refuse the user's on MSY."""
    if settings.MSY:
        K = (settings.K or _default_capacity(largest_catch)).distribution(largest_catch)
        possible = YEARLY_R.possible if settings.K else (1e-99, math.inf)
        scale = YEARLY_R._replace(quantity="implied_r", possible=possible, unit=math.exp(K.a) / 4)
        yield Belief("MSY", settings.MSY, scale, unit_key="K", unit_log_sd=K.b)


def _priors(stock: Stock, series: Series) -> tuple[dict[str, Distribution], tuple[str, ...]]:
    """The proper priors under the names of the summary, and what was assumed."""
    settings, scale = stock.settings.msy, series.catch_scale
    given = {name: prior for name in ("K", "MSY", "r", "P0", "psi") if (prior := getattr(settings, name))}
    defaults = {
        **({} if settings.K else {"K": _default_capacity(scale)}),
        **({} if settings.MSY or settings.r else {"MSY": Prior(uniform=(scale / 100, 8 * scale))}),
        **({} if settings.P0 or settings.psi else {"P0": Prior(median=1.5, log_sd=0.5)}),
    }
    priors = {name: prior.distribution(scale) for name, prior in (given | defaults).items()}
    series.check_capacity(stock, "msy", priors["K"])

    def of_sd(prior: Prior) -> Distribution:
        return Distribution("root_inverse_gamma", *prior.inverse_gamma) if prior.inverse_gamma else prior.distribution()

    priors["sd_process"] = of_sd(settings.process_variance)
    for column in series.index:
        priors[f"sd[{column}]"] = of_sd(settings.obs_variance)
        priors |= {f"q[{column}]": settings.q.distribution()} if settings.q else {}
    notes = [words.text("note-msy-default-priors", names=", ".join(defaults))] if defaults else []
    if stock.index_se is not None:
        notes.append(words.text("note-variance-all-estimated"))
    return priors, tuple(notes)


def _log(limit: float) -> float:
    return math.log(limit) if limit > 0 else -_NO_LIMIT


def _terms(prior: Distribution, unit: float = 1.0) -> PriorTerms:
    """For the variable divided by `unit`."""
    family, a, b = prior
    match family:
        case "lognormal":
            return PriorTerms(power=-1, log_mean=a - math.log(unit), log_precision=b**-2)
        case "normal":
            return PriorTerms(mean=a / unit, precision=(b / unit) ** -2)
        case "log_uniform":
            return PriorTerms(power=-1, log_low=a - math.log(unit), log_high=b - math.log(unit))
    return PriorTerms(log_low=_log(a / unit), log_high=_log(b / unit))


def _variance_terms(prior: Prior) -> PriorTerms:
    _, a, b = prior.distribution()
    if prior.inverse_gamma:
        return PriorTerms(power=-a - 1, inverse_scale=b)
    return PriorTerms(power=-0.5, log_low=_log(a**2), log_high=_log(b**2))  # flat in the sd
