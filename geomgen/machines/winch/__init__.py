"""A hand winch of drum, gears, ratchet, band brake and cranks."""

from geomgen.machines.winch.sizing import KIND
from geomgen.machines.winch.spec import WinchSpec

__all__ = ["KIND", "WinchSpec"]
