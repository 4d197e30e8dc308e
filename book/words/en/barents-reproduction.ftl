### The Barents Sea results beside the published ones. The fixed passages are in barents.md.

barents-parameters-heading = ## Parameters and fit
# The facts are the widest gaps between our values and the published ones.
barents-parameters =
    @tbl-medians compares the medians of its Table 5, most of which are printed to two decimals. Our correlations are
    within { $correlation } of its Table 3. Against its Table 4, our residuals are within { $residual } points and our
    predictive probabilities within { $probability }.
barents-medians-caption = Posterior medians, as published and as found here.

barents-risks-heading = ## Risks and advice
barents-risks-see = @tbl-risks compares its Table 6.
# $gaps lists the $count risks that differ by more than Monte Carlo error, each as barents-gap.
barents-gaps = { $count ->
    [0] Monte Carlo error explains every gap.
   *[other] Monte Carlo error explains every gap but those for { $gaps }.
}
# $event is a risk, such as P(F > Fmsy).
barents-gap = { $event } at { $catch } kt
barents-advice =
    The publication's largest option that keeps the limits for one year is { $catch } kt, with two risks a tenth of a
    point under them. A margin that thin is decided by the random numbers: among the same options, ours is { $ours } kt.
    For three years its abstract gives { $lasting } kt, by the limit on Flim alone, and we find { $ours_lasting } kt.
    These test our reading of the publication, and are not this book's advice.
barents-yield =
    The published yield at Fmsy has a median of { $published_median } kt and a mode of { $published_mode } kt; ours are
    { $median } and { $mode } kt. The density is flat near its top, so the mode depends on the smoothing, which the
    publication does not state. Its risk of exceeding Fmsy at that catch is also out of line with the columns beside
    it, and we do not reproduce it.
barents-risks-caption = Risks in percent, as published and as found here.
barents-column-catch = Catch (kt)
barents-column-published = { $event }, published
barents-column-ours = { $event }, ours
