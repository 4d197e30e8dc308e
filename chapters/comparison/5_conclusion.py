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
# # Sources of uncertainty and conclusion
#
# ## Sources of uncertainty
#
# The forecasts are few, and one surprising survey can reverse the ranking. Skill at forecasting the index is also not
# skill at finding the reference points, which no observation tests.
#
# The methods are not independent. All but one are surplus production models of the same data under like priors, so
# their agreement says little about what they all leave out, and equal weights count that one idea several times. A
# model in yearly steps with no ceiling can put the biomass far above $K$, from where the logistic curve sends it
# crashing; its risks can then be high even with no catch.
#
# ## Conclusion

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, prose, say, show, tables

skills = [shrimp.forecast_skill(shrimp.compare(shrimp.load(file, year=year), quick=quick)) for file in stock_files]
if any(len(skill.forecasts) for skill in skills):
    say("@tbl-skill-by-stock sets the forecasts side by side.")
    show(tables.skill_by_stock(skills))
for skill in skills:
    say(
        f"**{plain(skill.comparison.stock.name)}.**",
        prose.combined(shrimp.combine(skill)),
        prose.method_cautions(skill.comparison),
    )
