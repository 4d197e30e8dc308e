# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Methods
#
# ## Patches
#
# Unless the stock file has its own patches, seeds are drawn from the positions of each area's earliest tows, so that
# well-sampled places get small patches. Their Voronoi cells are cut at the borders of the management areas on an
# equal-area map. A cell that is too small joins the one in its area that it shares most border with. Two patches are
# neighbours if they share a stretch of border.
#
# ## From tows to densities
#
# A tow's density is its catch over the area that it swept. It has a Tweedie distribution with mean $\mu$ and variance
# $\phi \mu^p$, which allows both empty tows and very large ones. In year $t$ and patch $i$,
#
# $$
# \ln \mu_{t,i} = b + a_t + s_i + u_{t,i}
# $$ (eq-density)
#
# With $L$ the Laplacian of the graph of neighbours, so that $s^\top L s$ is the sum of the squared differences between
# them, the terms are held together by the penalty
#
# $$
# \lambda_1 \sum_t a_t^2 + \lambda_2\, s^\top L s + \sum_t u_t^\top (\lambda_3 I + \lambda_4 L)\, u_t
# $$ (eq-penalty)
#
# The patch terms sum to zero, weighted by their tows. The four $\lambda$, $\phi$ and $p$ maximise the restricted
# likelihood (REML) in Laplace's approximation [@wood2011]. Each predator is smoothed in the same way, and bottom
# temperature with normal errors and no log. Biomass is density times area, and its interval comes from normal draws of
# the coefficients.
#
# ## Other inputs
#
# - **Gear.** A predator's catches from before a change of gear are multiplied by a factor, from a Tweedie model of the
#   two years on either side with effects of patch and year. Shrimp catches from the old gear are not used.
# - **Catch.** An area's landings are shared among its patches as the logbooks are, or else as the biomass is.
# - **Climate.** The North Atlantic Oscillation (NAO) index is averaged over the year, or from December to March.
# - **Plankton.** Each line of stations is standardised over the reference years, and the lines are averaged.
# - **Recruitment.** A patch receives the biomass of every patch three years before, times the share of larvae that
#   drift from there, per km² of its own.
# - **Fishable biomass** is the share of the weight above a carapace length, with a length-weight relation for each sex.
#
# ## From densities to production
#
# With $D$ the density and $C$ the catch, both in t/km², a patch's *productivity* is
#
# $$
# y_{t,i} = \ln \frac{D_{t,i} + C_{t,i}}{D_{t-1,i}}
# = \alpha_i + \beta_i D_{t-1,i} + \sum_k \gamma_k\, x_{k,t-1,i} + \sigma\, \varepsilon_{t,i}
# $$ (eq-productivity)
#
# The errors $\varepsilon$ follow Student's $t$, with at least three degrees of freedom. The intercept $\alpha$ and the
# density slope $\beta$ vary over the patches, each under the penalty $L$. An area's productivity is fitted only where
# it was surveyed in both years. Seven models differ in their predictors $x$:
#
# - **Full lag-1** has all that were supplied.
# - **Simplified lag-1** has the predators and the annual NAO. It gives the carrying capacity and the forecast.
# - **Multi-lag** has all of them and the density over five lags, with effects that change smoothly with the lag.
# - **Spatially varying** is the full model with every effect varying over the patches.
# - **Single-species** has no predictor but the density.
# - **Winter NAO** is the simplified model with the winter index.
# - **Non-spatial** treats each area as one patch, with its own effects of density and predators.
#
# They are compared on years held out of the second stage: the last three and, in a long series, the three at the peak
# of the biomass, unless the stock file names others. The densities come from all the years.
#
# ## Carrying capacity and forecast
#
# A patch's carrying capacity is the density at which its productivity is zero, or zero if it cannot grow:
#
# $$
# K_{t,i} = -\frac{\alpha_i + \sum_k \gamma_k\, x_{k,t-1,i}}{\beta_i}
# $$ (eq-capacity)
#
# The forecast applies @eq-productivity to the last year, adds up each area and takes away its catch. Every draw has its
# own densities of shrimp and predators, coefficients and errors. The errors of two patches are as correlated as their
# residuals are, within an area and between areas.
#
# ## Before the survey
#
# Historical tows are matched with the ten nearest survey tows inside their site, and both are smoothed by @eq-density
# with sites for patches. Separately, an area's biomass is regressed on the share of a predator's stomachs that held
# shrimp, with a log link and Tweedie errors.
