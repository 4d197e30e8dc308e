# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# # Exploring the priors: introduction
#
# How the sliders reweight stored draws, and when they refuse to. This page fits nothing. Its text is in
# `book/words/en/priors-introduction.md`.

# %%
from shrimp_lib.report import tell

tell("priors-introduction")
