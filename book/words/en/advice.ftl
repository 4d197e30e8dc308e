### What a projection assumes, and the catch that keeps the risk limits.

# The interim $years lie between the data and the advice.
advice-interim-catch = { $is_last_catch ->
    [yes] The catch of { $years } is taken to be { $catch } { $unit }, as in { $last_year }.
   *[no] The catch of { $years } is taken to be { $catch } { $unit }.
}
advice-interim-exhausts = **That is more than the stock holds with probability { $probability }, so this assumption
    weighs heavily on what follows.**
advice-projection = The options apply in { $years }. { $autocorrelation ->
    [none] Process errors are independent from year to year.
   *[other] Process errors have an autocorrelation of { $autocorrelation } from year to year.
}

## The largest catch. $limits is a list of advice-risk-limit, and an $event is such as "B < Blim".

advice-risk-limit = { $event } at or under { $percent }%
# $low is none if, within Monte Carlo error, even a catch of zero may break a limit.
advice-largest-catch = The largest annual catch in { $years } that keeps the risk of { $limits } in { $last_year } is
    {"**"}{ $catch } { $unit }** ({ $low ->
        [none] from none to { $high } { $unit }
       *[other] from { $low } to { $high } { $unit }
    } within Monte Carlo error).
advice-deciding-limit = The limit on { $event } decides it.
advice-extrapolated = That is more than was ever caught, so it rests on extrapolation.
advice-no-catch = No catch in { $years }, not even zero, keeps the risk of { $limits } in { $last_year }.
advice-no-catch-is-close = That verdict is within Monte Carlo error.

## How long a constant catch keeps the limits. $at_least is whether $year is the last that was projected.

advice-duration = { $is_brief ->
    [yes] The advice covers { $years } only: if that catch were kept up, it would break a risk limit the year after.
   *[no] The advice covers { $years }. If that catch were kept up, it would keep the risk limits { advice-duration-until }.
}
# $options is a list of advice-duration-option.
advice-duration-options = Lower constant catches would keep the limits for longer: { $options }.
advice-duration-option = { $catch } { $unit } { advice-duration-until }
advice-duration-until = { $at_least ->
    [yes] until { $year } at least
   *[no] until { $year }
}

## Among the stock file's options

advice-largest-option = { $catch ->
    [none] None of the catch options keeps every limit.
   *[other] The largest catch option that keeps every limit is **{ $catch } { $unit }**.
}
advice-option-is-close = At { $catch } { $unit }, the risk of { $event } ({ $percent }%, standard error { $error }
    points) is within Monte Carlo error of its limit.

## Rebuilding. Each time is an interval of years, and an end of it that is too long to find is advice-rebuilding-over.

advice-rebuilding = With no fishing, the stock would take { $upper_soonest } to { $upper_latest } years to grow from
    Blim to { $upper_name }, and { $Bmsy_soonest } to { $Bmsy_latest } years to reach Bmsy (80% intervals).
advice-rebuilding-over = over { $years }
