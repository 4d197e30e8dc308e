# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_file = "../../data/brown/brown_annual.toml"
year = None
quick = False
peels = 3

# %% [markdown]
# # Results: surplus production
#
# **These are not the report's JABBA runs.** The report fitted a model-based index of two surveys, and landings that
# begin decades before the survey. Neither is printed. This page runs its factorial design on what is printed: the raw
# survey index, and the landings of the survey's years. The prior on initial depletion therefore applies to another
# year, and the results cannot be expected to match.
#
# A run's name gives its prior on $r$ (medium, high or very high), the median of its prior on initial B/K, and whether
# added observation error is estimated (T) or not (F).

# %%
import pandas as pd

import shrimp_lib as shrimp
from shrimp_lib.diagnostics.residuals import goodness
from shrimp_lib.report import names, plain, plots, prose, say, show, tables
from shrimp_lib.words.formats import number

base = shrimp.jabba.fit(shrimp.load(stock_file, year=year), quick=quick)
design = shrimp.sensitivity(base)
fits = {name: run.fit or base for name, run in design.runs.items() if run.fit or run.is_base}
retros = {name: shrimp.retrospective(fit, peels=peels) for name, fit in fits.items()}
checks = {name: shrimp.scorecard(fit, retros[name]) for name, fit in fits.items()}

rows = {
    name: {
        "Checks failed": int((~checks[name]["passed"]).sum()),
        "DIC": goodness(fit).dic,
        "RMSE (%)": goodness(fit).rmse,
        **fit.summary()["estimate"][["K", "r", "MSY", "B_Bmsy", "F_Fmsy"]].rename(lambda key: names.symbol(key, base)),
    }
    for name, fit in fits.items()
}
runs = pd.DataFrame.from_dict(rows, orient="index")
converged = [name for name, fit in fits.items() if fit.converged] or list(fits)
best = runs.loc[converged].sort_values(["Checks failed", "DIC"]).index[0]
yields = runs[names.symbol("MSY", base)]

say(
    f"@fig-scorecards gives the checks, with {peels} peels each, and @tbl-runs the medians. Over the {len(runs)} runs,",
    f"MSY is {number(yields.min())} to {number(yields.max())} {plain(base.stock.unit)}. Run {plain(best)} fails the",
    "fewest checks, with ties settled by DIC and runs that did not converge set aside.",
)
caption = f"The runs of the factorial design.{names.key_to_marks(fits.values())}"
listed = runs.rename(lambda name: names.marked(name, fits[name])).reset_index(names="Run")
show(plots.scorecards(checks, fits), tables.table("runs", caption, listed))
say("@fig-forest and @fig-scenarios compare the runs with the stock file's base case.")
show(plots.forest(design), plots.scenario_trajectories(design))

# %%
fit = fits[best]
say(f"## Run {plain(best)}")
say(prose.status(fit), prose.productivity(fit), prose.caution(fit))
say(prose.index_fit(fit), prose.retrospective(retros[best]), prose.hindcast(retros[best]))
say("See @fig-posteriors, @fig-index-fit, @fig-residuals and @fig-retrospective.")
show(plots.priors_and_posteriors(fit), plots.index_fit(fit), plots.residuals(fit), plots.retrospective(retros[best]))
