# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Prior explorer
#
# Choose **Run > Run All Cells**, pick a stock, and move a prior. The answer comes at once, by reweighting stored draws.
# Where that is not reliable, the model is fitted again in the background. Nothing is written until you press a button
# that saves. The book's chapters are in the folder on the left, and the explorer's words in
# `book/words/en/explorer.ftl`.

# %% tags=["parameters"]
year = None
quick = False

# %%
import shrimp_lib as shrimp

# Offer each stock of the book whose method has priors that can be reweighted.
book = shrimp.Book.here()
method_by_file = {}
for part in book.choose([]):
    for page in book.pages(part):
        if (method := page.parameters["method"]) in {"jabba", "msy"}:
            method_by_file |= dict.fromkeys(page.stock_files, method)

shrimp.Explorer(method_by_file, year=year, quick=quick)
