# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# # The spatial model against a known truth
#
# Its words are in `book/words/en/spatial-passages.md` and `spatial-chapters.ftl`. The publication's data are not
# public, so fit the simulated shelf and read the values that made it. `shrimp.simulate_shelf` makes other shelves.

# %%
import numpy as np
import pandas as pd

import shrimp_lib as shrimp
from shrimp_lib.report import show, tables, tell, words

fit = shrimp.spatial.fit(shrimp.load("../../data/spatial/shelf.toml"))
truth = {name: pd.read_csv(f"../../data/spatial/truth/{name}.csv") for name in ("constants", "patches", "biomass")}
tell("spatial-reproduction")

# %% [markdown] tags=["remove-cell"]
# Test the first stage by how often its 95% intervals hold the true biomass, where there was a survey. Test the second
# by whether it finds which patches have the steepest density dependence.

# %%
true_biomass = truth["biomass"].pivot_table("biomass", "year", "area").reindex(fit.years).to_numpy()
surveyed = fit.values["usable"].sel(calendar=fit.years).to_numpy() & np.isfinite(true_biomass)
low, high = fit.values["B_area"].quantile([0.025, 0.975], ("chain", "draw")).to_numpy()
covered = (low <= true_biomass) & (true_biomass <= high)

correlation = np.corrcoef(shrimp.central(fit.values["slope"]), truth["patches"]["slope"])[0, 1]
tell("spatial-truth", correlation=f"{correlation:.2f}", coverage=f"{covered[surveyed].mean():.0%}")

# %% [markdown] tags=["remove-cell"]
# Set each effect, and the parameters of the errors, beside its true value.

# %%
heads = words.Heads()
labels = {
    f"effect[{name}]": heads("spatial-truth-effect", predictor=name) for name in fit.values["predictor"].to_numpy()
}
labels |= {"sigma": heads("spatial-truth-sigma"), "df": heads("spatial-truth-df")}

estimates = fit.summary()[["estimate", "lower", "upper"]]
rows = truth["constants"].set_index("quantity").join(estimates).loc[list(labels)].rename(labels)
estimate = heads("spatial-column-estimate")
rows.columns = [heads("spatial-column-truth"), estimate, f"{estimate} 2.5%", f"{estimate} 97.5%"]
rows = rows.reset_index(names=heads("spatial-column-quantity"))
rows[heads("spatial-column-se-by-year")] = pd.Series(fit.values["effect_se_by_year"])

caption = words.text("spatial-truth-caption", stock=fit.stock.name)
show(tables.table("truth", caption, rows, fit, shown=tables.with_intervals(rows), heads=heads))
tell("spatial-reading")
