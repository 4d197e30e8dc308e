### Figures of a stock's status, and of what each option would do to it.
### $when is the moment of the year at which the method takes the biomass. $sampled is "no" for an optimised fit.

# A sentence of several alt texts.
figure-last-status = { $has_pressure ->
   *[yes] In { $year }, B/Bmsy is { $biomass } and F/Fmsy is { $pressure }.
    [no] In { $year }, B/Bmsy is { $biomass } and F/Fmsy is not defined.
}

## Trajectories

figure-trajectories-caption = Biomass at the { $when ->
       *[start] start
        [end] end
    } of each year and fishing pressure for { $stock }: { $sampled ->
       *[yes] medians
        [no] estimates
    } with 50% and 95% intervals.
figure-trajectories-alt = Four bands by year. { figure-last-status }

figure-status-probabilities-caption = The probability that the biomass of { $stock } was at or above Blim and Bmsy in
    each year.
figure-status-probabilities-alt = Two curves. P(B ≥ Blim) ends at { $last }.

## The Kobe plot

figure-kobe-caption = Kobe plot for { $stock }: the track of the { $sampled ->
       *[yes] medians
        [no] estimates
    }, and the regions that hold 50%, 80% and 95% of the draws for { $year }. The legend gives the probability of each
    quadrant.
figure-kobe-alt = Kobe plot. { figure-last-status } The likeliest quadrant is { figure-kobe-quadrant }.
figure-kobe-quadrant = { $quadrant ->
    [green] B ≥ Bmsy, F ≤ Fmsy
    [yellow] B < Bmsy, F ≤ Fmsy
    [orange] B ≥ Bmsy, F > Fmsy
   *[red] B < Bmsy, F > Fmsy
}
figure-kobe-legend = { figure-kobe-quadrant }: { $probability }
figure-kobe-region = { $percent }% region

figure-kobe-without-pressure-caption = B/Bmsy for { $stock }, in place of a Kobe plot: F/Fmsy is not defined, as Fmsy
    is not finite.
figure-kobe-without-pressure-alt = A band by year. { figure-last-status }

## Surplus production

figure-production-caption = Surplus production of { $stock } (median, 50% and 95% intervals), and each year's catch at
    its median biomass. A catch above the curve is expected to lower the biomass.
figure-production-alt = A dome with a track of catches. The catch was above MSY in { $above } of { $years } years.
figure-production-axis = Catch and production ({ $unit })
figure-production-curve = Surplus production

## Projections. $lowest and $highest are among the options, in the last year.

figure-interim = { $interim ->
    [none] {""}
   *[other] {" "}The catch of { $interim_years } is taken to be { $interim }.
}
figure-projection-caption = Median biomass of { $stock } at the { $when ->
       *[start] start
        [end] end
    } of each year, under options that begin in { $first_year }. The grey band has the 50% and 95% intervals of the
    fitted years{ $banded ->
        [none] {""}
       *[other] , and the blue one the 95% interval under a catch of { $banded }
    }.{ figure-interim }
figure-projection-alt = Lines that fan out to a B/Bmsy of { $lowest } to { $highest }.

figure-risks-caption = Risks by year for { $stock }: of the biomass at the end of the year, and of the fishing pressure
    during it. A dotted line is a risk limit.{ figure-interim }
figure-risks-alt = Risk curves. P(B < Blim) ends between { $lowest } and { $highest }.

## Rebuilding

# $rate is the symbol r, or Fmsy for a model that has no r.
figure-rebuilding-caption = Rebuilding { $stock }. Left: the posterior of { $rate }, with its central 80% shaded. Right:
    the time that those values of { $rate } take to rebuild the stock from Blim, with no catch and no process error.
figure-rebuilding-alt = A density and two falling curves. The median time to Bmsy is { $years } years.
figure-rebuilding-density = Posterior density
figure-rebuilding-target = To { $target }
figure-rebuilding-years = Years from Blim
