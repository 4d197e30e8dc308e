"""Stage 1 for a whole survey: every variable by year and patch, with densities in t/km²."""

import numpy as np
import pandas as pd
import xarray as xr

from shrimp_lib.methods.spatial import inputs
from shrimp_lib.methods.spatial.density import Surface, gear_factor
from shrimp_lib.methods.spatial.settings import predator_column
from shrimp_lib.methods.spatial.tows import SHRIMP, Tows


def area_sums(by_patch: xr.DataArray) -> xr.DataArray:
    """Densities times the sizes of the patches, added up by area. One NaN makes the area's sum NaN."""
    amounts, areas = by_patch * by_patch["km2"], pd.unique(by_patch["area_of"].to_numpy())
    sums = [amounts.isel(patch=(amounts["area_of"] == area).to_numpy()).sum("patch", skipna=False) for area in areas]
    return xr.concat(sums, "area").assign_coords(area=np.array(areas, dtype=str)).transpose(..., "area")


def smoothed(tows: Tows, rng: np.random.Generator, count: int) -> tuple[xr.Dataset, Surface, list[tuple[str, str]]]:
    """The values of stage 1, the shrimp's surface, and the kind and species of the smoothers that did not converge.

    `year` has the years with shrimp tows, and `calendar` every year from the first tow. `level` is each `driver`
    by calendar year and patch, and `last_level` has draws of those of the last year.
    """
    table, patches, settings = tows.table.copy(), tows.patches, tows.settings
    shrimp = Surface.of(table, SHRIMP, patches.index, tows.graph)
    calendar = pd.RangeIndex(table["year"].min(), shrimp.years[-1] + 1)
    coords = {"year": shrimp.years, "calendar": calendar.to_numpy(), "patch": np.array(patches.index, dtype=str)}
    values = xr.Dataset(coords=coords | {"area_of": ("patch", np.array(patches["area"], dtype=str))})
    values = values.assign_coords(km2=("patch", patches["km2"].to_numpy(float)))

    def yearly(surface: Surface, by_year: np.ndarray) -> np.ndarray:
        return pd.DataFrame(by_year, surface.years).reindex(calendar).to_numpy()

    draws = shrimp.densities(rng, count) / 1000
    values["log_density"], values["se_link"] = (("year", "patch"), shrimp.link), (("year", "patch"), shrimp.se)
    values["B_area"] = (
        area_sums(xr.DataArray(draws, values["log_density"].coords, ("draw", "year", "patch"))) / tows.unit
    )
    levels, last = {SHRIMP: yearly(shrimp, draws[0])}, {SHRIMP: draws[:, -1]}
    converged = {(SHRIMP, ""): shrimp.smooth.converged}

    for name in tows.converted_species:
        column, change = predator_column(name), tows.gear_change
        *gear, converged["gear", name] = gear_factor(
            tows.around_gear_change(name), column, patches.index, tows.graph, change
        )
        table.loc[table["year"] < change, column] *= np.exp(gear[0])
        values = values.merge(
            xr.Dataset({"gear": (("species", "moment"), [gear])}, {"species": [name], "moment": ["log", "se"]}),
            join="outer",
            compat="no_conflicts",
        )
    species = {name: Surface.of(table, predator_column(name), patches.index, tows.graph) for name in settings.species}
    converged |= {("species", name): surface.smooth.converged for name, surface in species.items()}
    for group, members in settings.predators.items():
        surfaces = [species[name] for name in members]
        levels[group] = np.sum([yearly(each, np.exp(each.link)) for each in surfaces], axis=0) / 1000
        last[group] = levels[group][-1] + np.zeros_like(last[SHRIMP])
        if np.isfinite(last[group]).all():
            drawn = [each.densities(rng, count)[:, each.years.searchsorted(calendar[-1])] for each in surfaces]
            last[group] = np.sum(drawn, axis=0) / 1000

    if "temperature" in table:
        surface = Surface.of(table, "temperature", patches.index, tows.graph, tweedie=False)
        values["temperature"] = ("calendar", "patch"), yearly(surface, surface.link)
        converged["temperature", ""] = surface.smooth.converged
        by_patch = pd.DataFrame(values["temperature"].to_numpy().T, patches.index)
        levels["temperature"] = by_patch.groupby(patches["area"]).transform("mean").T.to_numpy()
    if "connectivity" in tows.survey:
        levels["recruitment"] = inputs.recruitment_index(levels[SHRIMP], tows.survey["connectivity"], patches["km2"])
    for name, index in _shelf_wide(tows).reindex(calendar).items():
        levels[str(name)] = np.outer(index, np.ones(len(patches)))

    values["level"] = ("driver", "calendar", "patch"), np.array(list(levels.values()))
    values["last_level"] = ("animal", "draw", "patch"), np.array(list(last.values()))
    values = values.assign_coords(driver=list(levels), animal=list(last))
    unconverged = [smoother for smoother, done in converged.items() if not done]
    return values.assign(_fishery_and_coverage(tows, values)), shrimp, unconverged


def _shelf_wide(tows: Tows) -> pd.DataFrame:
    tables = [pd.DataFrame()]
    if "nao" in tows.survey:
        tables.append(inputs.nao_indices(tows.survey["nao"]))
    if "plankton" in tows.survey:
        tables.append(inputs.plankton_indices(tows.survey["plankton"], tows.settings.plankton_reference))
    return pd.concat(tables, axis=1)


def _fishery_and_coverage(tows: Tows, values: xr.Dataset) -> dict[str, tuple[tuple[str, ...], np.ndarray]]:
    """The catch in t/km², the number of tows of any kind and with shrimp, and whether a density can be used."""
    patches, table, density = tows.patches, tows.table, values["level"].sel(driver=SHRIMP).to_pandas()
    catch = inputs.catch_by_patch(tows.survey, density * patches["km2"], patches["area"]) * tows.unit / patches["km2"]

    def counts(rows: pd.DataFrame) -> np.ndarray:
        found = pd.crosstab(rows["year"], rows["area"])
        return found.reindex(index=density.index, columns=values["area"].to_numpy(), fill_value=0).to_numpy()

    with_shrimp = counts(table[table[SHRIMP].notna()])
    usable = (with_shrimp > 0) & counts(table[table[SHRIMP] > 0]).any(axis=1, keepdims=True)
    return {
        "catch_density": (("calendar", "patch"), catch.to_numpy()),
        "tows": (("calendar", "area"), counts(table)),
        "shrimp_tows": (("calendar", "area"), with_shrimp),
        "usable": (("calendar", "area"), usable),
    }
