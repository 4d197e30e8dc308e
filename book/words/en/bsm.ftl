### Notes on a fit by BSM or the CMSY-style model.

# $ratio is the smoothed catch over the reported one.
note-bsm-smoothed-catch =
    { $any_caught ->
       *[yes] The fishing pressure of { $year } is that of the smoothed catch, which is { $ratio } times the reported one.
        [no] The fishing pressure of { $year } is that of the smoothed catch, though nothing was caught.
    }
    Set smooth_catch = false to use the catches as reported.
note-bsm-default-resilience = Neither r nor resilience is given, so resilience is taken to be medium: review this.
note-bsm-errors-unused = This model does not use the standard errors of the indices.
note-cmsy-no-index = With no index, the CMSY-style status says little more than its priors on B/K do.

# $count is how many of the three times follow, in the order start, middle, end.
note-bsm-nothing-stated =
    { $count ->
        [1] Nothing is stated of B/K at the { $first }, so its prior spans both halves of K.
        [2] Nothing is stated of B/K at the { $first } or { $second }, so its prior spans both halves of K.
       *[3] Nothing is stated of B/K at the { $first } or { $second } or { $third }, so its prior spans both halves of K.
    }
bsm-time = { $time ->
   *[start] start ({ $year })
    [middle] middle ({ $year })
    [end] end ({ $year })
}
