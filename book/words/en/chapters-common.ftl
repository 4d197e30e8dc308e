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
common-advice-see = @tbl-advice gives the advice.
common-abstract-loop = We also tried rules for setting catches in closed loop, on the fitted model and on less hopeful ones.
# $rates is a list of common-abstract-rate.
common-abstract-loop-rates = A rule that closes the fishery below Blim keeps the risk target on all of them, or adds
    little to the risk with no fishing, if it fishes at no more than { $rates }. These rates are for the long run, and
    are not the advice.
common-abstract-rate = { $rate } Fmsy for { $stock }
common-abstract-loop-fails = For { $stocks }, no such rule that allows a fishery is acceptable on all of them.

## The rules of advice, in the methods. common-for-stocks leads each when the stocks differ in theirs.

common-for-stocks = For { $stocks }:
common-cap-MSY = The catch is also capped at the median MSY, since more than that cannot be kept up.
common-cap-recent = If reliability is low, it is capped at the mean of the last three catches, so that a doubtful fit
    cannot raise the catch.
common-caps-are-ours = { $caps ->
    [one] That cap is our choice, and no part of the framework.
   *[other] Both caps are our choices, and no part of the framework.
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

## Sources of uncertainty

common-uncertainty-spread = Over the base case and { $count ->
        [one] one credible alternative
       *[other] { $count } credible alternatives
    }, B/Bmsy in { $year } runs from { $lowest } to { $highest }.

## Conclusion

common-conclusion-heading = # Conclusion
common-conclusion-see = @tbl-status gives the status with data to { $year }, and @tbl-advice the advice.
