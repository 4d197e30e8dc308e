# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Introduction to your own stocks.** Describe the species, the fishery and the surveys in `book/words/en/own.md`.
# Keep it to what another year of data cannot make false.

# %%
from shrimp_lib.report import tell

tell("own-introduction")
