"""A rope clamp's solid and its sheet."""

from geomgen.calc import Message
from geomgen.elements.drum.layout.clamp import Clamp
from geomgen.parts import space
from geomgen.parts.assembly import Body, Composite, Projection
from geomgen.parts.geometry import circle
from geomgen.parts.marks import AngularSize, CircleSize, LinearSize
from geomgen.parts.materials import material
from geomgen.parts.outlines import outline, polyline
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.views import centre_cross, curves


def clamp_part(clamp: Clamp) -> Part:
    """Its length lies along Z, about z = 0."""
    under = clamp.underside
    top = clamp.top
    half = clamp.length / 2
    back = -clamp.heel
    toe = clamp.screw.diameter / 2 - clamp.heel
    nose = clamp.reach + clamp.nose
    apex = complex(clamp.reach, clamp.notch)
    near = complex(clamp.reach - clamp.notch_half_width, under)
    far = complex(clamp.reach + clamp.notch_half_width, under)
    section = outline((back, 0), (toe, 0), (toe, under), near, apex, far, (nose, under), (nose, top), (back, top))
    corner = complex(back, 0)
    side = (
        LinearSize(corner, complex(toe)),
        LinearSize(corner, apex),
        LinearSize(corner, complex(nose, under)),
        LinearSize(corner, complex(back, top), "left"),
        LinearSize(complex(toe), complex(nose, under), "right"),
        LinearSize(complex(toe), apex, "right"),
        AngularSize(apex, near, far),
    )
    above = (
        CircleSize(0j, clamp.screw.hole),
        LinearSize(complex(back, -half), 0j),
        LinearSize(complex(back, -half), complex(back, half), "left"),
    )
    hole = Body(Plate(circle(0j, clamp.screw.hole), top - under), space.at((0, under, 0), space.Y))
    plan = space.looking(space.X, (0.0, 0.0, -1.0))
    views = (
        Projection(cut=True, marks=side, guides=curves(polyline(1j * under, 1j * top), "centre")),
        Projection(plan, marks=above, guides=centre_cross(0j, clamp.screw.hole), beside="bottom"),
    )
    shape = Composite((Body(Plate(section, clamp.length), space.at((0, 0, -half))),), (hole,), views)
    note = "For a rope of {rope:g} mm. Round the ends of the V, so that they do not cut the wires."
    notes = (Message(note, rope=clamp.rope),)
    steel = material("S355J2", (0.78, 0.62, 0.20))
    anchors = {"screw": space.at((0, top, 0), (0, -1, 0))}
    return Part("rope-clamp", "Rope clamp", shape, steel, notes=notes, roughness=12.5, anchors=anchors)
