# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Comparison with other types of models.** Would another model give another status? The words are in
# `book/words/en/chapters-common.ftl`.

# %% tags=["parameters"]
stock_files = [f"../../data/gulf/{name}.toml" for name in ("esquiman", "anticosti", "sept_iles", "estuary")]
year = None
quick = False

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, plots, prose, say, show, tables, tell, words

# %% [markdown] tags=["remove-cell"]
# `compare` fits the stock by its own model and by those listed, with priors as alike as they allow. CMSY-style sees
# no index, so its gap from BSM shows what the index adds. Change the list to try other methods.

# %%
other_methods = ["spict", "bsm", "cmsy"]
stocks = [shrimp.load(file, year=year) for file in stock_files]
comparisons = [shrimp.compare(stock, other_methods, quick=quick) for stock in stocks]

# %% [markdown] tags=["remove-cell"]
# Report each stock in turn. They share a page, so each figure and table gets the stock's number in its label.
#
# The SPiCT-style fit is also checked by its one-step-ahead residuals, which are independent and standard normal if
# the model is right.

# %%
tell("common-model-types-heading")
for n, comparison in enumerate(comparisons, start=1):
    say(f"## {plain(comparison.stock.name)}")
    say(prose.agreement(comparison), prose.disagreement(comparison), prose.method_cautions(comparison, brief=True))
    tell("common-model-types-see", n=n)
    show(
        tables.method_estimates(comparison).labelled(f"method-estimates-{n}"),
        plots.method_estimates(comparison).labelled(f"method-estimates-{n}"),
        plots.method_trajectories(comparison).labelled(f"method-trajectories-{n}"),
    )
    if "spict" in comparison.fits:
        spict = comparison.fits["spict"]
        residuals = shrimp.one_step_residuals(spict)
        say(prose.one_step_residuals(residuals), words.markdown("common-one-step-see", n=n))
        show(plots.one_step_residuals(spict, residuals).labelled(f"one-step-{n}"))
