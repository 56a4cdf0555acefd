"""A coupling's parts and its assembly drawing. The first half runs from z = 0 to its length, with its flange last."""

from dataclasses import dataclass, replace
from math import pi

from geomgen.calc import Message, rounded_down, rounded_up
from geomgen.components import fasteners
from geomgen.components.hubs import bore_surface, chamfer_for
from geomgen.components.keys import ParallelKey, hub_keyways
from geomgen.components.wheels import hub_face
from geomgen.elements.coupling.checks import STEEL, CouplingSize, half_name, pin_name
from geomgen.parts import marks, space
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.surfaces import PLAIN, Surface, Tolerance
from geomgen.parts.turned import CrossHole, HoleCircle, Turned

_COLOUR = (0.30, 0.50, 0.42)
_SPIGOT = 3.0  # centres a flange coupling's halves, in a recess 1 mm deeper
_BACKWARD = (0.0, 0.0, -1.0)


@dataclass(frozen=True)
class Coupling:
    name: str
    size: CouplingSize
    keys: tuple[ParallelKey, ParallelKey]
    hub_lengths: tuple[float, float]
    fitted: bool = True
    steel: str = STEEL
    is_bought: bool = False  # as a whole, bored to order: its parts then get no sheets

    @property
    def length(self) -> float:
        return sum(self.hub_lengths) + self.size.gap

    @property
    def centring(self) -> float:
        return rounded_down(self.size.circle - self.size.bolt.washer_diameter, 5)

    def flange_start(self, side: int) -> float:
        size = self.size
        return self.hub_lengths[side] - (size.bush_length + 4 if side and size.pin else size.flange)

    def screw_at(self, side: int) -> float:
        """From the hub's end to its set screw, which must reach the longest key that its section is made in."""
        key = self.keys[side].size
        flange = self.flange_start(side)
        on_longest = (self.hub_lengths[side] - key.longest + key.width) / 2
        return rounded_up(max(min(flange / 2, 3 + 1.5 * key.width), min(on_longest, flange - key.width)))

    def half_name(self, side: int) -> str:
        return half_name(self.name, side)

    def ordered_as(self, what: str) -> str:
        return f"{self.size.name}, {what}" if self.is_bought else ""

    @property
    def made_names(self) -> list[str]:
        if self.is_bought:
            return []
        return [self.half_name(0), self.half_name(1), *([pin_name(self.name)] if self.size.pin else [])]


def first_half(coupling: Coupling) -> list[Component]:
    """With its set screw."""
    return _half(coupling, 0, space.HOME)


def coupling_part(coupling: Coupling, name: str, data: tuple[tuple[str, str], ...]) -> Part:
    size = coupling.size
    face = coupling.hub_lengths[0]
    far = space.at((0, 0, coupling.length), _BACKWARD, space.X)
    components = [*first_half(coupling), *_half(coupling, 1, far)]
    for centre in HoleCircle(size.count, 0, size.circle).centres:
        place = space.at((centre.real, centre.imag, face))
        components += [Component(one.part, place.holding(one.placement)) for one in _joint(coupling)]
    outer = -0.5j * size.outer_diameter
    bores = [key.diameter for key in coupling.keys]
    hubs = [-0.5j * size.hub_diameter(bore) for bore in bores]
    sizes: list[marks.Mark] = [
        marks.LinearSize(hubs[0], coupling.length + hubs[1]),
        marks.LinearSize(hubs[0], face + outer),
        marks.diameter(0, bores[0], text="⌀{} H7"),
        marks.diameter(coupling.length, bores[1], "right", text="⌀{} H7"),
        marks.diameter(face - size.flange, size.outer_diameter),
    ]
    if size.pin:
        sizes.append(marks.LinearSize(face + outer, face + size.gap + outer, reference=True))
    else:
        sizes.append(marks.diameter(face, coupling.centring, "right", fit="H7/h6"))
    if size.pin or coupling.fitted:
        fit = "H8/h8" if size.pin else "H7/k6"
        sizes.append(marks.diameter(face - size.flange, size.pin or size.thread, axis=size.circle / 2, fit=fit))
    section = Projection(space.looking(space.Z, space.X), True, tuple(sizes))
    end = Projection(space.looking(space.Y, space.X), marks=(marks.CircleSize(0j, size.circle),), beside="right")
    title = Message("{value} coupling {name}", value="Pin-and-bush" if size.pin else "Flange", name=size.name)
    gap = Message(", with a gap of {gap:g} ± 1 mm between the halves", gap=size.gap) * bool(size.gap)
    notes = Message("Align the shafts{gap}.", gap=gap), "Lock the nuts and the set screws."
    shape = Assembly(tuple(components), (section, end))
    order = coupling.ordered_as(Message("bores ⌀{bores:g} H7", bores=bores[0]))
    return Part(name, title, shape, material(coupling.steel), order, notes, data, sheet="A3")


def _half(coupling: Coupling, side: int, place: space.Placement) -> list[Component]:
    size = coupling.size
    key = coupling.keys[side]
    length = coupling.hub_lengths[side]
    bore = key.diameter / 2
    hub = size.hub_diameter(key.diameter) / 2
    outer = size.outer_diameter / 2
    back = coupling.flange_start(side)
    chamfer = chamfer_for(key.diameter)
    runout = (Tolerance("runout", 0.05 if size.pin else 0.03, ("A",)),)
    mating = Surface("mating face", roughness=3.2, tolerances=runout)
    front = [Corner(length, outer, mating, chamfer=chamfer)]
    if not size.pin:
        step, fit = (_SPIGOT, "h6") if side else (-_SPIGOT - 1, "H7")
        centring = Surface("centring", fit, roughness=1.6, tolerances=runout)
        front += [Corner(length, coupling.centring / 2, centring), Corner(length + step, coupling.centring / 2)]
    rear = Corner(0, bore, hub_face(2 * hub), chamfer=chamfer), Corner(0, hub, chamfer=chamfer)
    flange = Corner(back, hub, fillet=2.0), Corner(back, outer, Surface("rim"), chamfer=chamfer)
    profile = outline(*rear, *flange, *front, Corner(front[-1].x, bore, bore_surface(), chamfer=chamfer))
    if size.pin:
        hole, fit = (size.bush_diameter, "H11") if side else (size.pin, "H8")
    else:
        hole, fit = (size.thread, "H7") if coupling.fitted else (size.bolt.hole, "")
    position = (Tolerance("position", 0.1 if fit else 0.4, ("A",)),)
    holes = HoleCircle(size.count, hole, size.circle, surface=Surface("holes", fit, tolerances=position))
    screw = fasteners.bolt_size(min(0.6 * key.size.width + 1, 20))
    at = coupling.screw_at(side)
    tip = bore - key.size.shaft_depth + key.size.height
    tapped = CrossHole(at, screw.diameter, bore, surface=screw.tapped)
    shape = Turned(profile, hub_keyways=hub_keyways(key), holes=(holes,), cross_holes=(tapped,))
    notes = ("Ream the bolt holes together with the other half.",) if fit == "H7" else ()
    title = Message(
        "Coupling half, {value}",
        value=("pin side", "bush side")[side] if size.pin else ("recessed", "with spigot")[side],
    )
    part = Part(
        coupling.half_name(side),
        title,
        shape,
        material(coupling.steel, _COLOUR),
        coupling.ordered_as(Message("half ⌀{diameter:g}", diameter=key.diameter)),
        notes,
    )
    set_screw = _set_screw(screw, max(4.0, rounded_down(hub - tip, 2)))
    return [Component(part, place), Component(set_screw, place.holding(space.at((tip, 0, at), space.X, space.Z)))]


def _set_screw(size: fasteners.BoltSize, length: float) -> Part:
    radius = size.diameter / 2
    socket = min(0.4 * length, 0.5 * size.diameter)
    tip = Corner(0, radius, chamfer=0.6 * size.pitch)
    top = (length, radius)
    profile = outline((0, 0), (length - socket, 0), (length - socket, radius / 2), (length, radius / 2), top, tip)
    name = f"set-screw-{size.name}x{length:g}"
    standard = f"ISO 4026 {size.name}×{length:g}"
    return Part(name, "Set screw", Turned(profile), material("45H"), standard, cut=False)


def _joint(coupling: Coupling) -> list[Component]:
    """One pin or bolt with its nut, from the first half's face at z = 0."""
    size = coupling.size
    thread = coupling.size.bolt
    under_nut = size.flange + thread.washer_thickness
    reach = under_nut + thread.nut_height + 1.5 * thread.pitch
    parts = [
        Component(fasteners.washer(thread), space.at((0, 0, -under_nut))),
        Component(fasteners.nut(thread), space.at((0, 0, -under_nut - thread.nut_height), spin=pi / 6)),
    ]
    if size.pin:
        section = rectangle(0.5j * size.pin, complex(size.bush_length, size.bush_diameter / 2 - 0.25))
        sizes = f"{size.pin:g}×{size.bush_diameter:g}×{size.bush_length:g}"
        bush = Part(f"bush-{sizes.replace('×', 'x')}", "Rubber bush", Turned(section), material("NBR 80"), sizes)
        return [*parts, Component(_pin(coupling, rounded_up(reach))), Component(bush, space.at((0, 0, size.gap)))]
    length = rounded_up(size.flange + reach, 5)
    bolt = fasteners.bolt(thread, length)
    if coupling.fitted:
        designation = Message(
            "{name}×{length:g}, shank ⌀{thread:g} k6", name=thread.name, length=length, thread=size.thread
        )
        bolt = replace(bolt, name=f"fitted-{bolt.name}", title="Fitted bolt", standard=designation)
    return [*parts, Component(bolt, space.at((0, 0, size.flange), _BACKWARD, space.X))]


def _pin(coupling: Coupling, reach: float) -> Part:
    """Its collar is drawn against the flange, and the bush snaps over its head."""
    size = coupling.size
    thread = coupling.size.bolt
    radius = size.pin / 2
    collar = rounded_up(1.4 * size.pin) / 2
    head = rounded_up(1.25 * size.pin) / 2
    end = size.gap + size.bush_length
    shank = 1 - size.flange
    screw = Surface("thread", thread=thread.name, thread_depth=0.6134 * thread.pitch)
    steps = (
        (-reach, size.thread / 2, screw),
        (shank, radius, Surface("shank", "h8", roughness=1.6)),
        (0.0, collar, PLAIN),
        (size.gap, radius, Surface("bush seat", roughness=3.2)),
        (end, head, PLAIN),
    )
    corners = [Corner(-reach, 0)]
    for (start, height, surface), stop in zip(steps, (*(step[0] for step in steps[1:]), end + 3), strict=True):
        corners += [Corner(start, height, surface, chamfer=1.0 * (start == -reach))]
        corners += [Corner(stop, height, chamfer=1.0 * (stop == end + 3))]
    shape = Turned(outline(*corners, (end + 3, 0)))
    notes = ("Quenched and tempered to the strength of grade 8.8.",)
    return Part(
        pin_name(coupling.name), "Coupling pin", shape, material("C45E"), coupling.ordered_as("pin"), notes, cut=False
    )
