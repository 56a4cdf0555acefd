"""The seats joined into a shaft: what lies between each two, whether there is room for it, and the list of steps."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from geomgen.calc import Calculation, Message, rounded_up
from geomgen.components.bearings.housing_strength import HousingLoad, strong_cover, strong_housing
from geomgen.components.bearings.housings import FLOAT, SPIGOT, Cover, CoverFlange, Housing, cover_for, usual_housing
from geomgen.components.bearings.pairs import pair_duties
from geomgen.components.hubs import chamfer_for
from geomgen.components.rings import retaining_ring
from geomgen.components.shafts.fittings import SEAL_FIT, SPACER_FIT, Spacer, sealed
from geomgen.components.shafts.part import keyed, ring_groove
from geomgen.machines.shaft.seats import Seat, duty_of
from geomgen.machines.shaft.spec import ShaftSpec
from geomgen.parts.steps import Step
from geomgen.parts.turned import ShaftKeyway
from geomgen.standards.bearings import largest_fillet

CLEARANCE = 4.0  # between neighbouring parts
_SEAL_LAND = {"fit": SEAL_FIT, "roughness": 0.4}


@dataclass(frozen=True)
class Stretch:
    """A step in its place. `owner` is what must grow if it is too weak: a station's seat, or a barrel by its index."""

    start: float
    step: Step
    owner: str | int
    station: str  # the one that its results are listed under


@dataclass(frozen=True)
class Support:
    """A bearing's housing with both covers."""

    seat: Seat
    inboard: Cover
    outboard: Cover
    play: float  # of the outer ring, on each side
    height: float  # of the axis over the foot
    load: HousingLoad
    is_pushed_out: bool  # the thrust bears on the outboard cover

    @cached_property
    def housing(self) -> Housing:
        assert self.seat.bearing
        width = self.seat.bearing.width + 2 * (SPIGOT + self.play)
        return strong_housing(usual_housing(self.inboard.flange, width, self.height), self.load)


@dataclass(frozen=True)
class ShaftLayout:
    spec: ShaftSpec
    seats: tuple[Seat, ...]
    collar: float  # its diameter
    locating: str
    eased: frozenset[str | int] = frozenset()  # the owners whose corners are as round as they can be

    @cached_property
    def supports(self) -> dict[str, Support]:
        bearings = {index: seat.bearing for index, seat in enumerate(self.seats) if seat.bearing}
        height = rounded_up(max(CoverFlange(one.outer_diameter).diameter for one in bearings.values()) / 2 + 10, 5)
        duties = [duty_of(self.seats[index].load, self.spec) for index in bearings]
        duties = duties if self.locating else pair_duties([*bearings.values()], duties, "12", Calculation())
        found = {}
        for (index, bearing), duty in zip(bearings.items(), duties, strict=True):
            seat = self.seats[index]
            inner = self.seats[index + self.seats[index].way]
            floats = self.locating not in ("", seat.name) and bearing.type != "cylindrical"
            passing = sealed(seat.shoulder) if inner.way != seat.way else min(sealed(seat.shoulder), inner.approach)
            beyond = seat.tail - (bearing.width - seat.length)
            clear = seat.nut.row.number("washer_diameter") if seat.nut else 0.0
            clear = retaining_ring(seat.diameter).reach if seat.retainer == "ring" else clear
            load = HousingLoad(-seat.load.force.real, -seat.load.force.imag, duty.axial)
            is_pushed_out = bearing.is_one_way or seat.load.axial * seat.way > 0
            inboard = strong_cover(cover_for(bearing, passing), duty.axial * (not is_pushed_out))
            outboard = cover_for(bearing, seat.approach, max(beyond, 0.0), clear)
            outboard = strong_cover(outboard, duty.axial * is_pushed_out)
            found[seat.name] = Support(seat, inboard, outboard, FLOAT * floats, height, load, is_pushed_out)
        return found

    @cached_property
    def shortfalls(self) -> list[float]:
        """For each two neighbours, by how much they are too near; negative where there is room to spare."""
        return [self._edge(a, 1) + CLEARANCE - self._edge(b, -1) for a, b in pairwise(self.seats)]

    @property
    def is_crowded(self) -> bool:
        return max(self.shortfalls) > 1e-6

    @cached_property
    def stretches(self) -> list[Stretch]:
        """From left to right. Only for a layout that is not crowded."""
        found = [stretch for index in range(len(self.seats)) for stretch in self._seat_stretches(index)]
        for index, (a, b) in enumerate(pairwise(self.seats)):
            inner = b if a.way > 0 else a
            found += self._between(index, a, b, inner) if inner.retainer != "spacer" or a.way != b.way else []
        joined: list[Stretch] = []
        for one in sorted(found, key=lambda stretch: stretch.start):
            if joined and not one.step.name and replace(joined[-1].step, length=one.step.length) == one.step:
                longer = replace(one.step, length=joined[-1].step.length + one.step.length)
                joined[-1] = replace(joined[-1], step=longer)
            else:
                joined.append(one)
        return [replace(one, step=replace(one.step, eased=True)) if one.owner in self.eased else one for one in joined]

    @property
    def steps(self) -> list[Step]:
        return [stretch.step for stretch in self.stretches]

    @property
    def start(self) -> float:
        return self.stretches[0].start

    @property
    def length(self) -> float:
        return sum(step.length for step in self.steps)

    @cached_property
    def spacers(self) -> dict[str, Spacer]:
        """By the station that each holds."""
        found = {}
        for index, seat in enumerate(self.seats):
            if seat.retainer == "spacer":
                outer = self.seats[index - seat.way]
                is_sealed = bool(outer.bearing or seat.bearing)
                flange = seat.shoulder * (seat.shoulder > seat.approach)
                found[seat.name] = Spacer(outer.diameter, seat.approach, abs(seat.back - outer.face), flange, is_sealed)
        return found

    def _edge(self, seat: Seat, side: int) -> float:
        """How far a station reaches toward +x or -x, with its covers and its retainer."""
        support = self.supports.get(seat.name)
        if side == seat.way:
            return seat.face + side * (support.play + support.inboard.reach if support else 0.0)
        if support and seat.bearing:
            return seat.face + side * rounded_up(seat.bearing.width + support.play + support.outboard.reach)
        return seat.back + side * seat.tail

    def _seat_stretches(self, index: int) -> list[Stretch]:
        seat = self.seats[index]
        way = seat.way
        inner = self.seats[index + seat.way]
        is_spaced = inner.way == way and inner.retainer == "spacer"
        end = seat.back + way * (seat.overhang or -seat.tail)
        left = min(seat.face, end)
        length = abs(seat.face - end)
        step = Step(seat.diameter, length)
        if seat.has_part or seat.key:
            fit = self.spec.bearing_fit if seat.bearing else self.spec.hub_fit
            datum = ("A" if way > 0 else "B") if seat.bearing else ""
            step = Step(
                seat.diameter,
                length,
                fit,
                Message("seat {name}", name=seat.name),
                datum,
                seat.has_part and not is_spaced,
            )
        if seat.bearing:
            step = replace(step, corner_room=seat.bearing.corner_radius)
        if seat.has_part and self.spec.shoulders == "fillet":
            step = replace(
                step, fillet=largest_fillet(seat.bearing) if seat.bearing else 0.8 * chamfer_for(seat.diameter)
            )
        if seat.key:
            start = min(seat.face, seat.back) + (seat.length - seat.key.length) // 2 - left
            step = replace(step, keyways=keyed(seat.key, start, seat.key_angle, self.spec.keyway_fit))
        if seat.retainer == "ring":
            step = replace(step, grooves=(ring_groove(retaining_ring(seat.diameter), seat.back - left, way),))
        found = [(left, step)]
        if nut := seat.nut:
            length = seat.overhang + seat.tail
            width = nut.row.number("tab_width")
            depth = nut.thread - nut.row.number("tab_distance") + 0.5
            slot = ShaftKeyway(
                -width / 2 if way > 0 else 0.5, length + width / 2 - 0.5, nut.thread, width, depth, 0.2, "H11"
            )
            found.append(
                (
                    min(end, end - way * length),
                    Step(
                        nut.thread,
                        length,
                        name=Message("thread {name}", name=seat.name),
                        keyways=(slot,),
                        pitch=nut.pitch,
                    ),
                )
            )
        if is_spaced:
            far = inner.back + way * inner.overhang
            fillet = 0.6 if inner.diameter < seat.diameter + 4 else 1.0
            if seat.name in self.eased:
                fillet = max(fillet, min(inner.overhang, (inner.diameter - seat.diameter) / 2))
            spacer = Step(
                seat.diameter,
                abs(far - seat.face),
                SPACER_FIT[1],
                Message("spacer {name}", name=inner.name),
                fillet=fillet,
            )
            found.append((min(far, seat.face), spacer))
        return [Stretch(start, step, seat.name, seat.name) for start, step in found]

    def _between(self, index: int, a: Seat, b: Seat, inner: Seat) -> list[Stretch]:
        """A barrel, with a land for the seal of each bearing at its ends."""
        barrel = inner.approach if a.way == b.way else self.collar
        first, last = (
            seat.face if seat.way == side else seat.back + side * seat.tail for seat, side in ((a, 1), (b, -1))
        )
        found = []
        for seat, side, word in ((a, 1, "right"), (b, -1, "left")):
            if not (support := self.supports.get(seat.name)):
                continue
            cover = support.inboard if side == seat.way else support.outboard
            near = first if side > 0 else last
            far = self._edge(seat, side)
            if cover.shaft == barrel and last - first < abs(far - near) + 25 and not (a.bearing and b.bearing):
                far = last if side > 0 else first
            land = Step(
                cover.shaft,
                abs(far - near),
                name=Message("seal land {name} {word}", name=seat.name, word=word),
                **_SEAL_LAND,  # type: ignore[arg-type]
            )
            found.append(Stretch(min(near, far), land, index if cover.shaft == barrel else seat.name, seat.name))
            first, last = (far, last) if side > 0 else (first, far)
        if last > first:
            found.append(Stretch(first, Step(barrel, last - first), index, inner.name))
        return found
