"""Sentences on the spatial model."""

import numpy as np
import xarray as xr

from shrimp_lib import words
from shrimp_lib.core.fit import Fit, central, pooled
from shrimp_lib.core.guards import needs
from shrimp_lib.methods.spatial import names
from shrimp_lib.methods.spatial.candidates import HeldOut
from shrimp_lib.methods.spatial.outlook import AreaForecast
from shrimp_lib.words.formats import chance, decimals, number, plain
from shrimp_lib.words.phrases import span

__all__ = ["area_forecast", "biomass", "capacity", "effects", "held_out", "simulated", "smoother"]


def simulated(fit: Fit) -> str:
    """The label that a page of simulated data opens with; empty for real data."""
    return words.markdown("spatial-simulated") if fit.stock.settings.simulated else ""


@needs(by="spatial")
def smoother(fit: Fit) -> str:
    """What the smoother of the shrimp's density was given, and its parameters."""
    found = fit.summary()["estimate"]
    return words.markdown(
        "spatial-smoother",
        tows=int(fit.values["shrimp_tows"].sum()),
        patches=fit.values.sizes["patch"],
        years=span(fit.years[0], fit.last_year),
        edf=f"{found['edf']:.0f}",
        power=decimals(found["tweedie_p"]),
        scale=found["scale"],
    )


@needs(by="spatial")
def biomass(fit: Fit) -> str:
    """The last year's biomass of all the areas, against its peak."""
    total, (estimate, low, high) = central(fit.values["B"]).to_series(), fit.interval(fit.quantities()["B"])
    stock, year, peak = fit.stock, fit.last_year, total.idxmax()
    size = {
        "estimate": estimate,
        "low": low,
        "high": high,
        "unit": stock.unit,
        "share": f"{estimate / total[peak]:.0%}",
    }
    said = words.markdown("spatial-biomass", stock=stock.name, year=year, peak=peak, at_peak=peak == year, **size)
    missed = fit.values["area"][fit.values["shrimp_tows"].isel(calendar=-1) == 0].to_numpy()
    return f"{said} {words.markdown('spatial-biomass-guessed', areas=missed)}" if missed.size else said


def _effect(fit: Fit, name: str) -> str:
    draws = fit.values["effect"].sel(predictor=name)
    size = float(central(draws))
    error = max(float(draws.std()), float(fit.values["effect_se_by_year"].sel(predictor=name)))
    sign = "negative" if size < 0 else "positive"
    facts = {"driver": names.driver(name, fit), "size": number(size, 2), "error": number(error, 2)}
    return words.markdown("spatial-effect", sign="unclear" if abs(size) < 2 * error else sign, **facts)


@needs(by="spatial")
def effects(fit: Fit) -> str:
    """What moves productivity. An effect is clear only if it is twice the larger of its two standard errors."""
    slope = central(fit.values["slope"]).to_numpy()
    low, high = number(slope.min(), 2), number(slope.max(), 2)
    negative = (np.quantile(pooled(fit.values["slope"]), 0.975, axis=0) < 0).sum()
    said = words.markdown(
        "spatial-slope", low=low, high=high, uniform=low == high, negative=negative, patches=slope.size
    )
    if "effect" not in fit.values:
        return said
    each = [_effect(fit, name) for name in fit.values["predictor"].to_numpy().tolist()]
    return f"{words.markdown('spatial-effects', effects=each)} {said}"


def held_out(compared: HeldOut, scale: str, models: tuple[str, ...]) -> str:
    """Which of the models predicts best by "patch" or "area", and which could not be fitted."""
    skipped = {names.key(name): reason for name, reason in compared.reasons.items() if name in models}
    said = [words.markdown("spatial-skipped", model=model, reason=reason) for model, reason in skipped.items()]
    pairs = compared.pairs(scale, models)
    tests, training = (pairs[(pairs["period"] == "Training") == fitted] for fitted in (False, True))
    if tests.empty or pairs.columns.intersection(models).empty:
        return " ".join([*said, words.markdown("spatial-held-out-none", scale=scale)])

    errors = compared.rmse(scale, models, pool_tests=True).loc["Held out", "All"].sort_values()
    best, *others = (
        words.markdown("spatial-model-error", model=names.model(name), error=decimals(error, 3))
        for name, error in errors.items()
    )
    said.append(words.markdown("spatial-held-out-ranking", scale=scale, models=len(errors), best=best, others=others))
    of_mean = float(np.sqrt(((tests["Observed"] - training["Observed"].mean()) ** 2).mean()))
    margin = {"beaten": errors.min() < of_mean, "excess": f"{of_mean / errors.min() - 1:.0%}"}
    said.append(words.markdown("spatial-held-out-mean", error=decimals(of_mean, 3), **margin))
    if unconverged := [names.model(name) for name in compared.unconverged if name in models]:
        said.append(words.markdown("spatial-held-out-unconverged", models=unconverged))
    return " ".join(said)


@needs(by="spatial")
def capacity(fit: Fit, found: xr.Dataset) -> str:
    """Each area's last carrying capacity, against its biomass. `found` is from `shrimp_lib.carrying_capacity`."""
    last, areas = found["capacity"].dropna("year", how="all").isel(year=-1), []
    for area in last["area"].to_numpy():
        draws, now = (pooled(each.sel(area=area)) for each in (last, fit.values["B_area"].isel(year=-1)))
        if not np.isnan(draws).any():
            median, above = np.quantile(draws, 0.5, method="nearest"), chance((now > draws).mean())
            size = {"capacity": median, "finite": np.isfinite(median), "unit": fit.stock.unit}
            areas.append(words.markdown("spatial-capacity-in-area", area=area, probability=above, **size))
    said = [words.markdown("spatial-capacity", year=int(last["year"]), areas=areas)]
    if (unbounded := float((last == np.inf).any("area").mean())) > 0.025:
        said.append(words.markdown("spatial-capacity-unbounded", share=f"{unbounded:.0%}"))
    return " ".join(said)


def area_forecast(forecast: AreaForecast) -> str:
    """The probability that each area's biomass falls, over its catch options, and the forecast's cautions."""
    rows, areas = forecast.table(), []
    for area, falls in rows.groupby("area", sort=False)["fall"]:
        low, high = chance(falls.min()), chance(falls.max())
        areas.append(words.markdown("spatial-fall-in-area", area=area, low=low, high=high, varies=low != high))
    said = words.markdown("spatial-forecast", has_catches=rows["catch"].notna().any(), year=forecast.year, areas=areas)
    return " ".join([said, *(f"**{plain(caution)}**" for caution in forecast.cautions)])
