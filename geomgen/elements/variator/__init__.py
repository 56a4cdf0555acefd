"""A stepless drive: a wheel on a disc, a roller between two cones, or a belt between movable cones."""

from geomgen.elements.variator.sizing import KIND
from geomgen.elements.variator.spec import VariatorSpec

__all__ = ["KIND", "VariatorSpec"]
