### What is wrong with a fit. Each caution is an item in a list of what "the fit" does.

fit-caution-unconverged = did not converge ({ $shortfalls })
# $bounds is a list of the next message.
fit-caution-leans = leans on { $bounds }
fit-caution-bound = { $limit ->
    [none] the { $bound }
   *[other] the { $bound } ({ $limit })
}
fit-caution-excess-catch = has a catch in { $years } that exceeds the biomass and its year's production
fit-caution-vague-status = leaves { $ratios } uncertain by a factor of over 100
fit-caution-closed-fishery = estimates the biomass as if fishing had gone on in { $year }, with no catch
# $share is the mean of the last three catches over the largest.
fit-caution-small-catch =
    cannot tell a collapse from light fishing (the last catches are { $share } of the largest, and the setting end
    states no B/K)

# For a cell of a table or a legend.
fit-concern-short = { $kind ->
    [weak] rests on little
   *[excess_catch] catch beyond the biomass
    [small_catch] may have collapsed
}

## The criteria of convergence that were not met

shortfall-rhat = R-hat is { $rhat }, not below { $limit }
shortfall-ess = the bulk ESS is { $ess }, under { $limit }
shortfall-divergent = { $share } of the draws diverged

## The names of bounds. Each needs a name of its own.

bound-on-symbol = { $side ->
    [lower] lower bound on { $symbol }
   *[upper] upper bound on { $symbol }
}
bound-on-sd = { $error ->
    [process] upper bound on the process sd
   *[observation] upper bound on the observation sd
}
bound-on-harvest-rate = upper bound on catch over biomass
