"""A drum brake with one or two hinged shoes, closed by a spring and released by a thruster."""

from geomgen.elements.shoe_brake.parts import ShoeBrake
from geomgen.elements.shoe_brake.sizing import KIND, design_shoe_brake
from geomgen.elements.shoe_brake.spec import ShoeBrakeKeys, ShoeBrakeSpec

__all__ = ["KIND", "ShoeBrake", "ShoeBrakeKeys", "ShoeBrakeSpec", "design_shoe_brake"]
