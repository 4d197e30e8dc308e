"""Shrimp before the survey began: from old tows matched with new ones, and from the diet of a predator."""

from typing import NamedTuple

import numpy as np
import pandas as pd
import shapely
from scipy.spatial import KDTree

from shrimp_lib import words
from shrimp_lib.core.fit import Fit, central
from shrimp_lib.core.guards import needs
from shrimp_lib.methods.spatial.density import Surface, laplacian
from shrimp_lib.methods.spatial.designs import Dense, Term
from shrimp_lib.methods.spatial.families import POWER_LIMITS, Tweedie
from shrimp_lib.methods.spatial.reml import Smooth, estimate
from shrimp_lib.methods.spatial.survey.geometry import EqualArea
from shrimp_lib.methods.spatial.tows import SHRIMP, Tows
from shrimp_lib.summarised import FromFit

NEAREST = 10
FEWEST_DIET_YEARS = 5
_MARGIN_KM = 5


class _Proxy(NamedTuple):
    table: pd.DataFrame
    cautions: tuple[str, ...] = ()


class Proxy(FromFit, _Proxy):
    """`table` has a `place`, a `year`, and an `estimate` between `lower` and `upper`; it is empty if there is none."""


def _with_interval(link: np.ndarray, se: np.ndarray) -> dict[str, np.ndarray]:
    return {name: np.exp(link + z * se).ravel() for name, z in (("estimate", 0), ("lower", -1.96), ("upper", 1.96))}


def _cautions(proxy: str, smooth: Smooth, area: object = "") -> list[str]:
    at_bound = np.abs(Tweedie.natural(smooth.theta)[1] - np.array(POWER_LIMITS)).min() < 0.005
    faults = {"unconverged": not smooth.converged, "at-bound": at_bound}
    return [words.text(f"spatial-{proxy}-{fault}", area=area) for fault, found in faults.items() if found]


@needs(by="spatial")
def matched_tows(fit: Fit) -> Proxy:
    """Density in t/km² by site and year, and whether it is from the `survey`.

    A survey tow is matched if it is among the ten nearest to an old one, and within the outline of its site.
    """
    tows = Tows(fit.stock)
    if "historical_tows" not in tows.survey:
        return Proxy(pd.DataFrame())._of(fit)
    old, new = tows.survey["historical_tows"], tows.table[tows.table[SHRIMP].notna()]
    points = [shapely.points(table[["longitude", "latitude"]].to_numpy()) for table in (old, new)]
    old_km, new_km = (shapely.get_coordinates(EqualArea(points[1]).to_km(each)) for each in points)
    tree, parts = KDTree(new_km), [old]
    for site, rows in old.groupby("site").indices.items():
        near = np.unique(tree.query(old_km[rows], min(NEAREST, len(new)))[1])
        outline = shapely.concave_hull(shapely.multipoints(old_km[rows]), ratio=0.5).buffer(_MARGIN_KM)
        parts.append(new.iloc[near[shapely.contains_xy(outline, *new_km[near].T)]].assign(site=site))
    if not sum(map(len, parts[1:])):
        remedy = "check their longitudes and latitudes, or take out this key"
        raise fit.stock.error("spatial.historical_tows", "no survey tow lies among these tows", remedy)
    both, sites = pd.concat(parts), pd.Index(old["site"].unique())
    padded = sites if len(sites) > 1 else sites.append(pd.Index([""]))  # a field needs two places
    surface = Surface.of(both.assign(patch=both["site"]), SHRIMP, padded, laplacian(padded, None))
    cells = pd.MultiIndex.from_product([surface.years, padded], names=["year", "place"])
    table = pd.DataFrame(_with_interval(surface.link - np.log(1000), surface.se), cells)
    table = table[cells.isin(pd.MultiIndex.from_frame(both[["year", "site"]]))].reset_index()
    return Proxy(table.assign(survey=table["year"] >= fit.years[0]), tuple(_cautions("matched", surface.smooth)))._of(
        fit
    )


@needs(by="spatial")
def diet_proxy(fit: Fit) -> Proxy:
    """Biomass by area and year from the `fraction` of stomachs with shrimp, beside that `observed` by the survey."""
    survey, tables, cautions = Tows(fit.stock).survey, [], []
    values = fit.values
    surveyed = central(values["B_area"]).where(values["usable"].rename(calendar="year"))
    for area, diet in survey["diet"].sort_values("year").groupby("area") if "diet" in survey else ():
        observed = surveyed.sel(area=area).to_series().reindex(diet["year"]).to_numpy()
        known, columns = np.isfinite(observed), np.column_stack([np.ones(len(diet)), diet["fraction"]])
        if known.sum() < FEWEST_DIET_YEARS or not np.ptp(columns[known, 1]):
            cautions.append(words.text("spatial-diet-too-few", area=area))
            continue
        mean, count = observed[known].mean(), int(known.sum())
        smooth = estimate(Dense([Term(columns[known])]), Tweedie(observed[known] / mean, np.arange(count), count))
        se = np.sqrt([row @ smooth.hessian.solve(row) for row in columns])
        found = _with_interval(np.log(mean) + columns @ smooth.coefficients, se)
        tables.append(diet.rename(columns={"area": "place"}).assign(observed=observed, **found))
        cautions += _cautions("diet", smooth, area)
    return Proxy(pd.concat(tables) if tables else pd.DataFrame(), tuple(cautions))._of(fit)
