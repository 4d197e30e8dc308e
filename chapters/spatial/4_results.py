# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# # Results of the spatial model
#
# Its words are in `book/words/en/spatial-chapters.ftl`.
#
# The fit has two stages. It smooths the tows into a density for each patch and year, and then regresses each patch's
# production on the conditions of the year before. A short survey allows only the first.

# %% tags=["parameters"]
stock_file = "../../data/spatial/shelf.toml"
year = None

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, plots, prose, say, show, tables, tell, words

stock = shrimp.load(stock_file, year=year)
fit = shrimp.spatial.fit(stock)
has_production = "slope" in fit.values

tell("spatial-results-heading", stock=stock.name, year=fit.last_year)
say(prose.simulated(fit), prose.biomass(fit), prose.caution(fit), prose.ends_early([fit], year))
show(tables.card(fit))

# %% [markdown] tags=["remove-cell"]
# Check what went in. Only the tows and their patches are required; each other table named under `[spatial]` adds a
# predictor or a result. If the patches are drawn for you, `seeds` sets how many there are.

# %%
tell("spatial-results-data-heading")
say(words.markdown("spatial-results-data"), *map(plain, fit.notes))
show(tables.survey_inputs(fit), plots.patches(fit))
if "gear" in fit.values:
    tell("spatial-results-gear")
    show(tables.gear(fit))

# %% [markdown] tags=["remove-cell"]
# The first stage. A patch with few tows borrows from its neighbours and from other years, so look at where the tows
# were before you trust a pattern. Biomass is density times area.

# %%
tell("spatial-results-density-heading")
say(prose.smoother(fit), words.markdown("spatial-results-density"))
show(plots.by_patch(fit), plots.area_biomass(fit))
if "lengths" in stock.survey:
    tell("spatial-results-fishable")
    show(plots.fishable(fit))

# %% [markdown] tags=["remove-cell"]
# Predators and temperature are smoothed from the same tows. Look for predictors that move together, as the regression
# cannot tell their effects apart.

# %%
if fit.values.sizes["driver"] > 1:
    tell("spatial-results-predictors-heading")
    tell("spatial-results-predictors")
    show(plots.predictors(fit))

mapped = list(stock.settings.spatial.predators)
if "temperature" in fit.values:
    mapped.append("temperature")
for n, name in enumerate(mapped, start=1):
    tell("spatial-results-predictor", n=n, predator=name, is_temperature=name == "temperature")
    show(plots.by_patch(fit, name).labelled(f"predictor-{n}"))

# %% [markdown] tags=["remove-cell"]
# The second stage. Models of production are judged on years that they were not fitted to: the candidates by patch, and
# the checks of robustness by area, since one of them has no patches. `test_years` under `[spatial]` chooses those
# years.


# %%
def compare(compared, scale, models):
    say(prose.held_out(compared, scale, models))
    if not compared.rmse(scale, models).empty:
        tell("spatial-results-held-out", scale=scale)
        show(tables.held_out(compared, scale, models), plots.held_out(compared, scale, models))


if has_production:
    compared = shrimp.held_out(fit)
    tell("spatial-results-production-heading")
    tell("spatial-results-candidates-heading")
    compare(compared, "patch", shrimp.CANDIDATES)
    tell("spatial-results-robustness-heading")
    compare(compared, "area", shrimp.ROBUSTNESS)

    if not compared.rmse("area", shrimp.CANDIDATES).empty:
        say(words.markdown("spatial-results-candidates-by-area"), prose.held_out(compared, "area", shrimp.CANDIDATES))
        show(plots.held_out(compared, "area", shrimp.CANDIDATES).labelled("candidates-by-area"))

# %% [markdown] tags=["remove-cell"]
# Whichever model did best, the forecast uses the simplified one, with the predators and the NAO. The patches share
# their errors within a year, so judge an effect by the larger of its two standard errors.

# %%
if has_production:
    tell("spatial-results-model-heading")
    say(words.markdown("spatial-results-model"), prose.effects(fit), words.markdown("spatial-results-coefficients"))
    show(plots.coefficients(fit))
    if "effect" in fit.values:
        tell("spatial-results-effects")
        show(tables.effects(fit))

# %% [markdown] tags=["remove-cell"]
# Carrying capacity is the biomass at which production stops, and here it moves with the predators and the climate. Pass
# `multiples` and `nao` to `capacity_scenarios` to try other conditions.

# %%
if has_production:
    capacity = shrimp.carrying_capacity(fit)
    tell("spatial-results-capacity-heading")
    say(prose.capacity(fit, capacity), words.markdown("spatial-results-capacity"))
    show(plots.capacity(fit, capacity))
    if "effect" in fit.values:
        tell("spatial-results-scenarios")
        show(plots.capacity_scenarios(fit, shrimp.capacity_scenarios(fit)))

# %% [markdown] tags=["remove-cell"]
# Grow the last densities by one year, and take away each catch. `catches` or `catch_multiples` under `[spatial]` sets
# the options.

# %%
if has_production:
    forecast = shrimp.area_forecast(fit)
    tell("spatial-results-forecast-heading", year=forecast.year)
    say(prose.area_forecast(forecast), words.markdown("spatial-results-forecast"))
    show(tables.area_forecast(forecast), plots.area_forecast(forecast))

# %% [markdown] tags=["remove-cell"]
# Old tows and a predator's diet hint at the stock before the survey began. Neither enters the fit, and each is empty
# unless the stock file names its table.

# %%
matched, diet = shrimp.matched_tows(fit), shrimp.diet_proxy(fit)
if len(matched.table) or len(diet.table) or diet.cautions:
    tell("spatial-results-before-heading")
if len(matched.table):
    tell("spatial-results-matched")
    show(plots.matched_tows(fit, matched))
if len(diet.table):
    tell("spatial-results-diet")
    show(plots.diet_proxy(fit, diet))
else:
    say(*map(plain, diet.cautions))

# %% [markdown] tags=["remove-cell"]
# The series itself, for use elsewhere. Its CSV has every area's interval.

# %%
tell("spatial-results-years-heading")
show(tables.area_biomass(fit))
