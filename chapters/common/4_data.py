# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_files = [f"../../data/gulf/{name}.toml" for name in ("esquiman", "anticosti", "sept_iles", "estuary")]
year = None
quick = False
method = "jabba"

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plots, prose, say, show, tables

stocks = [shrimp.load(file, year=year) for file in stock_files]
fits = [getattr(shrimp, method).fit(stock, quick=quick) for stock in stocks]

say("# Data")
say(f"The inputs for {prose.stock_names(fits)} run to {prose.title_years(fits)}.", prose.ends_early(fits, year))
say("## Catch")
say("@fig-catch and @tbl-catch give the reported catches.")
show(plots.catches(fits), tables.catches(stocks))

# %%
if any(not stock.index.empty for stock in stocks):
    say("## Indices")
    say("@fig-indices and @tbl-indices give the indices of biomass. Only their changes count, not their units.")
    show(plots.indices(fits), tables.indices(stocks))
