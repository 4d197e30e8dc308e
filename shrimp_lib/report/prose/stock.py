"""Sentences on a stock's data, status and advice."""

import math
from collections.abc import Sequence

from shrimp_lib.advice.decision import Advice
from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit, central, pooled
from shrimp_lib.core.guards import needs
from shrimp_lib.diagnostics.status import ZONES
from shrimp_lib.diagnostics.status import status as status_of
from shrimp_lib.inputs.remarks import suspect_values
from shrimp_lib.report import names
from shrimp_lib.report.reading import account
from shrimp_lib.words import listing
from shrimp_lib.words.formats import chance, counted, exact, number, plain, rounded_down
from shrimp_lib.words.phrases import span


def _estimate(fit: Fit, name: str, unit: str = "") -> str:
    median, low, high = fit.interval(fit.quantities()[name])
    interval = f"95% interval {number(low)} to {number(high)}" if low < high else "no interval"
    return f"{number(median)}{unit and ' ' + plain(unit)} ({interval})"


def _when(fit: Fit) -> str:
    year = fit.stock.year_label(fit.last_year)
    return f"At the end of {year}" if fit.values.attrs["status"] == "end" else f"In {year}"


def caution(fits: Fit | Sequence[Fit]) -> str:
    """What must be said beside these fits' numbers; empty if nothing."""
    return f"**{plain(said)}**" if (said := names.caution(fits)) else ""


def title_years(fits: Sequence[Fit]) -> str:
    return str(max(fit.last_year for fit in fits))


def stock_names(fits: Sequence[Fit]) -> str:
    return listing(plain(fit.stock.name) for fit in fits)


def ends_early(fits: Sequence[Fit], year: int | None) -> str:
    """Which stocks have no data for the year asked for, or else for the latest of the others."""
    wanted = year or max(fit.stock.last_year for fit in fits)
    early = [f"{plain(fit.stock.name)} end in {fit.stock.last_year}" for fit in fits if fit.stock.last_year < wanted]
    return f"**The data for {listing(early)}, before {wanted}.**" if early else ""


@needs(Ability.STATUS)
def data(fit: Fit, year: int | None = None) -> str:
    """What was fitted, and all that was assumed, left out or looks wrong. `year` is the one asked for."""
    catch, unit = fit.stock.catch, plain(fit.stock.unit)
    count = fit.observed.shape[1]
    indices = f"{counted(int(fit.observed.count().sum()), 'value')} of {counted(count, 'index', 'indices')}"
    return " ".join(
        [
            f"The model covers {span(fit.years[0], fit.last_year)}, and is fitted to "
            + (
                f"the catches and {indices}."
                if count
                else "the catches alone: its prior on depletion decides the status."
            ),
            f"The catch of {fit.stock.year_label(catch.index[-1])} was {exact(catch.iloc[-1])} {unit}; the largest was "
            f"{exact(catch.max())} {unit}, in {fit.stock.year_label(catch.idxmax())}.",
            ends_early([fit], year),
            *map(plain, (*fit.notes, *suspect_values(fit.stock), *account(fit.stock))),
        ]
    )


@needs(Ability.STATUS)
def status(fit: Fit) -> str:
    now = status_of(fit)
    B_side, B_chance = ("below", now.below_Bmsy) if now.below_Bmsy > 0.5 else ("above", 1 - now.below_Bmsy)
    F_side, F_chance = ("above", now.above_Fmsy) if now.above_Fmsy > 0.5 else ("below", 1 - now.above_Fmsy)
    pressure = "F/Fmsy is not defined, as the fit has no finite Fmsy."
    if not math.isnan(now.F_Fmsy):
        pressure = (
            f"F/Fmsy is {_estimate(fit, 'F_Fmsy')}, and fishing pressure is {F_side} Fmsy with probability "
            f"{chance(F_chance)}."
        )
    return (
        f"{_when(fit)}, the {plain(fit.stock.name)} stock is in the **{now.zone} zone**. "
        f"B/Bmsy is {_estimate(fit, 'B_Bmsy')}, and biomass is {B_side} Bmsy with probability {chance(B_chance)}. "
        f"{pressure}"
    )


@needs(Ability.STATUS)
def brief_status(fit: Fit) -> str:
    now = status_of(fit)
    pressure = "" if math.isnan(now.F_Fmsy) else f" and {number(now.F_Fmsy)} Fmsy"
    return (
        f"{plain(fit.stock.name)} is in the {now.zone} zone in {fit.stock.year_label(fit.last_year)} "
        f"(probability {chance(now.zones[now.zone])}), at {number(now.B_Bmsy)} Bmsy{pressure}."
    )


@needs(Ability.STATUS)
def zones(fit: Fit) -> str:
    advice, shares = fit.stock.settings.advice, status_of(fit).zones
    return (
        f"With Blim at {advice.limit:g} Bmsy and {advice.upper_name} at {advice.upper:g} Bmsy, the probabilities of "
        f"the {listing(ZONES)} zones are {listing(map(chance, shares.values()))}."
    )


@needs(Ability.STATUS)
def trend(fit: Fit) -> str:
    medians = central(fit.values["B_Bmsy"]).to_pandas()
    draws, back = pooled(fit.values["B_Bmsy"]), min(5, fit.years.size - 1)
    fell = float((draws[:, -1] < draws[:, -1 - back]).mean())
    way, certainty = ("lower", fell) if fell > 0.5 else ("higher", 1 - fell)
    return (
        f"Estimated biomass was highest in {medians.idxmax()} and lowest in {medians.idxmin()}. It is {way} in "
        f"{fit.last_year} than in {fit.last_year - back} with probability {chance(certainty)}."
    )


@needs(Ability.STATUS)
def productivity(fit: Fit) -> str:
    unit, catch = fit.stock.unit, fit.values["catch"]
    above = int((catch > central(fit.values["MSY"])).sum())
    return (
        f"MSY is {_estimate(fit, 'MSY', unit)} and Bmsy is {_estimate(fit, 'Bmsy', unit)}. "
        f"The catch was above that MSY in {above} of the {catch.size} years."
    )


def projection_assumptions(advised: Advice) -> str:
    projection = advised.projection
    fit, settings = projection.fit, projection.settings
    interim = span(fit.last_year + 1, projection.first_year - 1)
    catch = f"{exact(projection.interim_catch)} {plain(fit.stock.unit)}"
    source = "" if settings.interim_catch is not None else f", as in {fit.last_year}"
    errors = (
        f"have an autocorrelation of {settings.autocorrelation:g}" if settings.autocorrelation else "are independent"
    )
    said = [f"The catch of {interim} is taken to be {catch}{source}."] if settings.interim_years else []
    exhausted = projection.values["exhausted"].isel(option=0, year=slice(settings.interim_years)).any("year").mean()
    if exhausted >= 0.05:
        said.append(
            f"**That is more than the stock holds with probability {chance(float(exhausted))}, so this assumption "
            "weighs heavily on what follows.**"
        )
    years = span(projection.first_year, projection.last_year)
    return " ".join([*said, f"The options apply in {years}. Process errors {errors} from year to year."])


def advice(advised: Advice) -> str:
    """The largest catch that keeps the risk limits."""
    projection, (catch, low, high, binding) = advised.projection, advised.largest
    settings, unit = projection.settings, plain(projection.fit.stock.unit)
    limits = settings.risk.model_dump(exclude_none=True)
    stated = listing(
        f"{plain(names.event(name, settings))} at or under {100 * share:g}%" for name, share in limits.items()
    )
    goal, years = f"the risk of {stated} in {projection.last_year}", span(projection.first_year, projection.last_year)
    if catch is None:
        close = " That verdict is within Monte Carlo error." if high is not None else ""
        return f"No catch in {years}, not even zero, keeps {goal}.{close}"
    margin = f"from {'none' if low is None else rounded_down(low)} to {rounded_down(high or catch)} {unit}"
    deciding = f" The limit on {plain(names.event(binding, settings))} decides it." if len(limits) > 1 else ""
    most = float(projection.fit.values["catch"].max())
    beyond = " That is more than was ever caught, so it rests on extrapolation." if catch > most else ""
    return (
        f"The largest annual catch in {years} that keeps {goal} is **{rounded_down(catch)} {unit}** "
        f"({margin} within Monte Carlo error).{deciding}{beyond}"
    )


def advised_option(advised: Advice) -> str:
    """The largest of the listed options that keeps the limits, and any that Monte Carlo error could turn."""
    unit, settings = plain(advised.projection.fit.stock.unit), advised.projection.settings
    chosen = advised.option
    said = (
        "None of the catch options keeps every limit."
        if chosen is None
        else (f"The largest catch option that keeps every limit is **{exact(chosen)} {unit}**.")
    )
    checks = advised.checks
    undecided = (checks["kept"] | checks["borderline"]).groupby(checks["catch"]).transform("all")
    close = checks[checks["borderline"] & undecided & (checks["catch"] >= (chosen or 0))]
    for row in close.to_dict("records"):
        said += (
            f" At {exact(row['catch'])} {unit}, the risk of {plain(names.event(row['event'], settings))} "
            f"({row['risk']:.1%}, standard error {100 * row['mcse']:.1f} points) is within Monte Carlo error "
            "of its limit."
        )
    return said
