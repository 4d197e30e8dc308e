"""From a stock and its [edm] settings to series of equal length, one for each population."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from shrimp_lib.inputs.cells import simplified
from shrimp_lib.inputs.seasons import join_season, split_season
from shrimp_lib.inputs.stock import Columns, Stock
from shrimp_lib.methods.edm.settings import Seasons

FEWEST_ROWS = 5
MOST_ROWS = 5000


@dataclass(frozen=True)
class Populations:
    """`index` and `catch` are by population and time step, and `covariates` by those and by covariate.

    `steps` names the steps of a year, and is one empty name if they are annual. `catch` is None if there is none.
    `repeats_catch` says whether some of the last year's were unknown, and are those of the year before.
    """

    names: tuple[str, ...]
    years: np.ndarray
    steps: tuple[str, ...]
    index: np.ndarray
    catch: np.ndarray | None
    covariates: np.ndarray
    repeats_catch: bool = False

    @property
    def times(self) -> np.ndarray:
        return self.years[0] + np.arange(self.index.shape[1]) / len(self.steps)

    @property
    def observed_length(self) -> int:
        """The number of steps up to the last index."""
        return int(np.flatnonzero(np.isfinite(self.index).any(axis=0))[-1]) + 1

    @property
    def q_limits(self) -> np.ndarray:
        """For each population, the q at which its smallest lagged escapement is zero; infinite if it is unfished."""
        assert self.catch is not None
        lagged = slice(self.observed_length - 1)
        with np.errstate(divide="ignore"):
            return np.nanmin(self.index[:, lagged] / self.catch[:, lagged], axis=1)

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
    layout = _layout(stock)
    indices = _cubes(stock, stock.index_columns, years)
    groups = _groups(stock, list(indices))
    index = np.array([sum(indices[column] for column in group) for group in groups.values()])
    catch, repeats_catch = _catch(stock, groups, list(indices), years)
    covariates = _covariates(stock, years)

    names, seasons = list(groups), stock.settings.seasons or ("",)
    covariates = np.broadcast_to(covariates, (len(names), *covariates.shape))
    if layout == "annual" and len(seasons) > 1:
        index, covariates = (values.mean(axis=2, keepdims=True) for values in (index, covariates))
        catch, seasons = None if catch is None else catch.sum(axis=2, keepdims=True), ("",)
    elif layout == "populations" and len(seasons) > 1:
        index, covariates = (np.concatenate(values.swapaxes(1, 2))[:, :, None] for values in (index, covariates))
        catch = None if catch is None else np.concatenate(catch.swapaxes(1, 2))[:, :, None]
        names, seasons = [join_season(name, season) for name in names for season in seasons], ("",)

    shape = (len(names), years.size * len(seasons))
    populations = Populations(
        tuple(names),
        years,
        seasons,
        index.reshape(shape),
        None if catch is None else catch.reshape(shape),
        covariates.reshape(*shape, len(settings.covariates)),
        repeats_catch,
    )
    _check_rows(stock, populations)
    if populations.catch is not None:
        _check_q(stock, populations)
    return populations


def yearly_series(stock: Stock) -> list[str]:
    """The catches and indices that are not given by season, in words."""
    tables = {"catch": stock.catch_columns, "index": stock.index_columns}
    return [
        f"the {kind} {column!r}"
        for kind, columns in tables.items()
        for column, _ in columns
        if not split_season(column, stock.settings.seasons)[1]
    ]


def _layout(stock: Stock) -> Seasons:
    """Seasons can be told apart only if every catch and index has them."""
    yearly, layout = yearly_series(stock), stock.settings.edm.seasons
    if len(stock.settings.seasons) < 2 or len(yearly) == len(stock.catch_columns + stock.index_columns):
        return "annual"
    if yearly and layout != "annual":
        problem = f"{yearly[0]} has one value a year, so the seasons cannot be {layout}"
        raise stock.error("edm.seasons", problem, 'write seasons = "annual" under [edm], or give it by season')
    return layout


def _cubes(stock: Stock, columns: Columns, years: np.ndarray, *, amounts: bool = False) -> dict[str, np.ndarray]:
    """Each series by year and season. A yearly level holds in every season, and yearly `amounts` add up over them."""
    seasons = stock.settings.seasons or ("",)
    cubes: dict[str, np.ndarray] = {}
    for column, pairs in columns:
        name, season = split_season(column, seasons)
        cube = cubes.setdefault(name, np.full((years.size, len(seasons)), np.nan))
        by_year = dict(pairs)
        values = np.array([by_year.get(year, np.nan) for year in years.tolist()], dtype=float)
        if season:
            cube[:, seasons.index(season)] = values
        else:
            cube[:] = values[:, None] / (len(seasons) if amounts else 1)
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
) -> tuple[np.ndarray | None, bool]:
    if not stock.catch_columns:
        return None, False
    cubes = _for_each_index(stock, _cubes(stock, stock.catch_columns, years, amounts=True), columns)
    catch = np.array([sum(cubes[column] for column in group) for group in groups.values()])
    unknown = np.isnan(catch[:, -1])
    catch[:, -1] = np.where(unknown, catch[:, -2], catch[:, -1])
    return catch, bool(unknown.any())


def _for_each_index(stock: Stock, catches: dict[str, np.ndarray], indices: list[str]) -> dict[str, np.ndarray]:
    """Case and punctuation are overlooked, unless they are all that tells two names apart, as with <30 and >30."""
    if len(indices) == 1:
        return {indices[0]: np.sum(list(catches.values()), axis=0)}
    if set(catches) == set(indices):
        return catches
    loosely = {simplified(name): catch for name, catch in catches.items()}
    if len(loosely) < len(catches) or sorted(loosely) != sorted(map(simplified, indices)):
        raise stock.error("catch.columns", "EDM needs a catch column for each index", f"name them {indices}")
    return {name: loosely[simplified(name)] for name in indices}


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
        known = np.convolve(np.isfinite(index), np.ones(lags + 1))[: index.size]  # of each value and its lags
        complete = (known == lags + 1) & np.isfinite(covariates).all(axis=1)
        total += complete.sum()
        if complete.sum() < FEWEST_ROWS:
            problem = f"{name!r} has fewer than {FEWEST_ROWS} values with {lags} lags before them"
            raise stock.error("edm.lags", problem, "use fewer lags, or a longer series")
        if np.nanmin(index) == np.nanmax(index):
            raise stock.error("index", f"the index {name!r} never changes", "leave it out")
    if total > MOST_ROWS:
        raise stock.error("edm.populations", f"there are over {MOST_ROWS:,} rows to fit", "merge some populations")


def _check_q(stock: Stock, populations: Populations) -> None:
    settings, limits = stock.settings.edm, populations.q_limits
    if np.isinf(limits).all():
        raise stock.error(
            "catch", "there is no catch in the years of the index", "take out [catch] to model the index alone"
        )
    if np.isinf(limits).any() and not (settings.hierarchical and (settings.shared_q or settings.q)):
        problem = f"{populations.names[limits.argmax()]!r} has no catch in the years of its index, so it has no q"
        raise stock.error("edm.shared_q", problem, "set shared_q and hierarchical to true, or leave it out")
    if settings.q is not None and settings.q >= limits.min():
        problem = f"with a q of {settings.q:g}, a catch of {populations.names[limits.argmin()]!r} exceeds its biomass"
        raise stock.error("edm.q", problem, f"give a q under {limits.min():.6g}, in index units per {stock.unit}")
