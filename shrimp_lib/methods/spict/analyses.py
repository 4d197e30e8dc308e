"""The SPiCT-style model's own analyses."""

from shrimp_lib.methods.spict.management import management_scenarios
from shrimp_lib.methods.spict.residuals import one_step_residuals

__all__ = ["management_scenarios", "one_step_residuals"]
