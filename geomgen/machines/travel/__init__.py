"""The travel gear of a crane's bridge or trolley."""

from geomgen.machines.travel.sizing import KIND
from geomgen.machines.travel.spec import TravelSpec

__all__ = ["KIND", "TravelSpec"]
