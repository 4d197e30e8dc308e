"""What CMSY++ and BSM fix for every stock."""

RESILIENCE = {"high": (0.6, 1.5), "medium": (0.2, 0.8), "low": (0.05, 0.5), "very low": (0.015, 0.1)}
"""The 95% range of r."""
MSY_LOG_SD = 0.3
PROCESS_VARIANCE = (4.0, 0.01)
ADDED_VARIANCE = (2.0, 0.01)
"""These two are the shape and scale of an inverse gamma."""
INDEX_LOG_SD = 0.2
CATCH_LOG_SD = 0.15
PLIM = 0.25
P_BOUNDS = (0.011, 1.1)
LARGEST_F = 0.9
"""A catch above this share of the biomass is penalised."""
BLUR = 0.01
