"""One stock by every method: alike priors, one footing, forecast skill, and combined advice."""
