"""Settings as they could have been written in an earlier year: knowledge of a later year is later data too.

A belief about depletion that has no year is about the last year of its model. `last_year` is always the stock's.
"""

from typing import Any

from shrimp_lib.inputs.comparison_settings import BsmSettings
from shrimp_lib.inputs.settings import JabbaScenario, JabbaSettings, JabbaTable, StockFile

_BSM_TABLES = ("bsm", "cmsy")
_TABLES_WITH_YEARS = ("jabba", "msy", "spict", *_BSM_TABLES)


def _model_end(written: int | None, last_year: int) -> int:
    """The year that a table's `last_year` key stands for. One of zero or less counts back."""
    if written is None:
        return last_year
    return min(last_year, written if written > 0 else last_year + written)


def _is_later(about: int | None, written_end: int | None, year: int, last_year: int) -> bool:
    """Whether a belief is about a year that is cut from the data, or that the cut takes out of the model."""
    end_before, end_after = _model_end(written_end, last_year), _model_end(written_end, min(year, last_year))
    about = about or end_before
    return about > year or end_after < about <= end_before


def _without(table: Any, *keys: str) -> Any:
    """As if the keys had never been written."""
    return type(table).model_validate(table.model_dump(exclude_unset=True, exclude=set(keys)))


def _jabba_until(table: JabbaTable, year: int, last_year: int) -> JabbaTable:
    def scenario_until(scenario: JabbaScenario) -> JabbaScenario:
        end = scenario.last_year if "last_year" in scenario.model_fields_set else table.last_year
        later = scenario.depletion and _is_later(scenario.depletion.year, end, year, last_year)
        return _without(scenario, "depletion") if later else scenario

    changes: dict[str, Any] = {}
    if table.scenarios:
        changes["scenarios"] = {name: scenario_until(scenario) for name, scenario in table.scenarios.items()}
    if table.depletion and _is_later(table.depletion.year, table.last_year, year, last_year):
        changes["depletion"] = None  # set and empty, which no file can write: see `lost_depletion`
    return table.model_copy(update=changes)


def _bsm_until(table: BsmSettings, year: int, last_year: int) -> BsmSettings:
    for belief, about in (("middle", table.middle_year), ("end", table.end_year)):
        if _is_later(about, table.last_year, year, last_year):
            table = _without(table, belief, f"{belief}_year")
    return table


def _replaced(settings: StockFile, tables: dict[str, Any]) -> StockFile:
    """Only the tables that differ are set, since a table that is set says which methods the stock is for."""
    return settings.model_copy(update={name: new for name, new in tables.items() if new != getattr(settings, name)})


def settings_until(settings: StockFile, year: int, last_year: int) -> StockFile:
    """Without what is believed of the years after `year`, or the interim catch, which is that of a later year."""
    tables = {name: _bsm_until(table, year, last_year) for name in _BSM_TABLES if (table := getattr(settings, name))}
    advice = _without(settings.advice, "interim_catch") if year < last_year else settings.advice
    return _replaced(settings, tables | {"jabba": _jabba_until(settings.jabba, year, last_year), "advice": advice})


def lost_depletion(table: Any) -> bool:
    """Whether a method's table had a prior on depletion, which was taken away."""
    return isinstance(table, JabbaSettings) and "depletion" in table.model_fields_set and table.depletion is None


def with_beliefs_dated(settings: StockFile, last_year: int) -> StockFile:
    """With the year of each belief about the last year written out, so that it stays there when years are added."""
    tables: dict[str, Any] = {}
    jabba = settings.jabba
    if jabba.depletion and jabba.depletion.year is None:
        dated = jabba.depletion.model_copy(update={"year": _model_end(jabba.last_year, last_year)})
        tables["jabba"] = jabba.model_copy(update={"depletion": dated})
    for name in _BSM_TABLES:
        if (table := getattr(settings, name)) and table.end and table.end_year is None:
            tables[name] = table.model_copy(update={"end_year": _model_end(table.last_year, last_year)})
    return _replaced(settings, tables)


def with_years_written(settings: StockFile, last_year: int) -> StockFile:
    """With first and last years that count back written out, so that they stay put when later data are cut."""
    tables = {}
    for name in _TABLES_WITH_YEARS:
        if table := getattr(settings, name):
            years = {"first_year": last_year + table.first_year} if (table.first_year or 0) < 0 else {}
            years |= {} if table.last_year is None else {"last_year": _model_end(table.last_year, last_year)}
            tables[name] = table.model_copy(update=years)
    return _replaced(settings, tables)


def scenario_changes(table: Any, changes: dict[str, Any], last_year: int) -> dict[str, Any]:
    """A scenario's keys, with those that keep the base case's belief in its own year if the scenario ends elsewhere."""
    belief = getattr(table, "depletion", None)
    if belief is None or "last_year" not in changes or "depletion" in changes:
        return changes
    about, end = belief.year or _model_end(table.last_year, last_year), _model_end(changes["last_year"], last_year)
    if about == end:
        return changes
    return changes | {"depletion": belief.model_copy(update={"year": about}) if about < end else None}
