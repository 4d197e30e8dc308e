# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_files = ["../../data/plaice/plaice.toml"]
year = None
quick = False
method = "msy"

# %%
import shrimp_lib as shrimp
from shrimp_lib.advice import procedures
from shrimp_lib.report import prose, say

say("# Conclusions and additional considerations")
say("## Conclusions")
for file in stock_files:
    fit = getattr(shrimp, method).fit(shrimp.load(file, year=year), quick=quick)
    say(prose.brief_status(fit), "Of the four published procedures:")
    say(prose.procedures(shrimp.closed_loop(fit, procedures.STANDARD)), prose.caution(fit))
    say(prose.rebuilding(fit))

# %% [markdown]
# ## Additional considerations
#
# Which procedure is best depends on how catch, stability and risk are weighed, and that is for managers and the
# fishery to say. The risk target here is a setting of this re-analysis.
#
# There is one operating model. It covers uncertainty in the parameters, but not in the form of the model: it has no
# ages, and its productivity does not change. A stock that stays low for reasons other than fishing would recover more
# slowly than any simulation here. By-catch cannot be set to zero, so a rule that closes the fishery does better here
# than it could at sea.
