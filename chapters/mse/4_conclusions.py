# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Conclusions of a management strategy evaluation.** The words are in `book/words/en/mse-chapters.ftl` and
# `mse-chapters.md`.

# %% tags=["parameters"]
stock_files = ["../../data/plaice/plaice.toml"]
year = None
quick = False
method = "msy"

# %%
import shrimp_lib as shrimp
from shrimp_lib.advice import procedures
from shrimp_lib.report import prose, say, tell, words

# %% [markdown] tags=["remove-cell"]
# Sum up the standard rules for each stock. The time to rebuild from Blim with no catch puts them in proportion, since
# no rule can do more for a stock than close its fishery.

# %%
tell("mse-conclusions-title")
tell("mse-conclusions-heading")
for file in stock_files:
    stock = shrimp.load(file, year=year)
    fit = shrimp.method(method).fit(stock, quick=quick)
    loop = shrimp.closed_loop(fit, procedures.STANDARD)

    say(prose.brief_status(fit), words.markdown("mse-conclusions-lead-in"))
    say(prose.procedures(loop), prose.caution(fit))
    say(prose.rebuilding(fit))
tell("mse-considerations")
