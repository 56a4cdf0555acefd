"""A shaft that is drawn from the sizes of its steps, with no load."""

from geomgen.elements.stepped_shaft.sizing import KIND
from geomgen.elements.stepped_shaft.spec import SteppedShaftSpec

__all__ = ["KIND", "SteppedShaftSpec"]
