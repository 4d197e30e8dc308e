# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Introduction to the comparison of methods.** Nothing is computed here. If you add a method of your own, add it to
# the list in `book/words/en/comparison-chapters.md`.

# %%
from shrimp_lib.report import tell

tell("comparison-introduction")
