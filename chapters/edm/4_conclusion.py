# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_files = ["../../data/brown/brown.toml"]
year = None
quick = False

# %% [markdown]
# # Sources of uncertainty and conclusion
#
# ## Sources of uncertainty
#
# EDM knows only the states that the stock has been in. Away from them the fitted map returns to its mean, so an MSY at
# a harvest rate above those observed is an extrapolation. The populations do not feed one another: taking small
# shrimp costs no large ones in the projections.
#
# The catchability alone turns the index into biomass, so MSY and Bmsy move with it. At its bound it is decided by the
# one time step with the most catch for its index. The intervals leave out this uncertainty, and that of the survey and
# of the choice of model. Under *gr2* the response itself changes with the catchability, and the objective has no
# Jacobian for that: a larger value is favoured partly because it spreads the response, which pushes it to its bound.
# The model was also chosen on the data that measure its skill.
#
# ## Conclusion

# %%
import shrimp_lib as shrimp
from shrimp_lib.methods.edm.search import q_profile
from shrimp_lib.report import plain, prose, say

for file in stock_files:
    for name, stock in shrimp.search(shrimp.load(file, year=year), quick=quick).contenders().items():
        fit = shrimp.edm.fit(stock, quick=quick)
        say(f"**{plain(name)}.**", prose.brief_status(fit), prose.productivity(fit))
        say(prose.q_profile(q_profile(stock), fit), prose.caution(fit))
