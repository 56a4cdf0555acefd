"""What both brakes are made of: the drum, links, pins and linings. The drum's axis is Z, and Y points up."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi

from geomgen.calc import Calculation, rounded_down, rounded_up
from geomgen.components import bolted_joints as joints
from geomgen.components.fasteners import BoltSize
from geomgen.components.hubs import bore_surface, chamfer_for
from geomgen.components.keyed_hubs import Hub
from geomgen.errors import InputError
from geomgen.parts.geometry import Outline, Segment, arc, circle
from geomgen.parts.marks import AngularSize, Radius
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.surfaces import FORM, Surface, Tolerance
from geomgen.parts.turned import HoleCircle, Turned

PAINTED = material("S355J2", (0.10, 0.30, 0.62))
DARK = material("S235JR", (0.20, 0.22, 0.25))
DRUM_IRON = material("EN-GJS-500", (0.60, 0.62, 0.64))
_FOOT_STRESS = 140.0


def ring_sector(inner: float, outer: float, first: float, last: float) -> Outline:
    low, high = arc(0j, inner, last, first, FORM), arc(0j, outer, first, last, FORM)
    return high, Segment(high.end, low.start, 0, FORM), low, Segment(low.end, high.start, 0, FORM)


@dataclass(frozen=True)
class Lining:
    kind: str
    least_friction: float
    greatest_friction: float


def lining_part(radius: float, thickness: float, width: float, middle: float, angle: float, lining: Lining) -> Part:
    edge = ring_sector(radius, radius + thickness, middle - angle / 2, middle + angle / 2)
    marks = Radius(edge[0]), Radius(edge[2]), AngularSize(0j, edge[0].start, edge[0].end)
    notes = (
        f"Developed length {angle * (radius + thickness / 2):.0f}. Bond it in place, then bed it to the drum.",
        f"Its friction must stay within {lining.least_friction:g} to {lining.greatest_friction:.3g}, cold and hot.",
    )
    kind = lining.kind
    stuff = material({"steel": "Steel", "wood": "Wood"}.get(kind, f"Lining, {kind}"))
    return Part("brake-lining", "Lining", Plate(edge, width, marks=marks), stuff, notes=notes, roughness=None)


def rim_thickness(diameter: float) -> float:
    return rounded_up(0.025 * diameter + 3)


def drum_web(diameter: float, width: float, hub: Hub) -> float:
    return 2 * min(rounded_up(0.02 * diameter + 2), rounded_down(min(width, hub.length) / 4, 0.5))


def drum_runout(diameter: float) -> float:
    return rounded_up(diameter / 4000, 0.01)


def refuse_large_hub(diameter: float, hub: Hub) -> None:
    if hub.diameter + 2 * rim_thickness(diameter) + 16 > diameter:
        cause = f"leaves no room for a hub of {hub.diameter:g} mm"
        raise InputError(f"drum_diameter = {diameter:g} mm {cause}. Use a larger drum.", "drum_diameter")


def drum_part(diameter: float, width: float, hub: Hub) -> Part:
    """About z = 0."""
    bore, boss, outer = hub.bore / 2, hub.diameter / 2, diameter / 2
    inner, half, end = outer - rim_thickness(diameter), width / 2, hub.length / 2
    web = drum_web(diameter, width, hub) / 2
    fillet = min(5.0, rounded_down(min(inner - boss, min(half, end) - web) / 2.5, 0.5))
    chamfer = min(chamfer_for(hub.bore), hub.key.size.hub_depth / 2)
    runout = Tolerance("runout", drum_runout(diameter), ("A",))
    track = Surface("track", fit="h11", roughness=1.6, tolerances=(runout,))

    def side(way: int) -> list[Corner]:
        dish = [Corner(way * web, radius, fillet=fillet) for radius in (boss, inner)]
        return [Corner(way * end, boss), *dish, Corner(way * half, inner)]

    profile = outline(
        Corner(-end, bore, bore_surface(), chamfer=chamfer),
        Corner(end, bore, chamfer=chamfer),
        *side(1),
        Corner(half, outer, track, chamfer=1),
        Corner(-half, outer, chamfer=1),
        *side(-1)[::-1],
    )
    room = inner - boss - 2 * fillet
    holes = [HoleCircle(6, rounded_down(min(0.55 * room, 0.3 * (inner + boss))), rounded_down(inner + boss), pi / 6)]
    shape = Turned(profile, hub_keyways=hub.keyways, holes=tuple(holes * (room >= 30)))
    notes = ("Balance to ISO 21940 grade G 6.3.",)
    return Part("brake-drum", "Brake drum", shape, DRUM_IRON, notes=notes)


def foot_plate(
    first: float, last: float, width: float, thickness: float, hole: float, stations: Sequence[float]
) -> Part:
    """Its x is the brake's, with two bolt holes at each of the `stations`."""
    edge = rectangle(complex(first, -width / 2), complex(last, width / 2))
    across = width / 2 - rounded_up(1.1 * hole)
    holes = tuple(circle(complex(x, side * across), hole) for x in stations for side in (-1, 1))
    return Part("brake-foot", "Foot plate", Plate(edge, thickness, holes), DARK, roughness=12.5, flat=True)


def check_foot(bolt: BoltSize, thickness: float, pull: float, sideways: float, calc: Calculation, cure: str) -> None:
    """`pull` is on one of its four bolts."""
    page = calc.of("brake-foot")
    stress = page.step(joints.foot_bending, F_t=pull, t=thickness)
    page.check("foot", stress, "MPa", at_most=_FOOT_STRESS, cure=cure, id="foot_bending")
    page.state("Foot bolts, four of class 8.8", bolt.name, source=bolt.row, key="foot_bolts")
    stress = page.step(joints.bolt_stress, F_t=pull, H=sideways, mu=joints.JOINT_FRICTION, d_3=bolt.root_diameter)
    page.check("foot bolts", stress, "MPa", at_most=joints.BOLT_STRESS, cure=cure, id="bolt_stress")


def bolting_note(bolt: BoltSize) -> str:
    return f"Fix the foot with 4 bolts {bolt.name}, class 8.8, fully tightened."
