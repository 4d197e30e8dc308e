"""The one result type that every method returns."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Self, TypeVar

import numpy as np
import pandas as pd
import xarray as xr

from shrimp_lib import words
from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.convergence import PLANS, Convergence, Effort, ess, rhat, varies
from shrimp_lib.errors import InputError
from shrimp_lib.inputs.priors import Distribution
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.runtime.store import read_netcdf, write_netcdf
from shrimp_lib.summarised import Summarised

if TYPE_CHECKING:
    from shrimp_lib.core.method import Method

Values = TypeVar("Values", xr.DataArray, xr.Dataset)

FIT_FORMAT = 1
DRAWS = ("chain", "draw")
ESTIMATE = "first_draw_is_estimate"
"""A coordinate of the values of an optimised fit, whose other draws only give the intervals."""
LEANING_SHARE = 0.1
NEAR = 1.05
"""A draw within this factor of a bound counts as being at it."""


class Bound(NamedTuple):
    """A limit on the posterior, the share of draws near or past it, and settings that move it out of the way."""

    name: str
    limit: float
    share: float
    relaxed_limit: float
    relaxed: dict[str, Any]

    @property
    def is_leant_on(self) -> bool:
        """Whether enough draws are at it to shape the result."""
        return self.share >= LEANING_SHARE


@dataclass(frozen=True, repr=False, eq=False)
class Fit(Summarised):
    """The results of one method for one stock.

    Attributes
    ----------
    values
        Draws by `chain` and `draw` of `MSY`, `Bmsy`, `Fmsy` and the method's parameters, and by `year` too of
        `B`, `F`, `B_Bmsy` and `F_Fmsy`, with the `catch` and `observed` indices that were fitted.
    reported
        The names in `values` that the summary lists.
    priors
        The proper priors, under the names of the summary.
    notes
        What had to be assumed or left out.
    convergence, failures
        How the chains did, or what an optimiser left undone.
    doubts
        Other reasons not to trust the numbers, which keep the fit out of a combination of methods.
    concerns
        Cautions that do not: leaving out a fit for a catch beyond its biomass would keep only the hopeful ones.
    concern_kinds
        A key for each concern. One that has none is of a catch beyond the biomass.
    """

    stock: Stock
    method: str
    values: xr.Dataset
    reported: tuple[str, ...]
    seed: int
    effort: Effort
    convergence: Convergence | None
    priors: Mapping[str, Distribution]
    bounds: tuple[Bound, ...] = ()
    notes: tuple[str, ...] = ()
    failures: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()
    concerns: tuple[str, ...] = ()
    concern_kinds: tuple[str, ...] = ()

    @property
    def years(self) -> np.ndarray:
        """Those of the model, in order."""
        return self.values["year"].to_numpy()

    @property
    def last_year(self) -> int:
        """The year of the status."""
        return int(self.years[-1])

    @property
    def quick(self) -> bool:
        """Whether it took few draws, and so is only a draft."""
        return self.effort.startswith("quick")

    @property
    def shortfalls(self) -> list[str]:
        """The convergence criteria that were not met."""
        return self.convergence.shortfalls(PLANS[self.effort]) if self.convergence else list(self.failures)

    @property
    def converged(self) -> bool:
        """Whether it has no `shortfalls`."""
        return not self.shortfalls

    @property
    def leant_on(self) -> list[Bound]:
        """The bounds that shape the result."""
        return [bound for bound in self.bounds if bound.is_leant_on]

    @property
    def cautions(self) -> list[str]:
        """What must be said wherever this fit's numbers appear; empty if nothing."""
        found = []
        if shortfalls := self.shortfalls:
            found.append(words.text("fit-caution-unconverged", shortfalls="; ".join(shortfalls)))
        if self.leant_on:
            limits = {bound.name: None if np.isnan(bound.limit) else f"{bound.limit:g}" for bound in self.leant_on}
            bounds = [words.text("fit-caution-bound", bound=name, limit=limit) for name, limit in limits.items()]
            found.append(words.text("fit-caution-leans", bounds=bounds))
        return [*found, *self.doubts, *self.concerns]

    @property
    def short_concerns(self) -> list[str]:
        """Each kind of concern in a few words, for a cell of a table or a legend."""
        kinds = self.concern_kinds or ("excess_catch" for _ in self.concerns)
        return [words.text("fit-concern-short", kind=kind) for kind in dict.fromkeys(kinds)]

    @property
    def observed(self) -> pd.DataFrame:
        """The indices, by year."""
        return pd.DataFrame(self.values["observed"].to_pandas())

    def expected_index(self, column: str) -> xr.DataArray:
        """Draws of an index without observation error, in every year."""
        return self._method.expected_index(self, column)

    def index_sd(self, column: str) -> xr.DataArray:
        """Draws of the sd of the log of an index, in every year."""
        return self._method.index_sd(self, column)

    def can(self, ability: str) -> bool:
        """Whether the fit has an ability.

        These are "status", "projection", "posterior", "yearly_steps", "index_prediction" and "index_errors".
        """
        from shrimp_lib.core.guards import can

        if ability.upper() not in Ability.__members__:
            raise InputError(f"There is no ability {ability!r}. `help(fit.can)` lists them.")
        return can(self, Ability[ability.upper()])

    @property
    def _method(self) -> "Method":
        from shrimp_lib.core.registry import method_of  # which needs this module

        return method_of(self)

    def quantities(self) -> dict[str, np.ndarray]:
        """Each quantity of the summary, by chain and draw. Yearly ones are those of the last year."""
        return quantities(self.values, self.reported)

    def interval(self, draws: np.ndarray) -> tuple[float, float, float]:
        """The estimate from draws of one quantity, and the ends of its 95% interval."""
        with np.errstate(invalid="ignore"):  # an infinite quantity has no interval
            median, lower, upper = np.quantile(draws, [0.5, 0.025, 0.975])
        return draws.flat[0] if ESTIMATE in self.values.coords else median, lower, upper

    @np.errstate(invalid="ignore")
    def summary(self) -> pd.DataFrame:
        """The estimate, 95% interval, bulk ESS and R-hat of each quantity; NaN where the method has none."""
        rows = {}
        for name, draws in self.quantities().items():
            checks = (ess(draws), rhat(draws)) if self.convergence and varies(draws) else ()
            rows[name] = [*self.interval(draws), *checks] if self.convergence or varies(draws) else [draws.flat[0]]
            if "log_sd" in self.values and varies(draws):  # the delta method, free of Monte Carlo error
                rows[name] = draws.flat[0] * np.exp(np.array([0, -1.96, 1.96]) * float(self.values["log_sd"].loc[name]))
        table = pd.DataFrame(map(pd.Series, rows.values()), pd.Index(rows, name="quantity")).reindex(columns=range(5))
        return table.set_axis(["estimate", "lower", "upper", "ess", "rhat"], axis="columns")

    def by_year(self) -> pd.DataFrame:
        """A row for each `year` and `quantity`, with its `estimate` and 95% interval from `lower` to `upper`.

        The quantities are `catch` and `B`, in the stock's unit, and `F`, `B_Bmsy` and `F_Fmsy`, where the method has
        them. An interval that it lacks is NaN. `note` says if the data are simulated, and has the fit's `cautions`.
        """
        from shrimp_lib.core.exporting import by_year

        return by_year(self)

    def to_arviz(self) -> Any:
        """The fit as ArviZ takes it: a `DataTree`, or before ArviZ 1 an `InferenceData`.

        Its groups are `posterior` and `prior`, in the stock's units; `sample_stats`; and `observed_data`,
        `log_likelihood`, `posterior_predictive` and `prior_predictive`, which hold `log_index` by `observation`, or
        the observed variables of a model of your own. A group that the fit has nothing for is left out. The prior
        is drawn as that of the method's `model` is.

        Raises
        ------
        InputError
            For a fit that was optimised, and so has no posterior.

        Warns
        -----
        AssessmentWarning
            Of simulated data and the fit's `cautions`, which are also in the attribute `note`.
        """
        from shrimp_lib.core.exporting import to_arviz

        return to_arviz(self)

    def save(self, file: str | os.PathLike[str]) -> None:
        """Write the fit, with its stock, as NetCDF."""
        names = [field.name for field in fields(self) if field.name not in {"stock", "values"}]
        about = json.dumps({name: getattr(self, name) for name in names})
        stock = self.stock.model_dump_json(exclude_unset=True)
        write_netcdf(Path(file), self.values.assign_attrs(format=FIT_FORMAT, fit=about, stock=stock))

    @classmethod
    def open(cls, file: str | os.PathLike[str]) -> Self:
        """Read a fit that `save` or `shrimp fit` wrote."""
        try:
            values = read_netcdf(Path(file))
            if (found := values.attrs.pop("format")) > FIT_FORMAT:
                raise InputError.at(Path(file), "", f"the fit has format {found}", "upgrade shrimp-book")
            about, stock = json.loads(values.attrs.pop("fit")), json.loads(values.attrs.pop("stock"))
        except (OSError, KeyError) as error:
            raise InputError.at(Path(file), "", f"this is not a saved fit ({error})", "fit the stock again") from None
        remarks = ("notes", "failures", "doubts", "concerns", "concern_kinds")
        return cls(
            stock=Stock.model_validate(stock),
            method=about["method"],
            values=values,
            reported=tuple(about["reported"]),
            seed=about["seed"],
            effort=about["effort"],
            convergence=about["convergence"] and Convergence(*about["convergence"]),
            priors={name: Distribution(*prior) for name, prior in about["priors"].items()},
            bounds=tuple(Bound(*bound) for bound in about["bounds"]),
            **{name: tuple(about.get(name, ())) for name in remarks},
        )

    def __repr__(self) -> str:
        cautions = "".join(f"; {caution}" for caution in self.cautions)
        return f"<Fit of {self.stock.name!r} by {self.method}, {self.years[0]}-{self.last_year}{cautions}>"


def quantities(values: xr.Dataset, names: tuple[str, ...]) -> dict[str, np.ndarray]:
    found: dict[str, np.ndarray] = {}
    for name in names:
        array = values[name].isel(year=-1, missing_dims="ignore")
        if along := next((dim for dim in array.dims if dim not in DRAWS), None):
            found |= {f"{name}[{item}]": array.sel({along: item}).to_numpy() for item in array[along].to_numpy()}
        else:
            found[name] = array.to_numpy()
    return found


def central(values: Values) -> Values:
    """The posterior median, or the estimate of an optimised fit."""
    if ESTIMATE in values.coords:
        return values.isel(chain=0, draw=0, missing_dims="ignore").drop_vars(ESTIMATE)
    return values.median(DRAWS)


def pooled(array: xr.DataArray) -> np.ndarray:
    """Draws with the chains one after another along the first axis."""
    ordered = array.transpose(*DRAWS, ...).to_numpy()
    return ordered.reshape(ordered.shape[0] * ordered.shape[1], *ordered.shape[2:])
