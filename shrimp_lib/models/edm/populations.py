"""From a stock and its [edm] settings to series of equal length, one for each population."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from shrimp_lib.inputs.cells import simplified
from shrimp_lib.inputs.seasons import join_season, split_season
from shrimp_lib.inputs.stock import Columns, Stock

FEWEST_ROWS = 5
MOST_ROWS = 5000


@dataclass(frozen=True)
class Populations:
    """`index` and `catch` are by population and time step, and `covariates` by those and by covariate.

    `steps` names the steps of a year, and is one empty name if they are annual. `catch` is None if there is none.
    """

    names: tuple[str, ...]
    years: np.ndarray
    steps: tuple[str, ...]
    index: np.ndarray
    catch: np.ndarray | None
    covariates: np.ndarray
    notes: tuple[str, ...] = ()

    @property
    def times(self) -> np.ndarray:
        return self.years[0] + np.arange(self.index.shape[1]) / len(self.steps)

    @property
    def observed_length(self) -> int:
        """The number of steps up to the last index."""
        return int(np.flatnonzero(np.isfinite(self.index).any(axis=0))[-1]) + 1

    def only(self, at: int) -> Self:
        one = slice(at, at + 1)
        catch = None if self.catch is None else self.catch[one]
        return replace(self, names=self.names[one], index=self.index[one], catch=catch, covariates=self.covariates[one])

    def by_year(self, values: np.ndarray) -> pd.DataFrame:
        """A column for each population and step of the year."""
        columns = [join_season(name, step) for name in self.names for step in self.steps]
        table = values.reshape(len(self.names), self.years.size, -1).transpose(1, 0, 2).reshape(self.years.size, -1)
        return pd.DataFrame(table, pd.Index(self.years, name="year"), columns)


def prepare(stock: Stock) -> Populations:
    """Check the settings against the data and arrange the series. Raises InputError."""
    settings = stock.settings.edm
    observed = stock.index.dropna(how="all")
    if observed.empty:
        raise stock.error("index", "EDM needs an index", "add an [index] table with values in these years")
    first = max([observed.index[0], *stock.catch.index[:1]])
    years = np.arange(first, stock.last_year + 1)
    if years.size <= FEWEST_ROWS:
        raise stock.error("index", f"there are only {years.size} years of index and catch", "use a longer series")
    indices = _cubes(stock, stock.index_columns, years)
    groups = _groups(stock, list(indices))
    index = np.array([sum(indices[column] for column in group) for group in groups.values()])
    catch, notes = _catch(stock, groups, list(indices), years)
    covariates = _covariates(stock, years)

    names, seasons = list(groups), stock.settings.seasons or ("",)
    covariates = np.broadcast_to(covariates, (len(names), *covariates.shape))
    if settings.seasons == "annual" and len(seasons) > 1:
        index, covariates = (values.mean(axis=2, keepdims=True) for values in (index, covariates))
        catch, seasons = None if catch is None else catch.sum(axis=2, keepdims=True), ("",)
    elif settings.seasons == "populations" and len(seasons) > 1:
        index, covariates = (np.concatenate(values.swapaxes(1, 2))[:, :, None] for values in (index, covariates))
        catch = None if catch is None else np.concatenate(catch.swapaxes(1, 2))[:, :, None]
        names, seasons = [join_season(name, season) for name in names for season in seasons], ("",)

    shape = (len(names), years.size * len(seasons))
    if np.isnan(index[:, -1]).any():
        notes.append(f"Index values missing from {years[-1]} are forecast by the model.")
    populations = Populations(
        tuple(names),
        years,
        seasons,
        index.reshape(shape),
        None if catch is None else catch.reshape(shape),
        covariates.reshape(*shape, len(settings.covariates)),
        tuple(notes),
    )
    _check_rows(stock, populations)
    return populations


def _cubes(stock: Stock, columns: Columns, years: np.ndarray) -> dict[str, np.ndarray]:
    """Each series by year and season. One with no seasons has the same value in all."""
    seasons = stock.settings.seasons or ("",)
    cubes: dict[str, np.ndarray] = {}
    for column, pairs in columns:
        name, season = split_season(column, seasons)
        cube = cubes.setdefault(name, np.full((years.size, len(seasons)), np.nan))
        values = pd.Series(dict(pairs), dtype=float).reindex(years).to_numpy()
        cube[:, [seasons.index(season)] if season else slice(None)] = values[:, None]
    return cubes


def _groups(stock: Stock, columns: list[str]) -> dict[str, tuple[str, ...]]:
    groups = stock.settings.edm.populations or {column: (column,) for column in columns}
    members = [column for group in groups.values() for column in group]
    for column in members:
        if column not in columns or members.count(column) > 1:
            raise stock.error(
                "edm.populations", f"{column!r} is no index, or is used twice", f"use each of {columns} once"
            )
    return groups


def _catch(
    stock: Stock, groups: dict[str, tuple[str, ...]], columns: list[str], years: np.ndarray
) -> tuple[np.ndarray | None, list[str]]:
    if not stock.catch_columns:
        return None, []
    cubes = {simplified(name): cube for name, cube in _cubes(stock, stock.catch_columns, years).items()}
    if len(columns) == 1:
        cubes = {simplified(columns[0]): np.sum(list(cubes.values()), axis=0)}
    if set(cubes) != set(map(simplified, columns)):
        raise stock.error("catch.columns", "EDM needs a catch column for each index", f"name them {columns}")
    catch = np.array([sum(cubes[simplified(column)] for column in group) for group in groups.values()])
    unknown = np.isnan(catch[:, -1])
    catch[:, -1] = np.where(unknown, catch[:, -2], catch[:, -1])
    note = f"Catches of {years[-1]} that are not yet known are taken to equal those of {years[-2]}."
    return catch, [note] if unknown.any() else []


def _covariates(stock: Stock, years: np.ndarray) -> np.ndarray:
    """By year, season and covariate, already lagged."""
    settings = stock.settings.edm
    cubes = _cubes(stock, stock.covariate_columns, years - settings.covariate_lag)
    for name in settings.covariates:
        if name not in cubes:
            raise stock.error("edm.covariates", f"there is no covariate {name!r}", "add it to the [covariates] table")
    empty = np.empty((years.size, len(stock.settings.seasons) or 1, 0))
    return np.concatenate([empty, *(cubes[name][..., None] for name in settings.covariates)], axis=-1)


def _check_rows(stock: Stock, populations: Populations) -> None:
    lags, total = stock.settings.edm.lags, 0
    for name, index, covariates in zip(populations.names, populations.index, populations.covariates, strict=True):
        complete = pd.Series(index).rolling(lags + 1).count().eq(lags + 1) & np.isfinite(covariates).all(axis=1)
        total += complete.sum()
        if complete.sum() < FEWEST_ROWS:
            problem = f"{name!r} has fewer than {FEWEST_ROWS} values with {lags} lags before them"
            raise stock.error("edm.lags", problem, "use fewer lags, or a longer series")
        if np.nanmin(index) == np.nanmax(index):
            raise stock.error("index", f"the index {name!r} never changes", "leave it out")
    if total > MOST_ROWS:
        raise stock.error("edm.populations", f"there are over {MOST_ROWS:,} rows to fit", "merge some populations")
    if populations.catch is not None and not populations.catch[:, : populations.observed_length - 1].any():
        raise stock.error(
            "catch", "there is no catch in the years of the index", "take out [catch] to model the index alone"
        )
