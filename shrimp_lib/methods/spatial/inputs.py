"""From a survey's tables to the series that production is regressed on."""

import numpy as np
import pandas as pd

from shrimp_lib.inputs.survey import Survey
from shrimp_lib.methods.spatial.settings import SpatialSettings


def nao_indices(monthly: pd.DataFrame) -> pd.DataFrame:
    """By year: the mean of its twelve months, and that from the December before to March. NaN if one is missing."""
    annual = monthly.groupby("year")["nao"]
    cold = monthly[monthly["month"].isin([12, 1, 2, 3])]
    winter = cold.groupby(cold["year"] + (cold["month"] == 12))["nao"]
    means = {"NAO": annual.mean().where(annual.count() == 12), "winter NAO": winter.mean().where(winter.count() == 4)}
    return pd.DataFrame(means)


def plankton_indices(samples: pd.DataFrame, reference: tuple[int, int] | None) -> pd.DataFrame:
    """By year and series: the mean deviation of the samples, in sds of their line over the reference years."""
    inside = samples["year"].between(*reference) if reference else np.ones(len(samples), dtype=bool)
    lines = samples["value"].where(inside).groupby([samples["series"], samples["line"]])
    spread = lines.transform("std")
    deviation = (samples["value"] - lines.transform("mean")) / spread.where(spread > 0)
    return samples.assign(deviation=deviation).pivot_table("deviation", "year", "series")


def recruitment_index(density: np.ndarray, connectivity: pd.DataFrame, km2: pd.Series) -> np.ndarray:
    """What each patch receives from the biomass of all patches, per km² of its own. Patches are the last axis."""
    fraction = connectivity.pivot_table("fraction", "from", "to").reindex(index=km2.index, columns=km2.index)
    return (density * km2.to_numpy()) @ fraction.fillna(0).to_numpy() / km2.to_numpy()


def fishable_fraction(lengths: pd.DataFrame, settings: SpatialSettings) -> pd.DataFrame:
    """By year and area: the share of the weight that is in shrimp longer than `fishable_mm`."""
    a, b = np.where((lengths["sex"] == "male").to_numpy()[:, None], settings.male_weight, settings.female_weight).T
    weight = lengths["count"] * a * lengths["length_mm"] ** b
    parts = lengths.assign(weight=weight, fishable=weight * (lengths["length_mm"] > settings.fishable_mm))
    return parts.pivot_table("fishable", "year", "area", "sum") / parts.pivot_table("weight", "year", "area", "sum")


def catch_by_patch(survey: Survey, biomass: pd.DataFrame, area_of: pd.Series) -> pd.DataFrame:
    """By year and patch, like `biomass`, and NaN where it is not known.

    Logbooks share out an area's landings, and biomass does where they have nothing. Alone, they count as they are.
    """
    logged = pd.DataFrame(np.nan, biomass.index, biomass.columns)
    if "logbooks" in survey:
        logged = survey["logbooks"].pivot_table("catch", "year", "patch").reindex(columns=biomass.columns).fillna(0)
        logged = logged.reindex(biomass.index)
    if "landings" not in survey:
        return logged

    def area_totals(table: pd.DataFrame) -> pd.DataFrame:
        return table.T.groupby(area_of).transform("sum").T

    weights = logged.where(area_totals(logged) > 0, biomass)
    landings = survey["landings"].pivot_table("landings", "year", "area").reindex(index=biomass.index, columns=area_of)
    return weights / area_totals(weights) * landings.to_numpy()
