"""A screw jack as parts. It stands on z = 0, lowered."""

from math import pi

from geomgen.calc import Message, rounded_down, rounded_up
from geomgen.calc.sketches import Sketch, force_text, torque_text
from geomgen.components import fasteners
from geomgen.components.bearings.part import bearing_part
from geomgen.components.rings import groove_corners, retaining_ring, ring_part
from geomgen.elements.jack.screw_jack_sizes import GRIP, Head, ScrewJack, Tube
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.marks import LinearSize, Note
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.surfaces import Surface, Tolerance
from geomgen.parts.turned import CrossHole, Turned
from geomgen.parts.views import View


def _screw(jack: ScrewJack) -> Part:
    thread = jack.thread
    head = jack.head
    bolt = jack.stop.bolt
    boss = jack.threaded
    ring = retaining_ring(head.spigot)
    top = boss + head.boss
    neck = rounded_down(thread.root_diameter, 0.5) / 2
    groove = boss + head.cup_start + head.cup_floor + 0.5
    depth = rounded_up(jack.bolt_length - jack.stop.washer + 0.5 * bolt.diameter)
    hole = (bolt.diameter - bolt.pitch) / 2
    tapped = Surface("tapped hole", thread=bolt.name, thread_depth=bolt.pitch / 2)
    crest = Surface(
        "thread", thread=f"{thread.name}-7e", thread_depth=(thread.diameter - thread.root_diameter) / 2, roughness=1.6
    )
    spigot = Surface("spigot", fit="j6" if head.bearing else "d9", roughness=1.6, datum="A")
    face = Surface("collar", roughness=1.6, tolerances=(Tolerance("runout", 0.03, ("A",)),))
    end = groove - 0.5 + head.tail
    profile = outline(
        Corner(0, hole, tapped),
        (depth, hole),
        (depth, 0),
        (end, 0),
        Corner(end, head.spigot / 2, spigot, chamfer=1),
        *groove_corners(ring, groove + ring.groove_width, 0, spigot),
        Corner(top, head.spigot / 2, face),
        Corner(top, head.diameter / 2, chamfer=1),
        Corner(boss, head.diameter / 2, chamfer=1),
        Corner(boss, neck, fillet=1),
        Corner(boss - thread.pitch, neck, fillet=1),
        Corner(boss - thread.pitch, thread.diameter / 2, crest),
        Corner(0, thread.diameter / 2, chamfer=rounded_up(thread.pitch / 2)),
    )
    shape = Turned(profile, cross_holes=(CrossHole(boss + head.boss / 2, head.bar + 0.5),))
    notes = [_thread_note(jack, "the tapped end"), "Quenched and tempered."]
    notes += [] if head.bearing else ["The face under the head hardened to 45-50 HRC."]
    return Part("screw", "Lifting screw", shape, material(jack.steel), notes=tuple(notes), cut=False)


def _thread_note(jack: ScrewJack, loaded_side: str) -> str:
    """A buttress thread that is cut the wrong way round bears on its 30° flanks."""
    flanks = Message(" The 3° flanks face {loaded_side}.", loaded_side=loaded_side) if jack.thread.is_buttress else ""
    return Message("Right-hand thread, single start.{flanks}", flanks=flanks)


def _nut(jack: ScrewJack) -> Part:
    nut = jack.nut
    thread = jack.thread
    bore = Surface(
        "thread", thread=f"{thread.name}-7H", thread_depth=(thread.diameter - thread.nut_bore) / 2, roughness=1.6
    )
    seat = Surface("seat", fit="k6", roughness=1.6, datum="A")
    face = Surface("flange", roughness=3.2, tolerances=(Tolerance("runout", 0.05, ("A",)),))
    profile = outline(
        Corner(0, thread.nut_bore / 2, bore),
        (nut.height, thread.nut_bore / 2),
        Corner(nut.height, nut.flange / 2, chamfer=1),
        Corner(nut.seat, nut.flange / 2, face),
        Corner(nut.seat, nut.diameter / 2, seat),
        Corner(0, nut.diameter / 2, chamfer=1),
    )
    hole = CrossHole(nut.seat / 2, nut.dowel, jack.dowel_floor, surface=Surface(fit="H7"))
    return Part(
        "nut",
        "Nut",
        Turned(profile, cross_holes=(hole,)),
        material("CuSn12"),
        notes=(_thread_note(jack, "the flange's end"), "Drill and ream for the dowel together with the body."),
    )


def _body(jack: ScrewJack) -> Part:
    stand = jack.stand
    nut = jack.nut
    top = jack.body_height
    under = top - nut.seat
    outside = stand.neck / 2 + stand.wall
    seat = Surface("bore", fit="H7", roughness=1.6, datum="A")
    sole = Surface("foot", roughness=12.5, tolerances=(Tolerance("runout", 0.2, ("A",)),))
    profile = outline(
        (0, stand.mouth / 2),
        (under, stand.neck / 2),
        Corner(under, nut.diameter / 2, seat),
        Corner(top, nut.diameter / 2, Surface("face", roughness=3.2), chamfer=1),
        (top, outside),
        (under, outside),
        Corner(stand.foot_height, stand.mouth / 2 + stand.wall, fillet=3),
        Corner(stand.foot_height, stand.foot / 2, fillet=3),
        Corner(0, stand.foot / 2, sole),
    )
    hole = CrossHole(under + nut.seat / 2, nut.dowel, nut.diameter / 2 - 1, surface=Surface(fit="H7"))
    iron = material("EN-GJL-250", (0.62, 0.20, 0.16))
    notes = ("Drill and ream for the dowel together with the nut.",)
    return Part("body", "Body", Turned(profile, cross_holes=(hole,)), iron, notes=notes, roughness=None)


def _cup(head: Head) -> Part:
    bore = head.spigot / 2
    hollow = rounded_up(retaining_ring(head.spigot).reach / 2 + 2)
    if head.bearing:
        race = head.bearing.outer_diameter / 2
        lower = [
            Corner(0, race, Surface("bearing seat", fit="H8", roughness=1.6)),
            Corner(head.recess, race),
            Corner(head.recess, bore + 0.5),
        ]
        bore = bore + 0.5
        base = race + 5
    else:
        lower = [Corner(0, bore, Surface("bore", fit="H9", roughness=1.6), chamfer=1)]
        base = head.diameter / 2
    rim = rounded_up(max(1.2 * base, hollow + 8))
    upper = (
        (head.cup_floor, bore),
        (head.cup_floor, hollow),
        (head.cup_height, hollow),
        (head.cup_height, rim),
        (head.cup_floor, rim),
    )
    sole = Surface("sole", roughness=None if head.bearing else 1.6)
    shape = Turned(outline(*lower, *upper, Corner(0, base, sole)))
    notes = ["Score the top face so that the load cannot slide."]
    notes += [] if head.bearing else ["The lower face hardened to 45-50 HRC."]
    return Part("head", "Head", shape, material("C45"), notes=tuple(notes))


def _tube(tube: Tube) -> Part:
    wall = rectangle(0.5j * tube.bore, complex(tube.length, tube.diameter / 2))
    return Part("tube", "Tube for the handle", Turned(wall), material("S355J2"), roughness=None)


def jack_parts(jack: ScrewJack) -> list[Part]:
    head = jack.head
    nut = jack.nut
    bolt = jack.stop.bolt
    level = jack.boss_level
    end = jack.handle_length + GRIP
    reach = min(end, head.reach)
    behind = rounded_up(head.diameter / 2 + head.bar, 5)
    bar = outline((0, 0), (reach + behind, 0), *(Corner(x, head.bar / 2, chamfer=1) for x in (reach + behind, 0)))
    handle = Part("handle", "Handle", Turned(bar), material("C45"), cut=False)
    disc = Turned(rectangle(0.5j * bolt.hole, complex(jack.stop.washer, jack.thread.diameter / 2 + 4)))
    made = [
        _body(jack),
        _nut(jack),
        _screw(jack),
        _cup(head),
        handle,
        Part("stop", "Stop washer", disc, material("S235JR"), flat=True),
    ]
    bottom = level - jack.threaded
    handle_level = level + head.boss / 2
    levels = 0.0, jack.body_height - nut.seat, bottom, level + head.cup_start
    components = [Component(part, space.at((0, 0, z))) for part, z in zip(made, levels, strict=False)]
    dowel_length = rounded_down(jack.stand.neck / 2 + jack.stand.wall - jack.dowel_floor)
    pin = Turned(rectangle(0j, complex(dowel_length, nut.dowel / 2)))
    dowel = Part(
        "dowel",
        "Parallel pin",
        pin,
        material("Steel"),
        Message("ISO 2338 {dowel:g} m6, cut to {dowel_length:g}", dowel=nut.dowel, dowel_length=dowel_length),
        cut=False,
    )
    components += [
        Component(handle, space.at((-behind, 0, handle_level), space.X)),
        Component(made[5], space.at((0, 0, bottom - jack.stop.washer))),
        Component(fasteners.bolt(bolt, jack.bolt_length), space.at((0, 0, bottom - jack.stop.washer))),
        Component(dowel, space.at((jack.dowel_floor, 0, jack.body_height - nut.seat / 2), space.X)),
        Component(
            ring_part(retaining_ring(head.spigot)), space.at((0, 0, level + head.cup_start + head.cup_floor + 0.5))
        ),
    ]
    if head.bearing:
        components.append(Component(bearing_part(head.bearing), space.at((0, 0, level + head.boss))))
    if jack.tube:
        made.append(_tube(jack.tube))
        components.append(Component(made[-1], space.at((end - jack.tube.length, 0, handle_level), space.X)))
    foot = jack.stand.foot / 2
    seat = complex(nut.diameter / 2, jack.body_height - nut.seat)
    marks = (
        LinearSize(complex(-foot), complex(foot), text="⌀{}"),
        LinearSize(complex(-foot), complex(-head.spigot, jack.lowered_height), "left", text="{} lowered"),
        LinearSize(-seat.conjugate(), seat, text="⌀{}", fit="H7/k6", round=True),
        LinearSize(1j * handle_level, complex(reach, handle_level), "top"),
        Note(complex(jack.thread.diameter / 2, bottom + jack.lift / 2), f"{jack.thread.name}-7H/7e"),
    )
    data = (
        ("Load", f"{jack.load / 1e3:.4g} kN"),
        ("Lift", f"{jack.lift:g}"),
        ("Hand's distance from the axis", f"{jack.handle_length:g}"),
    )
    notes = [
        "Grease the thread and the head.",
        Message("Lock the screw {name} with adhesive: it stops the lift.", name=bolt.name),
    ]
    notes += (
        [Message("The tube slips over the handle, and then ends {end:g} from the axis.", end=end)] if jack.tube else []
    )
    section = Projection(space.looking(space.X, space.Z), True, marks, without=("tube",))  # it would halve the scale
    shape = Assembly(tuple(components), (section,))
    return [*made, Part("assembly", "Screw jack", shape, notes=tuple(notes), table=data, sheet="A3")]


def force_figure(jack: ScrewJack, force: float, torque: float) -> View:
    top = jack.lowered_height + jack.lift
    radius = jack.thread.diameter / 2
    stand = jack.stand
    height = jack.body_height
    sketch = Sketch(top)
    boss = jack.boss_level + jack.lift
    sketch.ground(complex(-0.8 * stand.foot), complex(0.8 * stand.foot))
    neck = stand.neck / 2 + stand.wall
    sketch.line(complex(-stand.foot / 2), complex(-neck, height), complex(neck, height), complex(stand.foot / 2))
    sketch.box(complex(-radius, height), complex(radius, boss))
    sketch.box(complex(-jack.head.diameter / 2, boss), complex(jack.head.diameter / 2, top))
    end = complex(min(jack.handle_length, 0.7 * top), boss + jack.head.boss / 2)
    sketch.line(1j * end.imag, end)
    sketch.force(1j * top, -1j, "Q", jack.load)
    sketch.force(0j, 1j, "Q", jack.load, pulls=True)
    sketch.label(
        end,
        Message(
            "{force_text} at {handle_length:g} mm", force_text=force_text("F", force), handle_length=jack.handle_length
        ),
    )
    sketch.turn(1j * (height + 0.6 * jack.lift + 5 * radius), 5 * radius, 1.3 * pi, 1.7 * pi, torque_text("Tt", torque))
    sketch.length(complex(-radius, jack.boss_level), complex(-radius, boss), "left", "H")
    return sketch.view(paper_size=100)
