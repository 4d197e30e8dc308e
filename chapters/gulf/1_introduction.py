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
# Northern shrimp (*Pandalus borealis*) in the Estuary and northern Gulf of St. Lawrence is assessed as four stocks:
# Esquiman, Anticosti, Sept-Îles and Estuary [@bourdages2023]. For each there are commercial landings, and an index of
# total biomass from the bottom trawl survey that Fisheries and Oceans Canada runs in August.
#
# Shrimp have no hard parts that record their age, so the stocks are modelled as biomass alone. @smith2024 fitted a
# surplus production model to them with JABBA [@winker2018], to give a revised precautionary approach its reference
# points. This document fits the same model with the same priors in new software, to the data in the book's folder.
#
# It asks four questions of each stock:
#
# 1. Where do biomass and fishing pressure stand against those that give the maximum sustainable yield?
# 2. Does the model describe the data, and does it predict them?
# 3. Which assumptions does the answer depend on?
# 4. What risk goes with each catch in the coming years?
#
# The last goes beyond the publication. Its reference points and risk limit are settings of this re-analysis, modelled
# on Canada's precautionary approach [@dfo2009]; they are not those adopted for these fisheries.
