"""The JABBA-style model, as shared code sees it."""

from typing import Any

import numpy as np

from shrimp_lib.core.abilities import OF_INDICES, OF_STATE_SPACE, Ability
from shrimp_lib.core.fit import Fit
from shrimp_lib.core.lead_priors import LeadPriors
from shrimp_lib.core.method import Method
from shrimp_lib.core.production import shape_of
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.jabba.data import prepare


class Jabba(Method):
    """The JABBA-style state-space surplus production model."""

    def suits(self, stock: Stock) -> bool:
        return bool(stock.catch_columns)

    def starter_table(self, stock: Stock, resilience: str | None) -> str:
        return self._module("starter").starter_table(stock, resilience)

    def log_prior(self, fit: Fit) -> np.ndarray:
        """With that on depletion, which is on no quantity of the summary."""
        belief, total = fit.stock.settings.jabba.depletion, super().log_prior(fit)
        if not (belief and (written := belief.B_K or belief.B_Bmsy)):
            return total
        ratio = fit.values["P" if belief.B_K else "B_Bmsy"].sel(year=belief.year or fit.last_year).to_numpy()
        _, log_median, log_sd = written.distribution()
        return total - ((np.log(ratio) - log_median) / log_sd) ** 2 / 2

    def largest_process_sd(self, stock: Stock) -> float:
        return stock.settings.jabba.process_sd_bound

    def lead_priors(self, stock: Stock) -> LeadPriors:
        settings = stock.settings.jabba
        return LeadPriors.of(settings, prepare(stock).priors, shape_of(settings.production, settings.bmsy_k))

    def keys_following(self, stock: Stock, lead: LeadPriors) -> dict[str, Any]:
        # JABBA's own prior is flat in q, which pulls K down once for each index. The others are about flat in its log.
        levels = stock.index.median().dropna()
        q = {name: {"median": level / lead.K["median"], "log_sd": 4.0} for name, level in levels.items()}
        out_of_the_way = {"process_sd_bound": 1.0, "depletion_bounds": [0.02, 3.0]}
        return {"K": lead.K, "r": lead.r, **lead.process, "psi": lead.psi, "q": q, **out_of_the_way}


_OWN = {Ability.REWEIGHTING, Ability.CHOICE_OF_SHAPE, Ability.JAGS_DIC, Ability.LEADING}
METHODS = (Jabba("jabba", OF_STATE_SPACE | OF_INDICES | _OWN),)
