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
title = "Methods"

# %%
import shrimp_lib as shrimp
from shrimp_lib.report import plain, say, show, tables

say(f"# {plain(title)}")

# %% [markdown]
# ## Population model
#
# The model is that of JABBA [@winker2018], a state-space surplus production model [@meyer1999]. Its state is $P_t$, the
# biomass $B_t$ at the start of year $t$ as a share of the carrying capacity $K$. Growth, recruitment and natural death
# together give the production of @pella1969:
#
# $$
# g(P) = \frac{r}{m - 1}\, P \left(1 - P^{\,m - 1}\right)
# $$ (eq-production)
#
# where $r$ is the intrinsic rate of increase. The shape $m$ is 2 in the model of @schaefer1954 and 1.001 in Fox's.
# Where a hockey-stick limit $P_\mathrm{lim}$ is set, production below it is multiplied by $P / P_\mathrm{lim}$.
# Biomass starts near a share $\psi$ of $K$, and each year gains its production and loses its catch:
#
# $$
# \begin{gathered}
# P_1 = \psi\, e^{\eta_1}, \qquad \eta_t \sim N(0, \sigma^2) \\
# P_{t+1} = \max\left(P_t + g(P_t) - \frac{\tilde{C}_t}{K},\ 0.001\right) e^{\eta_{t+1}}
# \end{gathered}
# $$ (eq-process)
#
# The true catch $\tilde{C}_t$ differs from the reported catch $C_t$ by an error of known log standard deviation $c_t$:
#
# $$
# \tilde{C}_t = C_t\, e^{\xi_t}, \qquad \xi_t \sim N(0, c_t^2)
# $$ (eq-catch)
#
# Index $i$ is proportional to biomass, with catchability $q_i$. Its variance is the sum of its sampling variance
# $s_{t,i}^2$ where that is supplied, a fixed part $\tau_0^2$ and an estimated part $\tau_i^2$:
#
# $$
# I_{t,i} = q_i K P_t\, e^{\varepsilon_{t,i}}, \qquad
# \varepsilon_{t,i} \sim N\left(0,\ s_{t,i}^2 + \tau_0^2 + \tau_i^2\right)
# $$ (eq-observation)
#
# No error has a bias correction. The harvest rate is $F_t = C_t / B_t$, and the reference points follow from
# @eq-production:
#
# $$
# B_\mathrm{MSY} = K\, m^{-1/(m-1)}, \qquad F_\mathrm{MSY} = \frac{r}{m}, \qquad
# \mathrm{MSY} = F_\mathrm{MSY}\, B_\mathrm{MSY}
# $$ (eq-reference)
#
# ## Priors and bounds
#
# @tbl-priors has the priors and @tbl-settings the other settings. A prior given as a range is a lognormal whose log
# standard deviation $s$ is a quarter of the log of the range. For $K$, as in JABBA, the median is then raised by a
# factor of $e^{s^2/2}$ above the middle of the range. Catchability has a flat prior unless one is listed.
#
# Soft bounds hold $P_t$, $\sigma$ and $\tau_i$. A value that is a log distance $d$ past its bound changes the log
# density by
#
# $$
# -500\, d^{\,2}
# $$ (eq-bound)
#
# A fit *leans on* a bound when a tenth or more of its draws are past the bound or within 5% of it. That stock is
# then fitted again with the bound moved by a factor of two.

# %%
fits = [shrimp.jabba.fit(shrimp.load(file, year=year), quick=quick) for file in stock_files]
show(tables.priors(fits), tables.jabba_settings(fits))

# %% [markdown]
# ## Sensitivity
#
# Each scenario in a stock's file changes one or two settings of the base case, and the stock is fitted again.

# %%
if any(fit.stock.settings.jabba.scenarios for fit in fits):
    say("@tbl-scenario-settings lists them.")
    show(tables.scenario_settings(fits))
