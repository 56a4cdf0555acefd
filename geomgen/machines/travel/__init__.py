"""TODO"""

from geomgen.machines.travel.sizing import KIND
from geomgen.machines.travel.spec import TravelSpec

__all__ = ["KIND", "TravelSpec"]
