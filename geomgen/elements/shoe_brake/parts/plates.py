"""The shoes, levers, bell crank and frame of a shoe brake."""

from cmath import phase, rect
from math import acos

from geomgen.components.brakes.parts import DARK, PAINTED, foot_plate, ring_sector
from geomgen.components.pins import pivot_hole
from geomgen.elements.shoe_brake.layout import Linkage, Shoes
from geomgen.parts import space
from geomgen.parts.assembly import Body, Composite, Projection
from geomgen.parts.geometry import Segment, arc, circle
from geomgen.parts.marks import AngularSize, CircleSize, Finish, LinearSize, Radius
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, link_outline, outline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate, cut_from_plate
from geomgen.parts.stacks import Span
from geomgen.parts.views import Curve, centre_cross


def shoe(shoes: Shoes) -> Part:
    """The right-hand one, where it lies in the brake."""
    inner = shoes.diameter / 2 + shoes.lining
    outer = inner + shoes.back
    pin = complex(shoes.pin_radius)
    boss = shoes.shoe_boss
    back = ring_sector(inner, outer, -shoes.angle / 2, shoes.angle / 2)
    # The web's flanks are tangent to its boss, and must not dip into the back.
    reach = min(0.85 * shoes.angle / 2, 0.9 * acos(outer / (pin.real + boss)))
    root = rect(outer, reach)
    touch = phase(root - pin) - acos(boss / abs(root - pin))
    nose = arc(pin, boss, -touch, touch)
    edge = (nose, Segment(nose.end, root), arc(0j, outer, reach, -reach), Segment(root.conjugate(), nose.start))
    web = Plate(edge, shoes.web, (pivot_hole(pin, shoes.pin),))
    front = (
        Radius(back[2]),
        Radius(back[0].part(0, 0.06)),
        Radius(nose),
        AngularSize(0j, back[0].start, back[0].end),
        LinearSize(0j, pin, "bottom"),
        LinearSize(root.conjugate(), root, "right"),
        CircleSize(pin, shoes.pin, fit="H9"),
        Finish(back[2].part(0.1, 0.4), 6.3),
    )
    side = (
        Span.about(0, shoes.width).mark(back[0].end.imag, "top"),
        Span.about(0, shoes.web).mark(-root.imag, fit="d11"),
    )
    guides = *centre_cross(0j, boss), Curve(Segment(0j, pin), "centre")
    end_view = Projection(space.looking((0, 0, -1), space.Y), marks=side, beside="left")
    bodies = tuple(Body(plate, space.in_plan(0j, -plate.thickness / 2)) for plate in (Plate(back, shoes.width), web))
    shape = Composite(bodies, projections=(Projection(marks=front, guides=guides), end_view))
    iron = material("EN-GJS-400", (0.25, 0.26, 0.28))
    return Part("brake-shoe", "Brake shoe", shape, iron, roughness=None, anchors={"pin": pin})


def lever(link: Linkage) -> Part:
    shoes = link.shoes
    anchors = {"pivot": 0j, "shoe": complex(-link.offset, link.arm), "top": 1j * link.length}
    edge = link_outline(*zip(anchors.values(), (shoes.lug, shoes.boss, shoes.small_boss), strict=True))
    holes = tuple(map(pivot_hole, anchors.values(), (shoes.pin, shoes.pin, shoes.small_pin)))
    notes = ("Ream the holes in pairs.",)
    return cut_from_plate("brake-lever", "Lever", Plate(edge, link.plate, holes), PAINTED, notes=notes, anchors=anchors)


def crank(link: Linkage) -> Part:
    shoes = link.shoes
    corners = {"pivot": 0j, "tie rod": 1j * link.crank, "thruster": complex(link.thruster_arm)}
    anchors = corners | {"spring": complex(link.spring_arm)}
    edge = link_outline(*((corner, shoes.small_boss) for corner in corners.values()))
    shape = Plate(edge, shoes.web, tuple(pivot_hole(centre, shoes.small_pin) for centre in anchors.values()))
    return cut_from_plate("brake-crank", "Bell crank", shape, PAINTED, anchors=anchors)


def frame(link: Linkage) -> Part:
    """A beam with lugs for the levers and the thruster, and two posts for the spring's bridge."""
    shoes = link.shoes
    pivot = link.pivot
    lug = shoes.lug
    thruster = link.top + complex(link.thruster_arm, -link.thruster_length)
    bridge = link.top + complex(link.spring_arm, -link.spring_rod["bridge"].end)
    inside, outside = shoes.posts(link.spring.outer_diameter)

    def tower(right: float, left: float, top: float, fillet: float = shoes.lug_corner) -> list[Corner]:
        beam = link.floor + shoes.beam
        return [Corner(right, beam), *(Corner(x, top, fillet=fillet) for x in (right, left)), Corner(left, beam)]

    holes = [
        pivot_hole(pivot, shoes.pin),
        pivot_hole(-pivot.conjugate(), shoes.pin),
        pivot_hole(thruster, shoes.small_pin),
    ]
    left = tower(lug - pivot.real, -lug - pivot.real, pivot.imag + lug)
    if shoes.count == 1:  # a second pin locks the idle lever, which then only anchors the tie rod
        left = tower(lug - shoes.pin_radius, -lug - pivot.real, lug)
        holes.append(pivot_hole(complex(-shoes.pin_radius), shoes.pin))
    end = thruster.real + shoes.small_boss
    edge = outline(
        (-lug - pivot.real, link.floor),
        (end, link.floor),
        *tower(end, thruster.real - shoes.small_boss, thruster.imag + shoes.small_boss)[1:],
        *tower(bridge.real + outside, bridge.real + inside, bridge.imag, 0),
        *tower(bridge.real - inside, bridge.real - outside, bridge.imag, 0),
        *tower(pivot.real + lug, pivot.real - lug, pivot.imag + lug),
        *left[:-1],
    )
    anchors = {
        "sole": 1j * link.floor,
        "right pivot": pivot,
        "left pivot": -pivot.conjugate(),
        "thruster": thruster,
        "bridge": bridge,
    }
    return cut_from_plate("brake-frame", "Frame", Plate(edge, shoes.web, tuple(holes)), DARK, anchors=anchors)


def foot(link: Linkage) -> Part:
    shoes = link.shoes
    first = min(-link.pivot.real - shoes.lug, link.stations[0] - link.bolt_margin) - link.foot_overhang
    last = link.top.real + link.thruster_arm + shoes.small_boss + link.foot_overhang
    return foot_plate(first, last, link.foot_width, shoes.foot, link.bolt.hole, link.stations)


def bridge(link: Linkage) -> Part:
    rod = link.shoes.rod
    corner = complex(link.shoes.posts(link.spring.outer_diameter)[1], link.half_bridge)
    shape = Plate(rectangle(-corner, corner), rod.diameter, (circle(0j, rod.hole),))
    return cut_from_plate("brake-bridge", "Spring bridge", shape, DARK)
