### Headings and sentences of the chapters in chapters/msy. Those shared with other methods are in chapters-results.ftl.

## Model

msy-model-timing = { $status ->
    [end] For { $stock }, a year's status is that of its end, and its fishing pressure F is the catch over the biomass
        at that time. The last year's is therefore one step, with process error, beyond the last index.
   *[start] For { $stock }, a year's status is that of its start, and its fishing pressure F is the catch over the
        biomass at that time.
}
msy-model-autocorrelation = That error has an autocorrelation of { $autocorrelation } with the last one fitted.
# $upper_name is Busr or Btrigger.
msy-model-reference-points = Blim is { $limit } Bmsy and { $upper_name } is { $upper } Bmsy.
msy-model-flim = Flim is { $limit } Fmsy.
msy-model-priors-see = @tbl-priors gives the priors. A catchability with none listed has a flat prior on its log.

## Model performance

msy-performance-heading = # Results: model performance, { $stock }
msy-convergence-heading = ## Convergence
msy-correlations-see = @tbl-correlations shows which parameters the data cannot tell apart.
msy-index-fit-heading = ## Fit to the indices
msy-index-fit-see = @fig-index-fit shows the fit and @fig-residuals its residuals.
msy-observations-see = @tbl-observations has them all.
msy-retrospective-heading = ## Retrospective
msy-sensitivity-heading = ## Bounds and sensitivity
msy-bounds-see = @tbl-bounds gives the status with the bounds moved.
msy-scenarios-see = @tbl-scenarios gives each scenario's status, and @fig-forest its estimates.

## Assessment results

msy-assessment-heading = # Assessment results: { $stock }, { $year }
msy-recent-status-see = @tbl-recent-status gives the risks.
msy-trajectories-see = See @fig-trajectories, @fig-kobe and @tbl-trajectories.
msy-projections-heading = ## Projections
msy-decision-see =
    @tbl-decision gives the risks of the advised catch and of each option. For comparison, it adds the yield at Fmsy in
    { $year }, taken at its mode ({ $mode } { $unit }) and at its median ({ $median } { $unit }).
msy-long-term-see = @fig-risks follows the options for { $years ->
    [one] { $years } year.
   *[other] { $years } years.
}

## Conclusions. $n is the stock's place in the document.

msy-conclusions-title = # Conclusions and additional considerations
msy-conclusions-heading = ## Conclusions
msy-rebuilding-see = See @fig-rebuilding-{ $n }.
