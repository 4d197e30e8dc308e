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
method = "jabba"

# %%
import shrimp_lib as shrimp
from shrimp_lib.explorer.page import sliders
from shrimp_lib.explorer.pool import Reweighting
from shrimp_lib.report import plain, plots, prose, say, show

fit = getattr(shrimp, method).fit(shrimp.load(stock_file, year=year), quick=quick)
pool = Reweighting.around(fit)

say(f"# Priors: {plain(fit.stock.name)}, {fit.last_year}")
say(
    prose.caution(fit),
    "" if all(wider.converged for wider in pool.fits[1:]) else "**A fit under wider priors did not converge.**",
)
show(sliders(pool))
say("@fig-prior-sweeps moves one prior at a time.")
show(plots.prior_sweeps(pool))
