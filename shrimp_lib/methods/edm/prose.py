"""Sentences on EDM."""

import numpy as np
import pandas as pd

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit, central
from shrimp_lib.core.guards import needs
from shrimp_lib.methods.edm.estimates import fitted
from shrimp_lib.methods.edm.model import HARVEST_RATES
from shrimp_lib.methods.edm.search import Search
from shrimp_lib.words import listing
from shrimp_lib.words.formats import counted, decimals, number, plain

__all__ = ["both_definitions", "edm_model", "msy_uncertainty", "q_profile", "search"]

_TRANSFORMS = {
    "none": "the index",
    "log": "the log index",
    "gr1": "its log growth",
    "gr2": "the log growth of escapement",
}


def search(found: Search) -> str:
    grid = found.grid
    finalists, passed = (
        found.peels.index.unique("model") if len(found.peels) else [],
        grid["verdict"].str.startswith("passes"),
    )
    choice = "**No model passes, so none is chosen.**"
    if found.chosen:
        row = grid.loc[found.chosen]
        choice = (
            f"The rules choose **{plain(found.chosen)}**, whose scaled R² out of sample is "
            f"{decimals(row['R2_scaled_out'])}."
        )
        choice += (
            f" Among the models that pass, MSY runs from {number(grid.loc[passed, 'MSY'].min())} to "
            f"{number(grid.loc[passed, 'MSY'].max())} {plain(found.stock.unit)}."
        ) * int(passed.sum() > 1)
    return (
        f"Of {counted(len(grid), 'model')} for {plain(found.stock.name)}, {grid['eligible'].sum()} are eligible and "
        f"{grid['shortlisted'].sum()} are shortlisted. Of those, {len(finalists)} pass the screens with all the data, "
        f"and {passed.sum()} in every peel too. {choice}"
    )


@needs(by="edm")
def edm_model(fit: Fit) -> str:
    (model, numbers), settings = fitted(fit.stock), fit.stock.settings.edm
    covariates = f" and on {listing(map(plain, settings.covariates))}" if settings.covariates else ""
    return " ".join(
        [
            f"The model regresses {_TRANSFORMS[settings.transform]} on "
            f"{counted(settings.lags, 'lag')}{covariates}, for "
            f"{listing(map(plain, model.populations.names))}, with "
            f"{counted(len(model.populations.steps), 'time step')} a "
            f"year. Its R² is {decimals(numbers['R2'])}, and {decimals(numbers['R2_out'])} out of sample "
            f"({decimals(numbers['R2_scaled_out'])} with the populations scaled).",
            *map(plain, fit.notes),
        ]
    )


@needs(Ability.STATUS, by="edm")
def msy_uncertainty(fit: Fit) -> str:
    unit, curves = plain(fit.stock.unit), fit.values["yield"].to_numpy()
    at_estimate = curves[1:, np.argmin(np.abs(HARVEST_RATES - float(central(fit.values["Umsy"]))))]
    low, high = np.nanquantile(at_estimate, [0.025, 0.975])
    return (
        f"Of {len(curves) - 1} random functions from the posterior, {fit.values.attrs['runaway_share']:.0%} have no "
        "credible maximum by the screens, and are left out of the intervals. Over all of them, the yield at "
        "the estimated "
        f"harvest rate is {number(low)} to {number(high)} {unit} (95% interval). Both hold q and the hyperparameters "
        "fixed, so they understate the uncertainty."
    )


@needs(Ability.STATUS, by="edm")
def q_profile(profile: pd.DataFrame, fit: Fit) -> str:
    _, numbers = fitted(fit.stock)
    unit, close = plain(fit.stock.unit), profile[profile["log_posterior"] > profile["log_posterior"].max() - 2]
    said = []
    if fit.leant_on:
        near = profile.loc[profile.index >= 0.99, "MSY"]
        rising = profile["log_posterior"].idxmax() == profile.index[-1]
        said.append(
            f"**In this re-analysis q is at its bound** ({numbers['q_of_bound']:.5f} of it), where the smallest "
            "escapement reaches zero."
            + (" The objective rises all the way there, so the optimiser's tolerance sets q." if rising else "")
            + f" In the last 1% of q's range, MSY runs from {number(near.min())} to {number(near.max())} {unit}."
        )
    if len(close) > 1:
        said.append(
            f"Values of q within two units of the best log posterior give an MSY of {number(close['MSY'].min())} to "
            f"{number(close['MSY'].max())} {unit}."
        )
    return " ".join(said)


@needs(Ability.STATUS, by="edm")
def both_definitions(fit: Fit) -> str:
    values = central(fit.values.drop_vars("yield"))
    like, added = values["B_Bmsy"], values["B_summed"] / values["Bmsy"]
    if np.allclose(like, added, equal_nan=True):
        return "With one time step a year, the two definitions of status are the same."
    return (
        "Bmsy is the biomass of one season. Dividing the sum over the seasons by it, as SEDAR 87 does, gives "
        "a B/Bmsy of "
        f"{number(float(added[-1]))} in {fit.last_year} and {counted(int((added < 1).sum()), 'year')} below "
        "1. Like for "
        f"like, this re-analysis finds {number(float(like[-1]))} and {counted(int((like < 1).sum()), 'year')}."
    )
