"""TODO"""

from geomgen.elements.slip_clutch.sizing import KIND, SlipClutchSpec

__all__ = ["KIND", "SlipClutchSpec"]
