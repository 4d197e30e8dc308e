"""From the files of a [spatial] table to a Survey."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import shapely

from shrimp_lib.errors import InputError
from shrimp_lib.inputs.survey import Survey
from shrimp_lib.methods.spatial.settings import Layout, SpatialSettings, predator_column
from shrimp_lib.methods.spatial.survey import geometry, patches
from shrimp_lib.methods.spatial.survey.earlier import LOGGED_PLACES
from shrimp_lib.methods.spatial.survey.listings import Listing

MOST_PATCHES = 500
_MOST_SEEDS = 2000
_MOST_SERIES = 50
_MOST_SITES = 100
_SEXES = {"m": "male", "male": "male", "f": "female", "female": "female"}


def read_survey(settings: SpatialSettings, stock_file: Path) -> Survey:
    folder = stock_file.parent
    listing = Listing(folder / settings.tows, "year")
    tows = _tows(listing, settings)
    placed = _placed(listing, tows, settings, stock_file) if settings.boundaries else None
    grid = placed.patches() if placed else _own_patches(folder / str(settings.patches), settings)
    if not 1 < len(grid) <= MOST_PATCHES:
        remedy = f"use from 2 to {MOST_PATCHES}: see seeds and smallest_patch_km2"
        raise InputError.at(stock_file, "key spatial", f"the number of patches is {len(grid)}", remedy)
    tows["patch"] = _patch_of(listing, grid, settings)
    if not (tows["shrimp"].notna() & (tows["patch"] != "")).any():
        raise InputError.at(listing.path, "", "no tow in a patch has a value for shrimp", "check the columns")

    tables = {"tows": tows, "adjacency": _adjacency(grid, settings, stock_file)}
    tables |= dict(_optional_tables(grid, settings, folder))
    tables["patches"] = patches.as_table(grid)
    logged = tables.pop(LOGGED_PLACES, None)
    if not placed:
        return Survey.of(tables)
    if logged is not None:
        tables[LOGGED_PLACES] = logged[logged["year"] < placed.settled]
    return placed.survey(tables)


def _tows(listing: Listing, settings: SpatialSettings) -> pd.DataFrame:
    swept_km2: pd.Series | float = 1.0
    if settings.weight_column:
        by_area = listing.has("swept_km2")
        swept_km2 = listing.numbers(name := "swept_km2" if by_area else "distance_km", 0, 100)
        listing.refuse(name, swept_km2 == 0, "is not above zero", "correct it, or take the tow out")
        swept_km2 *= 1 if by_area else settings.wing_spread_m / 1000
    columns = {"shrimp": settings.density_column or settings.weight_column}
    columns |= {predator_column(species): species for species in settings.species}
    tows = pd.DataFrame({"year": listing.whole_numbers()})
    for name, column in columns.items():
        tows[name] = listing.numbers(str(column), 0, optional=True) / swept_km2
    if settings.temperature_column:
        tows["temperature"] = listing.numbers(settings.temperature_column, -3, 40, optional=True)
    needs_positions = settings.boundaries or settings.historical_tows
    return tows.join(geometry.positions(listing)) if needs_positions else tows


def _area_keys(settings: SpatialSettings) -> tuple[str, ...]:
    return (settings.area_column,) if settings.area_column else ("area", "sfa", "name")


def _own_patches(path: Path, settings: SpatialSettings) -> pd.DataFrame:
    if path.suffix.lower() in {".geojson", ".json"}:
        features = geometry.read_features(path, patch=("patch",), area=_area_keys(settings))
        _refuse_many(path, features["patch"], "patches")
        grid = features.groupby("patch", sort=False).agg({"area": "first", "shape": shapely.union_all})
        geometry.refuse_overlaps(path, grid["shape"])
        return grid.assign(km2=patches.square_km(grid["shape"]))
    listing = Listing(path, "patch")
    area = settings.area_column or "area"
    columns = {
        "patch": listing.labels("patch"),
        "area": listing.labels(area) if settings.area_column or listing.has(area) else "all",
        "km2": listing.numbers("area_km2", 1e-6),
    }
    return listing.once_each(pd.DataFrame(columns), "patch").set_index("patch")


def _placed(listing: Listing, tows: pd.DataFrame, settings: SpatialSettings, stock_file: Path) -> patches.Placed:
    path = stock_file.parent / str(settings.boundaries)
    features = geometry.read_features(path, area=_area_keys(settings))
    _refuse_many(path, features["area"], "areas")
    areas = features.groupby("area", sort=False)["shape"].agg(shapely.union_all)
    geometry.refuse_overlaps(path, areas)
    if settings.footprint:
        strata = geometry.read_features(stock_file.parent / settings.footprint)["shape"].to_numpy()
        detailed = shapely.get_num_coordinates(strata) > 100 + 1000 * shapely.length(strata)  # a point every 100 m
        strata = np.where(detailed, shapely.simplify(strata, 0.0005), strata)  # or widening them takes minutes
        # Closing the hairline gaps between strata keeps them from cutting the patches into strips.
        surveyed = shapely.union_all(shapely.buffer(strata, 0.005, quad_segs=2)).buffer(-0.005, quad_segs=2)
        areas = areas.map(lambda shape: shape.intersection(surveyed))
    geometry.locate(listing, areas)
    layout = Layout(
        areas=tuple((str(name), shape.wkb_hex) for name, shape in areas.items()),
        seeds=settings.seeds,
        patch_seed=settings.patch_seed,
        smallest_km2=settings.smallest_patch_km2,
    )
    placed = patches.Placed(layout, tows)
    if lacking := [area for area in placed.areas.index if area not in placed.counts]:
        raise InputError.at(stock_file, "key spatial.seeds", f"area {lacking[0]!r} has no number", "give each area one")
    if sum(placed.counts.values()) > _MOST_SEEDS:
        raise InputError.at(stock_file, "key spatial.seeds", f"there are over {_MOST_SEEDS:,} in all", "use fewer")
    return placed


def _refuse_many(path: Path, names: pd.Series, what: str, most: int = MOST_PATCHES) -> None:
    if (count := names.nunique()) > most:
        raise InputError.at(path, "", f"there are {count:,} {what}", f"use at most {most}")


def _patch_of(listing: Listing, grid: pd.DataFrame, settings: SpatialSettings, *, by_name: bool = False) -> pd.Series:
    """A column of names is trusted only for patches that the user made, unless `by_name`."""
    if "shape" not in grid or (listing.has("patch") and (settings.patches or by_name)):
        return listing.labels("patch", grid.index, optional=True)
    return geometry.locate(listing, grid["shape"])


def _adjacency(grid: pd.DataFrame, settings: SpatialSettings, stock_file: Path) -> pd.DataFrame:
    if settings.adjacency:
        listing = Listing(stock_file.parent / settings.adjacency, "patch_a")
        return pd.DataFrame({end: listing.labels(end, grid.index) for end in ("patch_a", "patch_b")})
    if "shape" not in grid:
        remedy = "name a table of patch_a and patch_b, or give the patches as GeoJSON"
        raise InputError.at(stock_file, "key spatial.adjacency", "the patches have no neighbours", remedy)
    return patches.neighbours(grid["shape"])


def _optional_tables(grid: pd.DataFrame, settings: SpatialSettings, folder: Path) -> Iterator[tuple[str, pd.DataFrame]]:
    areas = list(grid["area"].unique())

    def yearly(file: str, *, by_area: bool = False) -> tuple[Listing, pd.DataFrame]:
        listing = Listing(folder / file, "year")
        table = pd.DataFrame({"year": listing.whole_numbers()})
        if by_area:
            column = settings.area_column if settings.area_column and listing.has(settings.area_column) else "area"
            table["area"] = areas[0] if len(areas) == 1 and not listing.has(column) else listing.labels(column, areas)
        return listing, table

    if settings.landings:
        listing, table = yearly(settings.landings, by_area=True)
        table["landings"] = listing.numbers("landings", 0, optional=True)
        yield "landings", listing.once_each(table, "area", "year").dropna()
    if settings.logbooks:
        listing, table = yearly(settings.logbooks)
        patch = _patch_of(listing, grid, settings, by_name=not listing.has("longitude", "latitude"))
        table = table.assign(patch=patch, catch=listing.numbers("catch", 0))
        yield "logbooks", table.groupby(["year", "patch"], as_index=False).sum()
        if listing.has("longitude", "latitude") and settings.boundaries:
            yield LOGGED_PLACES, table.drop(columns="patch").join(geometry.positions(listing))
    if settings.nao:
        listing, table = yearly(settings.nao)
        table = table.assign(
            month=listing.whole_numbers("month", 1, 12), nao=listing.numbers("nao", -10, 10, optional=True)
        )
        yield "nao", listing.once_each(table, "year", "month").dropna()
    if settings.plankton:
        listing, table = yearly(settings.plankton)
        names = {name: listing.labels(name) for name in ("series", "line")}
        _refuse_many(listing.path, names["series"], "series", _MOST_SERIES)
        yield "plankton", table.assign(**names, value=listing.numbers("value", optional=True)).dropna()
    if settings.connectivity:
        listing = Listing(folder / settings.connectivity, "from")
        table = pd.DataFrame({end: listing.labels(end, grid.index) for end in ("from", "to")})
        yield "connectivity", listing.once_each(table, "from", "to").assign(fraction=listing.numbers("fraction", 0, 1))
    if settings.lengths:
        listing, table = yearly(settings.lengths, by_area=True)
        table["sex"] = listing.labels("sex").str.lower().map(_SEXES)
        listing.refuse("sex", table["sex"].isna(), "is not a sex", "write male or female")
        yield "lengths", table.assign(length_mm=listing.numbers("length_mm", 0, 100), count=listing.numbers("count", 0))
    if settings.historical_tows:
        listing, table = yearly(settings.historical_tows)
        table = table.assign(site=listing.labels("site"), shrimp=listing.numbers("density", 0))
        _refuse_many(listing.path, table["site"], "sites", _MOST_SITES)
        yield "historical_tows", table.join(geometry.positions(listing))
    if settings.diet:
        listing, table = yearly(settings.diet, by_area=True)
        table["fraction"] = listing.numbers("fraction", 0, 1, optional=True)
        yield "diet", listing.once_each(table, "area", "year").dropna()
