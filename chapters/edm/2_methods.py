# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# # Methods of EDM
#
# The text and its equations are in `book/words/en/edm-methods.md`. Edit them there if you change the model or the rules
# of the search.

# %%
from shrimp_lib.report import tell

tell("edm-methods")
