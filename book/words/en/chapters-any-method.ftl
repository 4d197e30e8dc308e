### What the results of a user's own method say besides the sentences of chapters-results.ftl.

results-estimates-see = @tbl-parameters gives the estimates.
results-residuals-see = @fig-index-fit shows the fit, and @fig-residuals its residuals.
