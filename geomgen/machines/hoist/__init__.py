"""TODO"""

from geomgen.machines.hoist.sizing import KIND, HoistSpec

__all__ = ["KIND", "HoistSpec"]
