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
peels = None  # by default those of the assessment

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, prose, say, show, tables, tell, words

# %% [markdown] tags=["remove-cell"]
# Set the stocks' statistics of fit side by side. Do not rank them by DIC, which compares only fits to the same data.

# %%
stocks = [shrimp.load(file, year=year) for file in stock_files]
assessments = [shrimp.assess(stock, "jabba", quick=quick) for stock in stocks]

tell("common-uncertainty")
tell("common-real-stocks")
tell("common-checks-found")
show(tables.fit_statistics([assessed.fit for assessed in assessments]))

# %% [markdown] tags=["remove-cell"]
# Gather what the intervals do not cover: other assumptions, runs of process error, and revisions as years are added.

# %%
for assessed in assessments:
    fit = assessed.fit
    retro = assessed.retrospective if peels is None or fit.observed.empty else shrimp.retrospective(fit, peels)
    ratios = [each.B_Bmsy for each in (assessed.base, *assessed.alternatives)]
    ends = {"lowest": f"{min(ratios):.2f}", "highest": f"{max(ratios):.2f}"}
    spread = words.markdown("common-uncertainty-spread", count=len(ratios) - 1, year=assessed.year, **ends)

    say(f"### {plain(fit.stock.name)}")
    say(spread if assessed.alternatives else "", prose.process(fit), prose.retrospective(retro))
    say("" if fit.converged else prose.convergence(fit))
