"""From a Fit to projections, risks and advice."""
