"""What the JABBA-style model is told besides its priors."""

from collections.abc import Sequence

import pandas as pd

from shrimp_lib.core.fit import Fit
from shrimp_lib.core.guards import needs
from shrimp_lib.report.display import Table, rows_by_stock
from shrimp_lib.report.tables.building import table
from shrimp_lib.words import Heads, listing, text
from shrimp_lib.words.formats import number
from shrimp_lib.words.phrases import setting

__all__ = ["jabba_settings", "scenario_settings"]


@needs(by="jabba")
def jabba_settings(fits: Sequence[Fit]) -> Table:
    """What the JABBA-style model is told besides its priors."""
    heads = Heads()
    columns: dict[str, dict[str, object]] = {}
    for fit in fits:
        name, settings = fit.stock.name, fit.stock.settings.jabba
        catch_errors = [
            text("table-settings-from-year", value=f"{cv:g}", year=year) if year else f"{cv:g}"
            for year, cv in sorted(settings.catch_cv.items())
        ]
        smallest_sd = number(float(fit.values["fixed_variance"].min()) ** 0.5, 2) if fit.observed.size else None
        low, high = (f"{bound:g}" for bound in settings.depletion_bounds)
        columns[f"{name} ({len(columns) + 1})" if name in columns else name] = {
            "years": heads("span-of-years", first=fit.years[0], last=fit.last_year),
            "production": heads("table-settings-curve", curve=settings.production),
            "shape": number(float(fit.values["m"].median()), 4),
            "catch-error": "; ".join(catch_errors),
            "observation-error": smallest_sd,
            "depletion-bounds": heads("table-settings-range", low=low, high=high),
            "error-bounds": heads("list", first=f"{settings.process_sd_bound:g}", last=f"{settings.obs_sd_bound:g}"),
            "fixed-sigma": settings.process_variance.fixed_sd,
            "fixed-tau": settings.obs_variance.fixed_sd,
            "hockey-stick": settings.plim or None,
            "shared-q": "; ".join(map(listing, settings.shared_q)) or None,
            "shared-tau": "; ".join(map(listing, settings.shared_variance)) or None,
            "depletion-prior": settings.depletion and setting(settings.depletion.model_dump(exclude_none=True)),
        }
    data = pd.DataFrame(columns, dtype=object).dropna(how="all").rename(lambda row: heads(f"table-settings-{row}"))
    data = data.reset_index(names=heads("table-settings-setting"))
    return table("settings", text("table-settings-caption"), data, heads=heads)


@needs(by="jabba")
def scenario_settings(fits: Sequence[Fit]) -> Table:
    """What each scenario changes, in the words of the stock file."""
    stocks_of: dict[tuple[str, str, str], list[str]] = {}
    for fit in fits:
        for name, scenario in fit.stock.settings.jabba.scenarios.items():
            changes = scenario.model_dump(exclude_unset=True, exclude_none=True, exclude={"label"})
            described = "; ".join(f"{key}: {setting(value)}" for key, value in changes.items())
            stocks_of.setdefault((name, scenario.label or name, described), []).append(fit.stock.name)
    heads = Heads()
    columns = [heads(f"table-scenario-settings-{name}") for name in ("scenario", "name", "changes")]
    data = rows_by_stock(stocks_of, len(fits), columns, heads)
    return table("scenario-settings", text("table-scenario-settings-caption"), data, heads=heads)
