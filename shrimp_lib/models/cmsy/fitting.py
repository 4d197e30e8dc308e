"""From a stock's catches to a Fit of the CMSY-style model."""

from functools import partial

from shrimp_lib.models.bsm import fitting as bsm

check = partial(bsm.check, method="cmsy")
fit = partial(bsm.fit, method="cmsy")
