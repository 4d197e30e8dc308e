# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Other types of models.** The SPiCT-style, BSM and CMSY-style models, and how a comparison puts them on one
# footing. Nothing is computed here: edit the passage in `book/words/en/chapters-common.md`.

# %%
from shrimp_lib.report import tell

tell("common-other-models")
