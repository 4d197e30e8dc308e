# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% tags=["parameters"]
stock_files = ["../../data/barents/barents.toml"]
year = None
quick = False

# %% [markdown]
# # Model
#
# The model is the logistic production of @schaefer1954 in state-space form [@meyer1999], with the maximum sustainable
# yield (MSY) as a parameter [@hvingel2006]. With $B_t$ the biomass at the start of year $t$, $K$ the carrying capacity
# and $C_t$ the catch, which is taken to be exact,
#
# $$
# B_{t+1} = \max\left(B_t + 4\,\mathrm{MSY}\, \frac{B_t}{K}\left(1 - \frac{B_t}{K}\right) - C_t,\ 0.001 K\right)
# e^{\eta_{t+1}}
# $$ (eq-process)
#
# The process errors $\eta_t$ are independent and normal, with mean 0 and standard deviation $\sigma$. The stock starts
# near $P_0$ times Bmsy, or equally a share $\psi = P_0/2$ of $K$:
#
# $$
# B_1 = P_0\, B_\mathrm{MSY}\, e^{\eta_1}
# $$ (eq-start)
#
# Index $i$ sees the biomass at the start of the year, with its own catchability $q_i$ and error:
#
# $$
# I_{t,i} = q_i B_t\, e^{\varepsilon_{t,i}}, \qquad \varepsilon_{t,i} \sim N(0, \tau_i^2)
# $$ (eq-observation)
#
# The intrinsic rate of increase $r$ and the reference points follow from @eq-process. The prior may be put on $r$ in
# place of MSY.
#
# $$
# r = \frac{4\,\mathrm{MSY}}{K}, \qquad B_\mathrm{MSY} = \frac{K}{2}, \qquad F_\mathrm{MSY} = \frac{r}{2}
# $$ (eq-reference)

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, say, show, tables

fits = [shrimp.msy.fit(shrimp.load(file, year=year), quick=quick) for file in stock_files]
for fit in fits:
    advice, at_end = fit.stock.settings.advice, fit.values.attrs["status"] == "end"
    say(
        f"For {plain(fit.stock.name)}, a year's status is that of its {'end' if at_end else 'start'}, and its fishing",
        "pressure F is the catch over the biomass at that time.",
        "The last year's is therefore one step, with process error, beyond the last index." if at_end else "",
        f"That error has an autocorrelation of {advice.autocorrelation:g} with the last one fitted."
        if at_end and advice.autocorrelation
        else "",
        f"Blim is {advice.limit:g} Bmsy and {advice.upper_name} is {advice.upper:g} Bmsy.",
        f"Flim is {advice.F_limit:g} Fmsy." if advice.F_limit else "",
    )
say("@tbl-priors gives the priors. A catchability with none listed has a flat prior on its log.")
show(tables.priors(fits))

# %% [markdown]
# A fit *leans on* a limit of a uniform prior when a tenth or more of its draws are within 5% of it.
