"""The precautionary rule against the released `advise`, in a closed loop that assesses real stocks again and again"""

import warnings
import zlib
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import stats

import shrimp_lib as shrimp
from benchmarks.measuring import empty_store, report
from benchmarks.ram import MISSING, RealStock, real_stocks
from shrimp_lib.advice.assessing.assessment import assessment_of
from shrimp_lib.advice.assessing.rules import ceilings, recent_catch
from shrimp_lib.advice.operating_model import OperatingModel, Seen
from shrimp_lib.runtime.executor import run_all

YIELD = "mean catch / MSY"
STOCKS = 30
ASSESSMENTS = 4
ADVICE_YEARS = 3
ADVISED = slice(1, 1 + ASSESSMENTS * ADVICE_YEARS)
"""Of the loop's years. The first has the last real catch, and the last only shows what biomass is left."""
LAG = 2
"""Data to 2020 are assessed in 2021, and set the catch from 2022: the one interim year that the advice assumes."""


def precautionary(fit: shrimp.Fit) -> float:
    """The catch of `assess`. Its refits can only cap that at the recent catch, so a lower one is spared them."""
    uncapped = ceilings(fit).catch or 0.0
    if uncapped <= recent_catch(fit):
        return uncapped
    return assessment_of(fit).advised_catch or 0.0


def released(fit: shrimp.Fit) -> float:
    return shrimp.advise(fit).largest.catch or 0.0


@dataclass
class Manager:
    """Every few years, adds the simulated data to the real ones, fits them with the same priors, and applies a rule."""

    real: RealStock
    first: shrimp.Fit
    rule: Callable[[shrimp.Fit], float]
    failed: int = 0
    unconverged: int = 0

    def __call__(self, seen: Seen) -> float:
        done, since = divmod(seen.year - LAG - self.first.last_year, ADVICE_YEARS)
        if since or done == ASSESSMENTS:
            return float(seen.tac[0])
        try:
            fit = shrimp.jabba.fit(self._stock(seen), seed=self.first.seed, quick=True) if done else self.first
            self.unconverged += not fit.converged
            return self.rule(fit)
        except shrimp.ShrimpError:
            self.failed += 1
            return float(seen.tac[0])

    def _stock(self, seen: Seen) -> shrimp.Stock:
        last = self.first.last_year
        catch = pd.Series(seen.catch[:, 0], seen.years).loc[last + 1 :]
        index = pd.DataFrame(seen.index[..., 0].T, seen.years, list(seen.columns)).loc[last + 1 :]
        catch, index = pd.concat([self.real.catch.loc[:last], catch]), pd.concat([self.real.index.loc[:last], index])
        stock = shrimp.Stock.from_frames(self.real.name, catch=catch.rename("catch"), index=index)
        return stock.with_settings("jabba", **self.first.stock.settings.jabba.model_dump(exclude_unset=True))


def _measures(values: dict[str, np.ndarray], MSY: float, limit: float) -> dict[str, float]:
    """Of one draw. Biomass is that left by each year's advised catch."""
    failing = ((values["B_Bmsy"] < limit) | values["collapsed"])[:, 0]
    after = failing[ADVISED.start + 1 :]
    return {
        "starts above Blim": not failing[ADVISED.start],
        "share of years below Blim": after.mean(),
        "ever below Blim": after.any(),
        "collapsed": values["collapsed"][ADVISED].any(),
        "share of years above Fmsy": (values["F_Fmsy"][ADVISED] > 1).mean(),
        YIELD: values["catch"][ADVISED].mean() / MSY,
        "last B/Bmsy": values["B_Bmsy"][-1, 0],
    }


def replicate(real: RealStock) -> pd.DataFrame:
    """By rule. One posterior draw of the stock is the truth, and all rules meet the same errors."""
    with empty_store(), warnings.catch_warnings(action="ignore"):
        fit = shrimp.jabba.fit(real.with_starter_priors(), seed=zlib.crc32(real.name.encode()) % 10**6, quick=True)
        loop = {"draws": 1, "years": ADVISED.stop + 1, "lag": LAG}
        model = OperatingModel(fit, fit.stock.settings.mse.model_copy(update=loop))
        MSY, limit = (model.population.Bmsy * model.population.Fmsy).item(), fit.stock.settings.advice.limit
        rows = {"no catch": _measures(model.run("no catch", lambda _: 0.0), MSY, limit)}
        for rule in (precautionary, released):
            manager = Manager(real, fit, rule)
            rows[rule.__name__] = _measures(model.run(rule.__name__, manager), MSY, limit)
            rows[rule.__name__] |= {"failed fits": manager.failed, "unconverged fits": manager.unconverged}
    return pd.DataFrame(rows, dtype=float).T


def sample() -> list[RealStock]:
    """At random, among the species that no default was chosen on."""
    stocks = [stock for stock in real_stocks() if not stock.is_for_choosing]
    return [stocks[at] for at in np.random.default_rng(0).permutation(len(stocks))[:STOCKS]]


def _with_standard_error(values: pd.Series) -> str:
    return f"{values.mean():.3f} ({values.sem():.3f})"


def _median_with_standard_error(values: pd.Series) -> str:
    """One slow-growing stock can be mined at many times its MSY, and so decide a mean."""
    error = stats.bootstrap((values.to_numpy(),), np.median, method="percentile", rng=0).standard_error
    return f"{values.median():.3f} ({error:.3f})"


def summarise(found: pd.DataFrame) -> None:
    """`found` is by stock and rule. The stocks are the replicates of each standard error."""
    counts = ["failed fits", "unconverged fits"]
    report(found[counts].groupby(level=1).sum().drop("no catch").to_dict("index"))
    starts_above = found.pop("starts above Blim").astype(bool)
    for title, chosen in (("All stocks", found), ("Stocks that start above Blim", found[starts_above])):
        rules = {rule: rows.droplevel(1) for rule, rows in chosen.drop(columns=counts).groupby(level=1)}
        rules["difference"] = rules["precautionary"] - rules["released"]
        print(f"{title}: {len(rules['difference'])}, with standard errors")
        table = pd.DataFrame({rule: rows.apply(_with_standard_error) for rule, rows in rules.items()})
        table.loc[f"{YIELD}, median stock"] = [_median_with_standard_error(rows[YIELD]) for rows in rules.values()]
        report(table.to_dict("index"))


def run() -> None:
    if stocks := sample():
        summarise(pd.concat(run_all(replicate, {stock.name: stock for stock in stocks}, "Stocks")))
    else:
        print(MISSING)
