"""TODO"""

from geomgen.machines.winch.sizing import KIND, WinchSpec

__all__ = ["KIND", "WinchSpec"]
