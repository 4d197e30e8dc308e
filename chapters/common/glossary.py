# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Glossary.** The notation and terms of the whole book. Add yours to `book/words/en/glossary.md`.

# %%
from shrimp_lib.report import tell

tell("glossary")
