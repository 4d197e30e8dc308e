# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Introduction to the American plaice study.** Nothing is computed here: edit the passage in
# `book/words/en/plaice.md`. Keep it to what another year of data cannot make false.

# %%
from shrimp_lib.report import tell

tell("plaice-introduction")
