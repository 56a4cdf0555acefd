"""TODO"""

from geomgen.elements.duty.sizing import KIND, DutySpec

__all__ = ["KIND", "DutySpec"]
