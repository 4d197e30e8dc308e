# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_files = ["../../data/spatial/shelf.toml"]
year = None
subject = ""
cover = {"layout": "csas"}

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import prose, say, show
from shrimp_lib.words import listing

fits = [shrimp.spatial.fit(shrimp.load(file, year=year)) for file in stock_files]
subject = subject or listing(fit.stock.name for fit in fits)

say("# Abstract")
show(prose.cover(cover, f"A spatial ecosystem model: {subject}, with data to {prose.title_years(fits)}"))
say(
    "Survey tows were smoothed into a density of shrimp for every patch and year. Where the series allow, each",
    "patch's production was then regressed on the conditions of the year before, and carried forward by one year.",
)
for fit in fits:
    say(prose.simulated(fit), prose.biomass(fit))
    if "slope" in fit.values:
        say(prose.effects(fit), prose.area_forecast(shrimp.area_forecast(fit)))
say(prose.caution(fits), prose.ends_early(fits, year))
