"""The state-space surplus production model that the discrete-time methods share."""
