"""ISO 286 fits."""

from geomgen.elements.fit.sizing import KIND, FitSpec

__all__ = ["KIND", "FitSpec"]
