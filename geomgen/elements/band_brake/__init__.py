"""TODO"""

from geomgen.elements.band_brake.sizing import KIND, BandBrake, band_brake_for, check_anchored
from geomgen.elements.band_brake.spec import BandBrakeKeys, BandBrakeSpec

__all__ = ["KIND", "BandBrake", "BandBrakeKeys", "BandBrakeSpec", "band_brake_for", "check_anchored"]
