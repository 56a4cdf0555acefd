"""A rolling bearing, a pair or a matched set, chosen and rated to ISO 281."""

from geomgen.elements.bearing.sizing import KIND
from geomgen.elements.bearing.spec import BearingSpec

__all__ = ["KIND", "BearingSpec"]
