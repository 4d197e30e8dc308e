# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **References.** A build replaces the line `%references`, in `book/words/en/chapters-common.md`, with the works that
# this part cites. Add new ones to `book/references.bib`.

# %%
from shrimp_lib.report import tell

tell("common-references")
