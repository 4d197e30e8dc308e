# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_files = ["../../data/spatial/shelf.toml"]
year = None

# %% [markdown]
# # Sources of uncertainty and conclusion
#
# ## Sources of uncertainty
#
# Biomass is what the trawl would catch, with no allowance for the shrimp that it misses. Catches are taken from that
# same biomass, so their effect is overstated if it misses many.
#
# The second stage takes the smoothed densities as data. An error in one year's density raises one productivity and
# lowers the next, which looks like density dependence. Smoothing also makes a predator's density less varied than it
# is, and carries a change in one patch to its neighbours. Patches share their errors, and the climate has only one
# value a year, so the model's own standard errors are too small; the text therefore judges an effect by the larger of
# two. The gear factors are taken to be exact.
#
# The effects are associations. A predator that rose while shrimp fell may share a cause with that fall. Outside the
# range of the predictors that were fitted, nothing tests the straight lines.
#
# ## Conclusion

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import prose, say

for file in stock_files:
    fit = shrimp.spatial.fit(shrimp.load(file, year=year))
    say(prose.simulated(fit), prose.biomass(fit), prose.caution(fit))
    if "slope" in fit.values:
        say(prose.capacity(fit, shrimp.carrying_capacity(fit)))
        say(prose.area_forecast(shrimp.area_forecast(fit)))

# %% [markdown]
# The model has no reference points, so it gives no zone and advises no catch.
