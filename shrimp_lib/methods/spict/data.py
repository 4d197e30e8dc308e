"""From a stock and its [spict] settings to the numbers that the model takes."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from shrimp_lib import words
from shrimp_lib.core.parameters import Parameter
from shrimp_lib.core.prior_checks import review_priors
from shrimp_lib.core.series import Prepared, Series, rounded
from shrimp_lib.inputs.priors import Distribution, Prior
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.spict.settings import SpictSettings

STEPS = 16
"""In a year."""
MSY, K, N, SDB, SDF, SDC, FIRST_Q = range(7)
"""Positions among the logs of the parameters. Each index's q comes next, and then each one's sd."""
_STABILISER_SD, _STABILISER_LOG_MEAN = 10.0, -0.2234


class ModelData(NamedTuple):
    """Catches, MSY and K are in units of the largest catch, and each index in units of its geometric mean.

    The grid has one year after the last catch. Each prior is on a row of `prior_of` @ (the log parameters, ln r),
    and is a row of `priors`: its `PriorTerms`.
    """

    log_catch: np.ndarray
    catch_weight: np.ndarray
    log_index: np.ndarray
    psi_log_median: float
    psi_log_sd: float
    F_log_median: float
    F_log_sd: float
    prior_of: np.ndarray
    priors: np.ndarray
    start: np.ndarray
    index_weight: np.ndarray
    step_of: np.ndarray
    index_of: np.ndarray
    free: np.ndarray

    @property
    def indices(self) -> int:
        return (self.start.size - FIRST_Q) // 2


@dataclass(frozen=True)
class PreparedStock(Prepared[ModelData]):
    index_step: np.ndarray


def prepare(stock: Stock) -> PreparedStock:
    """Check the settings against the data and put them in the model's terms. Raises InputError."""
    settings = stock.settings.spict or SpictSettings()
    series = Series.of(stock, "spict", settings.first_year, settings.last_year, last_catch_effect="fitted")
    series.check_informative(stock)
    columns, scale, (rows, index_of) = list(series.index), series.catch_scale, series.observed
    timing = settings.index_timing
    for key, named in (("q", settings.q), ("index_timing", timing if isinstance(timing, dict) else {})):
        stock.check_indices(f"spict.{key}", list(named))
    prior_notes = review_priors(stock, "spict", settings, series, is_continuous=True)
    index_step = np.array([int(STEPS * (timing.get(c, 0) if isinstance(timing, dict) else timing)) for c in columns])
    index_scale = np.exp(np.log(series.index).mean().to_numpy())

    sdi = [f"sdi[{column}]" if len(columns) > 1 else "sdi" for column in columns]
    names = ["MSY", "K", "n", "sdb", "sdf", "sdc", *(f"q[{column}]" for column in columns), *sdi, "r"]
    given = {name: getattr(settings, name) for name in ("K", "r", "MSY", "psi", "n", "sdb", "sdf", "sdc")}
    given |= dict.fromkeys(sdi, settings.sdi) | {f"q[{c}]": settings.q.get(str(c)) for c in columns}
    priors = {name: prior.distribution(scale) for name, prior in given.items() if isinstance(prior, Prior)}
    if "K" in priors:
        series.check_capacity(stock, "spict", priors["K"])
    unit = dict(zip(names, [scale, scale, 1, 1, 1, 1, *(index_scale / scale), *[1] * len(columns), 1], strict=True))
    row = dict(zip(names, np.eye(len(names)), strict=True))
    terms = [(row[name], Parameter(name, prior, unit[name]).terms()) for name, prior in priors.items() if name != "psi"]
    ratios = [(name, "sdb", settings.sdi_over_sdb) for name in sdi] + [("sdc", "sdf", settings.sdc_over_sdf)]
    for above, below, ratio in ratios:
        prior = ratio.distribution() if ratio else Distribution("lognormal", 0, _STABILISER_SD)
        terms.append((row[above] - row[below], Parameter(above, prior).terms()))

    start = np.log([series.catch.mean() / scale, 6, 2, 0.15, 0.2, 0.15, *[0.4] * len(columns), *[0.2] * len(columns)])
    fixed = {names.index(name): math.log(value) for name, value in given.items() if isinstance(value, float)}
    start[list(fixed)] = list(fixed.values())
    start[N] += 1e-4 * (abs(start[N]) < 1e-4)  # n = 1 is Fox's limit
    catch = np.r_[series.catch / scale, 0]
    psi = priors["psi"][1:] if "psi" in priors else (_STABILISER_LOG_MEAN, _STABILISER_SD)
    numbers = {
        "log_catch": np.log(np.where(catch > 0, catch, 1)),
        "catch_weight": catch > 0,
        "log_index": np.log(series.index.to_numpy()[rows, index_of] / index_scale[index_of]),
        "index_weight": np.ones(rows.size),
        "psi_log_median": psi[0],
        "psi_log_sd": psi[1],
        "F_log_median": _STABILISER_LOG_MEAN,
        "F_log_sd": _STABILISER_SD,
        **dict(zip(("prior_of", "priors"), zip(*terms, strict=True), strict=True)),
        "start": start,
    }
    free = np.array([at for at in range(start.size) if at not in fixed])
    data = ModelData(**rounded(numbers), step_of=rows * STEPS + index_step[index_of], index_of=index_of, free=free)

    notes = [*series.notes, *series.coverage_notes]
    if closed := series.years[series.catch == 0].tolist():
        notes.append(words.text("note-spict-zero-catch", years=", ".join(map(str, closed))))
    if stock.index_se is not None:
        notes.append(words.text("note-variance-all-estimated"))
    return PreparedStock(data, series, priors, index_scale, (*notes, *prior_notes), index_step)
