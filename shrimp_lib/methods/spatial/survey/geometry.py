"""Shapes in longitude and latitude, measured on an equal-area map."""

import json
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyproj
import shapely

from shrimp_lib.errors import InputError
from shrimp_lib.inputs.cells import decode, read_bytes, simplified
from shrimp_lib.methods.spatial.survey.listings import Listing, label

_STEP_DEGREES = 0.1  # a side that is straight in degrees is curved on the map
MOST_POINTS = 200_000
MOST_POLYGONS = 5000
_MOST_CROSSINGS = 1000
_SIMPLIFY = "simplify the outlines, and drop small islands and unused properties"
_MALFORMED = (
    ValueError,
    LookupError,
    TypeError,
    AttributeError,
    OverflowError,
    RecursionError,
    shapely.errors.ShapelyError,
)


class EqualArea:
    """Lambert's azimuthal projection about the middle of some shapes, in km."""

    def __init__(self, shapes: Any) -> None:
        west, south, east, north = shapely.total_bounds(shapes)
        centre = {"lon_0": round((west + east) / 2, 1), "lat_0": round((south + north) / 2, 1)}
        self._map = pyproj.Proj(proj="laea", ellps="WGS84", units="km", **centre)

    def to_km(self, shapes: Any) -> Any:
        dense = shapely.segmentize(shapes, _STEP_DEGREES)
        return shapely.make_valid(shapely.transform(dense, lambda xy: np.column_stack(self._map(*xy.T))))

    def to_degrees(self, shapes: Any) -> Any:
        dense = shapely.segmentize(shapes, 100 * _STEP_DEGREES)
        return shapely.make_valid(
            shapely.transform(dense, lambda xy: np.column_stack(self._map(xy[:, 0], xy[:, 1], inverse=True)))
        )


def polygons(shape: Any) -> list[Any]:
    """The separate polygons of any shape, without the lines and points that clipping leaves."""
    return [part for part in shapely.get_parts(shapely.get_parts(shape)) if part.area > 0]


def read_features(path: Path, **properties: tuple[str, ...]) -> pd.DataFrame:
    """The `shape` of each feature of a GeoJSON file, and for each keyword the first of its properties that exists."""
    shapes, found = _shapes_and_properties(path)
    _refuse_costly(path, shapes)
    rows = []
    for at, (shape, known) in enumerate(zip(shapely.make_valid(shapes), found, strict=True), start=1):
        if not shape.area:
            raise _not_a_polygon(path, at)
        row = {"shape": shapely.multipolygons(polygons(shape))}
        for name, keys in properties.items():
            row[name] = next(filter(None, (label(known.get(simplified(key))) for key in keys)), "")
            if not row[name]:
                raise InputError.at(path, f"feature {at}", f"it has no property {keys[0]!r}", f"name its {name}")
        rows.append(row)
    return pd.DataFrame(rows)


def _not_a_polygon(path: Path, feature: int) -> InputError:
    problem = "this is not a polygon in degrees of longitude and latitude"
    return InputError.at(path, f"feature {feature}", problem, "export polygons in WGS 84 (EPSG:4326)")


def _shapes_and_properties(path: Path) -> tuple[np.ndarray, list[dict[str, Any]]]:
    text = decode(read_bytes(path), path)
    # Counted before parsing, which takes far more memory than the text. A point has up to three numbers.
    if sum(map(text.count, "[{")) > 1.5 * MOST_POINTS or text.count(",") > 5 * MOST_POINTS:
        raise InputError.at(path, "", f"there are over {MOST_POINTS:,} points or properties", _SIMPLIFY)
    try:
        features = json.loads(text)["features"]
        if len(features) > MOST_POLYGONS:
            raise InputError.at(path, "", f"there are over {MOST_POLYGONS:,} features", _SIMPLIFY)
        with np.errstate(invalid="ignore"):
            shapes = [shapely.force_2d(shapely.geometry.shape(each["geometry"])) for each in features]
        found = [
            {simplified(key): value for key, value in (each.get("properties") or {}).items() if np.isscalar(value)}
            for each in features
        ]
    except InputError:
        raise
    except _MALFORMED as error:
        why = "it is nested too deeply" if isinstance(error, RecursionError) else type(error).__name__
        problem = f"this is not a GeoJSON collection of features ({why})"
        raise InputError.at(path, "", problem, "export it as GeoJSON again") from None
    if not shapes:
        raise InputError.at(path, "", "there are no features", "export the polygons again")
    for at, shape in enumerate(shapes, start=1):
        if not (np.abs(shapely.get_coordinates(shape)) <= (180, 90)).all() or not polygons(shapely.envelope(shape)):
            raise _not_a_polygon(path, at)
    return np.array(shapes), found


def _lines(parts: np.ndarray) -> np.ndarray:
    """The rings of all the polygons, and any loose lines."""
    while (shapely.get_type_id(parts) >= shapely.GeometryType.MULTIPOINT).any():
        parts = shapely.get_parts(parts)
    return np.r_[shapely.get_rings(parts), parts[shapely.get_dimensions(parts) == 1]]


def _refuse_costly(path: Path, shapes: np.ndarray) -> None:
    """Mending, joining and projecting shapes cost in proportion to their points, their length and their tangles."""
    lines = _lines(shapes)
    if not len(lines):
        raise _not_a_polygon(path, 1)
    points, line_of = shapely.get_coordinates(lines, return_index=True)
    for count, most, what in (
        (len(points), MOST_POINTS, "points"),
        (len(lines), MOST_POLYGONS, "polygons and holes"),
        (shapely.length(lines).sum(), MOST_POINTS * _STEP_DEGREES, "degrees of outline"),
    ):
        if count > most:
            raise InputError.at(path, "", f"there are over {most:,.0f} {what}", _SIMPLIFY)
    sides = shapely.linestrings(np.stack([points[:-1], points[1:]], axis=1)[line_of[:-1] == line_of[1:]])
    tree, stride = shapely.STRtree(sides), len(sides) // 500 + 1
    crowding = stride * sum(tree.query(side).size for side in sides[::stride])  # pairs of sides whose boxes meet
    if crowding > 20 * len(sides) + 100_000 or _self_crossings(shapes) > _MOST_CROSSINGS:
        raise InputError.at(path, "", "the outlines are too tangled", "put their points in order, or simplify them")


def _self_crossings(shapes: np.ndarray) -> int:
    """Each is a point that mending a shape must add."""
    invalid = shapes[~shapely.is_valid(shapes)]
    outlines = [shapely.multilinestrings(_lines(np.array([shape]))) for shape in invalid]
    return sum(_distinct_points(shapely.node(lines)) - _distinct_points(lines) for lines in outlines)


def _distinct_points(shape: Any) -> int:
    return len(np.unique(shapely.get_coordinates(shape), axis=0))


def refuse_overlaps(path: Path, shapes: pd.Series) -> None:
    """What two shapes share would be counted twice. Slivers from rounding pass."""
    all_shapes = shapes.to_numpy()
    for a, b in shapely.STRtree(all_shapes).query(all_shapes, "intersects").T:
        if a < b and all_shapes[a].intersection(all_shapes[b]).area > 0.02 * shapely.area(all_shapes[[a, b]]).min():
            problem = f"{shapes.index[a]!r} and {shapes.index[b]!r} overlap"
            raise InputError.at(path, "", problem, "give each place to one of them")


def positions(listing: Listing) -> pd.DataFrame:
    longitude = listing.numbers("longitude", -180, 360)
    latitude = listing.numbers("latitude", -180, 180)
    listing.refuse("latitude", latitude.abs() > 90, "is not a latitude", "see whether the coordinates are swapped")
    return pd.DataFrame({"longitude": longitude.where(longitude <= 180, longitude - 360), "latitude": latitude})


def containing(shapes: pd.Series, longitude: Any, latitude: Any) -> np.ndarray:
    """The name of the shape that each point is in, or an empty one."""
    # This way round, each shape is indexed once for all the points.
    found, points = shapely.STRtree(shapely.points(longitude, latitude)).query(shapes.to_numpy(), "intersects")
    names = np.full(len(longitude), "", dtype=object)
    names[points[::-1]] = shapes.index.to_numpy()[found[::-1]]
    return names


def locate(listing: Listing, shapes: pd.Series) -> pd.Series:
    """`containing` for the rows of a file. Rows outside are refused if a slip explains them, or if most are."""
    x, y = (values for _, values in positions(listing).items())
    names = pd.Series(containing(shapes, x, y), x.index)
    outside = names == ""
    far = outside & ~shapely.intersects_xy(shapely.box(*shapely.total_bounds(shapes)).buffer(1), x, y)
    for slip, remedy, guess in (
        ("longitude and latitude swapped", "swap them", (y[far], x[far])),
        ("the other sign", "write longitudes west as negative", (-x[far], y[far])),
    ):
        explained = pd.Series(containing(shapes, *guess) != "", x.index[far])
        listing.refuse("longitude", explained, f"is outside every area, but inside with {slip}", remedy)
    if outside.mean() > 0.5:
        problem = f"is outside every area, as are {outside.mean():.0%} of the rows"
        listing.refuse(
            "longitude", outside, problem, "use decimal degrees in both files, and keep the rows that belong"
        )
    return names


def features(table: pd.DataFrame) -> dict[str, Any]:
    """GeoJSON from a `shape` column, with the others as properties."""
    rows = table.drop(columns="shape").to_dict("records")
    shapes = map(shapely.geometry.mapping, table["shape"])
    listed = [
        {"type": "Feature", "properties": row, "geometry": shape} for row, shape in zip(rows, shapes, strict=True)
    ]
    return {"type": "FeatureCollection", "features": listed}
