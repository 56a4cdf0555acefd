"""A hoist's brakes: how many, and what torque holds the load and stops it soon enough."""

from dataclasses import dataclass, replace
from math import pi
from typing import Literal

from geomgen.calc import Calculation, formula, rounded_up
from geomgen.calc.nesting import nested
from geomgen.components.brakes.drum import RIM_THICKNESS
from geomgen.components.brakes.duty import BrakeDuty
from geomgen.components.brakes.formulas import drum_inertia, lowering_work
from geomgen.components.brakes.heat import usual_stops
from geomgen.elements.band_brake import BandBrake, BandBrakeKeys, check_anchored, design_band_brake
from geomgen.elements.shoe_brake import ShoeBrake, ShoeBrakeKeys, design_shoe_brake
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Table
from geomgen.inputs.types import Count, Number
from geomgen.inputs.units import GRAVITY
from geomgen.machines.hoist import drive as drives
from geomgen.machines.hoist.drive import Drive
from geomgen.mechanics.duty import hold_to_duty
from geomgen.mechanics.hoisting_loads import PEAK, Loading
from geomgen.standards.duty import Duty
from geomgen.standards.keys import KeyStandard

Brake = ShoeBrake | BandBrake

_LEAST_RESERVE = 1.5
_EACH_OF_TWO = 1.25  # the reserve that either of two brakes must have alone
_MOST_RESERVE = 20.0  # that is chosen, for a motor far larger than the load needs
_ROUNDS = 4  # a stronger band brake may have a heavier drum, which takes a stronger brake


class BrakingKeys(Table):
    brake: Literal["shoe", "band"] = key("Kind of brake", "shoe")
    brakes: Count | None = key("Number of brakes; two where one will not do, if left out", None, most=2)
    brake_reserve: Number | None = key(
        "Brake torque over load torque; by the duty and the stopping distance", None, symbol="beta", least=1, most=5
    )
    shoe_brake: ShoeBrakeKeys = key("The brake, as for the kind shoe-brake", {})
    band_brake: BandBrakeKeys = key("The brake, as for the kind band-brake", {})

    @property
    def brake_keys(self) -> ShoeBrakeKeys | BandBrakeKeys:
        return self.band_brake if self.brake == "band" else self.shoe_brake


@dataclass(frozen=True)
class _Choice:
    count: int
    is_special: bool  # a shoe brake may be wider or larger than the standard ones
    reserve: float


@formula("M_b", "N*mm")
def brake_torque(beta: float, M_l: float) -> float:
    """Brake torque"""
    return beta * M_l


@formula("s", "mm")
def stopping_distance(v: float, t: float) -> float:
    """Distance that the load sinks while it stops"""
    return 1000 * v * t / 2


# From www.ytgrp.com/news/news124.html, on the upkeep of electric rope hoists.
@formula("s_p", "mm", "a maker's rule, one source")
def longest_stop(v: float) -> float:
    """Permissible: a hundredth of a minute's travel"""
    return 1000 * 60 * v / 100


@formula("k_s")
def stopping_factor(M_b: float, M_l: float, v: float, J: float, n_m: float) -> float:
    """Force in the rope over that at rest, where the brakes bite at once with M_b"""
    return 1 + 2 * 30 * v * (M_b - M_l) / (1000 * GRAVITY * J * pi * n_m)


def design_braking(
    keys: BrakingKeys, drive: Drive, lift: float, loading: Loading, standard: KeyStandard, calc: Calculation
) -> tuple[int, Brake]:
    """The number of brakes and one of them, with the checks of starting and stopping."""

    def worked(choice: _Choice, page: Calculation) -> Brake:
        return _brake(keys, choice, drive, lift, loading.duty, standard, page)

    def settled(choice: _Choice) -> tuple[_Choice, bool]:
        """With the reserve that stops the load in time, and whether that brake holds."""
        for _ in range(_ROUNDS):
            brake = worked(choice, trial := Calculation())
            needed = _stopping_reserve(drive, _added_inertia(keys, drive, _drums(choice.count, brake)))
            if keys.brake_reserve or needed <= choice.count * brake.torque / drive.holding_torque + 1e-9:
                break
            choice = replace(choice, reserve=needed)
        return choice, trial.ok

    least = keys.brake_reserve or max(
        loading.duty.brake_reserve, _stopping_reserve(drive, _added_inertia(keys, drive, 0.0))
    )
    options = [(keys.brakes, True)] if keys.brakes else [(1, False), (2, True)]
    for count, is_special in options:
        choice, holds = settled(_Choice(count, is_special, least))
        if holds:
            break
    brake = worked(choice, calc.within("brake", "Brake"))
    if isinstance(brake, BandBrake):
        check_anchored(brake, calc.within("brake"))
    calc.section("Starting and stopping")
    size = brake.drum.diameter
    drums = calc.step(drum_inertia, n=choice.count, D=size, B=brake.drum.width, s=RIM_THICKNESS(size))
    added = _added_inertia(keys, drive, drums)
    if added > drums:
        calc.state("The same, with the rest of the given inertia", added, "kg*m2", symbol="J_b")
    elif given := keys.brake_keys.inertia:
        own = drives.sinking_inertia(drive, drums)
        warning = "{brake}_brake.inertia = {given:g} kg·m² is less than the hoist's own {own:.3g}, which counts."
        calc.warn(warning, brake=keys.brake, given=given, own=own)
    drives.check_start(drive, added, calc)
    _check_stop(drive, choice.count * brake.torque, added, calc)
    _check_hardest_stop(drive, choice.count * brake.greatest_torque, drums, loading, calc)
    if keys.brake_reserve:
        hold_to_duty(keys, "brake_reserve", keys.brake_reserve, loading.duty.brake_reserve, loading.duty, calc)
    return choice.count, brake


def _drums(count: int, brake: Brake) -> float:
    return drum_inertia(count, brake.drum.diameter, brake.drum.width, RIM_THICKNESS(brake.drum.diameter))


def _added_inertia(keys: BrakingKeys, drive: Drive, drums: float) -> float:
    """On the motor's shaft: the brake drums, or what a given inertia has beyond motor, gears and load."""
    return max(drums, (keys.brake_keys.inertia or 0.0) - drives.sinking_inertia(drive, 0.0))


def _stopping_reserve(drive: Drive, added: float) -> float:
    time = longest_stop(drive.speed) / stopping_distance(drive.speed, 1.0)
    slowing = 1000 * drives.sinking_inertia(drive, added) * pi * drive.motor.speed / (30 * time)
    return min(rounded_up(1 + slowing / drive.holding_torque, 0.05), _MOST_RESERVE)


def _brake(
    keys: BrakingKeys, choice: _Choice, drive: Drive, lift: float, duty: Duty, standard: KeyStandard, calc: Calculation
) -> Brake:
    count = choice.count
    own = keys.brake_keys
    if not keys.brake_reserve:
        calc.state("Reserve", duty.brake_reserve, symbol="beta", source=duty.gost_row)
        if choice.reserve > duty.brake_reserve:
            calc.state("Reserve, raised for the stopping distance", choice.reserve, symbol="beta")
    torque = calc.step(brake_torque, beta=choice.reserve, M_l=drive.holding_torque)
    calc.state("Number of brakes", count, key="count")
    lowering = calc.step(lowering_work, Q=drive.load, H=lift, n=count) if own.service == "lowering" else None

    def stopping(drum: float) -> float:
        return _stopping_reserve(drive, _added_inertia(keys, drive, count * drum)) * drive.holding_torque / count

    share = BrakeDuty(
        torque=torque if count == 1 else max(torque / 2, _EACH_OF_TWO * drive.holding_torque),
        speed=drive.motor.speed,
        standard=standard,
        lowering_heat=lowering,
        load_torque=drive.holding_torque / count,
        inertia=drives.sinking_inertia(drive, 0.0) / count,
        stops_per_hour=own.stops_per_hour or usual_stops(duty, calc),
        torque_for=None if keys.brake_reserve else stopping,
        brakes=count,
    )
    with nested(f"{keys.brake}_brake", own):
        if isinstance(own, BandBrakeKeys):
            return design_band_brake(own, share, calc)
        return design_shoe_brake(own, share, calc, may_be_special=choice.is_special)


def _check_stop(drive: Drive, brakes: float, added: float, calc: Calculation) -> None:
    """On the way down with the full load. `brakes` is their whole torque."""
    if brakes > drive.holding_torque:
        label = "Inertia in lowering, with no friction"
        inertia = calc.step(drives.reduced_inertia, label=label, eta=1, **drives.masses(drive, added))
        time = calc.step(
            drives.ramp_time,
            "stop_time",
            label="Time to stop",
            J=inertia,
            n_m=drive.motor.speed,
            M_1=brakes,
            M_2=drive.holding_torque,
        )
        distance = calc.step(stopping_distance, "stopping_distance", v=drive.speed, t=time)
        most = calc.step(longest_stop, v=drive.speed)
        cure = "leave brake_reserve out, or use a smaller motor or brake drum"
        calc.check("stopping distance", distance, "mm", at_most=most, cure=cure, id="stopping_distance")
    cure = "use a brake_reserve of 1.5 or more"
    calc.check("brake reserve", brakes / drive.holding_torque, at_least=_LEAST_RESERVE, cure=cure, id="brake_reserve")


def _check_hardest_stop(drive: Drive, brakes: float, drums: float, loading: Loading, calc: Calculation) -> None:
    """`brakes` is their whole torque at the greatest friction. The parts are proved against yielding at the peak."""
    whole = drives.sinking_inertia(drive, drums)
    factor = calc.step(
        stopping_factor, M_b=brakes, M_l=drive.holding_torque, v=drive.speed, J=whole, n_m=drive.motor.speed
    )
    cure = "use a shoe brake, a smaller brake_reserve or a higher dynamic_factor"
    calc.check("hardest stop", factor, at_most=PEAK * loading.factor, cure=cure, id="hardest_stop")
