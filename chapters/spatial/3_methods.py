# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# # Methods of the spatial model
#
# The text and its equations are in `book/words/en/spatial-methods.md`. It covers every optional input; take out there
# what your survey lacks.

# %%
from shrimp_lib.report import tell

tell("spatial-methods")
