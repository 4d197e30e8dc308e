"""Where each thing is in the model's arrays."""

from typing import NamedTuple

import numpy as np

STEPS = 16
"""In a year."""
MSY, K, N, SDB, SDF, SDC, FIRST_OPTIONAL = range(7)
"""Positions among the parameters, which are logs."""
B, F, U = range(3)
"""Positions among the states: ln B, ln F without its season, and the drift in ln MSY if productivity varies."""


class Layout(NamedTuple):
    """The positions of the other parameters, none if the model lacks them.

    `effort` has ln qf and ln sde; `outliers` the log of their odds, and of their sd's factor less 1; `seasons` the log
    of F in each but the first; `effects` the slope of ln MSY on each driver; and `drift` ln sdm and ln reversion.
    """

    q: np.ndarray
    sdi: np.ndarray
    effort: np.ndarray
    outliers: np.ndarray
    seasons: np.ndarray
    effects: np.ndarray
    drift: np.ndarray


class Observations(NamedTuple):
    """Logs, whether each is `known`, and the log of the factor on its sd."""

    logs: np.ndarray
    known: np.ndarray
    log_factor: np.ndarray
    is_robust: bool


class ModelData(NamedTuple):
    """Catches, MSY and K are in units of the largest catch; an index or the effort, in units of its geometric mean.

    The grid has one year after the last catch.

    Attributes
    ----------
    catch, effort
        By year and season, of which effort and an annual catch have one.
    surveys, step_of, index_of
        By value of an index.
    fishing
        By year and season, a known factor on F: 0 in a closure, and otherwise 1 unless F is being managed.
    season_steps, season_basis
        The share of each step that is in each season, and what each seasonal parameter adds to ln F there.
    drivers
        By step, the regimes and covariates that move ln MSY, each with a mean of zero.
    drift_acts, drift_reverts
        By step, 1 or 0. They differ from 1 only where productivity is projected.
    prior_of, priors
        Each prior is on a row of `prior_of` @ (the parameters, ln r), and is a row of `priors`: its `PriorTerms`.
    """

    catch: Observations
    effort: Observations
    surveys: Observations
    step_of: np.ndarray
    index_of: np.ndarray
    fishing: np.ndarray
    season_steps: np.ndarray
    season_basis: np.ndarray
    drivers: np.ndarray
    drift_acts: np.ndarray
    drift_reverts: np.ndarray
    psi_prior: np.ndarray
    F_prior: np.ndarray
    prior_of: np.ndarray
    priors: np.ndarray
    start: np.ndarray
    free: np.ndarray
    at: Layout

    @property
    def years(self) -> int:
        return len(self.fishing)

    def spanning(self, years: int) -> "ModelData":
        """On a shorter or longer grid. New years are like the last, which has no observations."""
        rows = np.arange(years).clip(max=self.years - 1)
        steps = np.arange(years * STEPS).clip(max=self.years * STEPS - 1)
        kept = self.step_of < years * STEPS

        def taken(series: Observations, chosen: np.ndarray) -> Observations:
            return Observations(series.logs[chosen], series.known[chosen], series.log_factor[chosen], series.is_robust)

        return self._replace(
            catch=taken(self.catch, rows),
            effort=taken(self.effort, rows),
            surveys=taken(self.surveys, kept),
            step_of=self.step_of[kept],
            index_of=self.index_of[kept],
            fishing=self.fishing[rows],
            drivers=self.drivers[steps],
            drift_acts=self.drift_acts[steps],
            drift_reverts=self.drift_reverts[steps],
        )
