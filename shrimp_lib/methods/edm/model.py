"""A fitted EDM: predictions on the scale of the index, their statistics, and projections."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd

from shrimp_lib.methods.edm.design import escapement, lagged, to_index
from shrimp_lib.methods.edm.populations import Populations
from shrimp_lib.methods.edm.process import Function, Process, Validation

HARVEST_RATES = np.arange(50) / 49
STEPS, STEPS_AVERAGED = 80, 10
_LEAST_ESCAPEMENT = 1e-3  # of the index, where a catch is more than a forecast can supply


class Yields(NamedTuple):
    """Long-run means by harvest rate and population: the index, the biomass, and the catch of a year."""

    cpue: np.ndarray
    biomass: np.ndarray
    catch: np.ndarray

    def best(self) -> int:
        """The position of the harvest rate with the largest summed catch."""
        return int(np.argmax(np.nan_to_num(self.catch.sum(axis=1), nan=np.inf)))


@dataclass(frozen=True)
class Model:
    """One process for all the populations, or one for each if they are fitted independently."""

    populations: Populations
    processes: tuple[Process, ...]

    @property
    def q(self) -> np.ndarray:
        return np.concatenate([process.q for process in self.processes])

    def predictions(self, how: Validation) -> pd.DataFrame:
        """A row for each value that has all its lags: on the scale of the index, and as the transformed `response`."""
        return pd.DataFrame(self._predicted(how))

    def _predicted(self, how: Validation) -> dict[str, np.ndarray]:
        tables = []
        for process in self.processes:
            design, series = process.design, process.populations
            at = design.population, design.time
            before = lagged(series.index, 1)[at], lagged(escapement(series, process.q), 1)[at]
            mean, variance = process.validate(how)
            response = design.response(mean, design.x, design.population)
            columns = {
                "population": np.array(series.names)[design.population],
                "step": design.time,
                "time": series.times[design.time],
                "observed": series.index[at],
                "predicted": to_index(response, *before, process.settings.transform),
                "observed_response": design.response(design.y, design.x, design.population),
                "response": response,
                "sd": np.sqrt(variance) * design.spread[design.population, 0],
            }
            tables.append(columns)
        return {name: np.concatenate([columns[name] for columns in tables]) for name in tables[0]}

    @np.errstate(divide="ignore", invalid="ignore")  # a population's index may be constant
    def statistics(self, how: Validation) -> dict[str, float]:
        """R², also with each population centred and scaled; RMSE; and each population's R², as R2[NAME]."""
        table, names = self._predicted(how), self.populations.names
        growth = how != "in_sample" and self.processes[0].settings.transform.startswith("gr")
        values = self.populations.index[:, int(growth) :]
        members = table["population"] == np.array(names)[:, None]
        population = members.argmax(axis=0)
        centre, spread = np.nanmean(values, axis=1)[population], np.nanstd(values, axis=1, ddof=1)[population]
        observed, error = table["observed"], table["observed"] - table["predicted"]
        own_rows = {name: rows for name, rows in zip(names, members, strict=True) if rows.any()}
        return {
            "R2": _r2(observed, error),
            "R2_centred": _r2(observed - centre, error),
            "R2_scaled": _r2((observed - centre) / spread, error / spread),
            "rmse": float(np.sqrt(np.nanmean(error**2))),
        } | {f"R2[{name}]": _r2(observed[rows], error[rows]) for name, rows in sorted(own_rows.items())}

    def filled(self, rng: np.random.Generator | None = None) -> np.ndarray:
        """The index, with missing values forecast in turn under the real catches; noisy if given `rng`."""
        return np.concatenate([_filled(process, process.function(rng), rng) for process in self.processes])

    def trajectories(self, rates: np.ndarray, steps: int = STEPS, rng: np.random.Generator | None = None) -> np.ndarray:
        """The index by step, harvest rate and population, iterated from the last lags.

        The map is the posterior mean, or with `rng` a random draw of it. Covariates stay at their means.
        """
        parts = [
            _iterate(
                process,
                history,
                process.function(rng),
                np.zeros((steps, rates.size, 1)),
                lambda _, index: index * (1 - rates[:, None]),
            )
            for process, history in zip(self.processes, self._starts, strict=True)
        ]
        return np.concatenate(parts, axis=-1)

    def under_catches(self, catches: np.ndarray, rng: np.random.Generator) -> np.ndarray:
        """A single population's index by step and option, for a random function with noise.

        `catches` are by option and step. The result runs one step further, to what they leave.
        """
        (process,), function = self.processes, self.processes[0].function(rng)
        removed = np.pad(catches.T, [(0, 1), (0, 0)])[..., None] * process.q
        noise = rng.normal(0, np.sqrt(process.hyper.ve), (len(removed), 1, 1)) + np.zeros(removed.shape)

        def left(at: int, index: np.ndarray) -> np.ndarray:
            return np.maximum(index - removed[at], _LEAST_ESCAPEMENT * index)

        return _iterate(process, self._starts[0], function, noise, left)[..., 0]

    def yields(self, rng: np.random.Generator | None = None) -> Yields:
        with np.errstate(over="ignore", invalid="ignore"):
            index = self.trajectories(HARVEST_RATES, rng=rng)[-STEPS_AVERAGED:].mean(axis=0)
            return Yields(index, index / self.q, len(self.populations.steps) * HARVEST_RATES[:, None] * index / self.q)

    @cached_property
    def _starts(self) -> list[np.ndarray]:
        return [_filled(process, process.function(None), None) for process in self.processes]


def _r2(observed: np.ndarray, error: np.ndarray) -> float:
    observed = observed[~np.isnan(observed)]
    if np.unique(observed).size < 2:
        return np.nan
    return float(1 - np.nansum(error**2) / ((observed - observed.mean()) ** 2).sum())


def _stepper(process: Process, function: Function) -> Callable[..., np.ndarray]:
    """From the inputs by (..., population, input), the last index and any noise, to the next index."""
    design, populations = process.design, np.arange(len(process.q))

    def step(inputs: np.ndarray, last_index: np.ndarray, noise: np.ndarray | float = 0.0) -> np.ndarray:
        x = (inputs - design.centre[:, 1:]) / design.spread[:, 1:]
        response = design.response(function(x) + noise, x, populations)
        return np.maximum(to_index(response, last_index, inputs[..., 0], process.settings.transform), 0)

    return step


def _left(process: Process, index: np.ndarray, times: slice) -> np.ndarray:
    """Escapements, the latest first."""
    catch = process.populations.catch
    left = index[:, times] - (0 if catch is None else process.q[:, None] * catch[:, times])
    return np.where(left <= 0, _LEAST_ESCAPEMENT * index[:, times], left)[:, ::-1]


@np.errstate(over="ignore", invalid="ignore")
def _filled(process: Process, function: Function, rng: np.random.Generator | None) -> np.ndarray:
    index, lags, step = process.populations.index.copy(), process.settings.lags, _stepper(process, function)
    usual = process.design.centre[:, 1 + lags :]
    for time in np.flatnonzero(np.isnan(index[:, lags:]).any(axis=0)) + lags:
        covariates = process.populations.covariates[:, time]
        inputs = np.hstack(
            [_left(process, index, slice(time - lags, time)), np.where(np.isnan(covariates), usual, covariates)]
        )
        noise = rng.normal(0, np.sqrt(process.hyper.ve), len(index)) if rng else 0.0
        index[:, time] = np.where(np.isnan(index[:, time]), step(inputs, index[:, time - 1], noise), index[:, time])
    return index


@np.errstate(over="ignore", invalid="ignore")
def _iterate(
    process: Process,
    history: np.ndarray,
    function: Function,
    noise: np.ndarray,
    left: Callable[[int, np.ndarray], np.ndarray],
) -> np.ndarray:
    """The index by step, option and population. `noise` is by the first two, and `left` gives a step's escapement."""
    lags, step = process.settings.lags, _stepper(process, function)
    first = np.hstack([_left(process, history, slice(-lags, None)), process.design.centre[:, 1 + lags :]])
    inputs, index = np.tile(first, (noise.shape[1], 1, 1)), history[:, -1]
    path = np.empty((len(noise), *inputs.shape[:2]))
    for at, shock in enumerate(noise):
        path[at] = index = step(inputs, index, shock)
        inputs[..., 1:lags] = inputs[..., : lags - 1].copy()
        inputs[..., 0] = left(at, index)
    return path
