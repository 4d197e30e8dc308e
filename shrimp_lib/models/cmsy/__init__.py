"""The model of `bsm`, fitted to the catches alone."""
