"""Changing a stock file and keeping its comments."""

import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.items import Comment, Table, Whitespace

from shrimp_lib.errors import InputError
from shrimp_lib.inputs.cells import decode, read_bytes
from shrimp_lib.inputs.loading import assemble, load
from shrimp_lib.inputs.settings import StockFile
from shrimp_lib.inputs.toml_files import validate
from shrimp_lib.runtime.files import write_atomically


def inline(value: Any) -> Any:
    """A mapping as a TOML table on one line; anything else as it is."""
    if not isinstance(value, Mapping):
        return value
    table = tomlkit.inline_table()
    table.update({key: inline(item) for key, item in value.items()})
    return table


def _add(table: Any, entries: Mapping[str, Any]) -> None:
    """Above the blank line, and any comments after it, that lead to the next table. tomlkit would add below them."""
    body = table.value.body if isinstance(table, Table) else []
    start = len(body)
    while start and isinstance(body[start - 1][1], Comment):
        start -= 1
    lead = []
    if start and isinstance(body[start - 1][1], Whitespace):
        lead = [item for _, item in body[start - 1 :]]
        del body[start - 1 :]
    table.update(entries)
    if lead and isinstance(body[-1][1], Table):
        table = body[-1][1]
    for item in lead:
        table.add(item)


def save_changes(file: Path, method: str, changes: Mapping[str, Any], scenario: str | None = None) -> None:
    """Write keys into a method's table, as the base case or as a new scenario. A bad result is never written."""
    if not changes:
        raise InputError.at(file, "", "nothing differs from the base case", "move a slider first")
    if scenario is not None and (not scenario or scenario in getattr(load(file).settings, method).scenarios):
        raise InputError.at(
            file, f"key {method}.scenarios", f"the name {scenario!r} is empty or taken", "choose another"
        )
    document = tomlkit.parse(decode(read_bytes(file), file))
    table = document.setdefault(method, tomlkit.table())
    if scenario is None:
        _add(table, {key: inline(value) for key, value in changes.items()})
    elif "scenarios" in table:
        _add(table["scenarios"], {scenario: inline(changes)})
    else:
        _add(table, {"scenarios": tomlkit.table().add(scenario, inline(changes))})
    text = tomlkit.dumps(document)
    assemble(validate(tomllib.loads(text), StockFile, file, text), file)
    write_atomically(file, text)
