"""Everything on the shaft, put together. The assembly has the job's axes, with x = 0 at the shaft's left end."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from functools import cache, partial

from geomgen.calc import Message
from geomgen.components.bearings.housings import (
    BORE_FIT,
    SPIGOT,
    Cover,
    Housing,
    cover_components,
    cover_part,
    housing_part,
)
from geomgen.components.bearings.part import bearing_part
from geomgen.components.keys import key_part, key_placement
from geomgen.components.rings import retaining_ring, ring_part
from geomgen.components.shafts.fittings import SPACER_FIT, Spacer, nut_parts, spacer_part
from geomgen.components.shafts.part import shaft_part
from geomgen.elements.coupling import Coupling, coupling_parts, first_half
from geomgen.machines.shaft.layout import ShaftLayout, Support
from geomgen.machines.shaft.part_names import coupling_name, fitting_names, wheel_name
from geomgen.machines.shaft.seats import Seat
from geomgen.machines.shaft.wheel_parts import wheel_part
from geomgen.parts import marks, space
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.part import Later, Part
from geomgen.parts.shaft import Shaft
from geomgen.parts.views import Detail
from geomgen.standards.steels import Steel

_TREATMENTS = {
    "quenched and tempered": "Quenched and tempered before finishing.",
    "case-hardening": "Case hardened; keep threads soft.",
    "case-hardening Cr-Ni-Mo": "Case hardened; keep threads soft.",
    "nitriding": "Quenched, tempered and nitrided.",
}


def coupling_of(seat: Seat, layout: ShaftLayout) -> Coupling:
    """Its other half is bored like the one on this shaft. A listed size is bought."""
    assert seat.coupling and seat.key
    name = coupling_name(seat, layout)
    fitted = layout.spec.bolts == "fitted"
    return Coupling(
        name, seat.coupling, (seat.key, seat.key), (seat.length, seat.length), fitted, is_bought=bool(seat.coupling.row)
    )


class Parts:
    """The made parts of a layout, each described once and only when asked for. Those that are alike are one."""

    def __init__(self, layout: ShaftLayout, steel: Steel, left_out: set[str]) -> None:
        self._layout = layout
        self._made: dict[Hashable, Later] = {}
        notes = [note for group, note in _TREATMENTS.items() if group == steel.group]
        notes += ["Plunge grind the seal lands, without lead."] * any(step.roughness for step in layout.steps)
        self._add("shaft", "shaft", partial(shaft_part, "shaft", "Shaft", layout.steps, steel.name, notes=notes))
        for seat in layout.seats:
            if seat.load.rim and seat.name not in left_out:
                self._add(seat, wheel_name(seat), partial(wheel_part, seat))
            if seat.coupling:
                coupling = coupling_of(seat, layout)
                whole, *members = coupling_parts(coupling, coupling.name, abs(seat.load.torque))
                self._made |= {part.name: part for part in (whole, *members)}
        makers: dict[type, Callable[..., Part]] = {Housing: housing_part, Cover: cover_part, Spacer: spacer_part}
        for fitting, name in fitting_names(layout).items():
            self._add(fitting, name, partial(makers[type(fitting)], name, fitting))

    def all(self) -> list[Later]:
        shaft, *others = self._made.values()
        return [shaft, Later("assembly", self._assembly), *others]

    def _add(self, what: Hashable, name: str, make: Callable[[], Part]) -> None:
        self._made.setdefault(what, Later(name, cache(make)))

    def _at(self, x: float, way: int) -> space.Placement:
        """For a part about Z, with z = 0 at the job's `x` and its angle 0 on top."""
        return space.at((x - self._layout.start, 0.0, 0.0), space.scaled(space.X, way), space.Y)

    def _assembly(self) -> Part:
        layout = self._layout
        spec = self._layout.spec
        components = [Component(self._made["shaft"].make(), space.ALONG_X)]
        for seat in layout.seats:
            components += self._seated(seat) + self._retainer(seat)
        for support in layout.supports.values():
            components += self._support(support)
        data = (
            ("Speed", f"{spec.speed:.5g} rpm"),
            ("Rotation, from the right", {"ccw": "counter-clockwise", "cw": "clockwise"}[spec.rotation]),
            ("Bearing life", f"{spec.bearing_life:g} h"),
        )
        notes = [
            "Fill a third of each housing with grease, and grease the seals' lips.",
            "Align the housings' bores, then bolt their feet down with grade 8.8 and dowel them.",
        ]
        if not layout.locating:
            notes.append("Set the bearings' end play to 0.05 to 0.1 mm with shims under the outer covers.")
        shape = Assembly(tuple(components), _projections(layout))
        return Part("assembly", "Shaft assembly", shape, notes=tuple(notes), table=data, sheet="A1")

    def _seated(self, seat: Seat) -> list[Component]:
        place = self._at(seat.face if seat.facing != seat.way else seat.back, seat.facing)
        found = [Component(self._made[seat].make(), place, seat.name)] if seat in self._made else []
        if seat.bearing:
            found.append(Component(bearing_part(seat.bearing), place, Message("bearing {name}", name=seat.name)))
        if seat.coupling:
            coupling = coupling_of(seat, self._layout)
            whole = self._made[coupling.name].make()
            inner = [Component(whole)] if seat.is_end else first_half(coupling)
            found += [Component(one.part, place.holding(one.placement)) for one in inner]
        if seat.key:
            shape = self._made["shaft"].make().shape
            assert isinstance(shape, Shaft)
            low, high = sorted(x - self._layout.start for x in (seat.face, seat.back))
            own = [way for way in shape.keyways if low < way.start and way.start + way.length < high]
            found += [Component(key_part(seat.key), space.ALONG_X.holding(key_placement(way))) for way in own]
        return found

    def _retainer(self, seat: Seat) -> list[Component]:
        behind = self._at(seat.back, -seat.way)
        if seat.retainer == "ring":
            return [Component(ring_part(retaining_ring(seat.diameter)), behind)]
        if seat.nut:
            washer, nut = nut_parts(seat.nut)
            return [Component(washer, behind), Component(nut, behind.holding(space.at((0, 0, seat.nut.washer))))]
        if spacer := self._layout.spacers.get(seat.name):
            return [Component(self._made[spacer].make(), self._at(seat.back - seat.way * spacer.length, seat.way))]
        return []

    def _support(self, support: Support) -> list[Component]:
        seat = support.seat
        housing = support.housing
        inner = seat.face + seat.way * support.play
        outer = inner - seat.way * (housing.width - 2 * SPIGOT)
        found = [Component(self._made[housing].make(), self._at(min(inner, outer) - SPIGOT, 1))]
        for cover, x, way in ((support.inboard, inner, seat.way), (support.outboard, outer, -seat.way)):
            members = cover_components(self._made[cover].make(), cover, housing)
            found += [Component(one.part, self._at(x, way).holding(one.placement)) for one in members]
        return found


def _projections(layout: ShaftLayout) -> tuple[Projection, ...]:
    spec = layout.spec
    start = layout.start
    ends = [complex(x, -step.diameter / 2) for x, step in ((0, layout.steps[0]), (layout.length, layout.steps[-1]))]
    sizes: list[marks.Mark] = [marks.LinearSize(ends[0], ends[1])]
    details = []
    feet = []
    radius = max(one.housing.width / 2 + one.outboard.reach for one in layout.supports.values())

    def across(first: float, last: float, size: float, fit: str) -> marks.Mark:
        span = min(first, last) - start, max(first, last) - start
        return marks.diameter(sum(span) / 2, size, fit=fit, across=span)

    for seat in layout.seats:
        if seat.has_part:
            fit = spec.bearing_fit if seat.bearing else f"H7/{spec.hub_fit}"
            sizes.append(across(seat.face, seat.back, seat.diameter, fit))
        if spacer := layout.spacers.get(seat.name):
            sizes.append(across(seat.back, seat.back - seat.way * spacer.length, spacer.bore, "/".join(SPACER_FIT)))
        if seat.bearing:
            support = layout.supports[seat.name]
            middle = seat.face - seat.way * seat.bearing.width / 2 - start
            sizes.append(
                marks.diameter(
                    middle,
                    seat.bearing.outer_diameter,
                    "right" if seat.way > 0 else "left",
                    fit=BORE_FIT,
                    across=(middle - 0.4 * seat.length, middle + 0.4 * seat.length),
                )
            )
            feet.append(complex(middle, -support.housing.height))
            details.append(Detail(complex(middle, (seat.diameter + support.housing.flange.diameter) / 4), radius))
    sizes += [marks.LinearSize(feet[0], feet[1]), marks.LinearSize(ends[0], feet[0])]
    section = Projection(space.HOME, True, tuple(sizes), details=tuple(details))
    # Across the shaft, just inside the first housing, and looking at it.
    support = next(iter(layout.supports.values()))
    housing = support.housing
    base = -1j * support.housing.height
    half = housing.foot_length / 2
    bolts = housing.bolt_spacing / 2
    mounting = (
        marks.LinearSize(base - bolts, base + bolts),
        marks.LinearSize(base - half, base + half),
        marks.LinearSize(base - half, 0j, "left"),
        marks.Note(base + bolts + 1j * housing.foot, f"2× ⌀{housing.foot_bolt.hole:g}"),
    )
    x = support.seat.face + support.play + support.inboard.reach + 0.5 - start
    cut = marks.CuttingPlane(complex(x, housing.flange.diameter / 2), complex(x, -housing.height), -1, "A")
    end = Projection(space.looking((0.0, 0.0, -1.0), space.Y, (x, 0.0, 0.0)), True, mounting, title="A-A")
    return replace(section, marks=(*section.marks, cut)), end
