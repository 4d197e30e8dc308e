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
# that saves. The book's chapters are in the folder on the left.

# %% tags=["parameters"]
year = None
quick = False

# %%
import shrimp_lib as shrimp
from shrimp_lib.publish.contents import Book

book = Book.here()
pages = [page for part in book.choose([]) for page in book.pages(part) if page.parameters["method"] in {"jabba", "msy"}]
shrimp.Explorer(
    {file: page.parameters["method"] for page in pages for file in page.stock_files}, year=year, quick=quick
)
