"""TODO"""

from geomgen.elements.stepped_shaft.sizing import KIND, SteppedShaftSpec

__all__ = ["KIND", "SteppedShaftSpec"]
