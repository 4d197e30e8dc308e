"""The SPiCT-style model: surplus production in continuous time, fitted by the Laplace approximation."""
