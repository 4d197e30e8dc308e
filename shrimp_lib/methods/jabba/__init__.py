"""The JABBA-style Bayesian state-space surplus production model."""
