"""The limits and clearances of a fit to ISO 286."""

from geomgen.elements.fit.sizing import KIND
from geomgen.elements.fit.spec import FitSpec

__all__ = ["KIND", "FitSpec"]
