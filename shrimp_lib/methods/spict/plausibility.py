"""How fast a stock can be believed to grow.

Without priors, the likelihood often peaks at a small stock that regrows within months, which the index then merely
traces. That gives a sharp and wrong status.
"""

from shrimp_lib.methods.spict.data import PreparedStock

LARGEST_R = 2.0
LARGEST_STATED_R = 2.9
"""Short of this, a prior may vouch for a higher one."""


def largest_believable_r(prepared: PreparedStock) -> float:
    prior = prepared.settings.r
    return min(max(LARGEST_R, prior.distribution().at_sds(1.96)), LARGEST_STATED_R) if prior else LARGEST_R
