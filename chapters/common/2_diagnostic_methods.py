# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Diagnostic and projection methods.** How convergence is judged, what each check measures, and how risks are found.
# Nothing is computed here: edit the passage in `book/words/en/chapters-common.md`.
#
# It refers to the process equation of the model's own chapter, so a part needs that chapter too.

# %%
from shrimp_lib.report import tell

tell("common-diagnostic-methods")
