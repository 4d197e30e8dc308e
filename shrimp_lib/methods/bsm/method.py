"""BSM and the CMSY-style model, which is BSM without indices, as shared code sees them."""

from typing import Any

import numpy as np
import pandas as pd

from shrimp_lib.core.abilities import OF_INDICES, OF_STATE_SPACE
from shrimp_lib.core.convergence import Effort
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.lead_priors import LeadPriors
from shrimp_lib.core.method import Method, log_index_without_q
from shrimp_lib.inputs.stock import Stock


class Bsm(Method):
    """BSM: Schaefer's model with the priors of CMSY++, fitted to the indices."""

    alternative_keys = ({"r", "resilience"}, {"K", "MSY"})

    def check(self, stock: Stock) -> tuple[str, ...]:
        return self._module("data").prepare(stock, self.name).notes

    def estimate(self, stock: Stock, seed: int, effort: Effort) -> Fit:
        return self._module("fitting").fit(stock, seed, effort, self.name)

    def table_name(self, stock: Stock) -> str:
        return self._module("data").settings_of(stock, self.name)[0]

    def log_prior(self, fit: Fit) -> np.ndarray:
        return super().log_prior(fit) + self._module("beliefs").log_density(fit)

    def keys_following(self, stock: Stock, lead: LeadPriors) -> dict[str, Any]:
        low, high = lead.psi["median"] * np.exp(np.array([-1.96, 1.96]) * lead.psi["log_sd"])
        low = np.clip(low, 0.01, 0.8)
        start = np.round([low, np.clip(high, 1.1 * low, 1.0)], 4).tolist()
        return {"K": lead.K, "r": lead.schaefer_r, "start": start}

    def following(self, stock: Stock, lead: LeadPriors, index: str) -> Stock:
        """Every method of a comparison sees the same index."""
        return super().following(stock, lead, index).with_settings(self.name, effort_creep=0)


class Cmsy(Bsm):
    """The CMSY-style model: BSM without indices."""

    def next_log_index(self, fit: Fit, past: pd.Series, rng: np.random.Generator) -> np.ndarray:
        return log_index_without_q(fit, self.next_log_biomass(fit, rng), past, rng)


METHODS = (Bsm("bsm", OF_STATE_SPACE | OF_INDICES), Cmsy("cmsy", OF_STATE_SPACE))
