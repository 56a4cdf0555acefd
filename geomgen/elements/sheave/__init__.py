"""TODO"""

from geomgen.elements.sheave.axles import STEEL, axle_part, end_rings, mounted, overhang, ringed_end
from geomgen.elements.sheave.body import side_force
from geomgen.elements.sheave.checks import THICKER_AXLE, check_axle, check_bending, check_spacer, check_thrust
from geomgen.elements.sheave.layout import Sheave
from geomgen.elements.sheave.sizing import KIND, Service, SheaveKeys, SheaveSpec, design_sheave

__all__ = [
    "KIND",
    "STEEL",
    "THICKER_AXLE",
    "Service",
    "Sheave",
    "SheaveKeys",
    "SheaveSpec",
    "axle_part",
    "check_axle",
    "check_bending",
    "check_spacer",
    "check_thrust",
    "design_sheave",
    "end_rings",
    "mounted",
    "overhang",
    "ringed_end",
    "side_force",
]
