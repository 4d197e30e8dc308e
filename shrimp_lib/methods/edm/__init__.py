"""Hierarchical Gaussian-process empirical dynamic modelling, as GPEDM computes it."""
