### Empirical dynamic modelling: sentences on a fit and on the model search.

edm-model = The model regresses { $transform ->
        [none] the index
       *[log] the log index
        [gr1] its log growth
        [gr2] the log growth of escapement
    } on { $lags ->
        [one] { $lags } lag
       *[other] { $lags } lags
    }{ $has_covariates ->
        [yes] {" "}and on { $covariates }
       *[no] {""}
    }, for { $populations }, with { $steps ->
        [one] { $steps } time step
       *[other] { $steps } time steps
    } a year. Its R² is { $r2 }, and { $r2_out } out of sample ({ $r2_scaled } with the populations scaled).

edm-msy-uncertainty = Of { $functions } random functions from the posterior, { $share } have no credible maximum by the
    screens, and are left out of the intervals. Over all of them, the yield at the estimated harvest rate is { $low } to
    { $high } { $unit } (95% interval). Both hold q and the hyperparameters fixed, so they understate the uncertainty.

edm-q-at-bound = **In this re-analysis q is at its bound** ({ $share } of it), where the smallest escapement reaches
    zero.
edm-q-rising = The objective rises all the way there, so the optimiser's tolerance sets q.
edm-q-near-bound = In the last 1% of q's range, MSY runs from { $low } to { $high } { $unit }.
edm-q-plausible = Values of q within two units of the best log posterior give an MSY of { $low } to { $high } { $unit }.

edm-definitions-same = With one time step a year, the two definitions of status are the same.
# $added and $like are the last B/Bmsy under each definition.
edm-definitions-differ = Bmsy is the biomass of one season. Dividing the sum over the seasons by it, as SEDAR 87 does,
    gives a B/Bmsy of { $added } in { $year } and { $years_below_added ->
        [one] { $years_below_added } year
       *[other] { $years_below_added } years
    } below 1. Like for like, this re-analysis finds { $like } and { $years_below_like ->
        [one] { $years_below_like } year
       *[other] { $years_below_like } years
    }.

## The search

edm-search-counts = Of { $models ->
        [one] { $models } model
       *[other] { $models } models
    } for { $stock }, { $eligible } are eligible and { $shortlisted } are shortlisted. Of those, { $finalists } pass the
    screens with all the data, and { $passing } in every peel too.
edm-search-none = **No model passes, so none is chosen.**
edm-search-choice = The rules choose **{ $model }**, whose scaled R² out of sample is { $skill }.
edm-search-range = Among the models that pass, MSY runs from { $low } to { $high } { $unit }.

edm-contender-both = Chosen, and the stock file's: { $model }
edm-contender-chosen = Chosen: { $model }
edm-contender-own = The stock file's: { $model }
edm-contender-unnamed = The stock file's

# A model's place in the search. edm-screen is with the cautions.
edm-verdict = { $verdict ->
    [unlisted] not shortlisted
    [fails] { edm-screen }
    [peel-fails] in a peel, { edm-screen }
    [few-peels] passes, but some peels have too few data
    [high] passes, but over { $preferred_times } times the record
   *[passes] passes
}
