"""The shaft once more, with the weights that the job leaves out: its own, and those of wheels that have none given."""

from bisect import bisect
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate
from math import ceil, pi

from geomgen.calc import Calculation, Message
from geomgen.components.bearings.life import BearingDuty, rate_bearing
from geomgen.components.bearings.pairs import pair_duties
from geomgen.components.bearings.part import bearing_name
from geomgen.inputs.units import GRAVITY
from geomgen.machines.shaft.layout import ShaftLayout
from geomgen.machines.shaft.seats import Seat, duty_of
from geomgen.machines.shaft.statics import Statics
from geomgen.mechanics.beam import DENSITY
from geomgen.mechanics.shaft_loads import Inner, ShaftLoads

_PIECES = 16  # at least, that the shaft's weight is lumped in


def station_mass(seat: Seat) -> float:
    """In kg. A wheel whose weight is not given is taken as half of a full disc."""
    load = seat.load
    if load.station.weight or not seat.has_part or seat.bearing:
        return load.station.weight / GRAVITY
    diameter = seat.coupling.outer_diameter if seat.coupling else load.station.diameter or 0.0
    return DENSITY * pi * diameter**2 / 8 * (load.rim.width if load.rim else seat.length)


def missing_weights(layout: ShaftLayout) -> list[tuple[float, complex]]:
    """Each as its position and its force. Only for a layout that is not crowded."""
    masses = [(seat.load.x, station_mass(seat)) for seat in layout.seats if not seat.load.station.weight]
    longest = layout.length / _PIECES
    for stretch in layout.stretches:
        step = stretch.step
        count = ceil(stretch.step.length / longest)
        mass = DENSITY * pi * step.diameter**2 / 4 * step.length / count
        masses += [(stretch.start + step.length * (i + 0.5) / count, mass) for i in range(count)]
    return [(x, complex(-GRAVITY * mass)) for x, mass in masses if mass]


@dataclass(frozen=True)
class Weighed:
    layout: ShaftLayout
    statics: Statics

    @cached_property
    def _forces(self) -> tuple[tuple[float, complex], ...]:
        """The weights, and last their two reactions."""
        first, second = self.statics.bearings
        return tuple(ShaftLoads.on_supports((first.x, second.x), missing_weights(self.layout)).forces)

    @cached_property
    def _sums(self) -> tuple[list[float], list[complex], list[complex]]:
        """The places in order, and up to each the sums of the forces and of their moments about x = 0."""
        forces = sorted(self._forces, key=lambda pair: pair[0])
        shears = accumulate((force for _, force in forces), initial=0j)
        return [x for x, _ in forces], [*shears], [*accumulate((x * force for x, force in forces), initial=0j)]

    def inner(self, first: float, last: float | None = None) -> Inner:
        places, shears, moments = self._sums
        last = first if last is None else last
        largest = 0.0
        for x in (first, last, *(x for x in (*places, *(one.x for one in self.statics.loads)) if first < x < last)):
            own = x * shears[bisect(places, x)] - moments[bisect(places, x)]
            largest = max(largest, *(abs(self.statics.moment(x, right) + own) for right in (False, True)))
        return replace(self.statics.inner(first, last), moment=round(largest, 3))

    def bearing_duties(self) -> list[tuple[Seat, BearingDuty]]:
        seats = [seat for seat in self.layout.seats if seat.bearing]
        duties = [
            duty_of(replace(seat.load, force=seat.load.force + reaction), self.layout.spec)
            for seat, (_, reaction) in zip(seats, self._forces[-2:], strict=True)
        ]
        if not self.layout.locating:
            duties = pair_duties([seat.bearing for seat in seats if seat.bearing], duties, "12", Calculation())
        return list(zip(seats, duties, strict=True))

    def record_bearings(self, calc: Calculation) -> None:
        weight = -sum(force.real for _, force in self._forces[:-2])
        calc.state("Weight that the job leaves out", weight, "N", symbol="G", key="weight")
        for seat, duty in self.bearing_duties():
            assert seat.bearing
            page = calc.of(bearing_name(seat.bearing)).within(seat.name)
            label = Message("Radial load on {name}", name=seat.name)
            page.state(label, duty.radial, "N", symbol="F_r", key="radial_load")
            rate_bearing(seat.bearing, duty, page)
