"""The MSY-parameterised model, as shared code sees it."""

from typing import Any

from shrimp_lib.core.abilities import OF_INDICES, OF_STATE_SPACE, Ability
from shrimp_lib.core.lead_priors import LeadPriors
from shrimp_lib.core.method import Method
from shrimp_lib.core.production import SCHAEFER_SHAPE
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.msy.data import prepare


class Msy(Method):
    """Schaefer's model in state-space form, with its prior on MSY or on r."""

    peels, peels_keep_catch = 10, False
    alternative_keys = ({"r", "MSY"}, {"psi", "P0"})

    def lead_priors(self, stock: Stock) -> LeadPriors:
        return LeadPriors.of(stock.settings.msy, prepare(stock).priors, SCHAEFER_SHAPE)

    def keys_following(self, stock: Stock, lead: LeadPriors) -> dict[str, Any]:
        return {"K": lead.K, "r": lead.schaefer_r, **lead.process, "psi": lead.psi}


METHODS = (Msy("msy", OF_STATE_SPACE | OF_INDICES | {Ability.REWEIGHTING, Ability.LEADING}),)
