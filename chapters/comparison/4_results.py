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

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, plots, prose, say, show, tables

comparison = shrimp.compare(shrimp.load(stock_file, year=year), quick=quick)

say(f"# Results: {plain(comparison.stock.name)}, {comparison.lead.last_year}")
say(prose.agreement(comparison), prose.disagreement(comparison), prose.method_cautions(comparison))

# %% [markdown]
# ## Priors

# %%
notes = dict.fromkeys(note for fit in comparison.fits.values() for note in fit.notes)
say("@tbl-method-priors lists the priors as each method took them.", *map(plain, notes))
show(tables.method_priors(comparison))

# %% [markdown]
# ## Status and reference points

# %%
say(
    "@fig-method-trajectories overlays the trajectories. @fig-method-estimates and @tbl-method-estimates give the "
    "estimates."
)
show(plots.method_trajectories(comparison), plots.method_estimates(comparison), tables.method_estimates(comparison))

# %% [markdown]
# ## Forecast skill

# %%
skill = shrimp.forecast_skill(comparison)
ensemble = shrimp.combine(skill)
say(prose.skill(skill))
if len(skill.forecasts):
    say("@tbl-skill gives the scores, and @fig-forecasts the forecasts.")
    show(tables.skill(ensemble), plots.forecasts(skill))

# %% [markdown]
# ## The methods combined

# %%
say(prose.combined(ensemble), "See @fig-combined-kobe and @tbl-combined-risks.")
show(plots.combined_kobe(ensemble), tables.combined_risks(ensemble))
