# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_file = "../../data/barents/barents.toml"
year = None
quick = False
peels = 10

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, plots, prose, say, show, tables

stock = shrimp.load(stock_file, year=year)
fit = shrimp.msy.fit(stock, quick=quick)
retro = shrimp.retrospective(fit, peels=peels, keep_catch=False)
checks = shrimp.scorecard(fit, retro)

say(f"# Results: model performance, {plain(stock.name)}")
say(prose.data(fit, year))
say(prose.scorecard(checks), "@tbl-scorecard lists the checks, with a remedy for each failure.")
show(tables.scorecard(checks, fit))

# %% [markdown]
# ## Convergence

# %%
say(prose.convergence(fit), "@tbl-convergence and @fig-chains give the details.")
show(tables.convergence(fit), plots.chains(fit))

# %% [markdown]
# ## Parameters

# %%
say("@tbl-parameters gives the estimates, and @fig-posteriors sets them beside their priors.", prose.priors(fit))
show(tables.moments(fit), plots.priors_and_posteriors(fit))
say("@tbl-correlations shows which parameters the data cannot tell apart.")
show(tables.correlations(fit))

# %%
scaling = shrimp.power_scaling(fit)
say(prose.power_scaling(scaling), "See @tbl-power-scaling.")
show(tables.power_scaling(scaling, fit))

# %% [markdown]
# ## Fit to the indices

# %%
say("@fig-index-fit shows the fit and @fig-residuals its residuals.", prose.index_fit(fit))
show(plots.index_fit(fit), plots.residuals(fit))
say(prose.observations(fit), "@tbl-observations has them all.")
show(tables.observations(fit))
say("@fig-process shows the changes in biomass that production and catch do not explain.", prose.process(fit))
show(plots.process_deviations(fit))

# %% [markdown]
# ## Retrospective

# %%
say(prose.retrospective(retro), "See @fig-retrospective and @tbl-retrospective." if retro.peels else "")
if retro.peels:
    show(plots.retrospective(retro), tables.retrospective(retro))

# %% [markdown]
# ## Bounds and sensitivity

# %%
relaxed, scenarios = shrimp.relax_bounds(fit), shrimp.sensitivity(fit)
say(prose.bounds(relaxed), prose.sensitivity(scenarios))
if relaxed.runs:
    say("@tbl-bounds gives the status with the bounds moved.")
    show(tables.bounds(relaxed))
if scenarios.fits:
    say("@tbl-scenarios gives each scenario's status, and @fig-forest its estimates.")
    show(tables.scenarios(scenarios), plots.forest(scenarios))
