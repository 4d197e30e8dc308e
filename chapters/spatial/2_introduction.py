# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# # Introduction to the spatial model
#
# The text is in `book/words/en/spatial-passages.md`. Rewrite it there for a shelf of your own.

# %%
from shrimp_lib.report import tell

tell("spatial-introduction")
