"""Rope clamps, in sizes of our own: a plate with a V over the rope, a heel on the drum, and a screw between them."""

from dataclasses import dataclass
from math import sqrt
from typing import Any

from geomgen.calc import Calculation, Message, rounded_up
from geomgen.components.fasteners import BoltSize, bolt_sizes
from geomgen.elements.drum import formulas as f
from geomgen.mechanics.stresses import round_shear
from geomgen.parts import space
from geomgen.parts.assembly import Body, Composite, Projection
from geomgen.parts.geometry import circle
from geomgen.parts.marks import AngularSize, CircleSize, LinearSize
from geomgen.parts.materials import material
from geomgen.parts.outlines import outline, polyline
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.views import centre_cross, curves

COUNT = 3
_FRICTION = 0.1
_GROOVE_FRICTION = 0.14  # greased rope on steel, and in a V of 90°
# FEM 1.001 asks that 2.5 times the rope's force does no lasting harm: these are half of that, and half the yield.
_RESERVE = 1.25
_BOLT_STRESS = 320.0
_BOLT_SHEAR = 150.0
_PLATE_STRESS = 175.0  # MPa: class 8.8, and S355
_CURE = "keep more dead turns"


@dataclass(frozen=True)
class Clamp:
    """x runs from the screw toward the rope and y up from the drum. A chain has the screw alone."""

    screw: BoltSize
    rope: float
    rope_height: float  # of its middle
    reach: float  # from the screw to the rope
    heel: float  # from the screw to the plate's back edge
    length: float
    thickness: float
    pull: float = 0.0  # in each screw

    @property
    def underside(self) -> float:
        return rounded_up(self.rope_height + 0.2 * self.rope, 0.5)

    @property
    def notch(self) -> float:
        """The height of the V's apex."""
        return round(self.rope_height + self.rope / sqrt(2), 1)

    @property
    def top(self) -> float:
        return max(self.underside + self.thickness, rounded_up(self.notch + 0.5 * self.thickness, 0.5))


def design_clamp(
    rope: float, force: float, dead_turns: float, rope_height: float, clear: float, is_chain: bool, calc: Calculation
) -> Clamp:
    """`clear` is the half width of what the screw must miss: the groove, or the rope."""
    calc.assume("Friction on the drum", _FRICTION, symbol="f", why="greased")
    left = calc.step(f.anchor_force, "anchor_force", S=force, f=_FRICTION, z_d=dead_turns)

    def worked(screw: BoltSize, page: Calculation) -> Clamp:
        page.state("Screw, class 8.8", screw.name, source=screw.row, key="clamp_screw")
        reach = rounded_up(max(clear, 0.55 * rope) + screw.hole / 2 + 2)
        heel = rounded_up(reach + screw.diameter / 2)
        length = rounded_up(2.5 * screw.diameter, 2)
        if is_chain:
            shear = page.step(round_shear, label="Shear in the chain's anchor bolt", F=left, d=screw.root_diameter)
            page.of("drum").check("anchor bolt", shear, "MPa", at_most=_BOLT_SHEAR, cure=_CURE, id="anchor_bolt")
            return Clamp(screw, rope, rope_height, reach, heel, length, 0.0)
        arms: dict[str, Any] = {"a": reach, "b": heel - screw.diameter / 4}
        pull = page.step(
            f.clamp_bolt_force, "clamp_force", k=_RESERVE, S_c=left, n=COUNT, f=_FRICTION, f_1=_GROOVE_FRICTION, **arms
        )
        stress = page.step(f.bolt_stress, F_b=pull, d_3=screw.root_diameter)
        page.check("clamp screws", stress, "MPa", at_most=_BOLT_STRESS, cure=_CURE, id="clamp_screws")

        def plate(thickness: float, sheet: Calculation) -> Clamp:
            bending = sheet.step(f.clamp_bending, F_b=pull, l=length, d_h=screw.hole, t=thickness, **arms)
            sheet.check("clamp plates", bending, "MPa", at_most=_PLATE_STRESS, cure=_CURE, id="clamp_plates")
            return Clamp(screw, rope, rope_height, reach, heel, length, thickness, pull)

        thinnest = rounded_up(max(0.6 * rope, 4))
        return page.choose((thinnest + more for more in range(2 * round(screw.diameter))), plate)

    sizes = [screw for screw in bolt_sizes() if max(5, 0.7 * rope) <= screw.diameter <= max(12, 2 * rope)]
    return calc.of("rope-clamp").choose(sizes, worked)


def clamp_part(clamp: Clamp) -> Part:
    """Its length lies along Z, about z = 0."""
    under = clamp.underside
    top = clamp.top
    half = clamp.length / 2
    back = -clamp.heel
    toe = clamp.screw.diameter / 2 - clamp.heel
    vee = clamp.notch - clamp.underside
    nose = clamp.reach + rounded_up(vee + 0.25 * clamp.rope)
    apex = complex(clamp.reach, clamp.notch)
    near = complex(clamp.reach - vee, under)
    far = complex(clamp.reach + vee, under)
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
    shape = Composite(
        (Body(Plate(section, clamp.length), space.at((0, 0, -half))),),
        (hole,),
        (
            Projection(cut=True, marks=side, guides=curves(polyline(1j * under, 1j * top), "centre")),
            Projection(plan, marks=above, guides=centre_cross(0j, clamp.screw.hole), beside="bottom"),
        ),
    )
    notes = (
        Message(
            "For a rope of {rope:g} mm. Round the ends of the V, so that they do not cut the wires.", rope=clamp.rope
        ),
    )
    return Part("rope-clamp", "Rope clamp", shape, material("S355J2", (0.78, 0.62, 0.20)), notes=notes, roughness=12.5)
