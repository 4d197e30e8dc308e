"""The inputs."""

from collections.abc import Sequence

from matplotlib.axes import Axes

from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.guards import needs
from shrimp_lib.report.display import Figure
from shrimp_lib.report.plots.canvas import BLUE, GREY, by_year, colours, finish, literal, panels, styled
from shrimp_lib.words import listing
from shrimp_lib.words.formats import exact


def _shade_unused(ax: Axes, fit: Fit, first_year: int) -> bool:
    if first_year < fit.years[0]:
        ax.axvspan(first_year - 0.5, fit.years[0] - 0.5, color="0.92", zorder=0)
    return bool(first_year < fit.years[0])


@needs(Ability.CATCH_SERIES)
@styled
def catches(fits: Sequence[Fit]) -> Figure:
    drawing, axes = panels(len(fits))
    shaded = False
    for ax, fit in zip(axes, fits, strict=True):
        catch = fit.stock.catch
        parts = fit.stock.catch_by_column.loc[catch.index]
        for (name, part), colour in zip(parts.items(), colours(parts.shape[1]), strict=True):
            ax.bar(catch.index, part, bottom=parts.cumsum(axis=1)[name] - part, color=colour, label=literal(name))
        if parts.shape[1] > 1:
            ax.legend(fontsize="small", loc="upper left", bbox_to_anchor=(1, 1))
        shaded |= _shade_unused(ax, fit, catch.index[0])
        by_year(ax, f"Catch ({fit.stock.unit})", title=fit.stock.name)
    peaks = (f"{f.stock.name} in {f.stock.catch.idxmax()} at {exact(f.stock.catch.max())} {f.stock.unit}" for f in fits)
    caption = f"Annual catch of {listing(fit.stock.name for fit in fits)}."
    caption += " Shaded years are not in the base case." if shaded else ""
    return finish(drawing, "catch", caption, f"Bars of annual catch. It peaked for {listing(peaks)}.")


@styled
def indices(fits: Sequence[Fit]) -> Figure:
    series = [(fit, column) for fit in fits for column in fit.stock.index]
    drawing, axes = panels(len(series), columns=2 if len(series) < 9 else 3, height=2.2 if len(series) < 5 else 1.6)
    peaks, any_unused = [], False
    for ax, (fit, column) in zip(axes, series, strict=True):
        used, unused = fit.stock.index[column].dropna(), fit.stock.unused_index[column].dropna()
        ax.plot(used.reindex(range(fit.stock.first_year, fit.stock.last_year + 1)), "o-", color=BLUE)
        ax.plot(unused, "o", color=GREY, markerfacecolor="none")
        any_unused |= not unused.empty
        name = fit.stock.name if fit.stock.index.shape[1] == 1 else f"{fit.stock.name}: {column}"
        name = column if len(fits) == 1 < len(series) and not fit.stock.settings.simulated else name
        by_year(ax, "Index", title=name)
        peaks += [f"{name} in {used.idxmax()}"] if len(used) else []
    caption = f"Biomass indices of {listing(fit.stock.name for fit in fits)}, each in its own unit."
    caption += " Open circles are not used in any fit." if any_unused else ""
    return finish(drawing, "indices", caption, f"Lines of each index by year. It peaked for {listing(peaks)}.")
