"""A hoist put together, with its general arrangement drawing."""

from dataclasses import replace
from functools import partial
from math import dist

from geomgen.calc import Message, rounded_down, rounded_up
from geomgen.components.bearings.part import bearing_part
from geomgen.components.keys import key_part, key_placement
from geomgen.components.motors import MOTOR_LENGTH, motor_part
from geomgen.elements.sheave import axle_part, end_rings
from geomgen.inputs.units import GRAVITY
from geomgen.machines.hoist import machinery
from geomgen.machines.hoist.deck import Frame, brake_foot
from geomgen.machines.hoist.drum_mount import GAP
from geomgen.machines.hoist.headroom import Hanging
from geomgen.machines.hoist.layout import Hoist, Hung, within_rim
from geomgen.machines.hoist.lugs import FRAME
from geomgen.machines.hook_block import ON_AXLE, block_assembly, block_parts
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.marks import CircleSize, LinearSize, Mark, diameter
from geomgen.parts.mounting import Mounting
from geomgen.parts.outlines import rectangle
from geomgen.parts.part import Later, Material, Part
from geomgen.parts.plate import Plate
from geomgen.parts.turned import Turned


def hoist_parts(hoist: Hoist, frame: Frame, hanging: Hanging) -> list[Later]:
    whole: list[Part] = []

    def part(name: str) -> Part:
        """The frame's parts take their sizes from what stands on them, so they come out of the assembly."""
        whole[:] = whole or [_assembly(hoist, frame, hanging)]
        assert isinstance(whole[0].shape, Assembly)
        return next(one for one in (whole[0], *(item for item, _ in whole[0].shape.items())) if one.name == name)

    names = ["drum-shaft", "drum-spacer", "pedestal", "deck", "motor-stool"]
    names += ["deck-rib"] if frame.ribs else []
    names += ["brake-stool"] if frame.brake_stool else []
    names += ["upper-axle", "upper-hanger"] if hoist.upper else []
    names += ["upper-filler"] if hoist.upper and hoist.equaliser else []
    names += ["equaliser-axle", "equaliser-hanger"] if hoist.equaliser else []
    return [
        *hoist.drum.parts.values(),
        *block_parts(hoist.block),
        Later("hook-block", partial(block_assembly, "hook-block", hoist.block)),
        *(hoist.equaliser.sheave.parts() if hoist.equaliser else []),
        *hoist.brake.parts.values(),
        Later("brake", partial(hoist.brake.assembly, "brake")),
        *(Later(name, partial(part, name)) for name in (*names, "assembly")),
    ]


def _unit(part: Part) -> Part:
    """A sub-assembly with a drawing of its own takes one line of the parts list."""
    return replace(part, standard=Message("See {name}", name=part.name))


def _along_x(x: float, y: float = 0.0, z: float = 0.0) -> space.Placement:
    return space.looking(space.Y, space.Z, (x, y, z))


def _drum(hoist: Hoist, frame: Frame) -> list[Component]:
    shaft = machinery.drum_shaft(hoist.mount)
    face = hoist.mount.pedestal_face
    bearing = hoist.mount.bearing
    assert isinstance(shaft.shape, Turned)
    place = ON_AXLE.holding(space.at((0, 0, -hoist.drum.length / 2)))
    along = ON_AXLE.holding(space.at((0, 0, face)))
    keys = [way for way in shaft.shape.keyways if face + way.start < hoist.drum.length / 2]
    clamped = Mounting()
    hoist.drum.fit_clamps(clamped, clamped.base(hoist.drum.part))
    return [
        *(Component(one.part, place.holding(one.placement)) for one in clamped.components),
        Component(shaft, along),
        Component(machinery.drum_spacer(hoist.mount), ON_AXLE.holding(space.at((0, 0, hoist.drum.length / 2)))),
        *(Component(key_part(hoist.drum.hub.key), along.holding(key_placement(way))) for way in keys),
        Component(frame.pedestal.part("pedestal", "Pedestal", "H7"), _along_x(face)),
        Component(bearing_part(bearing), _along_x(face)),
    ]


def _drive(hoist: Hoist, frame: Frame) -> tuple[list[Component], complex, complex]:
    """With the corners, in plan, of what it stands on."""
    (inner, outer) = hoist.mount.gear_faces
    y = hoist.motor_y
    motor = hoist.drive.motor
    brake = hoist.brake
    half = rounded_up(1.5 * max(motor.shaft_diameter, brake.drum.hub.bore), 5)
    joint = inner - half - 10
    face = joint - half - 10
    height = motor.shaft_height
    stand = machinery.stool("motor-stool", frame.motor_stool)
    low, high = brake_foot(hoist) or (0j, 0j)
    room = 2 * rounded_up(
        max(high.imag + 15, brake.drum.hub.length / 2, brake.drum.width / 2, brake.half_width) + GAP, 5
    )
    stations = [outer + (index + 0.5) * room for index in range(hoist.brakes)]
    components = [
        Component(
            machinery.gearbox(hoist, half + 8, stations[-1] + brake.drum.hub.length / 2 - outer), _along_x(inner)
        ),
        Component(machinery.coupling(hoist, half), _along_x(joint, y)),
        Component(motor_part(motor, half + 8), _along_x(face, y)),
        Component(stand, _along_x(face - rounded_up(0.73 * MOTOR_LENGTH * height), y, -height)),
        *(Component(_unit(brake.assembly("brake")), _along_x(x, y)) for x in stations),
    ]
    if frame.brake_stool:
        stand = machinery.stool("brake-stool", frame.brake_stool)
        middle = y + (low + high).real / 2
        components += [Component(stand, _along_x(x - high.imag, middle, -brake.centre_height)) for x in stations]
    first = complex(face - MOTOR_LENGTH * height, y + min(low.real, -height - 10, -hoist.mount.gear_radius - 5))
    return components, first, complex(stations[-1] + room / 2, max(y + high.real, hoist.mount.gear_radius + 5))


def _hung(hung: Hung, axis: space.Placement) -> list[Component]:
    """The axis's Y points down."""
    name = hung.name
    sheave = hung.sheave
    places = hung.places
    grip = hung.grip
    hanger = hung.hanger.part(f"{name}-hanger", "Hanger", "H8")
    components = [
        *sheave.components(places, axis),
        Component(axle_part(f"{name}-axle", sheave.axle, grip), axis),
        *end_rings(sheave.axle, grip, axis),
        *(Component(hanger, axis.holding(space.at((0, 0, z)))) for z in (grip / 2 - hung.hanger.thickness, -grip / 2)),
    ]
    if min(map(abs, places)) > 0.75 * sheave.pitch:  # the middle place is the equaliser's
        filler = sheave.spacer(f"{name}-filler", sheave.length)
        components.append(Component(filler, axis.holding(space.at((0, 0, -sheave.length / 2)))))
    return components


def _spans(hoist: Hoist, headroom: float) -> list[tuple[space.Vector, space.Vector]]:
    """Each fall from above, ending just outside the rims that it runs into."""
    sheave = hoist.block.sheave
    level = within_rim(sheave.outer_diameter, sheave.diameter, hoist.rope.diameter) - headroom
    return [
        (space.added(fall.top, (0.0, 0.0, -fall.hidden)), (fall.foot.real, fall.foot.imag, level))
        for fall in hoist.falls()
    ]


def _ropes(hoist: Hoist, hanging: Hanging) -> Part:
    """The free spans stand for the whole rope, and carry its mass."""
    rope = hoist.rope
    falls = _spans(hoist, hanging.drawn_headroom)
    metres = hanging.rope_length / 1000
    shapes = [Turned(rectangle(0j, complex(dist(*ends), rope.diameter / 2))) for ends in falls]
    steel = Material("Wire rope", metres * rope.mass / sum(shape.volume for shape in shapes) * 1e9, (0.3, 0.31, 0.33))
    spans = []
    for number, (shape, (top, bottom)) in enumerate(zip(shapes, falls, strict=True), 1):
        place = space.at(top, space.added(bottom, space.scaled(top, -1)))
        spans.append(Component(Part(f"rope-fall-{number}", "Fall of rope", shape, steel, cut=False), place))
    return Part("rope", "Wire rope", Assembly(tuple(spans)), steel, f"⌀{rope.name},  {metres:g} m")


def _deck(hoist: Hoist, hanging: Hanging, low: complex, high: complex) -> Part:
    drum = hoist.drum
    rope = hoist.rope.diameter
    spans = _spans(hoist, hanging.drawn_headroom)
    through = [
        a[1] + (b[1] - a[1]) * (z - a[2]) / (b[2] - a[2])
        for a, b in (spans[0], spans[-1])[: drum.winding.ropes]
        for z in (hoist.deck, hoist.ceiling)
    ]
    near = rounded_down(drum.pitch_diameter / 2 - 2 * rope)
    far = rounded_up(max(through) + 2 * drum.keys.layers * rope)
    window = rectangle(complex(-drum.length / 2, near), complex(drum.length / 2, far))
    note = "Lay it on beams that run across the drum: under the pedestal, the gearbox, the brakes and the ribs' ends."
    shape = Plate(rectangle(low, high), hoist.deck_thickness, (window,))
    return Part("deck", "Deck", shape, FRAME, notes=(note,), roughness=25)


def _assembly(hoist: Hoist, frame: Frame, hanging: Hanging) -> Part:
    block = hoist.block
    place = hoist.block_place
    down = (0.0, 0.0, -1.0)
    drive, low, high = _drive(hoist, frame)
    lifted = space.at((place.real, place.imag, -hanging.drawn_headroom))
    components = [*_drum(hoist, frame), *drive, Component(_unit(block_assembly("hook-block", block)), lifted)]
    if hoist.upper:
        components += _hung(hoist.upper, space.looking((0, -1, 0), down, hoist.upper_centre))
    if hoist.equaliser:
        components += _hung(hoist.equaliser, space.looking(space.X, down, hoist.equaliser_centre))
    reach = hoist.reach
    if ribs := frame.ribs:
        reach = ribs.places[1] + ribs.thickness
        stands = (space.looking(space.X, space.Z, (ribs.ends[0], y + ribs.thickness, hoist.deck)) for y in ribs.places)
        components += [Component(machinery.rib(ribs), stand) for stand in stands]
    left = min(low.real, hoist.mount.pedestal_face, place.real - block.grip / 2)
    low = complex(rounded_down(left - GAP, 10), rounded_down(low.imag - GAP, 10))
    high = complex(rounded_up(high.real + GAP, 10), rounded_up(max(high.imag, reach) + 2 * GAP, 10))
    deck = _deck(hoist, hanging, low, high)
    components += [Component(deck, space.at((0, 0, hoist.ceiling))), Component(_ropes(hoist, hanging))]
    data = (
        ("Rated load", f"{hoist.load / GRAVITY / 1e3:.3g} t"),
        ("Lift", f"{hoist.lift / 1e3:g} m"),
        ("Headroom, drum to block's axle", f"{hoist.headroom:g}"),
        ("Hoisting speed", f"{60 * hoist.drive.speed:.3g} m/min"),
        ("Duty", block.hook.duty),
        ("Falls / ropes on the drum", f"{hoist.reeving.falls} / {hoist.drum.winding.ropes}"),
        ("Motor", hoist.drive.motor.name),
        ("Gear ratio", f"{hoist.drive.ratio:g}"),
        ("Brake torque", f"{hoist.brakes} × " * (hoist.brakes > 1) + f"{hoist.brake.torque / 1e3:.4g} N·m"),
    )
    notes = ["Set the upper limit switch so that the block's axle stays the headroom below the drum's."]
    if hanging.drawn_headroom != hoist.headroom:
        notes.append("The block is not drawn at that height.")
    shape = Assembly(tuple(components), _views(hoist, frame, hanging.drawn_headroom, low, high))
    return Part("assembly", "Rope hoist", shape, notes=tuple(notes), table=data, sheet="A2")


def _views(hoist: Hoist, frame: Frame, headroom: float, low: complex, high: complex) -> tuple[Projection, ...]:
    x = hoist.block_place.real
    y = hoist.block_place.imag
    z = -headroom
    deck = hoist.deck
    half = hoist.drum.length / 2
    flange = hoist.drum.flange_diameter / 2
    throat = z + hoist.block.throat_level
    # From the rope's side, so that the motor does not hide the drum.
    front = (
        LinearSize(complex(-half, flange), complex(half, flange), "top"),
        LinearSize(complex(-high.real, deck), complex(-low.real, deck), "top"),
        LinearSize(complex(half), complex(-low.real, deck), "right"),
        *([LinearSize(complex(half), complex(-x, z), "right")] if headroom == hoist.headroom else []),
        LinearSize(complex(-x, z), complex(-x, throat), "right"),
        diameter(half, hoist.drum.bore, "right", fit="H7/h7"),
    )
    ribs = frame.ribs
    rib_corners = [complex(-place, deck + ribs.height) for place in ribs.places] if ribs else []
    end: tuple[Mark, ...] = (
        LinearSize(complex(-high.imag, deck), complex(-low.imag, deck), "top"),
        LinearSize(0j, complex(-hoist.motor_y), "top"),
        LinearSize(complex(-y, z), 0j),
        *(LinearSize(0j, corner, "top") for corner in rib_corners),
        CircleSize(0j, hoist.mount.bearing.outer_diameter, fit="H7"),
    )
    return (
        Projection(space.looking((-1, 0, 0), space.Z), marks=front),
        Projection(space.looking((0, -1, 0), space.Z), marks=end, beside="left"),
        Projection(space.looking((-1, 0, 0), (0, -1, 0)), beside="bottom"),
    )
