# %% tags=["parameters"]
stock_files = [f"../data/gulf/{name}.toml" for name in ("esquiman", "anticosti", "sept_iles", "estuary")]
year = None
quick = False

# %% [markdown]
# # Methods
#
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
# P_1 = \psi\, e^{\eta_1}, \qquad
# P_{t+1} = \max\left(P_t + g(P_t) - \frac{C^*_t}{K},\ 0.001\right) e^{\eta_{t+1}}, \qquad
# \eta_t \sim N(0, \sigma^2)
# $$ (eq-process)
#
# The true catch $C^*_t$ differs from the reported catch $C_t$ by an error of known log standard deviation $c_t$:
#
# $$
# C^*_t = C_t\, e^{\xi_t}, \qquad \xi_t \sim N(0, c_t^2)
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
import shrimp_lib as shrimp
from shrimp_lib.report import say, show, tables

fits = [shrimp.jabba.fit(shrimp.load(file, year=year), quick=quick) for file in stock_files]
show(tables.priors(fits), tables.jabba_settings(fits))

# %% [markdown]
# ## Sampling
#
# The model is written in PyMC and sampled with the No-U-Turn sampler [@hoffman2014] of nutpie. A base case has
# converged when its rank-normalised R-hat is below 1.01 [@vehtari2021], its bulk effective sample size (ESS) is at
# least 1,000 for every reported quantity, and under 0.2% of its draws diverged. Peels, scenarios and drafts need an
# ESS of 400 and under 1% divergent draws. Outside drafts, a fit that falls short is sampled for longer or with smaller
# steps; one that still falls short is marked wherever it appears.
#
# The older checks of @gelman1992, @geweke1992, @heidelberger1983 and @raftery1992 are also given. As these test every
# chain of every quantity, the scorecard holds the tests of each kind together to a level of 1%.
#
# ## Diagnostics
#
# The diagnostics follow @carvalho2021. A residual $e$ is the log of an index value over its median fit. With $n$
# values, $p$ equal to five plus the number of catchabilities and observation variances, and $v$ the median total
# standard deviation of a value,
#
# $$
# \mathrm{RMSE} = 100 \sqrt{\frac{\sum e^2}{n - p}}, \qquad
# \mathrm{SDNR} = \sqrt{\frac{\sum (e/v + v/2)^2}{n - 1}}
# $$ (eq-residuals)
#
# A one-sided runs test looks for too few changes of sign, and three-sigma limits come from the moving range of the
# residuals. The deviance information criterion (DIC) is the mean deviance of the indices plus half its variance.
# JABBA's DIC also counts the bounds as data, which adds a constant. PSIS-LOO estimates how well each value is
# predicted from the others [@vehtari2017], and is unreliable for values whose Pareto $k$ is above 0.7.
#
# A *peel* drops the last years of every index, with any prior on depletion in those years. It keeps all the catches,
# and so any prior derived from them. With $X$ a median in the last year $y$ that a peel saw, Mohn's rho is the mean
# over the peels of
#
# $$
# \frac{X_y^\mathrm{peel} - X_y^\mathrm{full}}{X_y^\mathrm{full}}
# $$ (eq-rho)
#
# Values from −0.22 to 0.30 are usually accepted for short-lived species [@hurtado2015]. Each peel also predicts the
# index of the next year. The mean absolute scaled error (MASE) is the mean absolute log error of those predictions
# over that of carrying the last value forward, so a model with skill has a MASE below 1.
#
# ## Sensitivity
#
# Each scenario in a stock's file changes one or two settings of the base case, and the stock is fitted again.

# %%
if any(fit.stock.settings.jabba.scenarios for fit in fits):
    say("@tbl-scenario-settings lists them.")
    show(tables.scenario_settings(fits))

# %% [markdown]
# ## Projections and advice
#
# Every posterior draw is run forward by @eq-process, with the same process errors under each option, and with catches
# taken as stated unless they exceed the biomass. Any interim years come first. With an autocorrelation $\rho$, the
# errors start from the last one fitted and follow
#
# $$
# \eta_{t+1} = \rho\, \eta_t + \sqrt{1 - \rho^2}\ \sigma z_{t+1}, \qquad z_t \sim N(0, 1)
# $$ (eq-autocorrelation)
#
# A risk is the share of draws in which an event occurs, and its Monte Carlo error allows for the autocorrelation of
# the chains. A stock is in the *critical* zone below its limit reference point, Blim, in the *healthy* zone from its
# upper reference point up, and in the *cautious* zone between them [@dfo2009]. The advice is the largest constant
# catch that keeps each stated risk in the last year of the projection.
