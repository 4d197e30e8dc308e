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

# %% [markdown]
# # Comparison with other types of models

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, plots, prose, say, show, tables

for n, file in enumerate(stock_files, start=1):
    comparison = shrimp.compare(shrimp.load(file, year=year), ["spict", "bsm", "cmsy"], quick=quick)
    say(f"## {plain(comparison.stock.name)}")
    say(prose.agreement(comparison), prose.disagreement(comparison), prose.method_cautions(comparison))
    say(f"See @tbl-method-estimates-{n}, @fig-method-estimates-{n} and @fig-method-trajectories-{n}.")
    items = (
        tables.method_estimates(comparison),
        plots.method_estimates(comparison),
        plots.method_trajectories(comparison),
    )
    show(*(item.labelled(f"{item.label}-{n}") for item in items))
    if spict := comparison.fits.get("spict"):
        residuals = shrimp.one_step_residuals(spict)
        say(prose.one_step_residuals(residuals), f"@fig-one-step-{n} shows them.")
        show(plots.one_step_residuals(spict, residuals).labelled(f"one-step-{n}"))
