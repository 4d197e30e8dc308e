"""The MSY-parameterised model, written as its equations. `data` has the fields of `ModelData`.

The state is B/K, as in the other models; the publication's B/Bmsy is twice that.
"""

from functools import partial
from typing import Any

import pytensor.tensor as pt

from shrimp_lib.core.production import SCHAEFER_SHAPE
from shrimp_lib.core.state_space.equations import Terms, for_compiling


def equations(add: Terms, data: Any) -> dict[str, Any]:
    productivity = add.prior("productivity")  # MSY or r, whichever has the prior
    K, psi = add.prior("K"), add.prior("psi")
    sigma2, tau2 = add.prior("sigma2"), add.prior("tau2", data.each_index)

    # Biomass
    r = pt.switch(data.prior_is_on_MSY, 4 * productivity / K, productivity)
    m, sigma = SCHAEFER_SHAPE, pt.sqrt(sigma2)
    log_P = add.process(psi=psi, removed=data.catch / K, r=r, m=m, plim=0.0, sigma=sigma)

    # Indices
    q = add.catchability(data.each_index, K)
    log_expected = (pt.log(q) + pt.log(K))[data.q_of] + log_P[data.year_of]
    add.observation(data.log_index, log_expected=log_expected, variance=tau2[data.q_of])
    return {"r": r, "K": K, "m": m, "log_P": log_P, "psi": psi, "sigma": sigma}


build = partial(for_compiling, equations)
