"""Fits without the last years: do the estimates drift, and are the missing indices predicted?"""

import math
from dataclasses import dataclass
from numbers import Integral

import numpy as np
import pandas as pd

from shrimp_lib import words
from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit, central
from shrimp_lib.core.guards import can, needs, require
from shrimp_lib.core.refitting import refit_all
from shrimp_lib.errors import InputError
from shrimp_lib.summarised import Summarised

YEARLY = ("B", "F", "B_Bmsy", "F_Fmsy")


@dataclass(frozen=True, repr=False)
class Retrospective(Summarised):
    """A fit and its peels, each under the last year whose indices it saw.

    `skipped` has the reason for each peel that left too few data.
    """

    base: Fit
    peels: dict[int, Fit]
    keep_catch: bool
    skipped: dict[int, str]

    def relative_errors(self) -> pd.DataFrame:
        """(peel - full) / full of the medians, in each peel's last year."""
        require(self.base, Ability.STATUS, purpose="Mohn's rho")

        def medians(fit: Fit, year: int) -> pd.Series:
            in_year = central(fit.values[[*YEARLY, "MSY"]].sel(year=year))
            return pd.Series({name: float(value) for name, value in in_year.items()})

        errors = {year: medians(peel, year) / medians(self.base, year) - 1 for year, peel in self.peels.items()}
        return pd.DataFrame(errors, index=[*YEARLY, "MSY"], dtype=float).T.rename_axis("year")

    def mohn_rho(self) -> pd.Series:
        """The mean relative error over the peels, for B, F, B_Bmsy, F_Fmsy and MSY."""
        return self.relative_errors().mean()

    def hindcasts(self) -> pd.DataFrame:
        """Each index in the year after each peel: as observed, as predicted, and as last observed before."""
        rows = []
        for last_seen, peel in self.peels.items():
            year = last_seen + 1
            for column in peel.observed if year in peel.years else ():
                observed = (
                    self.base.observed[column].dropna().drop(list(self.base.stock.imputed_years), errors="ignore")
                )
                if year in observed.index:
                    predicted = float(central(peel.expected_index(str(column)).sel(year=year)))
                    rows.append((column, year, observed[year], predicted, observed.loc[:last_seen].iloc[-1]))
        return pd.DataFrame(rows, columns=["index", "year", "observed", "predicted", "naive"])

    def mase(self) -> pd.Series:
        """For each index, the mean absolute log error of the hindcasts over that of the last observed value."""
        scores = {}
        for column, rows in self.hindcasts().groupby("index", sort=False):
            model, naive = (np.abs(np.log(rows[name] / rows["observed"])).mean() for name in ("predicted", "naive"))
            scores[column] = model / naive if naive else math.nan
        return pd.Series(scores, dtype=float, name="MASE")


@needs()
def retrospective(fit: Fit, peels: int = 5, *, keep_catch: bool = True) -> Retrospective:
    """Fit again without the last 1 to `peels` years.

    Parameters
    ----------
    keep_catch
        Drop only the indices, as JABBA does, so that the same peels give hindcasts under the catches taken.
        The later catches, and any prior derived from them, then reach every peel. Beliefs about later years do not.
        If False the catches go too, with any prior derived from them: each peel is that year's assessment.
    """
    if not isinstance(peels, Integral) or peels < 0:
        raise InputError(f"There cannot be {peels!r} peels. Give a whole number of 0 or more.")
    if not can(fit, Ability.INDEX_PREDICTION):  # hindcasts alone are worth having
        require(fit, Ability.STATUS, purpose="`retrospective`")
    stock = fit.stock
    if keep_catch or fit.last_year < stock.last_year:  # years that count back must not move with the cut
        stock = stock.model_copy(update={"settings": stock.settings.with_years_written(stock.last_year)})
    last_index = int(max(fit.observed.dropna(how="all").index, default=fit.last_year))
    last = last_index if keep_catch else fit.last_year
    years = range(last - 1, last - 1 - peels, -1)
    stocks = {year: stock.until(year, keep_catch=keep_catch) for year in years if year >= stock.first_year}
    # A value that was filled in from the next year's would give that year away to the peel that ends on it.
    stocks |= {year: stocks[year].as_observed() for year in stocks if year in stock.imputed_years}
    found = dict.fromkeys(years, words.text("checks-no-data-for-peel")) | refit_all(fit, stocks, "Peels")
    fits = {year: peel for year, peel in found.items() if isinstance(peel, Fit)}
    return Retrospective(fit, fits, keep_catch, {year: why for year, why in found.items() if isinstance(why, str)})
