"""One station on a given diameter: its hub and key or its bearing, and what holds it."""

from dataclasses import dataclass, replace
from math import inf, tau
from typing import Literal

from geomgen.calc import Calculation, Message, rounded_down, rounded_up
from geomgen.components.bearings.life import BearingDuty
from geomgen.components.hubs import chamfer_for
from geomgen.components.keys import ParallelKey, size_key
from geomgen.components.rings import retaining_ring, rings
from geomgen.components.shafts.fittings import LockNut, lock_nut
from geomgen.components.wheels import HUB_DIAMETER, opening
from geomgen.elements.coupling import CouplingSize, choose_coupling
from geomgen.errors import InputError
from geomgen.machines.shaft.loads import StationLoad
from geomgen.machines.shaft.spec import ShaftSpec
from geomgen.standards.bearings import Bearing
from geomgen.standards.keys import key_size

Retainer = Literal["ring", "nut", "spacer", "set screw", "housing", "none"]
RING_SAFETY = 3.0  # on the table's capacity, which holds for a sharp-edged abutment
_OVER_KEYWAY = 3.0  # mm in diameter that a rim keeps clear of the keyway's corners
KEY_MARGIN = 10.0  # by which a hub is longer than its key: room for the undercut and the hub's overhang


@dataclass(frozen=True)
class Seat:
    load: StationLoad
    way: int  # +1 if its part is put on from the left, and so has its shoulder on the right
    diameter: float
    length: float  # of the hub or the inner ring
    retainer: Retainer = "none"
    key: ParallelKey | None = None
    bearing: Bearing | None = None
    coupling: CouplingSize | None = None
    is_end: bool = False
    approach: float = 0.0  # the diameter of the shaft, or of the spacer, that leads to it from its outer neighbour

    @property
    def name(self) -> str:
        return self.load.name

    @property
    def has_part(self) -> bool:
        return self.load.station.type != "force"

    @property
    def face(self) -> float:
        """Where it meets its shoulder, on a whole millimetre; a bearing on a half, to keep its housing in place."""
        if self.bearing:
            return round(2 * (self.load.x + self.way * (self.bearing.width / 2 - self.bearing.pressure_offset))) / 2
        return float(round(self.load.x + self.way * self.length * (1.0 if self.coupling and self.is_end else 0.5)))

    @property
    def back(self) -> float:
        return self.face - self.way * self.length

    @property
    def shoulder(self) -> float:
        """The least diameter that it can stand against."""
        if self.bearing:
            return rounded_up(self.bearing.shoulder)
        return rounded_up(self.diameter + 2 * chamfer_for(self.diameter) + 3) if self.has_part else self.diameter

    @property
    def opening(self) -> float:
        """What its wheel's rim must clear."""
        return opening(self.diameter, self.key.standard if self.key else "auto") + _OVER_KEYWAY

    @property
    def hub_diameter(self) -> float:
        """Of its wheel."""
        assert self.load.rim
        return min(HUB_DIAMETER(self.diameter), rounded_down(self.load.rim.inside + 1))

    @property
    def nut(self) -> LockNut | None:
        return lock_nut(self.diameter) if self.retainer == "nut" else None

    @property
    def tail(self) -> float:
        """The length of shaft that its ring or nut takes behind it."""
        if nut := self.nut:
            return rounded_up(nut.washer + nut.width + 2)
        if self.retainer == "ring":
            ring = retaining_ring(self.diameter)
            return rounded_up(ring.thickness + max(ring.edge_margin, 1.5) + min(chamfer_for(self.diameter), 1))
        return 0.0

    @property
    def overhang(self) -> float:
        """Over its seat's end, so that a spacer or nut presses on the part and not on the shaft."""
        return (1.0 if self.bearing else 2.0) if self.retainer in ("spacer", "nut") else 0.0

    @property
    def entry(self) -> float:
        """The largest diameter that it, and its nut, can pass over."""
        return rounded_up(self.nut.thread - 1.5 * self.nut.pitch - 1) if self.nut else self.diameter

    @property
    def facing(self) -> int:
        """The way of its part's own Z axis along the shaft."""
        if self.load.station.type == "bevel-gear":
            return 1 if self.load.axial > 0 else -1
        return -self.way if self.bearing or self.coupling else self.way

    @property
    def key_angle(self) -> float:
        """Of the shaft's first keyway. One key is always on top, whichever way the hub's 120° count."""
        return -tau / 3 if self.key and self.key.count > 1 and self.facing < 0 else 0.0


def duty_of(load: StationLoad, spec: ShaftSpec) -> BearingDuty:
    duty = spec.bearing_duty(abs(load.force), abs(load.axial), spec.speed, spec.bearing_life)
    return replace(duty, peak_factor=spec.peak_factor)


def hub_seat(
    load: StationLoad, way: int, diameter: float, is_end: bool, compact: bool, spec: ShaftSpec
) -> tuple[Seat, bool]:
    """With whether its key holds. A `compact` hub is as short as its rim and keys allow."""
    station = load.station
    if not load.torque:
        return Seat(load, way, diameter, station.hub_length or 10.0, is_end=is_end), True
    coupling = (
        choose_coupling(station.coupling, abs(load.torque), diameter, spec) if station.type == "coupling" else None
    )
    rim = coupling.shortest_hub if coupling else load.rim.width if load.rim else 0.0
    shortest = max(rim, (station.key_length or key_size(diameter, spec.key_standard).shortest) + KEY_MARGIN)
    if station.hub_length and station.hub_length < shortest:
        cause = Message(
            "is shorter than the {shortest:g} mm that its rim and key take on a seat of {diameter:g} mm",
            shortest=shortest,
            diameter=diameter,
        )
        path = f"{load.path}.hub_length"
        text = "{path} = {hub_length:g} mm {cause}. Lengthen it, or leave it out."
        raise InputError(text, path, path=path, hub_length=station.hub_length, cause=cause)
    usual = max(shortest, 0.8 * diameter if compact else coupling.hub_length if coupling else 1.2 * diameter)
    longest = station.hub_length or max(usual, (1.3 if compact else 1.9) * diameter)
    trial = Calculation()
    key = key_for(load, diameter, spec, trial, longest)
    length = station.hub_length or rounded_up(max(usual, key.length + KEY_MARGIN), 2)
    return Seat(load, way, diameter, length, key=key, coupling=coupling, is_end=is_end), trial.ok


def key_for(
    load: StationLoad,
    diameter: float,
    spec: ShaftSpec,
    calc: Calculation,
    hub: float,
    chosen: ParallelKey | None = None,
) -> ParallelKey:
    """For a hub of at most this length; or the record of one that is `chosen`."""
    station = load.station
    if station.key_length and station.key_length <= key_size(diameter, spec.key_standard).width:
        path = f"{load.path}.key_length"
        cause = "{path} = {key_length:g} mm is no longer than the key is wide. Use {shortest:g} mm or more."
        raise InputError(
            cause,
            path,
            path=path,
            key_length=station.key_length,
            shortest=key_size(diameter, spec.key_standard).shortest,
        )
    return size_key(
        abs(load.torque),
        diameter,
        calc,
        pressure=spec.key_pressure * spec.key_share,
        shear=spec.key_shear * spec.key_share,
        longest=hub - KEY_MARGIN,
        shortest=inf if station.type == "coupling" else 0.0,  # so that it reaches under the set screw
        length=chosen.length if chosen else station.key_length,
        count=chosen.count if chosen else station.keys,
        standard=spec.key_standard,
    )


def held(seat: Seat, thrust: float) -> Seat | None:
    """With a retainer of its own for this outward force; None if no ring or nut is made for its diameter."""
    wanted = seat.load.station.retainer
    if not seat.has_part or seat.coupling:
        return replace(seat, retainer="set screw" if seat.coupling else "none")
    if seat.bearing and seat.bearing.is_one_way and wanted == "auto":
        return replace(seat, retainer="housing")
    ring = rings().get(seat.diameter)
    nut = lock_nut(seat.diameter)
    is_fixed = bool(seat.load.station.fixed_seat)
    if nut and (wanted == "nut" or (wanted == "auto" and (RING_SAFETY * thrust > ring.capacity if ring else is_fixed))):
        return replace(seat, retainer="nut")
    return replace(seat, retainer="ring") if ring and wanted != "nut" else None
