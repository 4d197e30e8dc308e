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

edm-msy-uncertainty = The intervals leave out the { $share } of { $functions } posterior draws that have no credible
    maximum of yield. With all the draws, the yield at the estimated harvest rate is { $low } to { $high } { $unit } (95%
    interval). Both take the catchability as known, and so understate the uncertainty.

edm-q-at-bound = **In this re-analysis q is at its bound** ({ $share } of it), where the smallest escapement reaches
    zero.
edm-q-rising = The objective rises all the way there, so the optimiser's tolerance sets q.
edm-q-near-bound = In the last 1% of q's range, MSY runs from { $low } to { $high } { $unit }.
edm-q-plausible = Values of q within two units of the best log posterior give an MSY of { $low } to { $high } { $unit }.

edm-some-run-away = At some of those values the projections grow without limit.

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

# The adopted model is that of the stock file's [edm] table.
edm-contender-both = Adopted, and chosen by the rules: { $model }
edm-contender-chosen = Chosen by the rules: { $model }
edm-contender-own = Adopted: { $model }
edm-contender-unnamed = Adopted

edm-choice-same = The rules of the search choose the adopted model.
edm-choice-other = The rules of the search would choose another model ({ $model }), with an MSY of { $msy } { $unit }. It
    is not used.
edm-choice-depletes = Its yield peaks at a harvest rate that leaves the population "{ $population }" at { $share } of its
    unfished level.

# A model's place in the search. edm-screen is with the cautions.
edm-verdict = { $verdict ->
    [unlisted] not shortlisted
    [fails] { edm-screen }
    [peel-fails] in a peel, { edm-screen }
    [few-peels] passes, but some peels have too few data
    [high] passes, but over { $preferred_times } times the record
   *[passes] passes
}

## EDM against surplus production. $edm and $production are each one's estimate.

edm-no-msy-to-compare = EDM has no credible MSY, so the reference points and the advice are those of the surplus
    production model.
edm-status-by-both = { $agree ->
    [yes] EDM and the surplus production model agree that the stock is { $edm }.
   *[no] **The status is in dispute:** the stock is { $edm } by EDM, and { $production } by the surplus production model.
}
edm-overfishing = { $by ->
    [neither] Neither finds overfishing, which is F above Fmsy.
    [both] Both find overfishing, which is F above Fmsy.
    [edm] Only EDM finds overfishing, which is F above Fmsy.
   *[production] Only the surplus production model finds overfishing, which is F above Fmsy.
}
edm-msy-by-both = { $agree ->
        [yes] The two kinds of model agree on MSY.
       *[no] **The kind of model decides MSY.**
    } EDM gives { $edm } { $unit }, and { $runs ->
        [one] the surplus production model gives { $low }
       *[other] the { $runs } credible surplus production runs give { $low } to { $high }
    }.
edm-msy-tested = Only catches can test an MSY. The most that was landed over { $years } years is { $sustained } { $unit }
    a year, and the record is { $record }. EDM's MSY is { $edm } times that record, and the surplus production model's is
    { $production } times it.
edm-recommend-either = They agree on MSY too: { $edm } { $unit } by EDM, and { $production } by surplus production.
edm-recommend-lower = They disagree on MSY, which is { $edm } { $unit } by EDM and { $production } by surplus production,
    and the data cannot say which is right. **We recommend managing by the lower, that of { $higher ->
        [edm] the surplus production model
       *[production] EDM
    }**, as the safer of the two to be wrong about.
edm-higher-untested = The higher is { $times } times the record catch, so no fishery has tested it.
edm-higher-at-bound = It also rests on a catchability at its upper bound.
edm-choice-matters = { $binds ->
    [yes] The choice matters now: the catch of { $year } was { $share } of the lower.
   *[no] The catch of { $year } was { $share } of the lower, so the choice matters only if fishing increases.
}
edm-advice-above-msy = The surplus production model's advice, which follows, is above EDM's MSY: take no more than that MSY.
