"""Sentences on the spatial model."""

import numpy as np
import xarray as xr

from shrimp_lib.core.fit import Fit, central, pooled
from shrimp_lib.core.guards import needs
from shrimp_lib.methods.spatial.candidates import HeldOut
from shrimp_lib.methods.spatial.outlook import AreaForecast
from shrimp_lib.words import listing
from shrimp_lib.words.formats import capitalised, chance, counted, decimals, number, plain
from shrimp_lib.words.phrases import span

__all__ = ["area_forecast", "biomass", "capacity", "effects", "held_out", "simulated", "smoother"]


def simulated(fit: Fit) -> str:
    """The label that a page of simulated data opens with; empty for real data."""
    return "**The data are simulated, and say nothing about any real stock.**" * fit.stock.settings.simulated


@needs(by="spatial")
def smoother(fit: Fit) -> str:
    values, found = fit.values, fit.summary()["estimate"]
    return (
        f"The smoother spreads {counted(int(values['shrimp_tows'].sum()), 'tow')} over {values.sizes['patch']} patches "
        f"in {span(fit.years[0], fit.last_year)}, with {found['edf']:.0f} effective degrees of freedom. The Tweedie "
        f"power is {decimals(found['tweedie_p'])}, and its scale {number(found['scale'])} for densities in kg/km²."
    )


@needs(by="spatial")
def biomass(fit: Fit) -> str:
    total, (estimate, low, high) = central(fit.values["B"]).to_series(), fit.interval(fit.quantities()["B"])
    peak = total.idxmax()
    compared = (
        "the highest of the series" if peak == fit.last_year else f"{estimate / total[peak]:.0%} of its peak in {peak}"
    )
    missed = fit.values["area"][fit.values["shrimp_tows"].isel(calendar=-1) == 0].to_numpy()
    return (
        f"In {fit.last_year}, the biomass of {plain(fit.stock.name)} is {number(estimate)} {plain(fit.stock.unit)} "
        f"(95% interval {number(low)} to {number(high)}), {compared}."
    ) + (f" That includes a guess for what was not surveyed: area {plain(listing(missed))}." if missed.size else "")


@needs(by="spatial")
def effects(fit: Fit) -> str:
    """An effect counts as shown only if it passes the larger of its two standard errors twice over."""
    values, said = fit.values, []
    for name in values["predictor"].to_numpy().tolist() if "effect" in values else ():
        draws = values["effect"].sel(predictor=name)
        size = float(central(draws))
        error = max(float(draws.std()), float(values["effect_se_by_year"].sel(predictor=name)))
        verdict = "no clear effect" if abs(size) < 2 * error else f"a {'negative' if size < 0 else 'positive'} effect"
        said.append(f"{verdict} of {plain(name)} ({number(size, 2)}, standard error {number(error, 2)})")
    slope = central(values["slope"]).to_numpy()
    low, high = number(slope.min(), 2), number(slope.max(), 2)
    shown = int((np.quantile(pooled(values["slope"]), 0.975, axis=0) < 0).sum())
    return (f"Productivity shows {listing(said)}. " if said else "") + (
        f"Its slope on shrimp density is {f'everywhere {low}' if low == high else f'from {low} to {high}'} per t/km², "
        f"and is clearly negative in {shown} of {slope.size} patches."
    )


def held_out(compared: HeldOut, scale: str, models: tuple[str, ...]) -> str:
    """Which of the models predicts best, and which could not be fitted."""
    said = [
        f"The {name[0].lower()}{name[1:]} model is left out, as {why}."
        for name, why in compared.skipped.items()
        if name in models
    ]
    pairs = compared.pairs(scale, models)
    tests, training = (pairs[(pairs["period"] == "Training") == fitted] for fitted in (False, True))
    if tests.empty or pairs.columns.intersection(models).empty:
        return " ".join([*said, f"No held-out year can be predicted by {scale}."])
    errors = compared.rmse(scale, models, pool_tests=True).loc["Held out", "All"].sort_values()
    plainest = float(np.sqrt(((tests["Observed"] - training["Observed"].mean()) ** 2).mean()))
    best, *others = (f"*{name}* ({decimals(error, 3)})" for name, error in errors.items())
    ranking = (
        f"the smallest error is that of {best}, before {listing(others)}" if others else f"the one model is {best}"
    )
    verdict = "which no model beats" if errors.min() >= plainest else f"which is {plainest / errors.min() - 1:.0%} more"
    said.append(
        f"In the held-out years by {scale}, {ranking}. Predicting the mean of the fitted years everywhere gives "
        f"{decimals(plainest, 3)}, {verdict}."
    )
    unconverged = [name for name in compared.unconverged if name in models]
    return " ".join(said) + (f" **Did not converge: {listing(unconverged)}.**" if unconverged else "")


@needs(by="spatial")
def capacity(fit: Fit, found: xr.Dataset) -> str:
    """`found` is from `shrimp_lib.carrying_capacity`."""
    known = found["capacity"].dropna("year", how="all")
    last, said = known.isel(year=-1), []
    for area in last["area"].to_numpy():
        draws, now = (pooled(each.sel(area=area)) for each in (last, fit.values["B_area"].isel(year=-1)))
        if not np.isnan(draws).any():
            median = np.quantile(draws, 0.5, method="nearest")
            size = f"{number(median)} {plain(fit.stock.unit)}" if np.isfinite(median) else "not finite"
            said.append(f"{size} in area {plain(area)} ({chance((now > draws).mean())})")
    unbounded = float((last == np.inf).any("area").mean())
    return (
        f"The median carrying capacity for {int(last['year'])}, with the probability that the last biomass is above "
        "it, "
        f"is {listing(said)}."
        + (
            f" **In {unbounded:.0%} of the draws some patch has no density dependence, and so no finite capacity.**"
            if unbounded > 0.025
            else ""
        )
    )


def area_forecast(forecast: AreaForecast) -> str:
    rows = forecast.table()
    falls = rows.groupby("area", sort=False)["fall"].agg(["min", "max"])
    ranges = [
        " to ".join(dict.fromkeys(map(chance, ends))) + f" in area {plain(area)}" for area, *ends in falls.itertuples()
    ]
    options = (
        "with the fishery as before" if rows["catch"].isna().all() else "from the smallest catch option to the largest"
    )
    return " ".join(
        [
            capitalised(f"{options}, the probability that biomass falls in {forecast.year} is {listing(ranges)}."),
            *(f"**{plain(caution)}**" for caution in forecast.cautions),
        ]
    )
