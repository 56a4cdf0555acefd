"""A freewheel whose rollers wedge between a star and a fixed ring."""

from geomgen.elements.roller_stop.sizing import KIND
from geomgen.elements.roller_stop.spec import RollerStopSpec

__all__ = ["KIND", "RollerStopSpec"]
