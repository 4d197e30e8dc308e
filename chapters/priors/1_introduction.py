# ---
# jupyter:
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Exploring the priors
#
# Each page of this part has sliders for one stock's priors on productivity, carrying capacity and initial depletion.
# They work in the HTML book, with no network, and by keyboard: tab to a slider and use the arrow keys.
#
# Moving a slider fits nothing. The page holds posterior draws $\theta$ from the base case and from two fits under
# wider priors. Together they sample the posterior under a mixture $\overline{p}$ of those priors, so a draw's weight
# under a new prior $p$ is
#
# $$
# w \propto \frac{p(\theta)}{\overline{p}(\theta)}
# $$ (eq-weights)
#
# The further $p$ is from the mixture, the fewer draws carry the weight. The page counts the effective draws, allowing
# for the autocorrelation of the chains, and shows no result when too few are left: under 500, or more for a wide
# posterior. The base case shown beside the sliders is reweighted in the same way, and differs from the stock's chapter
# by Monte Carlo error.
#
# To go further, run `shrimp lab`. Its explorer also moves the variances and the shape of production, smooths the
# weights by Pareto's tail [@vehtari2017], fits again when reweighting is not reliable, and saves a choice in the stock
# file.
#
# ## References
#
# %references
