"""A simple, differential or summing band brake, closed by a weight."""

from geomgen.elements.band_brake.parts import BandBrake
from geomgen.elements.band_brake.sizing import KIND, check_anchored, design_band_brake
from geomgen.elements.band_brake.spec import BandBrakeKeys, BandBrakeSpec

__all__ = ["KIND", "BandBrake", "BandBrakeKeys", "BandBrakeSpec", "check_anchored", "design_band_brake"]
