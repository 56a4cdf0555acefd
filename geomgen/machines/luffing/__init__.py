"""TODO"""

from geomgen.machines.luffing.sizing import KIND, LuffingSpec

__all__ = ["KIND", "LuffingSpec"]
