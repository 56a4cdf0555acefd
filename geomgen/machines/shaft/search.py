"""The thinnest layout that passes: lay it out, prove it, round or thicken what fails, and go round again."""

from copy import deepcopy
from dataclasses import dataclass, replace
from itertools import pairwise
from math import cbrt

from geomgen.calc import Calculation, rounded_up
from geomgen.components.bearings.life import carries
from geomgen.components.bearings.pairs import pair_verdicts
from geomgen.components.shafts.fittings import sealed
from geomgen.errors import InputError
from geomgen.machines.shaft.classic import PartLimits
from geomgen.machines.shaft.layout import ShaftLayout
from geomgen.machines.shaft.own_weight import Weighed
from geomgen.machines.shaft.proof import Proof
from geomgen.machines.shaft.seating import SIZES, Demands, Seating, collar_gap
from geomgen.machines.shaft.seats import duty_of
from geomgen.machines.shaft.spec import ShaftSpec
from geomgen.machines.shaft.statics import Statics
from geomgen.machines.shaft.stiffness import check_weighed_stiffness, record_stiffness
from geomgen.standards.steels import Steel

_ROUNDS = 80
_FLOORS = tuple(10 * 1.04**step for step in range(84))
_BEARING = 0.75
_OVERHUNG = 0.6  # the shares of a floor that hold for these seats


@dataclass(frozen=True)
class Search:
    spec: ShaftSpec
    statics: Statics
    steel: Steel
    limits: PartLimits

    def run(self, wanted: dict[str, float]) -> tuple[ShaftLayout, bool]:
        """With whether it had to be stiffened. `wanted` are the diameters to start from."""
        seating = Seating(self.spec, self.statics, collar_gap(self.statics, wanted))
        found = self._stiff(seating, Demands(dict(wanted)))
        return self._stiff(replace(seating, compact=True), Demands(dict(wanted))) if found[0].is_crowded else found

    def _stiff(self, seating: Seating, demands: Demands) -> tuple[ShaftLayout, bool]:
        """A floor under the diameters rises, which thickens the thinnest first: they bend the most."""
        first = layout = self._strong(seating, demands)
        left, right = (index for index, seat in enumerate(first.seats) if seat.bearing)
        tried = None
        is_overhang_soft = False
        for floor in _FLOORS:
            if layout.is_crowded:
                break
            if layout != tried:
                tried = layout
                trial = Calculation()
                record_stiffness(layout, trial)
                if trial.ok:
                    check_weighed_stiffness(layout, trial)
                if trial.ok:
                    return layout, layout is not first
                # The slope in a bearing depends on the span alone.
                is_overhang_soft |= any(
                    not check.ok and not check.id.endswith(".bearing_slope") for check in trial.checks
                )
            for index, seat in enumerate(first.seats):
                share = 1.0 if left < index < right else _BEARING if seat.bearing else _OVERHUNG * is_overhang_soft
                demands.seats[seat.name] = max(demands.seats[seat.name], share * floor)
            demands.barrels[seating.collar] = max(demands.barrels.get(seating.collar, 0), rounded_up(floor))
            try:
                layout = self._laid_out(seating, demands)
                layout = layout if layout == tried else self._strong(seating, demands)
            except InputError:  # it has outgrown the tables
                break
        return first, False

    def _strong(self, seating: Seating, demands: Demands) -> ShaftLayout:
        layout = self._laid_out(seating, demands)
        for _ in range(_ROUNDS):
            if not self._raise(layout, demands):
                break
            before = layout
            layout = self._laid_out(seating, demands)
            if layout == before:  # what fails is fixed by the user, or the largest there is
                break
        return layout

    def _laid_out(self, seating: Seating, demands: Demands) -> ShaftLayout:
        seats = seating.seats(demands)
        beside = seats[seating.collar : seating.collar + 2]
        collar = max(sealed(seat.shoulder) if seat.bearing else seat.shoulder for seat in beside)
        collar = max(collar, demands.barrels.get(seating.collar, 0))
        return ShaftLayout(self.spec, tuple(seats), collar, self.statics.locating, frozenset(demands.eased))

    def _raise(self, layout: ShaftLayout, demands: Demands) -> bool:
        """Ask for more wherever this layout fails; false if it fails nowhere."""
        before = deepcopy(demands)
        seats = {seat.name: seat.diameter for seat in layout.seats}
        barrels = [
            layout.collar if a.way != b.way else (b if a.way > 0 else a).approach for a, b in pairwise(layout.seats)
        ]
        for place, reserve, is_corner in Proof(layout, self.statics, self.steel, self.limits).weak_places():
            # Short of the cube root, as a rounder corner or a single key may do the rest.
            growth = min(0.95 / cbrt(reserve), 1.5)
            owner = place.owner
            if is_corner and owner not in layout.eased:
                demands.eased.add(owner)
            elif isinstance(owner, str):
                demands.seats[owner] = max(demands.seats[owner], growth * seats[owner], seats[owner] + 0.01)
            else:
                wanted = min(rounded_up(max(growth * barrels[owner], barrels[owner] + 1)), SIZES[-1] + 50)
                demands.barrels[owner] = max(demands.barrels.get(owner, 0), wanted)
        pair = [(seat.load, seat.bearing) for seat in layout.seats if seat.bearing and seat.bearing.is_one_way]
        if pair and demands == before:
            verdicts = pair_verdicts([bearing for _, bearing in pair], [duty_of(load, self.spec) for load, _ in pair])
            demands.rejected |= {
                (load.name, one.name) for (load, one), ok in zip(pair, verdicts, strict=True) if not ok
            }
        if demands == before and not layout.is_crowded:
            for seat, duty in Weighed(layout, self.statics).bearing_duties():
                if seat.bearing and not carries(seat.bearing, duty):
                    demands.rejected.add((seat.name, seat.bearing.name))
        return demands != before
