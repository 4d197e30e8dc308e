"""What the priors alone imply, before any index is seen."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from shrimp_lib.core.fit import Fit
from shrimp_lib.core.production import SMALLEST_DEPLETION, bmsy_over_k, next_depletion
from shrimp_lib.core.registry import method_of
from shrimp_lib.explorer.knobs import Choice, Knob
from shrimp_lib.explorer.pool import SHARES

_DRAWS = 2000


class Implied(NamedTuple):
    """The median and 95% interval of MSY and of B/Bmsy by year, and the share of stocks that the catches wipe out."""

    MSY: np.ndarray
    trajectory: pd.DataFrame
    wiped_out: float


def implied(fit: Fit, knobs: dict[str, Knob], choice: Choice, m: float) -> Implied:
    """Simulate from the priors under the known catches. The process sd is cut off at its bound, or else at 1."""
    rng, draws = np.random.default_rng(fit.seed), {}
    for key, knob in knobs.items():
        prior, top = knob.distribution(choice.get(key, knob.base)).scipy(), 1.0
        if key == "process_variance":
            largest_sd = method_of(fit).largest_process_sd(fit.stock)
            top = prior.cdf(largest_sd if knob.quantities == ("sd_process",) else largest_sd**2)
        if key != "obs_variance":
            bottom = prior.cdf(0)
            draws[knob.quantities[0]] = prior.ppf(bottom + (top - bottom) * rng.random(_DRAWS))
    posterior = fit.quantities()

    def either(name: str) -> np.ndarray:
        """A quantity with no slider keeps its prior, and one with no prior is fixed."""
        if name not in draws and name in fit.priors:
            return fit.priors[name].scipy().rvs(_DRAWS, random_state=rng)
        return draws[name] if name in draws else rng.choice(posterior[name].ravel(), _DRAWS)

    K, share = either("K"), bmsy_over_k(m)
    r = draws["MSY"] * m / (K * share) if "MSY" in draws else either("r")
    psi = either("psi") if "psi" in posterior else either("P0") * share
    sigma = either("sd_process") if "sd_process" in posterior else either("sigma2") ** 0.5
    P, lost, path = psi * np.exp(sigma * rng.standard_normal(_DRAWS)), np.zeros(_DRAWS, bool), []
    for catch in fit.values["catch"].to_numpy():
        path.append(np.where(lost, 0, P / share))
        expected = next_depletion(np.log(P), catch / K, r, m, fit.values.attrs["plim"])
        lost |= expected <= SMALLEST_DEPLETION
        P = expected * np.exp(sigma * rng.standard_normal(_DRAWS))
    trajectory = pd.DataFrame(np.quantile(path, SHARES, axis=1).T, fit.years, ["estimate", "lower", "upper"])
    return Implied(np.quantile(r / m * K * share, SHARES), trajectory, float(lost.mean()))
