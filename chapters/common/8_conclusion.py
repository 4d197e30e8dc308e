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

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import prose, say, show, tables

fits = [shrimp.jabba.fit(shrimp.load(file, year=year), quick=quick) for file in stock_files]

say("# Conclusion")
say(f"@tbl-status gives the status with data to {prose.title_years(fits)}.")
show(tables.stock_status(fits))
for fit in fits:
    say(prose.brief_status(fit), prose.advice(shrimp.advise(fit)), prose.caution(fit))

# %% [markdown]
# These catches follow from the risk limits in the stock files and from average productivity. Read them with the
# sources of uncertainty.
