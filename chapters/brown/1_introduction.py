# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Introduction
#
# Brown shrimp (*Farfantepenaeus aztecus*) live for about a year, so that each year's fishery rests on one cohort.
# Their numbers swing with conditions in the nurseries, and the effort of the fleet follows prices as much as
# abundance. Both strain a surplus production model.
#
# @sedar2025 therefore assessed the stock by empirical dynamic modelling (EDM), which learns how the next survey
# follows from the last few without assuming a form for it. The report searched a grid of such models, and recommended
# the one that it calls G20023. It also fitted surplus production models with JABBA.
#
# This document repeats the search on the strata that the printed tables allow, and sets the model that its rules
# choose beside the report's. It then asks three things that the report does not: how uncertain the maximum sustainable
# yield is, how much it depends on the catchability, and how status changes when biomass and its reference point are
# counted alike.
