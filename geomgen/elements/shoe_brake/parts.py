"""The parts of a shoe brake, and the brake put together."""

from cmath import phase, rect
from math import acos, pi

from geomgen.calc import rounded_up
from geomgen.components.brakes import parts as hardware
from geomgen.components.brakes.parts import DARK, PAINTED
from geomgen.components.fasteners import nut
from geomgen.components.keyed_hubs import Hub
from geomgen.components.pins import BRIGHT, Pin, pivot_hole
from geomgen.elements.shoe_brake import rods
from geomgen.elements.shoe_brake.layout import Linkage, Shoes, tower_half_width
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Body, Component, Composite, Projection
from geomgen.parts.geometry import Segment, arc, bounds, circle
from geomgen.parts.marks import AngularSize, CircleSize, Finish, LinearSize, Radius, diameter
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, link_outline, outline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.space import in_plan, standing
from geomgen.parts.turned import Turned
from geomgen.parts.views import Curve, centre_cross

_OWN = ("drum", "shoe", "lining", "lever", "crank", "frame", "foot", "bridge", "pin", "link-pin", "fork", "eye")
NAMES = tuple(f"brake-{name}" for name in (*_OWN, "tie-rod", "spring-rod", "spring-seat"))
_FROM_THE_LEFT = space.looking(space.Z, space.Y)


def _pins(link: Linkage) -> tuple[Pin, Pin]:
    return Pin("brake-pin", link.shoes.pin, link.grip), Pin("brake-link-pin", link.shoes.small_pin, link.grip)


def _tie(link: Linkage) -> Segment:
    return Segment(-link.top.conjugate(), link.top + 1j * link.crank)


def made_parts(link: Linkage, hub: Hub, lining: hardware.Lining) -> dict[str, Part]:
    shoes, rod = link.shoes, link.shoes.rod
    small, boss = shoes.small_pin, rounded_up(1.1 * shoes.small_pin)
    middle, top = complex(-link.offset, link.arm), 1j * link.length
    lever = Plate(
        link_outline((0j, shoes.lug), (middle, shoes.boss), (top, boss)),
        link.plate,
        (pivot_hole(0j, shoes.pin), pivot_hole(middle, shoes.pin), pivot_hole(top, small)),
    )
    joints = (0j, 1j * link.crank, complex(link.thruster_arm), complex(link.spring_arm))
    edge = link_outline(*((joint, boss) for joint in joints[:3]))
    crank = Plate(edge, shoes.web, tuple(pivot_hole(joint, small) for joint in joints))
    outside = tower_half_width(shoes, link.spring.outer_diameter)[1]
    corner = complex(outside, link.bridge_width / 2)
    bridge = Plate(rectangle(-corner, corner), rod.diameter, (circle(0j, rod.hole),))
    seat = rectangle(0.5j * rod.hole, complex(link.seat, link.seat_diameter / 2))
    frame = _frame(link)
    low, high = bounds(frame.outline)
    hole, stations = link.bolt.hole, link.stations
    first = min(low.real, stations[0] - 2 * hole)
    parts = (
        hardware.drum_part(shoes.diameter, shoes.drum_width, hub),
        _shoe(shoes),
        hardware.lining_part(shoes.diameter / 2, shoes.lining, shoes.width, 0.0, shoes.angle, lining),
        Part("brake-lever", "Lever", lever, PAINTED, notes=("Ream the holes in pairs.",), roughness=12.5, flat=True),
        Part("brake-crank", "Bell crank", crank, PAINTED, roughness=12.5, flat=True),
        Part("brake-frame", "Frame", frame, DARK, roughness=12.5, flat=True),
        hardware.foot_plate(first - 10, high.real + 10, link.foot_width, shoes.foot, hole, stations),
        Part("brake-bridge", "Spring bridge", bridge, DARK, roughness=12.5, flat=True),
        *(pin.part() for pin in _pins(link)),
        rods.fork(link),
        rods.eye(shoes),
        rods.threaded_rod("brake-tie-rod", "Tie rod", rod, _tie(link).length - 2 * shoes.fork_depth - 4, left=True),
        rods.threaded_rod("brake-spring-rod", "Spring rod", rod, link.top.imag - shoes.fork_depth - link.rod_end),
        Part("brake-spring-seat", "Spring seat", Turned(seat), BRIGHT),
    )
    return {part.name: part for part in parts}


def _shoe(shoes: Shoes) -> Part:
    """The right-hand one, where it lies in the brake."""
    inner, pin, half = shoes.diameter / 2 + shoes.lining, complex(shoes.pin_radius), shoes.angle / 2
    outer, boss = inner + shoes.back, rounded_up(1.2 * shoes.pin)
    back = hardware.ring_sector(inner, outer, -half, half)
    # The web's flanks are tangent to its boss, and must not dip into the back.
    reach = min(0.85 * half, 0.9 * acos(outer / (pin.real + boss)))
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
    tip = back[0].end.imag
    side = (
        LinearSize(complex(-shoes.width / 2, tip), complex(shoes.width / 2, tip), "top"),
        LinearSize(complex(-shoes.web / 2, -root.imag), complex(shoes.web / 2, -root.imag), fit="d11"),
    )
    guides = *centre_cross(0j, boss), Curve(Segment(0j, pin), "centre")
    end_view = Projection(space.looking((0, 0, -1), space.Y), marks=side, beside="left")
    views = Projection(marks=front, guides=guides), end_view
    bodies = Body(Plate(back, shoes.width), in_plan(0j, -shoes.width / 2)), Body(web, in_plan(0j, -shoes.web / 2))
    iron = material("EN-GJS-400", (0.25, 0.26, 0.28))
    return Part("brake-shoe", "Brake shoe", Composite(bodies, projections=views), iron, roughness=None)


def _frame(link: Linkage) -> Plate:
    """A beam with lugs for the levers and the thruster, and two posts for the spring's bridge."""
    shoes, pivot = link.shoes, link.pivot
    floor, beam = link.floor, link.floor + shoes.beam
    lug, small = shoes.lug, rounded_up(1.1 * shoes.small_pin)
    foot = link.top + complex(link.thruster_arm, -link.thruster_length)
    inside, outside = tower_half_width(shoes, link.spring.outer_diameter)
    spring = link.top.real + link.spring_arm
    radius = rounded_up(0.6 * shoes.small_pin)

    def tower(right: float, left: float, top: float, fillet: float = radius) -> list[Corner]:
        return [
            Corner(right, beam),
            Corner(right, top, fillet=fillet),
            Corner(left, top, fillet=fillet),
            Corner(left, beam),
        ]

    holes = [pivot_hole(pivot, shoes.pin), pivot_hole(-pivot.conjugate(), shoes.pin), pivot_hole(foot, shoes.small_pin)]
    left = tower(lug - pivot.real, -lug - pivot.real, pivot.imag + lug)
    if shoes.count == 1:  # a second pin locks the idle lever, which then only anchors the tie rod
        left = tower(lug - shoes.pin_radius, -lug - pivot.real, lug)
        holes.append(pivot_hole(complex(-shoes.pin_radius), shoes.pin))
    edge = outline(
        (-lug - pivot.real, floor),
        (foot.real + small, floor),
        *tower(foot.real + small, foot.real - small, foot.imag + small)[1:],
        *tower(spring + outside, spring + inside, link.bridge, 0),
        *tower(spring - inside, spring - outside, link.bridge, 0),
        *tower(pivot.real + lug, pivot.real - lug, pivot.imag + lug),
        *left[:-1],
    )
    return Plate(edge, shoes.web, tuple(holes))


def assembly(name: str, link: Linkage, hub: Hub, made: dict[str, Part], torque: float) -> Part:
    shoes, top, rod, tie = link.shoes, link.top, link.shoes.rod, _tie(link)
    centred, outer = -shoes.web / 2, -link.grip / 2
    spring, thruster = top + link.spring_arm, top + link.thruster_arm
    foot = thruster - 1j * link.thruster_length

    def put(key: str, *places: space.Placement) -> list[Component]:
        return [Component(made[f"brake-{key}"], place) for place in places]

    def along(start: complex, way: complex) -> space.Placement:
        return space.at((start.real, start.imag, 0), (way.real, way.imag, 0))

    turns = (0.0, pi)[: shoes.count]
    mirrored = [space.at((-link.pivot.real, link.pivot.imag, z), (0, 0, -1), (-1, 0, 0)) for z in (centred, -outer)]
    way, under = tie.tangent(0), complex(spring.real, link.bridge)
    seat, lock = under - 1j * link.spring.length, nut(rod)
    pin, small_pin = _pins(link)
    mains = (link.pivot, -link.pivot.conjugate(), complex(shoes.pin_radius), complex(-shoes.pin_radius))
    components = [
        *put("drum", space.HOME),
        *put("shoe", *(in_plan(0j, 0, turn) for turn in turns)),
        *put("lining", *(in_plan(0j, -shoes.width / 2, turn) for turn in turns)),
        *put("lever", in_plan(link.pivot, outer), in_plan(link.pivot, -centred), *mirrored),
        *put("crank", in_plan(top, centred)),
        *put("frame", in_plan(0j, centred)),
        *put("foot", standing(-link.centre_height)),
        *put("bridge", space.at((spring.real, link.bridge, 0), space.Y, space.X)),
        *put("eye", in_plan(tie.start, 0, phase(way))),
        *put("fork", in_plan(tie.end, 0, phase(-way)), in_plan(spring, 0, -pi / 2)),
        *put("tie-rod", along(tie.at(0.5) - way * made["brake-tie-rod"].shape.extent[1].real / 2, way)),  # type: ignore[attr-defined]
        *put("spring-rod", along(complex(spring.real, link.rod_end), 1j)),
        *put("spring-seat", along(seat, -1j)),
        *pin.fitted(*(in_plan(joint, outer) for joint in mains)),
        *small_pin.fitted(*(in_plan(joint, outer) for joint in (tie.start, tie.end, top, spring, thruster, foot))),
        Component(link.spring.part("brake-spring"), along(seat, 1j)),
        Component(lock, along(seat - 1j * link.seat, -1j)),
        Component(lock, along(seat - 1j * (link.seat + rod.nut_height), -1j)),
        Component(lock, along(spring - 1j * shoes.fork_length, -1j)),
        Component(lock, along(tie.end - way * shoes.fork_length, -way)),
        Component(rods.thruster(link), in_plan(foot, 0, pi / 2)),
    ]
    plate = made["brake-foot"].shape
    assert isinstance(plate, Plate)
    (low, high), ground = bounds(plate.outline), -link.centre_height
    first, last = plate.holes[0][0].centre, plate.holes[-1][0].centre
    summit = tie.end + 1j * rounded_up(1.1 * shoes.small_pin)
    front = (
        LinearSize(complex(low.real, ground), complex(high.real, ground)),
        LinearSize(complex(first.real, ground), complex(0, ground)),
        LinearSize(complex(0, ground), complex(last.real, ground)),
        LinearSize(complex(low.real, ground), 0j, "left"),
        LinearSize(complex(low.real, ground), summit, "left"),
        CircleSize(0j, shoes.diameter),
        CircleSize(link.pivot, shoes.pin, fit="H9/d9"),
    )
    side = (
        LinearSize(complex(first.imag, ground), complex(last.imag, ground)),
        LinearSize(complex(low.imag, ground), complex(high.imag, ground)),
        diameter(-hub.length / 2, hub.bore, fit="H7"),
    )
    views = Projection(marks=front), Projection(_FROM_THE_LEFT, True, side, beside="right")
    data = (("Braking torque", f"{torque / 1e3:.4g} N·m"), ("Spring, set to", f"{link.spring.length:g} mm"))
    notes = (
        f"Weld foot, frame and bridge: fillets a{shoes.weld:g}, all round.",
        hardware.bolting_note(link.bolt),
        "Turn the tie rod until the closed brake leaves the thruster a fifth of its stroke.",
    )
    title = f"Shoe brake ⌀{shoes.diameter:g}"
    return Part(name, title, Assembly(tuple(components), views), notes=notes, table=data, sheet="A2")
