# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Start here: from two tables to advice
#
# Choose **Run > Run All Cells**. The first fit on a machine also compiles the model, which takes up to a minute.
#
# An assessment needs the catch by year, and at least one index of biomass. These two are simulated. Put your own in
# their place, as in `pd.read_csv("catch.csv", index_col="year")`.

# %% tags=["parameters"]
quick = False  # True takes few draws: for a first look, not for advice

# %%
import pandas as pd

import shrimp_lib as shrimp
from shrimp_lib.report import plots, prose, say, show, tables

years = pd.RangeIndex(2005, 2025, name="year")
tonnes = [880, 960, 1150, 1320, 1480, 1650, 1790, 1850, 1720, 1540, 1280, 950, 720, 610, 560, 580, 640, 720, 810, 900]
survey = [85, 79, 68, 66, 69, 67, 57, 44, 48, 45, 47, 45, 44, 53, 50, 64, 72, 77, 85, 74]
catch = pd.DataFrame({"landings": tonnes}, index=years)
index = pd.DataFrame({"survey": survey}, index=years)

# %% [markdown]
# ## The stock and its priors
#
# `r` is the rate of increase, `K` the unfished biomass, and `psi` the share of K in the first year. Short series leave
# much to the priors, so choose them for your own stock. With real data, take out `simulated=True`. The `limits` are
# the risks that advice may run.

# %%
priors = {
    "r": {"median": 0.5, "log_sd": 0.4},
    "K": {"largest_catch_times": [2, 30]},
    "psi": {"median": 0.7, "cv": 0.2},
}
limits = {"below_limit": 0.1, "above_Fmsy": 0.25}
stock = shrimp.Stock.from_frames(
    "North Bank", catch=catch, index=index, unit="t", simulated=True, jabba=priors, advice={"risk": limits}
)
show(stock)

# %% [markdown]
# ## Assess it
#
# `assess` fits the model, tries it without the last years and by other methods, and gives the status, the advised
# catch and how far to trust them.

# %%
assessed = shrimp.assess(stock, quick=quick)
fit = assessed.fit
say(prose.assessment(assessed))
show(plots.trajectories(fit))

# %% [markdown]
# ## Check the fit before you trust it

# %%
shrimp.scorecard(fit, assessed.retrospective)

# %% [markdown]
# ## See where the advice comes from
#
# The advice is the least that any limit of the rule allows. The risk limits are those set above: 10% for falling below
# Blim and 25% for fishing above Fmsy. The table has the risks of other catches too.

# %%
say(prose.rule(assessed), prose.outlook(assessed))
show(tables.catch_options(assessed))

# %% [markdown]
# ## Where to go next
#
# - **Make a document.** Run `stock.save()`, which writes the stock into `data/own/`, and then `shrimp build own` in a
#   terminal.
# - **Move a prior** and see what changes, in the [explorer](explorer.py).
# - **Read a whole assessment**, in this order: [the model](jabba/1_methods.py),
#   [its checks](common/2_diagnostic_methods.py), [the data](common/4_data.py), [the results](jabba/2_results.py),
#   [the uncertainty](common/7_uncertainty.py) and [the conclusion](common/8_conclusion.py).
# - **Find the other chapters** in the folders on the left, where the numbers give their order. `book/contents.toml`
#   lists those of each document.
