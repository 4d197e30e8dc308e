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
production_file = ""  # a stock file that assesses the first stock by surplus production
note = ""  # the name of a passage on the choice of model
uncertainty_note = ""  # and of one on this stock's own uncertainties

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import prose, say, tell, words

stocks = [shrimp.load(file, year=year) for file in stock_files]
fits = [shrimp.edm.fit(stock, quick=quick) for stock in stocks]
production = shrimp.assess(shrimp.load(production_file, year=year), quick=quick) if production_file else None

# %% [markdown] tags=["remove-cell"]
# The intervals hold q fixed, so say how far MSY moves with q, and with the kind of model.

# %%
tell("edm-uncertainty")
for stock, fit in zip(stocks, fits, strict=True):
    say(prose.productivity(fit), prose.msy_uncertainty(fit))
    say(prose.q_profile(shrimp.q_profile(stock), fit))
say(prose.msy_conflict(fits[0], production) if production else "")
say(words.markdown(uncertainty_note) if uncertainty_note else "")

# %% [markdown] tags=["remove-cell"]
# Conclude with one status, one MSY to manage by, and one advice. A model that fails its screens has no status.

# %%
tell("edm-conclusion-heading")
for stock, fit in zip(stocks, fits, strict=True):
    if fit.doubts:
        say(prose.caution(fit))
    else:
        assessed = shrimp.assess(stock, "edm", quick=quick)
        say(words.markdown("edm-by-adopted-model"), prose.assessed_status(assessed), prose.reliability(assessed))
    say(prose.model_choice(shrimp.search(stock, quick=quick)), words.markdown(note) if note else "")
if production:
    say(prose.msy_recommendation(fits[0], production))
    say(words.markdown("edm-by-production"), prose.advised_catch(production), prose.reliability(production))
