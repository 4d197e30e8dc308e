"""Patches from the positions of tows: Voronoi cells, cut at the borders of the management areas."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
import shapely
from scipy.spatial import KDTree

from shrimp_lib import words
from shrimp_lib.inputs.survey import Survey
from shrimp_lib.methods.spatial.settings import Layout
from shrimp_lib.methods.spatial.survey.geometry import EqualArea, containing, polygons

_TOWS_FOR_EACH_SEED = 4
_FAR_KM = 50
_TOUCHING_KM = 0.01


class Placed:
    """The tows that lie in a layout's areas, the areas that have any, and the seeds of each."""

    def __init__(self, layout: Layout, tows: pd.DataFrame) -> None:
        areas = pd.Series({name: shapely.from_wkb(shape) for name, shape in layout.areas})
        self.layout = layout
        self.tows = tows.assign(area=containing(areas, tows["longitude"], tows["latitude"])).query("area != ''")
        surveyed = areas.index.isin(self.tows["area"].unique())
        self.areas, self.empty = areas[surveyed], areas.index[~surveyed]
        self.counts = layout.seeds if isinstance(layout.seeds, dict) else seed_counts(self.tows, layout.seeds)

    @property
    def settled(self) -> int:
        """The last year whose tows shape the patches."""
        return int(max(_early(tows, self.counts[str(area)])["year"].max() for area, tows in self.tows.groupby("area")))

    def patches(self) -> pd.DataFrame:
        grid = tessellate(self.areas, self.tows, self.counts, self.layout.smallest_km2, self.layout.patch_seed)
        return grid.assign(km2=square_km(grid["shape"]))

    def survey(self, tables: Mapping[str, pd.DataFrame], left_out: Sequence[str] = ()) -> Survey:
        """Its notes are in the library's own wording, so that an author's does not make it another stock."""
        remarks = [("spatial-note-empty-area", {"area": str(area)}) for area in self.empty]
        for area, share in share_far_from_tows(self.areas, self.tows, _FAR_KM).items():
            if share > 0.05:
                remarks.append(("spatial-note-far", {"area": str(area), "share": f"{share:.0%}", "km": str(_FAR_KM)}))
        remarks += [("spatial-note-table-left-out", {"table": name}) for name in left_out]
        notes = tuple(words.Heads()(name, **facts) for name, facts in remarks)
        return Survey.of(
            tables, notes, self.layout.model_copy(update={"remarks": tuple(remarks)}).model_dump(mode="json")
        )


def as_table(grid: pd.DataFrame) -> pd.DataFrame:
    """The patches as a survey keeps them, with any shapes as text."""
    if "shape" not in grid:
        return grid.reset_index()
    # Rounding alone would leave slivers that are no longer polygons.
    snapped = [shapely.set_precision(shapely.MultiPolygon(polygons(each)), 1e-4) for each in grid["shape"]]
    return grid.drop(columns="shape").assign(outline=shapely.to_wkt(snapped, rounding_precision=4)).reset_index()


def seed_counts(tows: pd.DataFrame, total: int) -> dict[str, int]:
    """Seeds shared out by the tows of each area's first survey."""
    first = tows[tows["year"] == tows.groupby("area")["year"].transform("min")]["area"].value_counts(normalize=True)
    return {str(area): max(1, round(total * share)) for area, share in first.items()}


def _early(tows: pd.DataFrame, count: int) -> pd.DataFrame:
    """The places of the earliest years that have enough tows, so that a new year leaves the patches as they were."""
    places = tows.sort_values(["year", "longitude", "latitude"]).drop_duplicates(["longitude", "latitude"])
    return places[places["year"] <= places["year"].iloc[: _TOWS_FOR_EACH_SEED * count].max()]


def _seeds(tows: pd.DataFrame, count: int, seed: int) -> np.ndarray:
    early = _early(tows, count)
    chosen = np.random.default_rng(seed).random(len(early)).argsort()[:count]
    return early[["longitude", "latitude"]].to_numpy()[chosen]


def _merged(pieces: list[Any], smallest: float) -> list[Any]:
    """Each piece that is too small joins the one that it shares most border with, or else the nearest."""
    tree, pieces = shapely.STRtree(pieces), list(pieces)
    areas, owner = shapely.area(pieces), np.arange(len(pieces))  # a piece's area is infinite once it has joined another
    for _ in range(len(pieces) - 1):
        small = int(areas.argmin())
        if areas[small] >= smallest:
            break
        own = owner == small
        partner = _partner(tree, own, owner)
        owner[own], areas[partner], areas[small] = partner, areas[partner] + areas[small], np.inf
        pieces[partner] = pieces[partner].union(pieces[small])
    return [pieces[at] for at in np.unique(owner)]


def _partner(tree: shapely.STRtree, own: np.ndarray, owner: np.ndarray) -> int:
    """Only pieces near the `own` ones are measured, as a coast may have thousands of islands."""
    shape, reach = shapely.multipolygons(tree.geometries[own]), _TOUCHING_KM
    while not (near := np.setdiff1d(tree.query(shape, "dwithin", reach), np.flatnonzero(own))).size:
        reach *= 4
    if reach > _TOUCHING_KM:
        return int(owner[near[shapely.distance(tree.geometries[near], shape).argmin()]])
    shared = shapely.area(
        shapely.intersection(tree.geometries[near], shapely.union_all(tree.geometries[own]).buffer(reach))
    )
    return int(np.bincount(owner[near], shared + 1e-12).argmax())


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
