# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_file = "../../data/spatial/shelf.toml"
year = None

# %%
import shrimp_lib as shrimp
from shrimp_lib.methods.spatial.candidates import CANDIDATES, ROBUSTNESS
from shrimp_lib.report import plain, plots, prose, say, show, tables

stock = shrimp.load(stock_file, year=year)
fit = shrimp.spatial.fit(stock)
has_production = "slope" in fit.values

say(f"# Results: {plain(stock.name)}, {fit.last_year}")
say(prose.simulated(fit), prose.biomass(fit), prose.caution(fit), prose.ends_early([fit], year))
show(tables.card(fit))

# %% [markdown]
# ## Data

# %%
say("@tbl-inputs says what was used and what was left out, and @fig-patches shows the patches.", *map(plain, fit.notes))
show(tables.survey_inputs(fit), plots.patches(fit))
if "gear" in fit.values:
    say("@tbl-gear gives the factors that convert the predators' catches by the old gear.")
    show(tables.gear(fit))

# %% [markdown]
# ## Shrimp density and biomass

# %%
say(prose.smoother(fit), "See @fig-by-patch, @fig-area-biomass and @tbl-area-biomass.")
show(plots.by_patch(fit), plots.area_biomass(fit))
if "lengths" in stock.survey:
    say("@fig-fishable shows the share that is large enough to be fished.")
    show(plots.fishable(fit))

# %%
if fit.values.sizes["driver"] > 1:
    say("## Predators and environment")
    say("@fig-predictors follows the predictors through the years.")
    show(plots.predictors(fit))
for number, name in enumerate([*stock.settings.spatial.predators, *({"temperature"} & set(fit.values))], start=1):
    say(f"@fig-predictor-{number} shows {plain(name)} by patch.")
    show(plots.by_patch(fit, name).labelled(f"predictor-{number}"))

# %%
if has_production:
    compared = shrimp.held_out(fit)
    say("## Production")
    for title, scale, models in (("Candidate models", "patch", CANDIDATES), ("Robustness", "area", ROBUSTNESS)):
        say(f"### {title}")
        say(prose.held_out(compared, scale, models))
        if not compared.rmse(scale, models).empty:
            say(f"See @tbl-held-out-{scale} and @fig-held-out-{scale}.")
            show(tables.held_out(compared, scale, models), plots.held_out(compared, scale, models))
    if not compared.rmse("area", CANDIDATES).empty:
        say(
            "@fig-candidates-by-area adds the candidates' predictions up by area.",
            prose.held_out(compared, "area", CANDIDATES),
        )
        show(plots.held_out(compared, "area", CANDIDATES).labelled("candidates-by-area"))

    say("### The forecasting model")
    say("The simplified model is now fitted to all the years.", prose.effects(fit), "See @fig-coefficients.")
    show(plots.coefficients(fit))
    if "effect" in fit.values:
        say("@tbl-effects gives the effects.")
        show(tables.effects(fit))

# %%
if has_production:
    capacity = shrimp.carrying_capacity(fit)
    say("## Carrying capacity")
    say(prose.capacity(fit, capacity), "@fig-capacity follows it through the years.")
    show(plots.capacity(fit, capacity))
    if "effect" in fit.values:
        say("@fig-capacity-scenarios tries other conditions.")
        show(plots.capacity_scenarios(fit, shrimp.capacity_scenarios(fit)))

    forecast = shrimp.area_forecast(fit)
    say(f"## Forecast for {forecast.year}")
    say(prose.area_forecast(forecast), "See @tbl-area-forecast and @fig-area-forecast.")
    show(tables.area_forecast(forecast), plots.area_forecast(forecast))

# %%
matched, diet = shrimp.matched_tows(fit), shrimp.diet_proxy(fit)
if len(matched.table) or len(diet.table) or diet.cautions:
    say("## Before the survey")
if len(matched.table):
    say("@fig-matched-tows sets the historical tows beside later ones in the same places.")
    show(plots.matched_tows(fit, matched))
if len(diet.table):
    say("@fig-diet carries the biomass back by the predator's diet, as if its taste had not changed.")
    show(plots.diet_proxy(fit, diet))
else:
    say(*map(plain, diet.cautions))

# %% [markdown]
# ## Biomass by year

# %%
show(tables.area_biomass(fit))
