"""The spatial ecosystem model: tows to densities by patch, and densities to production."""
