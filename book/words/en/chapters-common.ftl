### Headings and sentences of the chapters in chapters/common. Their long passages are in chapters-common.md.

## Abstract

common-abstract-heading = # Abstract
common-abstract-title = Assessment of { $subject }, with data to { $year }
common-abstract-work =
    We fitted a Bayesian state-space surplus production model to the data for { $stocks }, checked it, tried it under
    other assumptions, and projected it under options for the catch.
# For a method of your own, or one that cannot project. $method is its title.
common-abstract-other-work = { $projected ->
    [yes] We fitted a model ({ $method }) to the data for { $stocks }, checked it, and projected it under options for
        the catch.
   *[no] We fitted a model ({ $method }) to the data for { $stocks }, and checked it. It makes no projections, and so
        gives no advice on the catch.
}

## Data

common-data-heading = # Data
common-data-extent = The inputs for { $stocks } run to { $year }.
common-catch-heading = ## Catch
common-catch-see = @fig-catch and @tbl-catch give the reported catches.
common-indices-heading = ## Indices
common-indices-see = @fig-indices and @tbl-indices give the indices of biomass. Only their changes count, not their units.

## Other types of models. $n is the stock's place in the document, and ends the labels of its figures and tables.

common-model-types-heading = # Comparison with other types of models
common-model-types-see = See @tbl-method-estimates-{ $n }, @fig-method-estimates-{ $n } and @fig-method-trajectories-{ $n }.
common-one-step-see = @fig-one-step-{ $n } shows them.

## Conclusion

common-conclusion-heading = # Conclusion
common-conclusion-see = @tbl-status gives the status with data to { $year }.
common-conclusion-no-advice = The model of { $stock } makes no projections, and so gives no advice on the catch.
