# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# # Conclusion of an assessment by EDM
#
# The sources of uncertainty are a fixed passage in `book/words/en/edm-methods.md`. Add those of your own stock there.

# %% tags=["parameters"]
stock_files = ["../../data/brown/brown.toml"]
year = None
quick = False

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import prose, say, tell, words

tell("edm-uncertainty")

# %% [markdown] tags=["remove-cell"]
# Conclude for the chosen model and for the stock file's. The intervals hold q fixed, so each conclusion also says how
# far MSY moves with q.

# %%
for file in stock_files:
    found = shrimp.search(shrimp.load(file, year=year), quick=quick)
    for name, stock in found.contenders().items():
        fit = shrimp.edm.fit(stock, quick=quick)
        say(words.markdown("edm-conclusion-model", model=name), prose.brief_status(fit), prose.productivity(fit))
        say(prose.q_profile(shrimp.q_profile(stock), fit), prose.caution(fit))
