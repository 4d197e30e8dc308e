# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_files = ["../../data/barents/barents.toml"]
year = None
quick = False

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plots, prose, say, show

fits = [shrimp.msy.fit(shrimp.load(file, year=year), quick=quick) for file in stock_files]

say("# Conclusions and additional considerations")
say("## Conclusions")
for fit in fits:
    say(prose.status(fit))
    say(prose.advised_option(shrimp.advise(fit)), prose.caution(fit))

# %% [markdown]
# ## Additional considerations
#
# ### Rebuilding potential

# %%
for number, fit in enumerate(fits, start=1):
    say(prose.rebuilding(fit), f"See @fig-rebuilding-{number}.")
    show(plots.rebuilding(fit).labelled(f"rebuilding-{number}"))

# %% [markdown]
# ### What the model leaves out
#
# Predation, temperature and recruitment act in the model only through the process error. If any of them moves outside
# the range of the years fitted, the stock can change faster than the projections allow. A shift of the stock away
# from the fishing grounds or the survey area would be read as a fall in biomass.
#
# Where catches have been small beside the stock's production, the data set a floor under MSY but hardly a ceiling.
# The upper part of its posterior, and of the yield at Fmsy, then comes from the priors. The risks of small catches
# depend on the lower part.
