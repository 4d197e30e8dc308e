"""One stock's JABBA-style model, as an ordinary PyMC model."""

import pymc as pm

from shrimp_lib.core.ordinary.terms import OrdinaryTerms
from shrimp_lib.inputs.stock import Stock
from shrimp_lib.methods.jabba.data import prepare
from shrimp_lib.methods.jabba.model import equations


def model(stock: Stock, method: str) -> pm.Model:
    prepared = prepare(stock)
    add = OrdinaryTerms(prepared, prepared.data.log_P_ceiling)
    with add.model:
        add.results(**equations(add, prepared.data))
    return add.model
