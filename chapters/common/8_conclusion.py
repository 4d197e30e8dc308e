# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Conclusion.** The status of every stock, and the catch that keeps its risk limits. The words are in
# `book/words/en/chapters-common.ftl` and `chapters-common.md`.

# %% tags=["parameters"]
stock_files = [f"../../data/gulf/{name}.toml" for name in ("esquiman", "anticosti", "sept_iles", "estuary")]
year = None
quick = False
method = "jabba"

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import prose, say, show, tables, tell, words

# %% [markdown] tags=["remove-cell"]
# Fetch the same fits as the earlier chapters, and put their status in one table.

# %%
stocks = [shrimp.load(file, year=year) for file in stock_files]
fits = [shrimp.method(method).fit(stock, quick=quick) for stock in stocks]

tell("common-conclusion-heading")
tell("common-conclusion-see", year=prose.title_years(fits))
show(tables.stock_status(fits))

# %% [markdown] tags=["remove-cell"]
# `advise` finds the largest constant catch that keeps the risk limits in the stock file's `[advice]` table. Change
# the limits there, so that every chapter agrees. A method that cannot project gives a status and no catch.

# %%
for fit in fits:
    if fit.can("projection"):
        advice = prose.advice(shrimp.advise(fit))
    else:
        advice = words.markdown("common-conclusion-no-advice", stock=fit.stock.name)
    say(prose.brief_status(fit), advice, prose.caution(fit))

if any(fit.can("projection") for fit in fits):
    tell("common-conclusion-closing")
