"""What Sphinx lacks for this book: numbers that start again in each part, and author-year references."""

import html
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from pybtex.plugin import register_plugin
from pybtex.style.formatting.plain import Style as PlainStyle
from pybtex.style.labels import BaseLabelStyle
from pybtex.style.template import field as bib_field
from pybtex.style.template import join, names, optional_field, sentence
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinxcontrib.bibtex import plugin
from sphinxcontrib.bibtex.style.referencing import BracketStyle
from sphinxcontrib.bibtex.style.referencing.author_year import AuthorYearReferenceStyle


def _round_brackets() -> BracketStyle:
    return BracketStyle(left="(", right=")", sep="; ")


@dataclass
class _Citations(AuthorYearReferenceStyle):
    bracket_parenthetical: BracketStyle = field(default_factory=_round_brackets)
    bracket_textual: BracketStyle = field(default_factory=_round_brackets)
    author_year_sep: str = " "


class _KeysAsLabels(BaseLabelStyle):
    """Sphinx needs labels that differ; the style sheet hides them."""

    def format_labels(self, sorted_entries: Any) -> Any:
        return (entry.key for entry in sorted_entries)


class _References(PlainStyle):
    """Authors. Year. Title. Source. Every entry of the bibliography is a @misc with those four fields."""

    default_label_style = _KeysAsLabels

    def __init__(self, **_: Any) -> None:
        super().__init__(name_style="lastfirst", abbreviate_names=True)

    def get_misc_template(self, entry: Any) -> Any:
        authors = names("author", sep=", ", sep2=" and ", last_sep=" and ")
        parts = (authors, bib_field("year"), bib_field("title"), optional_field("howpublished"))
        return join(sep=" ")[[sentence[part] for part in parts]]


def _number_by_part(app: Sphinx, env: BuildEnvironment) -> list[str]:
    """A part is a folder, and a document of its own. An appendix counts A.1, A.2 and so on."""
    numbered = sorted(
        (number, document, kind, target)
        for document, kinds in env.toc_fignumbers.items()
        for kind, targets in kinds.items()
        for target, number in targets.items()
    )
    counts: Counter[tuple[str, ...]] = Counter()
    for _, document, kind, target in numbered:
        letter = [app.config.shrimp_appendices[document]] if document in app.config.shrimp_appendices else []
        series = (document.rpartition("/")[0], kind, *letter)
        counts[series] += 1
        env.toc_fignumbers[document][kind][target] = (*letter, counts[series])
    return []


def _mend_page(app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    # The theme writes the title into its printed heading as it is, and a title can hold a user's text.
    if "pagetitle" in context:
        context["pagetitle"] = html.escape(context["pagetitle"])
    # Jupyter Book adds Thebe, twice, though the book has no use for it and no network to fetch it from.
    scripts = context.get("script_files", ())
    context["script_files"] = [js for js in scripts if "thebe" not in f"{js.filename}{js.attributes}"]


def setup(app: Sphinx) -> dict[str, Any]:
    register_plugin("pybtex.style.formatting", "shrimp", _References, force=True)
    plugin.register_plugin("sphinxcontrib.bibtex.style.referencing", "shrimp", _Citations, force=True)
    app.add_config_value("shrimp_appendices", {}, "env")
    app.connect("env-get-updated", _number_by_part, priority=900)
    app.connect("html-page-context", _mend_page, priority=900)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
