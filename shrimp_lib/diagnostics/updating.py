"""How far the data moved each prior."""

import numpy as np
import pandas as pd

from shrimp_lib.core.fit import Fit


def prior_updates(fit: Fit) -> pd.DataFrame:
    """PPMR, posterior over prior mean, and PPVR, posterior over prior CV². NaN where the prior lacks the moment."""
    posterior, rows = fit.quantities(), {}
    for name, prior in fit.priors.items():
        if name not in posterior:  # such as a prior on the biomass of one year
            continue
        if prior.family.endswith("uniform"):  # its moments say where its limits were put, not what was known
            continue
        mean, variance = (moment if np.isfinite(moment) else np.nan for moment in prior.scipy().stats("mv"))
        if prior.family == "root_inverse_gamma" and prior.a <= 1:  # SciPy gives numbers where there are none
            mean = variance = np.nan
        draws = posterior[name]
        rows[name] = (draws.mean() / mean, draws.var() / draws.mean() ** 2 / (variance / mean**2))
    return pd.DataFrame.from_dict(rows, orient="index", columns=["PPMR", "PPVR"]).rename_axis("quantity")
