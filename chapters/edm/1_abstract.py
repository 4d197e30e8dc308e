# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# # Abstract of an assessment by EDM
#
# Its words are in `book/words/en/edm-chapters.ftl`. The fits and searches come from the store if the results chapter
# has made them already.

# %% tags=["parameters"]
stock_files = ["../../data/brown/brown.toml"]
year = None
quick = False
subject = "brown shrimp"
cover = {"layout": "csas"}

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import prose, say, show, tell, words

stocks = [shrimp.load(file, year=year) for file in stock_files]
fits = [shrimp.edm.fit(stock, quick=quick) for stock in stocks]

tell("edm-abstract-heading")
show(prose.cover(cover, words.text("edm-abstract-title", subject=subject, years=prose.title_years(fits))))
tell("edm-abstract-approach")

# %% [markdown] tags=["remove-cell"]
# For each stock, say what the search chose, and then give the status by the stock file's own model. That model changes
# only when you edit `[edm]`, so a new year's search cannot move the status unseen.

# %%
for stock, fit in zip(stocks, fits, strict=True):
    say(prose.search(shrimp.search(stock, quick=quick)))
    status = words.markdown("edm-abstract-own-model", status=words.Markdown(prose.brief_status(fit)))
    say(status, prose.productivity(fit), prose.both_definitions(fit))
say(prose.caution(fits), prose.ends_early(fits, year))
