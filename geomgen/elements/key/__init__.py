"""TODO"""

from geomgen.elements.key.sizing import KIND, KeySpec

__all__ = ["KIND", "KeySpec"]
