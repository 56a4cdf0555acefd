"""TODO"""

from geomgen.elements.band_brake.sizing import KIND, BandBrake, check_anchored, design_band_brake
from geomgen.elements.band_brake.spec import BandBrakeKeys, BandBrakeSpec

__all__ = ["KIND", "BandBrake", "BandBrakeKeys", "BandBrakeSpec", "check_anchored", "design_band_brake"]
