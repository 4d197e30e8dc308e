"""Filling a message with facts."""

import difflib
import re
from collections.abc import Iterable
from numbers import Integral, Real
from typing import Any

import numpy as np
from fluent.runtime.types import fluent_number

from shrimp_lib.errors import InputError
from shrimp_lib.words.catalogue import WORDS_FOLDER, Catalogue, catalogue, packaged_catalogue
from shrimp_lib.words.formats import number, plain

_FIRST_STAND_IN = 0xF0000  # a plane that Unicode leaves to private use
_GROUPED_FROM = 10_000  # so that a year has no comma


class Markdown(str):
    """Text that is Markdown already, and is not escaped again as a fact of another message."""


class _StandIn(str):
    """Holds the place of a fact, which goes in last so that it stays as it is. A condition sees the fact itself."""

    fact: str

    def __eq__(self, other: object) -> bool:
        return self.fact == other

    __hash__ = str.__hash__


def text(name: str, /, **facts: Any) -> str:
    """A message as plain text: for a caption, an axis, a cell or a note."""
    return _filled(catalogue(), name, facts, escape=False)


def markdown(name: str, /, **facts: Any) -> Markdown:
    """A message or a passage as Markdown for `say`, in which the facts stay text."""
    return Markdown(_filled(catalogue(), name, facts, escape=True))


def listing(items: Iterable[object]) -> str:
    """The items as "a, b and c"."""
    *first, last = [str(item) for item in items] or [""]
    return text("list", first=", ".join(first), last=last) if first else last


class Heads:
    """The heads of one table's columns, and any fixed words in its cells.

    Call it as you would `text`. It gives the library's own wording, which names the column in the data and the CSV
    whatever a book does, and keeps the book's wording to be shown.
    """

    def __init__(self) -> None:
        self.shown: dict[str, str] = {}

    def __call__(self, name: str, /, **facts: Any) -> str:
        packaged, shown = packaged_catalogue(), text(name, **facts)
        fixed = _filled(packaged, name, facts, escape=False) if name in packaged.entries else shown
        self.shown[fixed] = shown
        return fixed


def _as_text(fact: Any, *, escape: bool) -> str:
    if fact is None or isinstance(fact, bool | np.bool_):
        return "none" if fact is None else "yes" if fact else "no"
    if isinstance(fact, Real) and not isinstance(fact, Integral):
        return number(float(fact))
    if isinstance(fact, Iterable) and not isinstance(fact, str):
        return listing(_as_text(item, escape=escape) for item in fact)
    return plain(fact) if escape and not isinstance(fact, Markdown) else str(fact)


def _filled(words: Catalogue, name: str, facts: dict[str, Any], *, escape: bool) -> str:
    if (entry := words.entries.get(name)) is None:
        nearest = difflib.get_close_matches(name, words.entries, n=1)
        remedy = f"did you mean {nearest[0]}?" if nearest else "add it to one of the files there"
        raise InputError.at(WORDS_FOLDER.as_posix(), "", f"there is no message {name}", remedy)
    if entry.passage is not None:
        return entry.passage
    for fact, (user, node) in words.facts_used(entry).items():
        if fact not in facts:
            remedy = f"use {', '.join(f'${each}' for each in facts)}" if facts else "take it out"
            raise user.error(f"{name} has no fact ${fact}", remedy, node)

    arguments: dict[str, Any] = {}
    written = {}
    for code, (key, fact) in enumerate(facts.items(), start=_FIRST_STAND_IN):
        if isinstance(fact, Integral) and not isinstance(fact, bool):
            arguments[key] = fluent_number(int(fact), useGrouping=abs(int(fact)) >= _GROUPED_FROM)
        else:
            written[code] = _as_text(fact, escape=escape)
            arguments[key] = stand_in = _StandIn(chr(code))
            stand_in.fact = fact if isinstance(fact, str) else written[code]
    pattern = words.bundle.get_message(name).value
    if pattern is None:
        raise entry.error(f"{name} has no words", "write them after the =")
    filled, errors = words.bundle.format_pattern(pattern, arguments)
    if errors:
        raise entry.error(f"{name} cannot be filled in ({errors[0]})", "use NUMBER only on a whole number")
    # A long message is wrapped in its file; only an empty line is meant.
    return re.sub(r"(?<!\n) *\n(?!\n) *", " ", str(filled)).strip().translate(written)
