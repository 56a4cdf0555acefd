"""A cone clutch that a spring holds shut, and that slips under an overload."""

from geomgen.elements.slip_clutch.sizing import KIND
from geomgen.elements.slip_clutch.spec import SlipClutchSpec

__all__ = ["KIND", "SlipClutchSpec"]
