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
from shrimp_lib.report import prose, say, show, tables, tell

# %% [markdown] tags=["remove-cell"]
# Set the stocks' forecast scores side by side. A method that wins on one stock may have been lucky; one that wins on
# most is better evidence.

# %%
stocks = [shrimp.load(file, year=year) for file in stock_files]
comparisons = [shrimp.compare(stock, quick=quick) for stock in stocks]
skills = [shrimp.forecast_skill(comparison) for comparison in comparisons]

if any(len(skill.forecasts) for skill in skills):
    tell("comparison-across-heading")
    tell("comparison-conclusion-see")
    show(tables.skill_by_stock(skills), tables.overall_ranking(skills))

# %% [markdown] tags=["remove-cell"]
# End with the answer: which method the forecasts favour, which are not to be used, and where the choice matters.

# %%
tell("comparison-uncertainty")
say(prose.belief_across_stocks(skills))
