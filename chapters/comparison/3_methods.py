# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Methods: ranking and combining
#
# ## Forecasts
#
# Each of the last five values (two in a draft) of the longest current index is forecast from the year before.
# Of equally long indices, the one that changes least from year to year is taken.
# For each origin every method is fitted again with nothing later: no catch, no index, no belief about later
# depletion, and no prior that follows a later catch. EDM is given that index alone. The CMSY-style model has no
# catchability, so each of its trajectories is scaled to the earlier index afterwards. The *naive* forecast is a random
# walk from the last value, with the variance of the earlier changes.
#
# The mean absolute scaled error (MASE) is the mean absolute log error of the medians over that of the naive forecast.
# The continuous ranked probability score [@gneiting2007] judges the whole distribution. For a log index $y$, and
# independent draws $X$ and $X'$ of its forecast,
#
# $$
# \mathrm{CRPS} = E\left|X - y\right| - \frac{1}{2} E\left|X - X'\right|
# $$ (eq-crps)
#
# It is a proper score: a forecast gains nothing by being more or less certain than it should be.
#
# ## Combining
#
# The methods' draws are mixed, once equally and once with weights
#
# $$
# w_j \propto \left(\mathrm{CRPS}_j / \mathrm{CRPS}_\mathrm{naive}\right)^{-2}
# $$ (eq-skill-weights)
#
# which for normal forecasts are about the inverses of their variances. A method whose reference points are not credible
# is ranked but not combined. Each method is projected by its own dynamics, with the interim catch, options and risk
# limits of the stock file, and a combined risk is the weighted mean of theirs.
