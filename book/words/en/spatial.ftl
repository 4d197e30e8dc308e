### The spatial model: names, and sentences on its results.

# A variable. $name is that of a user's predator or series of plankton.
spatial-driver = { $kind ->
    [shrimp] shrimp
    [temperature] temperature
    [recruitment] recruitment
    [nao] NAO
    [winter-nao] winter NAO
    [plankton] { $name }
   *[predator] { $name }
}
spatial-driver-label = { $kind ->
    [shrimp] Shrimp (t/km²)
    [temperature] Temperature (°C)
    [recruitment] Recruitment (t/km²)
    [nao] NAO
    [winter-nao] Winter NAO
    [plankton] { $name } (sd)
   *[predator] { $name } (t/km²)
}
spatial-model = { $model ->
    [full-lag-1] Full lag-1
   *[simplified-lag-1] Simplified lag-1
    [multi-lag] Multi-lag
    [spatially-varying] Spatially varying
    [single-species] Single-species
    [winter-nao] Winter NAO
    [non-spatial] Non-spatial
}
spatial-model-marked = { spatial-model }*

spatial-simulated = **The data are simulated, and say nothing about any real stock.**

spatial-smoother = The smoother spreads { $tows ->
        [one] { NUMBER($tows, useGrouping: 1) } tow
       *[other] { NUMBER($tows, useGrouping: 1) } tows
    } over { $patches } patches in { $years }, with { $edf } effective degrees of freedom. The Tweedie power is
    { $power }, and its scale { $scale } for densities in kg/km².

spatial-biomass = In { $year }, the biomass of { $stock } is { $estimate } { $unit } (95% interval { $low } to
    { $high }), { $at_peak ->
        [yes] the highest of the series
       *[no] { $share } of its peak in { $peak }
    }.
spatial-biomass-guessed = That includes a guess for what was not surveyed: area { $areas }.

# One item of $effects.
spatial-effect = { $sign ->
       *[unclear] no clear effect
        [negative] a negative effect
        [positive] a positive effect
    } of { $driver } ({ $size }, standard error { $error })
spatial-effects = Productivity shows { $effects }.
spatial-slope = Its slope on shrimp density is { $uniform ->
        [yes] everywhere { $low }
       *[no] from { $low } to { $high }
    } per t/km², and is clearly negative in { $negative } of { $patches } patches.

## Years held out

spatial-scale = { $scale ->
   *[patch] patch
    [area] area
}
spatial-skip-reason = { $reason ->
   *[same] with these inputs it is the simplified model
    [short] there are too few years to fit it
}
spatial-skipped = The { $model ->
        [full-lag-1] full lag-1
       *[simplified-lag-1] simplified lag-1
        [multi-lag] multi-lag
        [spatially-varying] spatially varying
        [single-species] single-species
        [winter-nao] winter NAO
        [non-spatial] non-spatial
    } model is left out, as { spatial-skip-reason }.
spatial-held-out-none = No held-out year can be predicted by { spatial-scale }.
# $best, and one item of $others.
spatial-model-error = *{ $model }* ({ $error })
spatial-held-out-ranking = In the held-out years by { spatial-scale }, { $models ->
        [one] the one model is { $best }
       *[other] the smallest error is that of { $best }, before { $others }
    }.
spatial-held-out-mean = Predicting the mean of the fitted years everywhere gives { $error }, { $beaten ->
       *[yes] which is { $excess } more
        [no] which no model beats
    }.
spatial-held-out-unconverged = **Did not converge: { $models }.**

## Capacity and forecast

# One item of $areas.
spatial-capacity-in-area = { $finite ->
       *[yes] { $capacity } { $unit }
        [no] not finite
    } in area { $area } ({ $probability })
spatial-capacity = The median carrying capacity for { $year }, with the probability that the last biomass is above it, is
    { $areas }.
spatial-capacity-unbounded = **In { $share } of the draws some patch has no density dependence, and so no finite
    capacity.**

# One item of $areas.
spatial-fall-in-area = { $varies ->
       *[yes] { $low } to { $high } in area { $area }
        [no] { $low } in area { $area }
    }
spatial-forecast = { $has_catches ->
       *[yes] From the smallest catch option to the largest
        [no] With the fishery as before
    }, the probability that biomass falls in { $year } is { $areas }.
