"""The prior explorers: a posterior reweighted as priors move, in the book and in JupyterLab."""
