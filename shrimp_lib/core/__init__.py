"""What every method shares: the `Fit`, the `Method`, the state-space equations and sampling."""
