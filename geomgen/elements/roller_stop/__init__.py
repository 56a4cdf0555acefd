"""TODO"""

from geomgen.elements.roller_stop.sizing import KIND, RollerStopSpec

__all__ = ["KIND", "RollerStopSpec"]
