# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Conclusion.** The status of every stock, its advice, and how far to trust them. The words are in
# `book/words/en/chapters-common.ftl` and `chapters-common.md`.

# %% tags=["parameters"]
stock_files = [f"../../data/gulf/{name}.toml" for name in ("esquiman", "anticosti", "sept_iles", "estuary")]
year = None
quick = False
method = "jabba"
closed_loop = False  # True in a document that has the chapters on it

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, prose, say, show, tables, tell

# %% [markdown] tags=["remove-cell"]
# Fetch the same assessments as the earlier chapters, and put their status and advice in tables.

# %%
stocks = [shrimp.load(file, year=year) for file in stock_files]
assessments = [shrimp.assess(stock, method, quick=quick) for stock in stocks]
fits = [assessed.fit for assessed in assessments]

tell("common-conclusion-heading")
tell("common-conclusion-see", year=prose.title_years(fits))
if any(fit.can("projection") for fit in fits):
    tell("common-conclusion-closing")
show(tables.stock_status(fits), tables.advice(assessments))

# %% [markdown] tags=["remove-cell"]
# The rule and its risk limits are in the stock file's `[advice]` table. Change them there, so that every chapter
# agrees. A method that cannot project gives a status and no catch.

# %%
for assessed in assessments:
    fit = assessed.fit
    if len(assessments) > 1:
        say(f"## {plain(fit.stock.name)}")
    say(prose.assessed_status(assessed), prose.advised_catch(assessed), prose.duration(assessed))
    say(prose.reliability(assessed))
    if closed_loop and fit.can("yearly_steps") and fit.can("index_errors"):
        say(prose.strategies_in_brief(shrimp.trials(fit)))
