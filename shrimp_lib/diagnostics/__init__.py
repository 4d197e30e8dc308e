"""Checks of a Fit. Each is written once and serves every method."""
