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
# This document assesses each of its stocks from annual catches and indices of biomass, with a Bayesian state-space
# surplus production model in the style of JABBA [@winker2018]. It estimates biomass and fishing pressure against
# those that give the maximum sustainable yield, checks the model, tries other assumptions, and gives the risks of
# catches in the coming years.
