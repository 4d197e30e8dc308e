# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown] tags=["remove-cell"]
# **Sources of uncertainty.** What the JABBA-style model leaves out, and what its checks found for each stock. The
# opening passage is in `book/words/en/chapters-common.md`: add there what you know of your stocks that the model does
# not.

# %% tags=["parameters"]
stock_files = [f"../../data/gulf/{name}.toml" for name in ("esquiman", "anticosti", "sept_iles", "estuary")]
year = None
quick = False
peels = 4

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, prose, say, show, tables, tell

# %% [markdown] tags=["remove-cell"]
# Set the stocks' statistics of fit side by side. Do not rank them by DIC, which compares only fits to the same data.

# %%
stocks = [shrimp.load(file, year=year) for file in stock_files]
fits = [shrimp.jabba.fit(stock, quick=quick) for stock in stocks]

tell("common-uncertainty")
show(tables.fit_statistics(fits))

# %% [markdown] tags=["remove-cell"]
# Gather the findings that the intervals do not cover: runs of process error, revisions as years are added, poor
# predictions, and bounds that hold an estimate. Keep `peels` as in the results chapter, so that both report the same
# refits. A stock with no index has nothing to peel.

# %%
for fit in fits:
    has_index = not fit.observed.empty
    retro = shrimp.retrospective(fit, peels=peels if has_index else 0)
    relaxed = shrimp.relax_bounds(fit)

    say(f"### {plain(fit.stock.name)}")
    say(prose.process(fit), prose.retrospective(retro), prose.hindcast(retro))
    say(prose.bounds(relaxed), "" if fit.converged else prose.convergence(fit))
