# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# # Introduction to brown shrimp
#
# The text is in `book/words/en/brown-passages.md`.

# %%
from shrimp_lib.report import tell

tell("brown-introduction")
