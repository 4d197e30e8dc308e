# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Closed-loop methods.** The simulation, the rules and the measures of performance. Nothing is computed here: if you
# add a rule to the results chapter, describe it in `book/words/en/mse-chapters.md`.

# %% tags=["parameters"]
warning = "general"  # opens the page with the passage mse-warning-general

# %%
from shrimp_lib.report import tell

tell("mse-methods-heading")
tell(f"mse-warning-{warning}")
tell("mse-methods")
