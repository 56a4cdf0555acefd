"""A flanged crane wheel on its rail, to FEM 1.001, with its shaft and bearings."""

from geomgen.elements.rail_wheel.layout import RailWheel, RailWheelDuty
from geomgen.elements.rail_wheel.parts import wheel_part
from geomgen.elements.rail_wheel.sizing import SHAFT_STEEL, TORSION, choose_wheel, design_axle, prove_keyway
from geomgen.elements.rail_wheel.spec import RailWheelKeys

__all__ = [
    "SHAFT_STEEL",
    "TORSION",
    "RailWheel",
    "RailWheelDuty",
    "RailWheelKeys",
    "choose_wheel",
    "design_axle",
    "prove_keyway",
    "wheel_part",
]
