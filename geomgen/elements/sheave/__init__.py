"""A rope sheave or an equaliser, with its bearings or its bush."""

from geomgen.elements.sheave.checks import axle_of, check_side_thrust
from geomgen.elements.sheave.layout import SheaveDuty
from geomgen.elements.sheave.parts import Sheave
from geomgen.elements.sheave.sizing import KIND, design_sheave
from geomgen.elements.sheave.spec import SheaveKeys, SheaveSpec

__all__ = ["KIND", "Sheave", "SheaveDuty", "SheaveKeys", "SheaveSpec", "axle_of", "check_side_thrust", "design_sheave"]
