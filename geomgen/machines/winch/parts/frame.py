"""What carries a hand winch and turns it: frames, bushes, tie rods, the brake's pedestal and the cranks."""

from cmath import rect
from math import asin, pi

from geomgen.calc import Message, rounded_up
from geomgen.components.shafts.part import shaft_part
from geomgen.machines.winch.layout import Winch
from geomgen.parts import space
from geomgen.parts.anchors import numbered
from geomgen.parts.assembly import Body, Composite, Projection
from geomgen.parts.geometry import arc, circle, counter_clockwise
from geomgen.parts.marks import CircleSize, LinearSize, Radius
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline, polyline, rectangle, slot
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate, cut_from_plate
from geomgen.parts.steps import Step
from geomgen.parts.surfaces import Surface
from geomgen.parts.turned import Turned

_PAINTED = material("S235JR", (0.20, 0.42, 0.36))


def frame_part(winch: Winch) -> Part:
    """Both frames are alike, so that they can be bored together."""
    left, right, top = winch.rods
    edge = winch.edge
    pawl = winch.axes[-1] + winch.ratchet.form.pivot
    shoulder = rounded_up(winch.shafts[0].bush_seat, 10)
    summit = max(rounded_up(top.imag + edge, 10), shoulder)
    beyond = rounded_up(max(pawl.real + winch.pawl_margin, top.real + edge), 10)
    contour = outline(
        (left.real - edge, -winch.height),
        (right.real + edge, -winch.height),
        (right.real + edge, left.imag + edge),
        (beyond, summit),
        (-shoulder, summit),
        (left.real - edge, left.imag + edge),
    )
    bored = Surface("bore", fit="H7", roughness=1.6)
    holes = (
        *(circle(complex(x), shaft.bush_seat, bored) for x, shaft in zip(winch.axes, winch.shafts, strict=True)),
        *(circle(centre, winch.rod.hole) for centre in (*winch.rods, *winch.fixings)),
        circle(pawl, winch.ratchet.pin, bored),
    )
    anchors = {f"shaft {number}": complex(x) for number, x in enumerate(winch.axes)}
    anchors |= numbered("rod", winch.rods) | numbered("fixing", winch.fixings) | {"pawl": pawl}
    notes = (
        "Bore both frames together. Hold the shafts' distances to +0.2/0.",
        "The two inner holes of the bottom row fix the winch to its stand.",
    )
    return cut_from_plate("frame", "Frame", Plate(contour, winch.wall, holes), _PAINTED, notes=notes, anchors=anchors)


def bush_part(winch: Winch, number: int) -> Part:
    """Its flange runs from z = 0 to +Z, and its seat lies below."""
    shaft = winch.shafts[number]
    assert shaft.bush
    bore = shaft.bush.bore / 2
    seat = shaft.bush_seat / 2
    flange = rounded_up(max(seat + winch.flange, shaft.hub.bore / 2))
    profile = outline(
        Corner(-shaft.bush.length, bore, Surface("bore", fit="E9", roughness=1.6)),
        Corner(winch.flange, bore, chamfer=min(2.0, shaft.bush_wall - 1)),
        (winch.flange, flange),
        (0, flange),
        Corner(0, seat, Surface("seat", fit="s6", roughness=1.6)),
        Corner(-shaft.bush.length, seat, chamfer=0.5),
    )
    title = Message("Bearing bush {number}", number=number)
    notes = ("Cut a grease groove 3 wide and 1 deep along the bore.",)
    return Part(f"bush-{number}", title, Turned(profile), material("CuSn12"), notes=notes)


def rod_part(winch: Winch) -> Part:
    stud = Step(winch.rod.diameter, winch.stud, pitch=winch.rod.pitch)
    return shaft_part(
        "tie-rod", "Tie rod", [stud, Step(winch.rod_body, winch.span), stud], "S235JR", centre_holes=False
    )


def pedestal_part(winch: Winch) -> Part:
    """A box under the brake's foot; its top is at y = 0."""
    half = winch.pedestal_half
    height = winch.pedestal_height
    plate = winch.pedestal
    hollow = rectangle(complex(plate - half, plate - height), complex(half - plate, -plate))
    shape = Plate(rectangle(complex(-half, -height), complex(half)), winch.brake_width, (hollow,))
    note = "Weld from {plate:g} mm plate, through its whole thickness, and drill the top to suit the brake's foot."
    notes = (Message(note, plate=plate),)
    anchors = {"top": space.at((0, 0, winch.brake_width / 2), space.Y, space.X)}
    return Part("pedestal", "Pedestal of the brake", shape, _PAINTED, notes=notes, roughness=12.5, anchors=anchors)


def crank_part(winch: Winch) -> Part:
    """Its hub runs from z = 0, its arm along X, and its handle on along Z."""
    hub = winch.end
    way = winch.end.keyways[0]
    radius = winch.crank
    thick = winch.arm
    grip = winch.handle_diameter
    length = winch.handle_length
    level = hub.length - thick
    boss = hub.diameter / 2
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
    end = complex(radius + boss, -hub.length)
    tip = complex(radius + grip / 2, -hub.length - length)
    side = (
        LinearSize(complex(-boss), complex(-boss, -hub.length), "left"),
        LinearSize(end, end + 1j * thick, "right"),
        LinearSize(end, tip, "right"),
        LinearSize(tip - grip, tip, text="⌀{}", round=True),
    )
    views = (
        Projection(marks=face),
        Projection(space.looking(space.X, (0, 0, -1)), cut=True, marks=side, beside="bottom"),
    )
    notes = (
        "Weld hub and handle to the arm, and slip a loose tube over the handle.",
        "Tap M6 through the hub into the keyway, for a wing screw that holds the crank on.",
    )
    return Part(
        "crank", "Crank", Composite(bodies, projections=views), material("S355J2", (0.74, 0.20, 0.16)), notes=notes
    )
