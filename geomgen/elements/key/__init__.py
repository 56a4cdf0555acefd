"""A parallel key for a torque, with its keyways and their fits."""

from geomgen.elements.key.sizing import KIND
from geomgen.elements.key.spec import KeySpec

__all__ = ["KIND", "KeySpec"]
