"""From a stock and its [msy] settings to the numbers that the model takes."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from shrimp_lib import words
from shrimp_lib.core.parameters import LARGEST_SD, Parameter, PreparedModel, prior_numbers
from shrimp_lib.core.prior_checks import YEARLY_R, Belief, review_priors
from shrimp_lib.core.series import Series, rounded
from shrimp_lib.inputs.priors import Distribution, Prior
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.msy.settings import MsySettings


class ModelData(NamedTuple):
    """Catches, MSY and K are in units of the largest catch, and each index in units of its geometric mean."""

    prior_is_on_MSY: float
    K_log_centre: float  # where the sampler starts
    # By parameter: productivity, K, psi, sigma2, each tau2, each q
    prior_terms: np.ndarray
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


PreparedStock = PreparedModel[ModelData]


def prepare(stock: Stock) -> PreparedStock:
    """Check the settings against the data and put them in the model's terms. Raises InputError."""
    settings = stock.settings.msy
    series = Series.of(stock, "msy", settings.first_year, settings.last_year, last_catch_effect=settings.status)
    series.check_informative(stock)
    scale, (rows, columns) = series.catch_scale, series.observed
    index_scale = np.exp(np.log(series.index).mean().to_numpy())
    prior_notes = review_priors(stock, "msy", settings, series, implied=lambda table: _implied_r(table, scale))
    priors, notes = _priors(stock, series)

    q = settings.q.distribution() if settings.q else None
    parameters: dict[str, Any] = {
        "productivity": Parameter("MSY", priors["MSY"], scale) if "MSY" in priors else Parameter("r", priors["r"]),
        "K": Parameter("K", priors["K"], scale),
        "psi": Parameter("P0", priors["P0"], 2) if "P0" in priors else Parameter("psi", priors["psi"]),
        "sigma2": _variance("sigma2", "sd_process", settings.process_variance),
        "tau2": [_variance("tau2", "sd", settings.obs_variance)] * index_scale.size,
        "q": [Parameter("q", q, unit, flat_in_log=True) for unit in index_scale / scale],
    }
    # An index near 1 and a biomass of 1 to 1,000 catches need a q within these limits.
    for column, terms in zip(series.index, map(Parameter.terms, parameters["q"]), strict=True):
        if terms.log_low > 1 or terms.log_high < -math.log(1000):
            problem = f"the prior rules out any plausible catchability for {column!r}"
            raise stock.error("msy.q", problem, "give q in index units per unit of catch, or leave it out")

    numbers = {
        "prior_is_on_MSY": "MSY" in priors,
        "K_log_centre": parameters["K"].log_centre,
        **prior_numbers(parameters),
        "each_year": np.zeros(series.years.size),
        "each_index": np.zeros(index_scale.size),
        "catch": series.catch.to_numpy()[:-1] / scale,
        "log_index": np.log(series.index.to_numpy()[rows, columns] / index_scale[columns]),
    }
    data = ModelData(**rounded(numbers), year_of=rows, q_of=columns)
    notes = series.notes + series.coverage_notes + notes + prior_notes
    return PreparedModel(data, series, priors, index_scale, notes, parameters)


def _default_capacity(largest_catch: float) -> Prior:
    return Prior(median=8 * largest_catch, cv=1)


def _implied_r(settings: MsySettings, largest_catch: float) -> Iterator[Belief]:
    """r is 4 MSY / K. A default prior on K can draw a note, but is no ground to refuse the user's on MSY."""
    if settings.MSY:
        K = (settings.K or _default_capacity(largest_catch)).distribution(largest_catch).like_lognormal()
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


def _variance(name: str, name_of_sd: str, written: Prior) -> Parameter:
    if written.inverse_gamma:
        return Parameter(name, written.distribution(), largest=LARGEST_SD**2)
    return Parameter(name_of_sd, written.distribution(), is_sd=True, largest=LARGEST_SD)
