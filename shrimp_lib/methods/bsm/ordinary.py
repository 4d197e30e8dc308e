"""One stock's BSM or CMSY-style model, as an ordinary PyMC model."""

import pymc as pm
import pytensor.tensor as pt

from shrimp_lib.core.ordinary.terms import OrdinaryTerms
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.bsm.constants import PLIM
from shrimp_lib.methods.bsm.data import prepare
from shrimp_lib.methods.bsm.model import equations


def model(stock: Stock, method: str) -> pm.Model:
    prepared = prepare(stock, method)
    add = OrdinaryTerms(prepared, prepared.data.log_P_ceiling)
    with add.model:
        found = equations(add, prepared.data)
        add.results(**found, catch=prepared.removed, Fmsy_share=pt.minimum(pt.exp(found["log_P"]) / PLIM, 1))
    return add.model
