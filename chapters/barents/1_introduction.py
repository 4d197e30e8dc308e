# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Introduction to the Barents Sea assessment.** Nothing is computed here: edit the passage in
# `book/words/en/barents.md`. Keep it to what another year of data cannot make false.

# %%
from shrimp_lib.report import tell

tell("barents-introduction")
