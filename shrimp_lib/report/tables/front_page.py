"""The summary that opens the book, and the card from which each stock gets its row."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import pandas as pd

from shrimp_lib.advice.assessing.assessment import Assessment
from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.guards import can
from shrimp_lib.report import names
from shrimp_lib.report.display import Card, Table
from shrimp_lib.report.prose.assessment import advice_years, chief_reasons
from shrimp_lib.report.tables.estimates import NO_ZONE, status_row, status_table, zone_shown
from shrimp_lib.words import Heads, text
from shrimp_lib.words.formats import NO_VALUE, decimals, exact, number

_FOR_THE_PAGE = {"page", "simulated", "reasons", "converged", "is_annual"}
_CHIEF_REASONS = 2


def _of_fit(fit: Fit) -> dict[str, Any]:
    row = status_row(fit) if can(fit, Ability.STATUS) else {"Year": fit.last_year, "Zone": NO_ZONE}
    simulated = fit.stock.settings.name if fit.stock.settings.simulated else ""
    return {"Stock": fit.stock.name, **row, "Caution": names.short_caution(fit), "simulated": simulated}


def card(fit: Fit | Assessment) -> Card:
    """Show this in a stock's chapter to give the stock a row in the book's summary. A fit alone gives no advice."""
    if isinstance(fit, Fit):
        return Card(_of_fit(fit))
    assessed, stock = fit, fit.stock
    advice = {
        "Unit": stock.unit,
        "Last catch": float(stock.catch.loc[: assessed.year].iloc[-1]),
        "Advised catch": assessed.advised_catch,
        "Advice years": advice_years(assessed),
        "Reliability": assessed.reliability,
        "reasons": chief_reasons(assessed, _CHIEF_REASONS),
        "converged": assessed.converged,
        "is_annual": bool(assessed.advised_catch) and len(assessed.advice_years) > 1,
    }
    return Card(_of_fit(assessed.fit) | advice)


def _status(fields: Mapping[str, Any]) -> str:
    B_Bmsy = decimals(fields["B/Bmsy"]) if "B/Bmsy" in fields else None
    return text("front-status", zone=zone_shown(fields), B_Bmsy=B_Bmsy, year=fields["Year"])


def _advice(fields: Mapping[str, Any]) -> list[str]:
    """The last catch, the advised one, and the reliability; of a card with no assessment, only its caution."""
    if "Reliability" not in fields:
        return [NO_VALUE, text("front-no-advice"), fields["Caution"] or NO_VALUE]
    catch, unit = fields["Advised catch"], fields["Unit"]
    advised = text("table-advice-catch", catch=catch and exact(catch), is_zero=catch == 0, unit=unit)
    return [
        text("amount", amount=number(fields["Last catch"]), unit=unit),
        advised
        if catch is None
        else text("front-advice", catch=advised, years=fields["Advice years"], is_annual=fields["is_annual"]),
        text("front-reliability", reliability=fields["Reliability"], converged=fields["converged"]),
    ]


def summary(cards: Sequence[Mapping[str, Any]]) -> Table:
    """The cards that a build collected, each with the `page` that it came from. With no advice, the status in full."""
    rows = [{name: value for name, value in fields.items() if name not in _FOR_THE_PAGE} for fields in cards]
    links = tuple(fields["page"] for fields in cards)
    found = replace(status_table("summary", text("table-summary-caption"), rows, (), Heads()), links=links)
    if not any("Reliability" in fields for fields in cards):
        return found
    columns = ("status", "last", "advice", "reliability")
    heads = [text("column-stock"), *(text("table-advice-head", column=column) for column in columns)]
    shown = pd.DataFrame([[fields["Stock"], _status(fields), *_advice(fields)] for fields in cards], columns=heads)
    data = found.data.assign(Reasons=[" ".join(fields.get("reasons", ())) for fields in cards])
    return replace(found, caption=text("front-caption"), data=data, shown=shown)
