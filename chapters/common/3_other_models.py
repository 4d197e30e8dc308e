# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Other types of models.** The SPiCT-style, BSM and CMSY-style models, and how a comparison puts them on one
# footing. The passages are in `book/words/en/chapters-common.md`.

# %% tags=["parameters"]
stock_files = ["../../data/gulf/esquiman.toml"]
year = None
quick = False

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plots, prose, say, show, tell

tell("common-other-models")

# %% [markdown] tags=["remove-cell"]
# BSM's equations as the code that is run, and what its priors imply for the first stock when they follow the lead's.
# The comparison uses these same fits. A stock that BSM cannot fit has no figure.

# %%
tell("model-code", method="bsm")
say(prose.model_code("bsm"))
comparison = shrimp.compare(shrimp.load(stock_files[0], year=year), "bsm", quick=quick)
if "bsm" in comparison.fits:
    tell("prior-predictive-bsm-see")
    show(plots.prior_predictive([comparison.fits["bsm"]]).labelled("prior-predictive-bsm"))

# %%
tell("common-one-footing")
