"""The Pella-Tomlinson production function, of which Schaefer's (m = 2) and Fox's (m near 1) are cases.

P is biomass as a share of carrying capacity. `xp` is NumPy for arrays or `pytensor.tensor` in a model,
so that fits, projections and figures all use this one function.
"""

from typing import Any

import numpy as np
from scipy.special import lambertw

SCHAEFER_SHAPE = 2.0
FOX_SHAPE = 1.001
BOUND_STIFFNESS = 500.0
SMALLEST_DEPLETION = 0.001
"""What is left of a stock whose catch would exceed it."""


def growth_rate(log_P: Any, r: Any, m: Any, plim: Any = 0.0, xp: Any = np) -> Any:
    """Surplus production per unit of biomass: r (1 - P^(m-1)) / (m - 1), times P/plim below plim."""
    P = xp.exp(log_P)
    return -r * xp.expm1((m - 1) * log_P) / (m - 1) * P / xp.maximum(P, plim)


def next_depletion(log_P: Any, removed: Any, r: Any, m: Any, plim: Any = 0.0, xp: Any = np) -> Any:
    """Next year's P before process error, `removed` being this year's catch over K."""
    return xp.maximum(xp.exp(log_P) * (1 + growth_rate(log_P, r, m, plim, xp)) - removed, SMALLEST_DEPLETION)


def bmsy_over_k(m: Any) -> Any:
    return m ** (-1 / (m - 1))


def shape_for(bmsy_k: float) -> float:
    """The m that puts Bmsy at this share of K."""
    log_share = np.log(bmsy_k)
    if abs(log_share + 1) < 1e-3:  # 1/e, where both branches of W meet at the excluded m = 1
        return FOX_SHAPE
    return float(lambertw(bmsy_k * log_share, k=-1 if log_share > -1 else 0).real / log_share)


def shape_of(production: str, bmsy_k: float) -> float:
    """The m of a production function as a stock file names it."""
    return {"schaefer": SCHAEFER_SHAPE, "fox": FOX_SHAPE}.get(production) or shape_for(bmsy_k)
