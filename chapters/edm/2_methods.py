# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Methods: empirical dynamic modelling
#
# ## The model
#
# A *population* is one series of the index, such as a size class. What is left of it after fishing is its
# escapement, with $q$ the catchability that puts the catch $C$ in the unit of the index $I$:
#
# $$
# S_t = I_t - q\, C_t
# $$ (eq-escapement)
#
# The response $y_t$ is $I_t$ (transformation *none*), $\ln I_t$ (*log*), $\ln(I_t / I_{t-1})$ (*gr1*) or
# $\ln(I_t / S_{t-1})$ (*gr2*). Its inputs $x_t$ are $E$ lags of the escapement, and any covariates. Each is
# standardised, within its population (*local*) or over all of them (*global*). Following @munch2017,
#
# $$
# y_t = f(x_t) + \varepsilon_t, \qquad \varepsilon_t \sim N(0, V_e)
# $$ (eq-map)
#
# where $f$ is a Gaussian process with the covariance
#
# $$
# k(x, x') = \tau\, c \exp\left(-\sum_i \phi_i\, \left(x_i - x'_i\right)^2\right)
# $$ (eq-kernel)
#
# Here $c$ is 1 within a population, and the dynamic correlation $\rho$ between two. An input with $\phi_i$ near zero
# has no effect. Seasons can be successive time *steps*, separate *populations*, or merged into *annual* values.
#
# With $\Sigma$ the covariance of all the responses, $g(u) = \ln(u(1-u))$ and $v$ = 4.9999, let
#
# $$
# A = -\frac{1}{2} y^\top \Sigma^{-1} y - \frac{1}{2} \ln\left|\Sigma\right| + g(V_e/v) + g(\tau/v) + g(\rho)
# $$ (eq-objective)
#
# The log posterior is $A - \sum \phi_i^2 / \pi$. The GPEDM package, which the report used, finds the hyperparameters
# that maximise $A - 2 \sum \phi_i^2 / \pi$, and the $q$ that maximises the log posterior given them. We do the same,
# unless the stock file asks for the true mode. The bound on $q$ is the value at which a lagged escapement reaches zero.
# We search for $q$ as a share of that bound, to within 0.0003, so that no result depends on the units; in the report's
# units this is GPEDM's tolerance. Where each population has its own $q$,
# we find them together with the hyperparameters.
#
# ## Skill
#
# Each value is predicted from strictly earlier times, with the hyperparameters and scaling of the whole series. The
# out-of-sample R² of those predictions is therefore somewhat kinder than a true forecast. R² is on the scale of the
# index, where differences between populations flatter it; *scaled* R² first standardises each population.
#
# ## Reference points and status
#
# As in @tsai2024, the fitted map is iterated for 80 steps under each of 50 harvest rates $U$ from 0 to 1, with
# $C = U I / q$, and the last 10 steps are averaged. Any covariates stay at their means. With $n$ steps in a year,
#
# $$
# \mathrm{MSY} = n \max_U \sum \overline{C}, \qquad B_\mathrm{MSY} = \sum \overline{I} / q, \qquad
# F_\mathrm{MSY} = -n \ln(1 - U_\mathrm{MSY})
# $$ (eq-msy)
#
# the sums being over the populations. Like for like, a year's biomass is the mean of $\sum I / q$ over its steps, and
# its F is the sum of $-\ln(1 - C/B)$ over them. The report adds up the steps' biomasses, and we give that too.
#
# For intervals, we draw whole functions $f$ from the posterior and find each one's own MSY. The survey is taken to be
# exact, as it is in the fit.
#
# ## Choosing a model
#
# 1. Fit every combination of stratum, layout of the seasons, lags, transformation, scaling, and shared or own $q$.
# 2. A model is *eligible* if its scaling is local and every $q$ is at least 0.25% of its bound: at some time the
#    catch took that share of the biomass. The report's limit of 0.001 holds only in its own units, and is this share
#    of the bound of its chosen model.
# 3. The *shortlist* has the best eligible models by each of R² and scaled R² (30 of each, unless the stock file says
#    otherwise), and the five best with a single population.
# 4. A model fails the *screens* if its yield is largest at $U = 0$ or $U = 1$, or if its MSY is over ten times the
#    record catch. It must pass them with all the data, and with each of the last years peeled off in turn.
# 5. Of those that pass, prefer the ones whose MSY never exceeds five times the record, and choose the highest scaled
# R².
#
# The first four steps are our reading of the report. It made the last choice by judgement, from the shapes of the yield
# curves.
