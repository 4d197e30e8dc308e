"""Sliders for the priors: in JupyterLab, and in the built book."""
