"""Assessment methods: each turns a Stock into a Fit."""
