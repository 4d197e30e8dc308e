### Gulf brown shrimp: the surplus production runs, and the comparison with the report.

brown-advice-heading = ## Status and advice
brown-advice-basis = These are by the base case, and the range takes in the other runs and other production models.
brown-runs-heading = ## The runs
brown-runs = @fig-scorecards gives the checks, with { $peels } peels each, and @tbl-runs the medians. Over the { $runs }
    runs, MSY is { $low } to { $high } { $unit }. Run { $best } fails the fewest checks, with ties settled by DIC and runs
    that did not converge set aside.
brown-runs-caption = The runs of the factorial design.
brown-runs-compared = @fig-forest and @fig-scenarios compare the runs with the base case.
brown-run-heading = ## Run { $run }
brown-run-figures = See @fig-posteriors, @fig-index-fit, @fig-residuals and @fig-retrospective.
brown-column-run = Run
brown-column-failed = Checks failed
brown-column-dic = DIC
brown-column-rmse = RMSE (%)

## Beside the report

brown-model = @tbl-model compares its Tables 7 and 8. Our yearly biomass is within { $gap } of its Table 9.
brown-model-caption = Run G20023, as published and as found here.
brown-column-quantity = Quantity

# One item of $gaps.
brown-search-gap = { $group ->
   *[seasonal] { $gap } among the seasonal runs with a shared q
    [annual] { $gap } among the annual runs with a shared q
    [own-q] { $gap } among the runs with a q for each population
}
brown-search = Of the { $printed } runs in its Table 5, { $by_area } need data by area, which are not printed.
    @tbl-search compares { $compared ->
        [one] { $compared } other
       *[other] { $compared } others
    }. The widest gap in R² is { $gaps }. Annual runs differ because the printed landings put each winter with the autumn
    before it, not in its calendar year. Separate catchabilities are poorly determined, and we find them by another
    optimiser.
brown-search-caption = Out-of-sample R², as published and as found here.
brown-column-our-name = Our name
brown-column-r2-published = R², published
brown-column-r2-ours = R², ours
brown-column-scaled-published = Scaled, published
brown-column-scaled-ours = Scaled, ours

brown-finalists = @tbl-finalists compares its Table 6: { $close } of the { $count } values of MSY are within 2%.
brown-finalists-apart = The others are peels of { $runs }. Their posterior is nearly flat in q and has several optima, so
    a small change in the data or the optimiser moves MSY far.
brown-finalists-caption = MSY in { $unit } by the years peeled off, as published and as found here.
brown-column-peel = Peel
