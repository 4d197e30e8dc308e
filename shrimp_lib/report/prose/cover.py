"""The head of a document."""

from collections.abc import Mapping

from shrimp_lib.report.text import plain

_LAYOUTS = {"csas": "CSAS Research Document", "nafo": "NAFO SCR Document"}


def cover(details: Mapping[str, str], title: str) -> str:
    """The lines above the abstract, from a part's `layout` and its `cover` table. `title` is plain text."""
    serial = details.get("serial") and f"Serial No. {details['serial']}"
    series = " ".join(filter(None, (details.get("series"), details.get("number"))))
    default = f"An independent re-analysis, laid out as a {_LAYOUTS[details['layout']]}"
    header = [plain(line) for line in (serial, series or default, details.get("meeting")) if line]
    byline = [plain(details[key]) for key in ("authors", "affiliation") if details.get(key)]
    return "\n\n".join([" · ".join(header), f"**{plain(title)}**", *byline])
