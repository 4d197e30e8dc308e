"""The inputs and results of the spatial model."""

from typing import Any

import numpy as np
import pandas as pd

from shrimp_lib.core.fit import Fit, central
from shrimp_lib.core.guards import needs
from shrimp_lib.methods.spatial.candidates import HeldOut
from shrimp_lib.methods.spatial.inputs import fishable_fraction
from shrimp_lib.methods.spatial.outlook import AreaForecast
from shrimp_lib.methods.spatial.tows import Tows
from shrimp_lib.report import names
from shrimp_lib.report.display import Table
from shrimp_lib.report.tables.building import table
from shrimp_lib.report.tables.estimates import spread, with_intervals
from shrimp_lib.words.formats import chance, decimals, number
from shrimp_lib.words.phrases import span

__all__ = ["area_biomass", "area_forecast", "effects", "gear", "held_out", "survey_inputs"]

_OPTIONAL = {
    "predators": ("Predators", "no effect of predation"),
    "temperature_column": ("Bottom temperature", "not a predictor"),
    "landings": ("Landings", "catches are those of the logbooks, or else production is net of the fishery"),
    "logbooks": ("Logbooks", "any landings are shared among the patches by biomass"),
    "nao": ("NAO index", "no effect of climate"),
    "plankton": ("Plankton", "not a predictor"),
    "connectivity": ("Larval drift", "no recruitment index"),
    "lengths": ("Lengths", "no fishable biomass"),
    "gear_change": ("A change of gear", "all tows are taken to be alike"),
    "historical_tows": ("Historical tows", "no density from before the survey"),
    "diet": ("A predator's diet", "no biomass from before the survey"),
}


@needs(by="spatial")
def survey_inputs(fit: Fit) -> Table:
    tows = Tows(fit.stock)

    def extent(rows: pd.DataFrame) -> str:
        return f"{len(rows):,} rows" + (f", {span(rows['year'].min(), rows['year'].max())}" if "year" in rows else "")

    rows = [("Tows with shrimp recorded", "used", extent(tows.table.dropna(subset="shrimp")))]
    given = {"predators": ", ".join(tows.settings.predators), "gear_change": f"in {tows.settings.gear_change}"}
    for key, (name, without) in _OPTIONAL.items():
        if key in tows.survey:
            rows.append((name, "used", extent(tows.survey[key])))
        elif key in (*given, "temperature_column") and getattr(tows.settings, key):
            rows.append((name, "used", given.get(key, "from the tows")))
        else:
            rows.append((name, "left out", without))
    source = f" Source: {tows.settings.source}." if tows.settings.source else ""
    caption = f"The inputs for {fit.stock.name}, and what follows from leaving one out.{source}"
    return table("inputs", caption, pd.DataFrame(rows, columns=["Input", "Status", "Remark"]))


@needs(by="spatial")
def gear(fit: Fit) -> Table:
    log, se = fit.values["gear"].transpose("moment", "species").to_numpy()
    ends = {f"Factor{suffix}": np.exp(log + z * se) for suffix, z in (("", 0), (" 2.5%", -1.96), (" 97.5%", 1.96))}
    data = pd.DataFrame({"Column": fit.values["species"].to_numpy(), **ends})
    caption = f"What the new gear catches over what the old one did, with 95% intervals, for {fit.stock.name}."
    return table("gear", caption, data, fit, shown=with_intervals(data))


@needs(by="spatial")
def area_biomass(fit: Fit) -> Table:
    tows, unit = Tows(fit.stock), fit.stock.unit
    values = fit.values.sel(calendar=fit.years)
    parts = {str(area): values["B_area"].sel(area=area) for area in values["area"].to_numpy()}
    columns: dict[str, Any] = {"Year": fit.years}
    for area, draws in parts.items():
        columns |= spread(f"Area {area}", draws)
    data = pd.DataFrame(columns | (spread("Total", values["B"]) if len(parts) > 1 else {}))
    shown = with_intervals(data)
    for area in parts:
        if len(parts) > 1:
            shown[f"Area {area}"] = data[f"Area {area}"].map(number)
        data[f"Tows in area {area}"] = count = values["shrimp_tows"].sel(area=area).to_numpy()
        shown[f"Area {area}"] += np.where(count == 0, "‡", "")
    if "lengths" in tows.survey:
        shares = fishable_fraction(tows.survey["lengths"], tows.settings).reindex(index=fit.years, columns=list(parts))
        data["Fishable"] = shown["Fishable"] = (shares.to_numpy() * central(values["B_area"]).to_numpy()).sum(axis=1)
    inferred = " ‡ Inferred: the area had no tows." if (values["shrimp_tows"] == 0).any() else ""
    caption = f"Biomass of {fit.stock.name} in {unit}, with the 95% interval of the whole.{inferred}"
    return table("area-biomass", caption, data, fit, shown=shown)


@needs(by="spatial")
def effects(fit: Fit) -> Table:
    rows = [
        {"Predictor": names.driver(name, fit), **spread("Effect", fit.values["effect"].sel(predictor=name))}
        | {"SE": float(fit.values["effect"].sel(predictor=name).std()), "SE by year": float(by_year)}
        for name, by_year in fit.values["effect_se_by_year"].to_series().items()
    ]
    data = pd.DataFrame(rows).astype(dict.fromkeys(list(rows[0])[1:], float))
    caption = (
        f"The change in the productivity of {fit.stock.name} with one unit of each predictor, with 95% intervals. The "
        "last column allows for errors that the patches share within a year."
    )
    return table("effects", caption, data, fit, shown=with_intervals(data))


def held_out(compared: HeldOut, scale: str, models: tuple[str, ...]) -> Table:
    """The RMSE of productivity by "patch", or by "area" with the held-out years together."""
    errors = compared.rmse(scale, models, pool_tests=scale == "area")
    marks = " * Did not converge." if set(errors) & set(compared.unconverged) else ""
    data = errors.rename(columns=lambda model: model + "*" * (model in compared.unconverged))
    caption = (
        f"Root mean square error of the productivity of {compared.fit.stock.name} by {scale}, in the years held out "
        f"and in those fitted.{marks}"
    )
    data = data.rename_axis(["Years", "Area"]).reset_index()
    return table(f"held-out-{scale}", caption, data, compared.fit, formats=lambda error: decimals(error, 3))


def area_forecast(forecast: AreaForecast) -> Table:
    fit, found = forecast.fit, forecast.table()
    catch, later = f"Catch ({fit.stock.unit})", f"Biomass in {forecast.year}"
    data = found.set_axis(["Area", catch, later, f"{later} 2.5%", f"{later} 97.5%", "P(fall)"], axis="columns")
    data.insert(1, f"Biomass in {fit.last_year}", found["area"].map(forecast.now.iloc[0]))
    caption = (
        f"Forecast for {fit.stock.name} in {fit.stock.unit}: the median and 95% interval under each catch, and the "
        f"probability of a fall from {fit.last_year}."
    )
    shown = with_intervals(data)
    if forecast.cautions:
        data["cautions"] = " ".join(forecast.cautions)
    caption = " ".join([caption, *forecast.cautions])
    return table("area-forecast", caption, data, fit, formats={"P(fall)": chance}, shown=shown)
