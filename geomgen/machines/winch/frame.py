"""What carries a hand winch and turns it: frames, bushes, tie rods, the brake's pedestal and the cranks."""

from cmath import rect
from math import asin, pi

from geomgen.calc import rounded_up
from geomgen.components.shafts.part import shaft_part
from geomgen.machines.winch.layout import FLANGE, Winch
from geomgen.parts import space
from geomgen.parts.assembly import Body, Composite, Projection
from geomgen.parts.geometry import arc, circle, counter_clockwise
from geomgen.parts.marks import CircleSize, LinearSize, Radius
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline, polyline, rectangle, slot
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.steps import Step
from geomgen.parts.surfaces import Surface
from geomgen.parts.turned import Turned

HANDLE, GRIP = 300.0, 28.0  # the length and diameter of a crank's handle, for two hands
_PAINTED = material("S235JR", (0.20, 0.42, 0.36))


def frame_part(winch: Winch) -> Part:
    """Both frames are alike, so that they can be bored together."""
    (left, right, top), edge, ground = winch.rods, 3 * winch.rod.diameter, -winch.height
    pivot = winch.axes[-1] + winch.ratchet.form.pivot
    shoulder, summit = rounded_up(winch.bush(0), 10), rounded_up(top.imag + edge, 10)
    beyond = rounded_up(max(pivot.real + 2 * winch.ratchet.pin, top.real + edge), 10)
    corners = [
        (left.real - edge, ground),
        (right.real + edge, ground),
        (right.real + edge, left.imag + edge),
        (beyond, max(summit, shoulder)),
        (-shoulder, max(summit, shoulder)),
        (left.real - edge, left.imag + edge),
    ]
    bored = Surface("bore", fit="H7", roughness=1.6)
    holes = [circle(complex(x), winch.bush(shaft), bored) for shaft, x in enumerate(winch.axes)]
    holes += [circle(rod, winch.rod.hole) for rod in winch.rods]
    holes += [circle(fixing, winch.rod.hole) for fixing in winch.fixings]
    holes.append(circle(pivot, winch.ratchet.pin, bored))
    notes = (
        "Bore both frames together. Hold the shafts' distances to +0.2/0.",
        "The two inner holes of the bottom row fix the winch to its stand.",
    )
    return Part(
        "frame",
        "Frame",
        Plate(outline(*corners), winch.wall, tuple(holes)),
        _PAINTED,
        notes=notes,
        roughness=12.5,
        flat=True,
    )


def bush_part(winch: Winch, shaft: int) -> Part:
    """Its flange runs from z = 0 to +Z, and its seat lies below."""
    bore, seat = winch.journal(shaft) / 2, winch.bush(shaft) / 2
    flange = rounded_up(max(seat + 4, winch.hubs[shaft].bore / 2))
    profile = outline(
        Corner(-winch.wall, bore, Surface("bore", fit="E9", roughness=1.6)),
        Corner(FLANGE, bore, chamfer=min(2.0, seat - bore - 1)),
        (FLANGE, flange),
        (0, flange),
        Corner(0, seat, Surface("seat", fit="s6", roughness=1.6)),
        Corner(-winch.wall, seat, chamfer=0.5),
    )
    return Part(
        f"bush-{shaft}",
        f"Bearing bush {shaft}",
        Turned(profile),
        material("CuSn12"),
        notes=("Cut a grease groove 3 wide and 1 deep along the bore.",),
    )


def rod_stud(winch: Winch) -> float:
    size = winch.rod
    return rounded_up(winch.wall + size.washer_thickness + size.nut_height + 2 * size.pitch)


def rod_part(winch: Winch) -> Part:
    size = winch.rod
    stud = Step(size.diameter, rod_stud(winch), pitch=size.pitch)
    return shaft_part(
        "tie-rod",
        "Tie rod",
        [stud, Step(winch.rod_body, winch.span), stud],
        "S235JR",
        centre_holes=False,
    )


def pedestal_part(winch: Winch) -> Part:
    """A box under the brake's foot; its top is at y = 0."""
    half, height, plate = winch.pedestal_half, winch.pedestal_height, winch.pedestal
    hollow = rectangle(complex(plate - half, plate - height), complex(half - plate, -plate))
    shape = Plate(rectangle(complex(-half, -height), complex(half)), winch.brake_width, (hollow,))
    notes = (f"Weld from {plate:g} mm plate, through its whole thickness, and drill the top to suit the brake's foot.",)
    return Part("pedestal", "Pedestal of the brake", shape, _PAINTED, notes=notes, roughness=12.5)


def crank_part(winch: Winch) -> Part:
    """Its hub runs from z = 0, its arm along X, and its handle on along Z."""
    hub, way, radius = winch.end, winch.end.keyways[0], winch.crank
    thick, grip, length = winch.arm, GRIP, HANDLE
    level, boss = hub.length - thick, hub.diameter / 2
    half = asin(way.width / hub.bore)
    notch = rect(hub.bore / 2, -half), way.top - 0.5j * way.width, way.top + 0.5j * way.width, rect(hub.bore / 2, half)
    opening = counter_clockwise(
        (*polyline(*notch), arc(0j, hub.bore / 2, half, pi), arc(0j, hub.bore / 2, pi, 2 * pi - half))
    )
    arm = slot(0j, complex(radius), 2 * boss)
    bodies = (
        Body(Plate(circle(0j, 2 * boss), level, (opening,))),
        Body(Plate(arm, thick, (opening,)), space.at((0, 0, level))),
        Body(Turned(rectangle(0j, complex(length, grip / 2))), space.at((radius, 0, hub.length))),
    )
    face = (
        CircleSize(0j, hub.bore, fit="H8"),
        Radius(arm[3], text="2× {}"),
        LinearSize(notch[1], notch[2], "right", fit="D10"),
        LinearSize(complex(-hub.bore / 2), notch[2], "top", deviations=(way.depth_tolerance, 0.0)),
        LinearSize(0j, complex(radius)),
    )
    end, tip = complex(radius + boss, -hub.length), complex(radius + grip / 2, -hub.length - length)
    side = (
        LinearSize(complex(-boss), complex(-boss, -hub.length), "left"),
        LinearSize(end, end + 1j * thick, "right"),
        LinearSize(end, tip, "right"),
        LinearSize(tip - grip, tip, text="⌀{}", round=True),
    )
    views = Projection(marks=face), Projection(space.looking(space.X, (0, 0, -1)), True, side, beside="bottom")
    notes = (
        "Weld hub and handle to the arm, and slip a loose tube over the handle.",
        "Tap M6 through the hub into the keyway, for a wing screw that holds the crank on.",
    )
    return Part(
        "crank", "Crank", Composite(bodies, projections=views), material("S355J2", (0.74, 0.20, 0.16)), notes=notes
    )
