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
# Northern shrimp (*Pandalus borealis*) in the Barents Sea and around Svalbard is assessed as one stock, fished by
# several nations. Four series follow its biomass: a standardised commercial catch rate (cpue), a Norwegian survey
# (survey 1), a Russian survey (survey 2), and the joint survey that replaced them (survey 3). Catches go back further
# than any of them.
#
# None of these series fixes the stock's size well. @hvingel2006 therefore wrote the logistic model in terms of the
# maximum sustainable yield and of biomass relative to the level that gives it, and stated advice as risks.
# @hvingel2016 applied that model to this stock. This document fits it again with the same priors in new software, to
# the data in the book's folder, and adds the Monte Carlo error of every risk.
