"""Tables and stock files, read into a validated, immutable Stock."""
