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
cover = {"layout": "csas"}

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import prose, say, show

comparisons = [shrimp.compare(shrimp.load(file, year=year), quick=quick) for file in stock_files]
leads = [comparison.lead for comparison in comparisons]

say("# Abstract")
show(
    prose.cover(cover, f"Which model should we believe? Six methods compared, with data to {prose.title_years(leads)}")
)
say(
    f"Every method that their data allow was fitted to {prose.stock_names(leads)}, with priors as alike as the",
    "methods permit. The methods were ranked by forecasts of the index from earlier data, and combined.",
)
say(
    prose.across_stocks([shrimp.forecast_skill(comparison) for comparison in comparisons]),
    prose.ends_early(leads, year),
)
