# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Abstract of the comparison of methods.** The words are in `book/words/en/comparison-chapters.ftl`.

# %% tags=["parameters"]
stock_files = [f"../../data/gulf/{name}.toml" for name in ("esquiman", "anticosti", "sept_iles", "estuary")]
year = None
quick = False
cover = {"layout": "csas"}

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import prose, say, show, tell, words

# %% [markdown] tags=["remove-cell"]
# Fit every method to every stock, and score their forecasts. This is slow the first time; the fits are stored, and
# the results chapter takes them step by step. A stock's *lead* is the fit by its own method.

# %%
stocks = [shrimp.load(file, year=year) for file in stock_files]
comparisons = [shrimp.compare(stock, quick=quick) for stock in stocks]
skills = [shrimp.forecast_skill(comparison) for comparison in comparisons]
leads = [comparison.lead for comparison in comparisons]

tell("common-abstract-heading")
show(prose.cover(cover, words.text("comparison-abstract-title", year=prose.title_years(leads))))
tell("comparison-abstract-work", stocks=[stock.name for stock in stocks])
say(prose.across_stocks(skills), prose.ends_early(leads, year))
