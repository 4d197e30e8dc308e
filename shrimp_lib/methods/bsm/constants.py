"""What CMSY++ and BSM fix for every stock."""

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
