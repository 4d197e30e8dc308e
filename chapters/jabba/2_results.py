# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_file = "../../data/gulf/esquiman.toml"
year = None
quick = False
peels = 4

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, plots, prose, say, show, tables

stock = shrimp.load(stock_file, year=year)
fit = shrimp.jabba.fit(stock, quick=quick)
has_index = not fit.observed.empty

say(f"# Results: {plain(stock.name)}, {fit.last_year}")
say(prose.status(fit), prose.caution(fit))
say(prose.data(fit, year))
show(tables.card(fit))

# %% [markdown]
# ## Stock status

# %%
say(prose.trend(fit), "@fig-trajectories and @tbl-trajectories follow biomass and fishing pressure through the years.")
show(plots.trajectories(fit))
say("@fig-kobe sets the two against each other.", prose.zones(fit))
show(plots.kobe(fit))
say(prose.productivity(fit), "@fig-production compares each catch with the production of that year's biomass.")
show(plots.production(fit))

# %% [markdown]
# ## Changes from the previous assessment

# %%
changes = shrimp.changes(fit)
say(prose.changes(changes))
show(*tables.changes(changes))

# %% [markdown]
# ## Parameters

# %%
say("@tbl-parameters gives the estimates, and @fig-posteriors sets them beside their priors.", prose.priors(fit))
show(tables.parameters(fit), plots.priors_and_posteriors(fit))

# %%
scaling = shrimp.power_scaling(fit)
say(prose.power_scaling(scaling), "See @tbl-power-scaling.")
show(tables.power_scaling(scaling, fit))

# %% [markdown]
# ## Diagnostics

# %%
retro = shrimp.retrospective(fit, peels=peels if has_index else 0)
checks = shrimp.scorecard(fit, retro)
say(prose.scorecard(checks), "@tbl-scorecard lists the checks, with a remedy for each failure.")
show(tables.scorecard(checks, fit))

# %% [markdown]
# ### Convergence

# %%
say(prose.convergence(fit), "@tbl-convergence and @fig-chains give the details.")
show(tables.convergence(fit), plots.chains(fit))

# %%
if has_index:
    say("### Fit to the indices")
    say(
        "@fig-index-fit shows the fit, @fig-residuals its residuals and @fig-predictive the predictive checks.",
        prose.index_fit(fit),
    )
    show(plots.index_fit(fit), plots.residuals(fit), plots.predictive_check(fit))

# %% [markdown]
# ### Process deviations

# %%
say("@fig-process shows the changes in biomass that production and catch do not explain.", prose.process(fit))
show(plots.process_deviations(fit))

# %%
say("### Retrospective and hindcast")
say(prose.retrospective(retro), "See @fig-retrospective and @tbl-retrospective." if retro.peels else "")
if retro.peels:
    show(plots.retrospective(retro), tables.retrospective(retro))
if len(retro.mase()):
    say(prose.hindcast(retro), "@fig-hindcast shows the predictions.")
    show(plots.hindcast(retro))

# %% [markdown]
# ### Bounds

# %%
relaxed = shrimp.relax_bounds(fit)
say(prose.bounds(relaxed), "@tbl-bounds gives the status both ways." if relaxed.runs else "")
if relaxed.runs:
    show(tables.bounds(relaxed))

# %% [markdown]
# ## Sensitivity

# %%
scenarios = shrimp.sensitivity(fit)
say(prose.sensitivity(scenarios))
if scenarios.fits:
    say("@tbl-scenarios gives each status, @fig-forest the estimates and @fig-scenarios the trajectories.")
    show(tables.scenarios(scenarios), plots.forest(scenarios), plots.scenario_trajectories(scenarios))

# %% [markdown]
# ## Projections and advice

# %%
advice = shrimp.advise(fit)
say(prose.projection_assumptions(advice), "@tbl-decision, @fig-projection and @fig-risks give the outcomes.")
say(prose.advice(advice), prose.caution(fit))
show(tables.decision(advice.projection), plots.projection(advice.projection), plots.risks(advice.projection))

# %% [markdown]
# ## Estimates by year

# %%
show(tables.trajectories(fit))
