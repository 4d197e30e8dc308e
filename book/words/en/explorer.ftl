### The prior explorer in JupyterLab. The labels that it shares with the book's sliders are in sliders.ftl.

explorer-stock = Stock
explorer-production = Production
explorer-shape = { $shape ->
   *[schaefer] Schaefer
    [fox] Fox
    [pella] Pella-Tomlinson
    [pella_m] Pella-Tomlinson, estimated
}
explorer-name = Name, to pin or save
explorer-button = { $action ->
   *[refit] Refit
    [reset] Reset
    [pin] Pin
    [unpin] Unpin all
    [save_scenario] Save as scenario
    [save_base] Save as base
}
explorer-prior-range = median { $median }, 95% from { $low } to { $high }
explorer-prior-very-wide = a very wide prior

## The line of status

explorer-working = Working
explorer-opening = Assessing the stock, and fitting wider priors. Stored fits take a moment; new ones up to a few minutes.
explorer-failed = The fit failed.
explorer-fitting-again = Fitting again.
explorer-refitted = Refitted.
explorer-no-distribution = No distribution has these two numbers. Move one of them back.
explorer-reliable = Reweighted, and reliable: { $count } effective draws, Pareto k { $pareto_k }.
# $reason is one of the four that follow.
explorer-unreliable = Reweighting is not reliable: { $reason }.
explorer-reason-shape = a new shape needs a new fit
explorer-reason-beyond = the prior reaches beyond the stored draws
explorer-reason-pareto = a few draws take most of the weight (Pareto k is { $pareto_k })
explorer-reason-few = only { $count } effective draws are left
explorer-saved = Saved in { $file } as the scenario { $scenario }.

## The results

explorer-pinned = Pinned: { $name }
explorer-caution = Caution
explorer-wider-unconverged = a wider fit did not converge
explorer-densities = Posteriors are solid, in the colours of the table. The present priors are dashed.
explorer-implied-heading = What the priors alone imply
explorer-implied = MSY is { $MSY } { $unit }. The known catches would wipe out { $share } of the trajectories.
explorer-implied-chart = B/Bmsy, from the priors
