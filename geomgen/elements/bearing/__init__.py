"""TODO"""

from geomgen.elements.bearing.sizing import KIND, BearingSpec

__all__ = ["KIND", "BearingSpec"]
