"""A hook block's parts and its assembly. Its axle lies on the X axis, and Z points up."""

from functools import partial
from math import pi, tan

from geomgen.calc import Message, rounded_up
from geomgen.components.bearings.part import bearing_part
from geomgen.components.fasteners import nut
from geomgen.elements.hook import UPRIGHT, hook_part, nut_part
from geomgen.elements.sheave import axle_part, end_rings, mounted, overhang, ringed_end
from geomgen.inputs.units import GRAVITY
from geomgen.machines.hook_block.layout import HookBlock
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Body, Component, Composite, Projection
from geomgen.parts.geometry import Point, Segment, circle
from geomgen.parts.marks import CircleSize, Control, Finish, LinearSize, Mark, Note, Radius, diameter
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline, rectangle, slot
from geomgen.parts.part import Later, Part
from geomgen.parts.plate import Plate
from geomgen.parts.surfaces import Surface, Tolerance
from geomgen.parts.turned import Turned
from geomgen.parts.views import curves

ON_AXLE = space.at(z=space.X, x=space.Z)  # a turned part's angle 0 points up
_FLAT = space.looking(space.Y, space.Z)  # a plate across the axle, with its y up


def _crosshead(block: HookBlock) -> Part:
    """The trunnions' axis is X."""
    half = block.room / 2
    size = block.sheave.axle
    top = block.height / 2
    reach = block.grip / 2
    side = block.width / 2
    end = ringed_end(size, reach)
    foot = complex(half + block.fillet, size / 2)
    top_of_fillet = complex(half, size / 2 + block.fillet)
    root = Segment(foot, top_of_fillet, -tan(pi / 8))
    rounding = Corner(foot.real, foot.imag, Surface(role="fillet"), bulge=root.bulge)
    trunnion = Turned(outline((half, 0), (end[0].x, 0), *end, rounding, top_of_fillet))
    body = Plate(rectangle(complex(-half, -side), complex(half, side)), block.height, (circle(0j, block.hole),))
    pocket = Turned(rectangle(0.5j * block.hole, complex(block.recess, block.bearing.outer_diameter / 2)))
    floor = top - block.recess
    outer = block.bearing.outer_diameter / 2
    seat = Segment(complex(outer, floor), complex(block.hole / 2, floor))
    journal = Segment(complex(reach, size / 2), foot)
    groove = end[2]
    low = -0.5j * size
    front: tuple[Mark, ...] = (
        LinearSize(complex(-half, -top), complex(half, -top)),
        LinearSize(low - reach, low + reach),
        LinearSize(low - end[0].x, low + end[0].x),
        LinearSize(complex(reach, size / 2), complex(end[1].x, size / 2), "top", text="2× {}", fit="H13"),
        diameter(-reach, size, "left", text="2× ⌀{}", fit="g6", datum="A"),
        diameter(groove.x, 2 * groove.y, "right", text="2× ⌀{}", deviations=groove.surface.deviations),
        LinearSize(complex(half, -top), complex(half, top), "right"),
        LinearSize(complex(-outer, floor), complex(-outer, top), "left"),
        LinearSize(complex(-outer, top), complex(outer, top), "top", text="⌀{}", fit="H8"),
        Note(complex(end[0].x, end[0].chamfer / 2 - size / 2), f"2× {end[0].chamfer:g}×45°"),
        Control(seat, (Tolerance("parallelism", rounded_up(outer / 1000, 0.05), ("A",)),)),
        Finish(seat.mapped(turn=-1, mirror=True).reversed(), 1.6),
        Finish(journal, 0.8),
        Radius(root.mapped(turn=-1, mirror=True), text="2× {}"),
    )
    above = CircleSize(0j, block.hole), LinearSize(complex(-half, -side), complex(-half, side), "left")
    shape = Composite(
        (Body(body, space.at((0, 0, -top))), *(Body(trunnion, space.at(z=(way, 0, 0))) for way in (1, -1))),
        (Body(pocket, space.at((0, 0, floor))),),
        (Projection(UPRIGHT, True, front), Projection(marks=above, beside="bottom")),
    )
    notes = (
        "Quenched and tempered; no welding. Symmetric about the hole.",
        "Both trunnions' roots are smooth, Ra 1.6, with no undercut.",
    )
    return Part("crosshead", "Crosshead", shape, material("42CrMo4", (0.36, 0.38, 0.42)), notes=notes)


def _side_plate(block: HookBlock) -> Part:
    bore = Surface("bore", fit="H8", roughness=3.2)
    ends = (0j, -1j * block.drop)
    shape = Plate(
        slot(*ends, block.plate_width), block.sheave.plate, tuple(circle(end, block.sheave.axle, bore) for end in ends)
    )
    notes = ("Bore both plates together. The rolling direction runs along the plate.",)
    return Part(
        "side-plate", "Side plate", shape, material("S355J2", (0.16, 0.17, 0.19)), "", notes, (), 12.5, flat=True
    )


def _guard(block: HookBlock) -> Part:
    hole = block.stay_for(block.sheave).hole
    holes = circle(0j, block.sheave.axle + 0.5), *(circle(place, hole) for place in block.stays)
    shape = Plate(circle(0j, 2 * block.guard_radius), block.sheave.guard, holes)
    return Part("guard", "Guard", shape, material("S235JR", (0.93, 0.70, 0.08)), roughness=12.5, flat=True)


def _stay(block: HookBlock) -> Part:
    """About z = 0."""
    screw = block.stay_for(block.sheave)
    half = block.inside / 2
    end = half + rounded_up(block.sheave.guard + screw.nut_height + 2)
    radius = screw.diameter / 2
    chamfer = 0.5 * screw.pitch
    thread = Surface("thread", thread=screw.name, thread_depth=(screw.diameter - screw.root_diameter) / 2)
    collar = rounded_up(1.6 * screw.diameter) / 2
    right = Corner(end, radius, thread, chamfer=chamfer), (half, radius), (half, collar)
    left = (-half, collar), Corner(-half, radius, thread), Corner(-end, radius, chamfer=chamfer)
    return Part("stay", "Stay", Turned(outline((-end, 0), (end, 0), *right, *left)), material("S235JR"), cut=False)


def _root_spacer(block: HookBlock) -> Part:
    return block.sheave.spacer("trunnion-spacer", block.root_spacer, chamfer=block.fillet, diameter=block.root_face[0])


def block_parts(block: HookBlock) -> list[Later]:
    sheave = block.sheave
    hook = block.hook
    found = [Later("hook", partial(hook_part, hook)), Later("hook-nut", partial(nut_part, hook)), *sheave.parts()]
    makers = {"crosshead": _crosshead, "trunnion-spacer": _root_spacer, "guard": _guard, "stay": _stay} | (
        {} if block.is_short else {"side-plate": _side_plate}
    )
    found += [Later(name, partial(make, block)) for name, make in makers.items()]
    if not block.is_short:
        found.append(Later("axle", partial(axle_part, "axle", sheave.axle, block.grip)))
    return found + ([Later("filler", partial(sheave.spacer, "filler", block.filler))] if block.filler else [])


def block_assembly(name: str, block: HookBlock) -> Part:
    sheave = block.sheave
    hook = block.hook
    half = block.inside / 2
    level = -block.drop
    outside = block.inside / 2 + sheave.guard
    under_nut = level + block.height / 2 - block.recess + block.bearing.width

    def across(x: float, at: Point = 0j, way: int = 1) -> space.Placement:
        return space.at((x, at.real, at.imag), (way, 0, 0), space.Y)

    guard = _guard(block)
    stay = _stay(block)
    lock = nut(block.stay_for(sheave))
    pin = Turned(rectangle(complex(-hook.nut_diameter / 2), complex(hook.nut_diameter / 2, hook.lock_pin / 2)))
    standard = f"ISO 8752 {hook.lock_pin:g}×{hook.nut_diameter:g}"
    components = [
        Component(hook_part(hook), space.looking(space.X, space.Z, (0, 0, block.throat_level))),
        Component(nut_part(hook), space.at((0, 0, under_nut))),
        Component(_crosshead(block), space.at((0, 0, level))),
        Component(bearing_part(block.bearing), space.at((0, 0, under_nut), (0, 0, -1))),
        Component(
            Part("lock-pin", "Spring pin", pin, material("Spring steel"), standard, cut=False),
            space.at((0, 0, under_nut + hook.pin_height), space.X),
        ),
        *end_rings(sheave.axle, block.grip, space.at((0, 0, level), space.X, space.Z)),
        *(Component(_root_spacer(block), across(way * block.room / 2, 1j * level, way)) for way in (1, -1)),
        *(Component(guard, across(x)) for x in (half, -outside)),
        *(Component(stay, across(0, place)) for place in block.stays),
        *(Component(lock, across(way * outside, place, way)) for place in block.stays for way in (1, -1)),
    ]
    if block.is_short:
        components += sheave.components(block.positions, ON_AXLE, bare=block.room / 2 + sheave.gap)
    else:
        components += mounted("axle", sheave, block.count, block.grip, ON_AXLE)
        components += [Component(_side_plate(block), across(x)) for x in (outside, -block.grip / 2)]
    if block.filler:
        components += [
            Component(sheave.spacer("filler", block.filler), across(x)) for x in (-half, half - block.filler)
        ]
    data = (
        ("Rated load", f"{hook.load / GRAVITY / 1e3:.3g} t"),
        ("Duty", hook.duty),
        ("Rope ⌀", f"{sheave.rim.rope:g}"),
        ("Falls", str(2 * block.count)),
    )
    notes = ("Pack the bearings with grease. The hook must swivel and rock freely by hand.",)
    shape = Assembly(tuple(components), _views(block))
    return Part(
        name,
        Message("Hook block, {value}", value="short" if block.is_short else "long"),
        shape,
        notes=notes,
        table=data,
        sheet="A2",
    )


def _views(block: HookBlock) -> tuple[Projection, Projection]:
    sheave = block.sheave
    reach = block.grip / 2
    places = block.positions
    end = reach + overhang(sheave.axle)
    throat = 1j * block.throat_level
    lowest = throat + 1j * min(point.imag for edge in block.hook.contour.outer for point in edge.points(1e-3))
    front: list[Mark] = [
        LinearSize(complex(-end), complex(end), "top"),
        LinearSize(complex(reach), throat + block.hook.contour.centre, "right"),
        LinearSize(complex(reach, block.guard_radius), lowest, "right"),
        diameter(places[0] - sheave.length / 2, sheave.bore, fit="N7" if sheave.bearing else "H7/r6"),
        diameter(-reach, sheave.axle, fit="g6" if block.is_short else "H8/g6"),
        Radius(block.hook.contour.stretches[1].inner[0].mapped(throat)),
    ]
    if block.count > 1:
        rim = 0.5j * sheave.outer_diameter
        front.append(LinearSize(places[0] + rim, places[-1] + rim, "top"))
    side = CircleSize(0j, 2 * block.guard_radius), CircleSize(0j, sheave.diameter)
    guides = curves(circle(0j, sheave.diameter), "centre")
    section = Projection(UPRIGHT, True, tuple(front), reach=0.25 * sheave.diameter)  # without the stay behind
    return section, Projection(_FLAT, marks=side, guides=guides, beside="left")
