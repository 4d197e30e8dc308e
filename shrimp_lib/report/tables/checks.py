"""Diagnostics."""

from collections.abc import Sequence
from functools import partial

import numpy as np
import pandas as pd

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.guards import can, needs
from shrimp_lib.diagnostics.chains import chain_checks
from shrimp_lib.diagnostics.power_scaling import THRESHOLD
from shrimp_lib.diagnostics.residuals import goodness, residuals
from shrimp_lib.diagnostics.retrospective import Retrospective
from shrimp_lib.report import names
from shrimp_lib.report.display import Table
from shrimp_lib.report.tables.building import table
from shrimp_lib.words.formats import decimals, number

whole, thousandths = partial(decimals, places=0), partial(decimals, places=3)


@needs(Ability.POSTERIOR)
def convergence(fit: Fit) -> Table:
    checks = chain_checks(fit).drop(columns="dependence")
    headers = [
        "R-hat, classic",
        "R-hat, rank",
        "Bulk ESS",
        "Tail ESS",
        "Geweke z",
        "H-W p",
        "H-W half-width",
        "R-L draws",
    ]
    data = checks.set_axis(headers, axis="columns").rename(lambda name: names.symbol(name, fit))
    places = (3, 3, 0, 0, 2, 3, 3, 0)
    formats = {header: partial(decimals, places=count) for header, count in zip(headers, places, strict=True)}
    chains, draws = (fit.values.sizes[name] for name in ("chain", "draw"))
    caption = (
        f"Convergence for {fit.stock.name}, from {chains} chains of {draws:,} draws. Geweke's z and the "
        "Heidelberger-Welch (H-W) stationarity p and relative half-width are those of the worst chain. "
        "Raftery-Lewis (R-L) gives the draws needed to place the 2.5% quantile within 0.005."
    )
    return table("convergence", caption, data.reset_index(names="Quantity"), fit, formats=formats)


def scorecard(checks: pd.DataFrame, fit: Fit) -> Table:
    """The result of `shrimp_lib.scorecard`. The page gives remedies for failures; the CSV has them all."""
    data = checks.assign(passed=np.where(checks["passed"], "pass", "FAIL")).reset_index()
    data.columns = pd.Index(["Check", "Value", "Criterion", "Result", "Remedy"])

    def written(check: str, value: float) -> str:
        return thousandths(value) if check == "R-hat" else whole(value) if value == round(value) else number(value)

    shown = data.assign(
        Value=list(map(written, data["Check"], data["Value"])),
        Remedy=data["Remedy"].where(data["Result"] == "FAIL", ""),
    )
    return table("scorecard", f"Scorecard for {fit.stock.name}.", data, fit, shown=shown)


@needs(Ability.POSTERIOR)
def fit_statistics(fits: Sequence[Fit]) -> Table:
    """Convergence and goodness of fit, a column for each stock."""
    columns = []
    for fit in fits:
        assert fit.convergence
        chains = chain_checks(fit)
        rows = {
            "Largest R-hat, rank-normalised": (fit.convergence.rhat, 3),
            "Largest R-hat, classic": (chains["rhat_classic"].max(), 3),
            "Smallest bulk ESS": (chains["ess_bulk"].min(), 0),
            "Mean bulk ESS": (chains["ess_bulk"].mean(), 0),
            "Smallest tail ESS": (chains["ess_tail"].min(), 0),
            "Divergent draws (%)": (100 * fit.convergence.divergent, 2),
        }
        if not fit.observed.empty:
            result = goodness(fit)
            rows |= {
                "RMSE (%)": (result.rmse, 1),
                "SDNR": (result.sdnr, 2),
                "DIC": (result.dic, 1),
                **({"DIC, as JABBA counts it": (result.dic_jabba, 1)} if can(fit, Ability.JAGS_DIC) else {}),
                "PSIS-LOO elpd": (result.elpd_loo, 1),
                "Standard error of elpd": (result.elpd_se, 1),
                "Effective parameters, p_loo": (result.p_loo, 1),
                "Values with Pareto k above 0.7": (result.unreliable_loo, 0),
            }
        columns.append(pd.Series(rows, name=fit.stock.name))
    cells = pd.concat(columns, axis="columns")
    data = cells.map(lambda cell: cell[0], na_action="ignore").reset_index(names="Statistic")
    shown = cells.map(lambda cell: decimals(*cell), na_action="ignore").reset_index(names="Statistic")
    return table("statistics", "Convergence and goodness of fit of the base cases.", data, fits, shown=shown)


def retrospective(retro: Retrospective) -> Table:
    errors = retro.relative_errors()
    errors.index = pd.Index([names.marked(year, peel) for year, peel in retro.peels.items()])
    errors.loc["Mean (Mohn's rho)"] = retro.mohn_rho()
    caption = (
        f"Relative difference between each peel and the full fit for {retro.base.stock.name}, in the peel's last "
        f"year.{names.key_to_marks(retro.peels.values())}"
    )
    data = errors.rename(columns=names.symbol).reset_index(names="Last year")
    return table("retrospective", caption, data, retro.base, formats=decimals)


@needs(Ability.INDEX_ERRORS)
def observations(fit: Fit) -> Table:
    """Each index value's residual and predictive probability."""
    found = residuals(fit)
    columns: dict[str, pd.Series] = {}
    for column in fit.observed:
        columns |= {f"{column}, %": found["percent"].xs(column), f"{column}, Pr": found["below"].xs(column)}
    caption = (
        f"Residuals for {fit.stock.name}, as the mean fit's excess over each value in percent, and the "
        "probability (Pr) "
        "that a replicate falls below the value."
    )
    formats = {name: partial(decimals, places=1 if name.endswith("%") else 2) for name in columns}
    return table(
        "observations", caption, pd.DataFrame(columns).sort_index().reset_index(names="Year"), fit, formats=formats
    )


@needs(Ability.POSTERIOR)
def power_scaling(found: pd.DataFrame, fit: Fit) -> Table:
    """The result of `shrimp_lib.power_scaling`."""
    data = found.rename(lambda name: names.symbol(name, fit)).reset_index()
    data.columns = pd.Index(["Quantity", "To the priors", "To the indices", "Decided by"])
    caption = f"Power-scaling sensitivity for {fit.stock.name}. A value of {THRESHOLD} or more counts as sensitive."
    return table("power-scaling", caption, data, fit, formats=thousandths)
