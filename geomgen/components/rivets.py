"""Round head rivets."""

from math import atan, tan

from geomgen.calc import rounded_up
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Part
from geomgen.parts.turned import Turned


def rivet_part(name: str, diameter: float, grip: float) -> Part:
    """As it is when set, through a pack from z = 0 to `grip`."""
    head = 0.85 * diameter
    height = 0.55 * diameter
    dome = tan(atan(height / head) / 2)  # centred on the axis: FreeCAD cannot read a dome that is not a sphere
    profile = outline(
        (-height, 0),
        Corner(grip + height, 0, bulge=dome),
        (grip, head),
        (grip, diameter / 2),
        (0, diameter / 2),
        Corner(0, head, bulge=dome),
    )
    standard = f"DIN {660 if diameter < 10 else 124} {diameter:g}×{rounded_up(grip + 1.5 * diameter, 2):g}"
    return Part(name, "Round head rivet", Turned(profile), material("Steel"), standard, cut=False)
