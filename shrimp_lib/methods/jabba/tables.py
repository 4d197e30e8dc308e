"""What the JABBA-style model is told besides its priors."""

from collections.abc import Sequence

import pandas as pd

from shrimp_lib.core.fit import Fit
from shrimp_lib.core.guards import needs
from shrimp_lib.report.display import Table, rows_by_stock
from shrimp_lib.report.tables.building import table
from shrimp_lib.words import listing
from shrimp_lib.words.formats import number
from shrimp_lib.words.phrases import setting

__all__ = ["jabba_settings", "scenario_settings"]


@needs(by="jabba")
def jabba_settings(fits: Sequence[Fit]) -> Table:
    """What the JABBA-style model is told besides its priors."""
    columns: dict[str, dict[str, object]] = {}
    for fit in fits:
        settings = fit.stock.settings.jabba
        periods = sorted(settings.catch_cv.items())
        name = fit.stock.name
        columns[f"{name} ({len(columns) + 1})" if name in columns else name] = {
            "Years": f"{fit.years[0]} to {fit.last_year}",
            "Production": {"schaefer": "Schaefer", "fox": "Fox"}.get(settings.production, "Pella-Tomlinson"),
            "Median m": number(float(fit.values["m"].median()), 4),
            "Catch error, log sd": "; ".join(f"{cv:g}" + (f" from {year}" if year else "") for year, cv in periods),
            "Smallest fixed observation sd": number(float(fit.values["fixed_variance"].min()) ** 0.5, 2)
            if fit.observed.size
            else None,
            "Bounds on B/K": "{:g} to {:g}".format(*settings.depletion_bounds),
            "Bounds on σ and τ": f"{settings.process_sd_bound:g} and {settings.obs_sd_bound:g}",
            "Fixed σ": settings.process_variance.fixed_sd,
            "Fixed τ": settings.obs_variance.fixed_sd,
            "Hockey-stick limit, B/K": settings.plim or None,
            "Shared q": "; ".join(map(listing, settings.shared_q)) or None,
            "Shared τ": "; ".join(map(listing, settings.shared_variance)) or None,
            "Depletion prior": settings.depletion and setting(settings.depletion.model_dump(exclude_none=True)),
        }
    data = pd.DataFrame(columns, dtype=object).dropna(how="all")
    return table("settings", "Other settings of the base cases.", data.reset_index(names="Setting"))


@needs(by="jabba")
def scenario_settings(fits: Sequence[Fit]) -> Table:
    """What each scenario changes, in the words of the stock file."""

    stocks_of: dict[tuple[str, str, str], list[str]] = {}
    for fit in fits:
        for name, scenario in fit.stock.settings.jabba.scenarios.items():
            changes = scenario.model_dump(exclude_unset=True, exclude_none=True, exclude={"label"})
            described = "; ".join(f"{key}: {setting(value)}" for key, value in changes.items())
            stocks_of.setdefault((name, scenario.label or name, described), []).append(fit.stock.name)
    data = rows_by_stock(stocks_of, len(fits), ["Scenario", "Name", "Changes"])
    return table("scenario-settings", "Sensitivity scenarios, with the keys of the stock file that each sets.", data)
