"""How many cores a process may use."""

import os


def available_cores() -> int:
    """SHRIMP_CORES, which a build sets so that its chapters share the machine, or all that there are."""
    if (chosen := os.environ.get("SHRIMP_CORES", "")).isdecimal():
        return max(1, int(chosen))
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
