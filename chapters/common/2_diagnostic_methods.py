# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Diagnostic and projection methods
#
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
# \mathrm{RMSE} = 100 \sqrt{\frac{\sum_t e_t^2}{n - p}}, \qquad
# \mathrm{SDNR} = \sqrt{\frac{\sum_t {\left(e_t/v_t + v_t/2\right)^2}}{n - 1}}
# $$ (eq-residuals)
#
# A one-sided runs test looks for too few changes of sign, and three-sigma limits come from the moving range of the
# residuals. The deviance information criterion (DIC) is the mean deviance of the indices plus half its variance.
# JABBA's DIC also counts the bounds as data, which adds a constant. PSIS-LOO estimates how well each value is
# predicted from the others [@vehtari2017], and is unreliable for values whose Pareto $k$ is above 0.7.
#
# Power-scaling raises the priors, and then the likelihood of the indices, to a power near 1, and measures how far each
# posterior moves [@kallioinen2024]. A result that moves with the one and not the other is decided by it. The
# priors include any on depletion, but not the bounds or the distributions of the yearly errors.
#
# A *peel* drops the last years of every index, with any prior on depletion in those years. Such a prior with no year
# is about the last year of the full fit, so no peel has it. Each figure says whether a peel keeps the later catches,
# and so any prior derived from them, as JABBA does, or drops those too.
# With $X$ a median in the last year $y$ that a peel saw, Mohn's rho is the mean
# over the peels of
#
# $$
# \frac{X_y^\mathrm{peel} - X_y^\mathrm{full}}{X_y^\mathrm{full}}
# $$ (eq-rho)
#
# Values from −0.22 to 0.30 are usually accepted for short-lived species, and from −0.15 to 0.20 for long-lived ones
# [@hurtado2015]; the stock file says which applies. A peel that keeps the catches
# also predicts the index of the next year. The mean absolute scaled error (MASE) is the mean absolute log error of
# those predictions over that of carrying the last value forward, so a model with skill has a MASE below 1.
#
# ## Projections and advice
#
# Every posterior draw is run forward by @eq-process, with the same process errors under each option, and with catches
# taken as stated unless they exceed the biomass and its production. Any interim years come first. With an
# autocorrelation $\rho$, the errors start from the last one fitted and follow
#
# $$
# \eta_{t+1} = \rho\, \eta_t + \sqrt{1 - \rho^2}\ \sigma z_{t+1}, \qquad z_t \sim N(0, 1)
# $$ (eq-autocorrelation)
#
# A risk is the share of draws in which an event occurs, and its Monte Carlo error allows for the autocorrelation of
# the chains. A stock is in the *critical* zone below its limit reference point, Blim, in the *healthy* zone from its
# upper reference point up, and in the *cautious* zone between them [@dfo2009]. The advice is the largest constant
# catch that keeps each stated risk in the last year of the projection.
