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
# Northern shrimp (*Pandalus borealis*) on the Newfoundland and Labrador shelf rose when the groundfish collapsed, and
# fell as they began to return. The change differed from north to south. A model with one biomass and one carrying
# capacity can describe neither fact.
#
# @pedersen2022 therefore cut the shelf into patches, estimated a density for each from the trawl survey, and let each
# patch's production depend on its own density, its predators and the climate. Carrying capacity then becomes something
# that moves with the ecosystem.
#
# This document follows that method from tows to forecast. The publication's inputs are not public, so the book comes
# with a simulated shelf of the same size, on which the method can be judged against a known truth. The same pages run
# on real tows that a stock file names.
