# %% tags=["parameters"]
stock_files = [f"../data/gulf/{name}.toml" for name in ("esquiman", "anticosti", "sept_iles", "estuary")]
year = None
quick = False
subject = "northern shrimp in the Estuary and Gulf of St. Lawrence"

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, prose, say
from shrimp_lib.report.text import counted

fits = [shrimp.jabba.fit(shrimp.load(file, year=year), quick=quick) for file in stock_files]

say("# Abstract")
say(f"**Assessment of {plain(subject)}, with data to {prose.title_years(fits)}**")
say(
    f"We fitted a Bayesian state-space surplus production model to {counted(len(fits), 'stock')}:",
    f"{prose.stock_names(fits)}. Each fit is checked, tried under other assumptions, and projected under options",
    "for the catch.",
)
say(*map(prose.brief_status, fits))
say(prose.caution(fits))
