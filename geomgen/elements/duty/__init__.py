"""The duty group of a hoisting mechanism, from its hours and loads."""

from geomgen.elements.duty.sizing import KIND
from geomgen.elements.duty.spec import DutySpec

__all__ = ["KIND", "DutySpec"]
