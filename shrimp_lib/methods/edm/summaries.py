"""A model search in a few lines."""

from shrimp_lib.methods.edm.search import Search
from shrimp_lib.methods.edm.tables import shortlist
from shrimp_lib.report.summaries import Summary, summary
from shrimp_lib.words import text

_MOST_SHOWN = 8


@summary.register
def _search(found: Search) -> Summary:
    shown = shortlist(found).shown.head(_MOST_SHOWN)
    said = text("edm-summary-search", models=len(found.grid), passing=len(found.passing), chosen=found.chosen)
    key = text("edm-summary-shortlist", shown=len(shown))
    return Summary(text("edm-summary-title", stock=found.stock.name), "", [said, key, shown])
