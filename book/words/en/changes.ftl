### What changed since the previous assessment.

since-no-record = This book holds no results of its own from an earlier year, so the comparison is with a fit to today's
    data up to { $year }.
since-record = { $quick ->
    [yes] The previous assessment on record is that of { $year }, from a quick fit.
   *[no] The previous assessment on record is that of { $year }.
}
since-revised = { $values ->
    [0] No earlier value has been revised.
    [one] Revised since then: { $values } value (@tbl-revisions).
   *[other] Revised since then: { $values } values (@tbl-revisions).
}
since-settings = { $settings ->
    [0] No setting has changed.
    [one] Changed: { $settings } setting (@tbl-changed-settings).
   *[other] Changed: { $settings } settings (@tbl-changed-settings).
}
since-status = B/Bmsy goes from { $before } for { $year_before } to { $now } for { $year }. The step that moves it most
    is "{ $step }".
since-see-bridge = @tbl-bridge takes one step at a time.
since-noise = Differences of a few percent are Monte Carlo error.

# The steps from the previous status, that of $year, to the new one.
since-step = { $step ->
    [recorded] Recorded for { $year }
    [refitted] Same inputs, fitted again
    [revised] Revised data
    [earlier] Data to { $year }
    [catch] New catch
    [index] New index
    [depletion] New prior on depletion
   *[settings] Changed settings
}
since-step-not-fitted = cannot be fitted: { $reason }
