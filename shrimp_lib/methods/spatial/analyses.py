"""What `shrimp_lib` offers for the spatial model."""

from shrimp_lib.methods.spatial.candidates import CANDIDATES, ROBUSTNESS, held_out
from shrimp_lib.methods.spatial.outlook import area_forecast, capacity_scenarios, carrying_capacity
from shrimp_lib.methods.spatial.proxies import diet_proxy, matched_tows
from shrimp_lib.methods.spatial.simulator import simulate_shelf

__all__ = [
    "CANDIDATES",
    "ROBUSTNESS",
    "area_forecast",
    "capacity_scenarios",
    "carrying_capacity",
    "diet_proxy",
    "held_out",
    "matched_tows",
    "simulate_shelf",
]
