"""Which column holds the errors of which index: by the stock file's word, then by name, then by place."""

import difflib
from collections.abc import Sequence

from shrimp_lib.inputs import headers
from shrimp_lib.inputs.cells import simplified
from shrimp_lib.inputs.tables import Column

_VAGUE = headers.INDEX | headers.RATE | headers.SURVEY | headers.GENERIC | {"t", "kt", "kg", "per", "h", "tow"}


def own_words(error: Column) -> list[str]:
    """What is left of a header without the words for an error: "se_trawl" leaves trawl."""
    return [word for word in headers.words(error.name) if word not in headers.ERROR_WORDS]


def is_unnamed(error: Column) -> bool:
    """Such as "cv", or "se.1" as R numbers a header that comes again."""
    return all(word.isdecimal() for word in own_words(error))


def is_vague(error: Column) -> bool:
    """Such as "index_se", whatever the index is called."""
    return all(word.isdecimal() or word in _VAGUE - headers.SURVEY for word in own_words(error))


def by_name(error: Column, indices: Sequence[Column]) -> Column | None:
    """The one index that the header names, under the strictest test that any passes."""
    name, own = simplified(error.name), own_words(error)
    telling = set(own) - _VAGUE

    def told(index: Column) -> set[str]:
        return set(headers.words(index.name)) - _VAGUE - headers.ERROR_WORDS

    def with_an_affix(index: Column) -> bool:
        bare = simplified(index.name)
        return any(name in {bare + word, word + bare} for word in headers.SE | headers.CV)

    tests = (
        lambda index: index.name == error.name,
        lambda index: simplified(index.name) == name,
        lambda index: bool(error.label) and error.label == index.label,
        with_an_affix,
        lambda index: simplified(index.name) == "".join(own),
        lambda index: bool(telling) and told(index) == telling,
        lambda index: bool(own) and set(own) < set(headers.words(index.name)),
        lambda index: bool(telling) and (telling < told(index) or set() < told(index) < telling),
    )
    for test in tests:
        if found := [index for index in indices if test(index)]:
            return found[0] if len(found) == 1 else None
    return None


def by_neighbour(errors: Sequence[Column], indices: Sequence[Column]) -> dict[Column, Column]:
    """Each unnamed error with the index before it, if every index is followed by one."""
    if not all(is_unnamed(error) for error in errors):
        return {}
    before = {error: [index for index in indices if index.at < error.at] for error in errors}
    pairs = {error: max(found, key=lambda index: index.at) for error, found in before.items() if found}
    return pairs if len(pairs) == len(errors) and set(pairs.values()) == set(indices) else {}


def order_is_credible(errors: Sequence[Column], indices: Sequence[Column]) -> bool:
    """No header is clearly more like another index than like the one in its own place."""

    def likeness(error: Column, index: Column) -> float:
        own = "".join(word for word in own_words(error) if not word.isdecimal())
        return difflib.SequenceMatcher(None, own, simplified(index.name)).ratio() if len(own) > 2 else 0

    return not any(
        likeness(error, other) > max(0.55, likeness(error, index) + 0.2)
        for error, index in zip(errors, indices, strict=True)
        for other in indices
    )
