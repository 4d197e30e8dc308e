# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Ranking and combining.** How forecasts are scored, and how the scores become weights. Nothing is computed here:
# edit the passage in `book/words/en/comparison-chapters.md`.

# %%
from shrimp_lib.report import tell

tell("comparison-methods-chapter")
