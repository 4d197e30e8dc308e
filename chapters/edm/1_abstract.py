# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_files = ["../../data/brown/brown.toml"]
year = None
quick = False
subject = "brown shrimp"
cover = {"layout": "csas"}

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import prose, say, show

stocks = [shrimp.load(file, year=year) for file in stock_files]
fits = [shrimp.edm.fit(stock, quick=quick) for stock in stocks]

say("# Abstract")
show(prose.cover(cover, f"Assessment of {subject}, with data to {prose.title_years(fits)}"))
say(
    "We searched a grid of Gaussian-process empirical dynamic models, and projected each to its maximum "
    "sustainable yield."
)
for stock, fit in zip(stocks, fits, strict=True):
    say(prose.search(shrimp.search(stock, quick=quick)))
    say("By the stock file's model,", prose.brief_status(fit), prose.productivity(fit), prose.both_definitions(fit))
say(prose.caution(fits), prose.ends_early(fits, year))
