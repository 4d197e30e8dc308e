"""Storing results and sharing out cores. Nothing here knows about fisheries."""
