"""What quantities, events and cautions are called. All of it is plain text."""

import math
from collections.abc import Iterable, Mapping

import numpy as np

from shrimp_lib import words
from shrimp_lib.advice.projection import Option
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.registry import method
from shrimp_lib.inputs.priors import Distribution
from shrimp_lib.inputs.settings import AdviceSettings
from shrimp_lib.words import listing
from shrimp_lib.words.formats import capitalised, exact, number

VERY_WIDE = "very wide"
_SYMBOLS = {
    "psi": "ψ",
    "sigma2": "σ²",
    "tau2": "τ²",
    "sd_process": "σ",
    "sd": "τ",
    "phi": "φ",
    "ve": "Ve",
    "tau": "τ",
    "rho": "ρ",
    "R2": "R²",
    "R2_scaled": "scaled R²",
    "R2_out": "R²",
    "R2_scaled_out": "scaled R²",
    "rmse": "RMSE",
    "rmse_out": "RMSE",
    "Umsy_annual": "Umsy",
    "B_Bmsy": "B/Bmsy",
    "F_Fmsy": "F/Fmsy",
    **{f"P_{when}": f"B/K, {when}" for when in ("start", "middle", "end")},
}
_MEANINGS = {
    "K": "Carrying capacity",
    "r": "Intrinsic rate of increase",
    "psi": "Initial B/K",
    "P0": "Initial B/Bmsy",
    "m": "Shape of production",
    "MSY": "Maximum sustainable yield",
    "Bmsy": "Biomass at MSY",
    "Fmsy": "Fishing pressure at MSY",
    "B_Bmsy": "Relative biomass",
    "F_Fmsy": "Relative fishing pressure",
    "sigma2": "Process variance",
    "sd_process": "Process sd",
    "q": "Catchability",
    "phi": "Inverse length scale",
    "ve": "Process variance",
    "tau": "Prior variance",
    "rho": "Dynamic correlation",
    "df": "Degrees of freedom",
    **dict.fromkeys(("R2", "R2_scaled", "rmse"), "In sample"),
    **dict.fromkeys(("R2_out", "R2_scaled_out", "rmse_out"), "Out of sample"),
    "Umsy": "Harvest rate of a time step",
    "Umsy_annual": "Annual harvest rate",
    "tau2": "Added observation variance",
    "sd": "Observation sd",
}
NOT_METHODS = ("naive", "combined", "equal", "skill")
_IN_CATCH_UNITS = {"K", "MSY", "Bmsy", "B"}


def method_title(name: str) -> str:
    """That of a method, of the naive forecast, or of a way to combine methods."""
    return words.text(f"method-{name}") if name in NOT_METHODS else method(name).title


def symbol(quantity: str, fit: Fit | None = None) -> str:
    """With a fit, the symbol has its unit, and names its index only if there are several."""
    name, _, column = quantity.partition("[")
    written = _SYMBOLS.get(name, name)
    if column and (fit is None or fit.values.sizes.get("index") != 1 or name == "phi"):
        return f"{written}[{column}"
    return f"{written} ({fit.stock.unit})" if fit and name in _IN_CATCH_UNITS else written


def meaning(quantity: str, fit: Fit) -> str:
    name = quantity.partition("[")[0]
    return _MEANINGS.get(name, name) + (f", {moment(fit)}" if name in {"B_Bmsy", "F_Fmsy"} else "")


def driver(name: str, fit: Fit) -> str:
    """A variable of the spatial model, with its unit."""
    if name in fit.values["animal"] or name == "recruitment":
        return f"{capitalised(name)} (t/km²)"
    return capitalised(name) + {"temperature": " (°C)", "NAO": "", "winter NAO": ""}.get(name, " (sd)")


def moment(fit: Fit) -> str:
    """When the reported status holds."""
    return f"end of {fit.last_year}" if fit.values.attrs["status"] == "end" else str(fit.last_year)


def centres(fit: Fit) -> str:
    return "medians" if fit.convergence else "estimates"


def prior_form(prior: Distribution) -> str:
    family, a, b = prior
    return {
        "lognormal": lambda: f"lognormal, median {number(math.exp(a))}, log sd {number(b, 2)}",
        "normal": lambda: f"normal, mean {a:g}, sd {b:g}",
        "half_normal": lambda: f"half normal, sd {b:g}",
        "gamma": lambda: f"gamma, mean {number(a * b)}, sd {number(math.sqrt(a) * b, 2)}",
        "beta": lambda: f"beta, mean {number(a / (a + b), 2)}, CV {number(math.sqrt(b / a / (a + b + 1)), 2)}",
        "inverse_gamma": lambda: f"inverse gamma, shape {a:g}, scale {b:g}",
        "root_inverse_gamma": lambda: f"inverse gamma on its square, shape {a:g}, scale {b:g}",
        "uniform": lambda: f"uniform, {exact(a)} to {exact(b)}",
        "log_uniform": lambda: f"log uniform, {a:g} to {b:g} on the log scale",
    }[family]()


def prior_range(prior: Distribution) -> str:
    """The central 95%."""
    with np.errstate(divide="ignore", over="ignore"):
        low, high = prior.scipy().ppf([0.025, 0.975])
    return f"{number(low)} to {number(high)}" if high < 1e30 else VERY_WIDE


def event(name: str, advice: AdviceSettings) -> str:
    return {
        "below_limit": "B < Blim",
        "below_upper": f"B < {advice.upper_name}",
        "below_Bmsy": "B < Bmsy",
        "above_Fmsy": "F > Fmsy",
        "above_F_limit": "F > Flim",
    }[name]


def option(chosen: Option, unit: str) -> str:
    return f"{exact(float(f'{chosen.value:.4g}'))} {unit}" if chosen.kind == "catch" else f"{chosen.value:g} Fmsy"


def short_caution(fit: Fit) -> str:
    """For a cell of a table or a legend."""
    return listing(
        ([] if fit.converged else ["not converged"])
        + (["at a bound"] if fit.leant_on else [])
        + (["not credible"] if fit.doubts else [])
        + (["catch beyond the biomass"] if fit.concerns else [])
    )


def marked(name: object, fit: Fit) -> str:
    """A run's name with * if it did not converge and † if it leans on a bound."""
    return f"{name}{'' if fit.converged else '*'}{'†' if fit.leant_on else ''}"


def key_to_marks(fits: Iterable[Fit]) -> str:
    fits = list(fits)
    bounds = listing(dict.fromkeys(bound.name for fit in fits for bound in fit.leant_on))
    unconverged = "" if all(fit.converged for fit in fits) else " * Did not converge."
    return unconverged + (f" † Leans on a bound ({bounds})." if bounds else "")


def caution(fits: Fit | Iterable[Fit]) -> str:
    """The sentences that must go with these fits' numbers, or nothing."""
    if isinstance(fits, Fit):
        return f"Caution: the fit {listing(fits.cautions)}." if fits.cautions else ""
    said = [f"the fit for {fit.stock.name} {listing(fit.cautions)}" for fit in fits if fit.cautions]
    return f"Caution: {'; '.join(said)}." if said else ""


def with_base(base: Fit, others: Mapping[str, Fit]) -> dict[str, Fit]:
    return {"Base case": base} | dict(others)


def by_method(fits: Mapping[str, Fit]) -> dict[str, Fit]:
    """Under the methods' names, with their marks."""
    return {
        marked(method_title(method) + (" (not credible)" if fit.doubts else ""), fit): fit
        for method, fit in fits.items()
    }


def key_to_forecasts(marks: Iterable[str]) -> str:
    meanings = {"*": " * A fit behind it did not converge.", "†": " † A fit behind it leans on a bound."}
    used = "".join(marks)
    return "".join(meaning for mark, meaning in meanings.items() if mark in used)
