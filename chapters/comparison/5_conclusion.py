# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Conclusion of the comparison of methods.** The words are in `book/words/en/comparison-chapters.ftl` and
# `comparison-chapters.md`.

# %% tags=["parameters"]
stock_files = [f"../../data/gulf/{name}.toml" for name in ("esquiman", "anticosti", "sept_iles", "estuary")]
year = None
quick = False

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import prose, say, show, tables, tell, words

# %% [markdown] tags=["remove-cell"]
# Set the stocks' forecast scores side by side. A method that wins on one stock may have been lucky; one that wins on
# most is better evidence.

# %%
stocks = [shrimp.load(file, year=year) for file in stock_files]
comparisons = [shrimp.compare(stock, quick=quick) for stock in stocks]
skills = [shrimp.forecast_skill(comparison) for comparison in comparisons]

tell("comparison-uncertainty")
if any(len(skill.forecasts) for skill in skills):
    tell("comparison-conclusion-see")
    show(tables.skill_by_stock(skills))

# %% [markdown] tags=["remove-cell"]
# End with each stock's status when the methods are combined.

# %%
for skill in skills:
    name = words.markdown("comparison-conclusion-stock", stock=skill.comparison.stock.name)
    ensemble = shrimp.combine(skill)
    say(name, prose.combined(ensemble), prose.method_cautions(skill.comparison))
