"""The part of the JABBA-style prior that is on no quantity of the summary."""

import numpy as np

from shrimp_lib.models.fit import Fit


def log_density(fit: Fit) -> np.ndarray:
    """Of the prior on depletion, by chain and draw, up to a constant."""
    belief = fit.stock.settings.jabba.depletion
    if not (belief and (written := belief.B_K or belief.B_Bmsy)):
        return np.zeros(fit.values["K"].shape)
    ratio = fit.values["P" if belief.B_K else "B_Bmsy"].sel(year=belief.year or fit.last_year).to_numpy()
    _, log_median, log_sd = written.distribution()
    return -(((np.log(ratio) - log_median) / log_sd) ** 2) / 2
