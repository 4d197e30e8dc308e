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
subject = "northern shrimp in the Estuary and Gulf of St. Lawrence"
cover = {"layout": "csas"}

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import prose, say, show
from shrimp_lib.words import listing

fits = [getattr(shrimp, method).fit(shrimp.load(file, year=year), quick=quick) for file in stock_files]
subject = subject or listing(fit.stock.name for fit in fits)

say("# Abstract")
show(prose.cover(cover, f"Assessment of {subject}, with data to {prose.title_years(fits)}"))
say(
    f"We fitted a Bayesian state-space surplus production model to the data for {prose.stock_names(fits)}, checked it,",
    "tried it under other assumptions, and projected it under options for the catch.",
)
say(*map(prose.brief_status, fits))
if len(fits) == 1:
    advice = shrimp.advise(fits[0])
    say(prose.productivity(fits[0]), prose.advised_option(advice))
say(prose.caution(fits))
say(prose.ends_early(fits, year))
