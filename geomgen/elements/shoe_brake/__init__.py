"""TODO"""

from geomgen.elements.shoe_brake.sizing import KIND, ShoeBrake, shoe_brake_for
from geomgen.elements.shoe_brake.spec import ShoeBrakeKeys, ShoeBrakeSpec

__all__ = ["KIND", "ShoeBrake", "ShoeBrakeKeys", "ShoeBrakeSpec", "shoe_brake_for"]
