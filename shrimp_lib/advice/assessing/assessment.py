"""`assess`: the one result from which every document takes its status and advice."""

from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from shrimp_lib.advice.assessing import alternatives, findings, outlook
from shrimp_lib.advice.assessing.alternatives import Alternative
from shrimp_lib.advice.assessing.findings import Finding, Grade
from shrimp_lib.advice.assessing.rules import Limit
from shrimp_lib.advice.comparing.following import lead_of
from shrimp_lib.advice.projection import Projection
from shrimp_lib.core import registry
from shrimp_lib.core.abilities import Ability
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.guards import can, require
from shrimp_lib.core.method import Method, check_arguments
from shrimp_lib.diagnostics.plausibility import implausibilities, sees_index
from shrimp_lib.diagnostics.retrospective import Retrospective, retrospective
from shrimp_lib.diagnostics.status import status
from shrimp_lib.errors import InputError
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.runtime.versions import DEFAULT_SEED
from shrimp_lib.summarised import Summarised


class Estimate(NamedTuple):
    """With its 95% interval, whose ends are NaN if the method gives none."""

    estimate: float
    lower: float
    upper: float


@dataclass(frozen=True, repr=False, eq=False)
class Assessment(Summarised):
    """A stock's status, the advised catch, and how far to trust them. Catches are in the stock's unit.

    Attributes
    ----------
    base
        The base case, with the `ceilings` that each limit of the rule puts on the catch.
    alternatives
        The credible scenarios and methods, the fits with a bound moved, and the status adjusted for Mohn's rho.
    retrospective
        The peels that were weighed.
    findings
        All that weakens the assessment, the weightiest first.
    """

    base: Alternative
    alternatives: tuple[Alternative, ...]
    retrospective: Retrospective
    findings: tuple[Finding, ...]

    @property
    def fit(self) -> Fit:
        """That of the base case."""
        return self.base.fit

    @property
    def stock(self) -> Stock:
        """As it was assessed."""
        return self.fit.stock

    @property
    def year(self) -> int:
        """That of the status."""
        return self.fit.last_year

    @property
    def converged(self) -> bool:
        """Whether the base case did."""
        return self.fit.converged

    @cached_property
    def _estimates(self) -> dict[str, Estimate]:
        rows = self.fit.summary()[list(Estimate._fields)].iterrows()
        return {str(name): Estimate(*map(float, row)) for name, row in rows}

    @property
    def B_Bmsy(self) -> Estimate:
        """In `year`."""
        return self._estimates["B_Bmsy"]

    @property
    def F_Fmsy(self) -> Estimate:
        """In `year`."""
        return self._estimates["F_Fmsy"]

    @property
    def MSY(self) -> Estimate:
        """In the stock's unit."""
        return self._estimates["MSY"]

    @property
    def zone(self) -> str:
        """That of the estimate: "critical" below the limit, "healthy" from the upper point, else "cautious"."""
        return self.base.zone

    @property
    def zone_probabilities(self) -> dict[str, float]:
        """By zone."""
        return status(self.fit).zones

    @property
    def rule(self) -> str:
        """As the stock's [advice] table names it."""
        return self.stock.settings.advice.rule

    @property
    def advice_years(self) -> list[int]:
        """The advised catch is that of each of these. The ICES rule advises for one year."""
        settings = self.stock.settings.advice
        first = self.year + settings.interim_years + 1
        return list(range(first, first + (1 if self.rule == "ices" else settings.years)))

    @property
    def advised_catch(self) -> float | None:
        """0 for removals as low as possible, and None if there is no advice."""
        return self.base.catch

    @property
    def binding(self) -> Limit | None:
        """The limit that decides it: "critical_zone", "harvest_rule", "risk", "MSY", "recent_catch" or "ices"."""
        return self.base.ceilings.binding

    @property
    def catch_range(self) -> tuple[float, float] | None:
        """The lowest and highest that the same rule gives, over the base case and the `alternatives`."""
        if self.advised_catch is None:
            return None
        catches = [each.catch for each in (self.base, *self.alternatives) if each.catch is not None]
        return min(catches), max(catches)

    @property
    def reliability(self) -> Grade:
        """The grade "good", "qualified" or "low" of the weightiest finding."""
        return self.findings[0].grade if self.findings else "good"

    @property
    def reasons(self) -> list[str]:
        """What could change the zone or the advice, in plain sentences, the weightiest first."""
        return [finding.sentence for finding in self.findings if finding.grade != "good"]

    @property
    def remarks(self) -> list[str]:
        """What was found, and changes neither."""
        return [finding.sentence for finding in self.findings if finding.grade == "good"]

    @cached_property
    def projections(self) -> tuple[Projection, ...]:
        """The catch options, with zero and the advised catch; none if the method cannot run the stock forward.

        There is one, unless the stock cannot supply the interim catch: then there is one for each of two lower ones.
        """
        return outlook.projections(self.fit, [self.advised_catch or 0.0]) if can(self.fit, Ability.PROJECTION) else ()


def method_for(stock: Stock) -> Method:
    """The one that the stock file is written for."""
    named, lead = registry.methods_for(stock), lead_of(stock)
    return lead if lead in named or not named else named[0]


def assess(stock: Stock, method: str | None = None, *, seed: int = DEFAULT_SEED, quick: bool = False) -> Assessment:
    """Fit the stock, try it by peels, scenarios and other methods, and advise by the rule of its [advice] table.

    Parameters
    ----------
    method
        That of the base case; by default the one that the stock file has a table for.
    quick
        Take few draws: for a first look, and not for advice.

    Raises
    ------
    InputError
        If the method gives no status against reference points.
    """
    check_arguments(stock, seed)
    chosen = method_for(stock) if method is None else registry.method(method)
    if chosen.is_built_in and Ability.STATUS not in chosen.abilities:
        raise InputError(f"The method {chosen.name} gives no status against Bmsy, and so no advice. Use its `fit`.")
    fit = chosen.fit(stock, seed=seed, quick=quick)
    require(fit, Ability.STATUS, purpose="`assess`")
    if any(found.kind == "no_status" for found in implausibilities(fit)):
        raise stock.error(chosen.name, "the fit gives no usable B/Bmsy, and so no advice", "try another method")
    return assessment_of(fit)


def assessment_of(fit: Fit) -> Assessment:
    """`assess`, for a base case that is already fitted."""
    chosen, written = registry.method_of(fit), fit.stock.settings.advice.peels
    peels = (chosen.peels if written is None else written) if sees_index(fit) else 0
    peeled = retrospective(fit, peels, keep_catch=chosen.peels_keep_catch)
    base = Alternative.of("base", fit.method, fit)
    others = [
        *alternatives.rho_adjusted(peeled),
        *alternatives.moved_bounds(fit),
        *alternatives.scenarios(fit),
        *alternatives.other_methods(fit),
    ]
    found = list(chain(findings.of_fit(fit), findings.of_data(fit), findings.of_status(fit)))
    objections = chosen.objections(fit) if fit.stock.settings.advice.rule == "ices" else None
    if objections:
        found.append(Finding("not-accepted", "low", 4, {"checks": "; ".join(objections)}))

    def weighed() -> list[Finding]:
        against = findings.of_bounds(base, others), findings.of_alternatives(base, others)
        return [*found, *findings.of_peels(base, others, peeled), *chain(*against)]

    # What makes reliability low is never a catch, so the cap cannot undo its own cause.
    is_doubted = any(finding.grade == "low" for finding in weighed()) if objections is None else bool(objections)
    if is_doubted:
        base, *others = (each._replace(ceilings=each.ceilings.with_low_reliability(fit)) for each in (base, *others))
    return Assessment(base, tuple(others), peeled, findings.ranked(chain(weighed(), findings.of_advice(base))))
