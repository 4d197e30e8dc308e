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
# An assessment's intervals hold only if its model is right, and several models can be fitted to the same catches and
# index. This document fits six:
#
# - the **JABBA-style** surplus production model, with errors in the catch and soft bounds [@winker2018];
# - the **MSY-parameterised** Schaefer model, with exact catches and no bounds [@hvingel2006];
# - a **SPiCT-style** model in continuous time;
# - **BSM**, and its **CMSY-style** twin that sees no index;
# - Gaussian-process empirical dynamic modelling (**EDM**), which assumes no form of production [@munch2017].
#
# It asks how far their answers differ when they are told the same things, whether any of them predicts the index better
# than carrying it forward, and what the risks are when no one of them is taken to be right.
