"""Patches from the positions of tows: Voronoi cells, cut at the borders of the management areas."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
import shapely
from scipy.spatial import KDTree

from shrimp_lib.inputs.geometry import EqualArea, polygons

_TOWS_FOR_EACH_SEED = 4


def seed_counts(tows: pd.DataFrame, total: int) -> dict[str, int]:
    """Seeds shared out by the tows of each area's first survey."""
    first = tows[tows["year"] == tows.groupby("area")["year"].transform("min")]["area"].value_counts(normalize=True)
    return {str(area): max(1, round(total * share)) for area, share in first.items()}


def _seeds(tows: pd.DataFrame, count: int, seed: int) -> np.ndarray:
    """Drawn from the earliest years that have enough tows, so that a new year leaves the patches as they were."""
    places = tows.sort_values(["year", "longitude", "latitude"]).drop_duplicates(["longitude", "latitude"])
    early = places[places["year"] <= places["year"].iloc[: _TOWS_FOR_EACH_SEED * count].max()]
    chosen = np.random.default_rng(seed).random(len(early)).argsort()[:count]
    return early[["longitude", "latitude"]].to_numpy()[chosen]


def _merged(pieces: list[Any], smallest: float) -> list[Any]:
    """Each piece that is too small joins the one that it shares most border with, or else the nearest."""
    while len(pieces) > 1 and (areas := shapely.area(pieces)).min() < smallest:
        small = pieces.pop(int(areas.argmin()))
        shared = shapely.area(shapely.intersection(pieces, small.buffer(0.01)))
        partner = int(shared.argmax() if shared.any() else shapely.distance(pieces, small).argmin())
        pieces[partner] = pieces[partner].union(small)
    return pieces


def tessellate(
    areas: pd.Series, tows: pd.DataFrame, counts: Mapping[str, int], smallest_km2: float, seed: int
) -> pd.DataFrame:
    """The `area` and `shape` of each patch, named from north to south within each area. `tows` have an `area`."""
    projection = EqualArea(areas)
    outlines = projection.to_km(areas.to_numpy())
    seeds = np.vstack([_seeds(tows[tows["area"] == area], counts[area], seed) for area in areas.index])
    extent = shapely.box(*shapely.total_bounds(outlines))
    diagram = shapely.voronoi_polygons(projection.to_km(shapely.multipoints(seeds)), extend_to=extent)
    cells = polygons(diagram) or [extent]
    rows = []
    for area, outline in zip(areas.index, outlines, strict=True):
        pieces = _merged([piece for cell in cells for piece in polygons(cell.intersection(outline))], smallest_km2)
        rows += [(area, projection.to_degrees(piece)) for piece in sorted(pieces, key=lambda piece: -piece.centroid.y)]
    names = [f"V{at:0{len(str(len(rows)))}}" for at in range(1, len(rows) + 1)]
    return pd.DataFrame(rows, pd.Index(names, name="patch"), ["area", "shape"])


def square_km(shapes: pd.Series) -> np.ndarray:
    return shapely.area(EqualArea(shapes).to_km(shapes.to_numpy()))


def neighbours(shapes: pd.Series) -> pd.DataFrame:
    """Pairs that share a stretch of border, across any gap that rounding leaves. A corner does not count."""
    flat = EqualArea(shapes).to_km(shapes.to_numpy())
    gap = 0.002 * np.sqrt(np.median(shapely.area(flat)))
    wider = shapely.buffer(flat, gap, quad_segs=2)
    a, b = shapely.STRtree(flat).query(wider, "intersects")
    shared = (a < b) & (shapely.length(shapely.intersection(shapely.boundary(flat[b]), wider[a])) > 5 * gap)
    pairs = pd.DataFrame({"patch_a": shapes.index[a[shared]], "patch_b": shapes.index[b[shared]]})
    return pairs.sort_values(["patch_a", "patch_b"])


def share_far_from_tows(areas: pd.Series, tows: pd.DataFrame, km: float) -> pd.Series:
    """For each area, from a grid of points over it."""
    projection, shares = EqualArea(areas), {}
    tree = KDTree(shapely.get_coordinates(projection.to_km(shapely.multipoints(tows[["longitude", "latitude"]]))))
    for area, outline in zip(areas.index, projection.to_km(areas.to_numpy()), strict=True):
        west, south, east, north = outline.bounds
        x, y = np.meshgrid(np.linspace(west, east, 100), np.linspace(south, north, 100))
        inside = shapely.contains_xy(outline, x, y)
        shares[area] = (tree.query(np.column_stack([x[inside], y[inside]]))[0] > km).sum() / max(inside.sum(), 1)
    return pd.Series(shares)
