"""Sizing a package reducer's two shafts, with their bushes, keys and bearings."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import cbrt, pi

from geomgen.calc import Calculation, Message, formula, rounded_up
from geomgen.components.bearings.life import BearingDuty, carries, choose_bearing, rate_bearing
from geomgen.components.bearings.part import bearing_name
from geomgen.components.keyed_hubs import Hub, shaft_size, size_hub
from geomgen.components.keys import size_key
from geomgen.components.wheels import opening
from geomgen.errors import InputError
from geomgen.machines.package_reducer.layout import SIDES, Reducer, ReducerTrain, Spindle, Stage, bush_diameter
from geomgen.machines.package_reducer.steps import proved, tooth_forces
from geomgen.mechanics import stresses as mechanics
from geomgen.standards.bearings import Bearing, BearingType
from geomgen.standards.keys import KeyStandard

_TORSION = 40.0  # MPa
_BUSH_HEAT = 12.0  # MPa·m/s, for bronze in oil. The pressure itself stays far below its limit on a shaft that holds.
_BEARING_OFFSET = 25.0  # from the outermost teeth to a bearing's middle
_TYPES: tuple[BearingType, ...] = ("deep-groove", "spherical")


@formula("pv", "MPa*m/s")
def bush_heating(p: float, d: float, n_s: float, n_t: float) -> float:
    """Pressure times sliding speed, between shaft and twin"""
    return p * pi * d * abs(n_s - n_t) / 60000


@dataclass(frozen=True)
class ShaftRules:
    life: float  # of the bearings
    stress: float  # the nominal one that the diameters start from
    key_standard: KeyStandard


def design_shafts(stages: Sequence[Stage], rules: ShaftRules, calc: Calculation) -> Reducer:
    standard = rules.key_standard
    page = calc.of("output-shaft").within("output_end", "End of the output shaft")
    end = size_hub(stages[-1].wheel_torque, page, torsion=_TORSION, standard=standard)
    train = ReducerTrain(tuple(stages), stages[-1].wheel.width)
    # The last wheel's hub is as long as its keys need, and its length in turn bends the shaft and widens its seat.
    for _ in range(4):
        seat = _seat(train, _far_bearing(train, end, rules.life), rules.stress)
        key = size_key(stages[-1].wheel_torque, seat, Calculation(), longest=1.1 * seat, standard=standard)
        key = size_key(stages[-1].wheel_torque, seat, Calculation(), count=key.count, standard=standard)
        train = replace(train, hub_length=max(train.hub_length, rounded_up(key.length + 4, 2)))
    output = _spindle(train, 1, end, rules, calc.within("output", "Output shaft"))
    page = calc.of("input-shaft").within("input_end", "End of the input shaft")
    end = size_hub(stages[0].pinion_torque, page, standard=standard)
    first = _spindle(train, 0, end, rules, calc.within("input", "Input shaft"))
    for a, b in zip(first.bearings, output.bearings, strict=True):
        if (a.outer_diameter + b.outer_diameter) / 2 > train.distance - 8:
            raise InputError("the bearings of the two shafts would meet. Use a larger centre distance or less power.")
    calc.carries_no_load("washer", "input-spacer", "output-spacer")  # spur teeth push nothing along the shafts
    return proved(Reducer(train, (first, output)), calc)


def _bearing(duty: BearingDuty, least: float) -> Bearing:
    """A ball bearing if one near the least bore will do."""
    options = [choose_bearing(duty, least, type, largest_bore=max(1.3 * least, 25)) for type in _TYPES]
    return next((one for one in options if carries(one, duty)), options[-1])


def _least_diameter(moment: float, torque: float, stress: float) -> float:
    return cbrt(mechanics.shaft_stress(moment, torque, 1) / stress)


def _bending(train: ReducerTrain) -> tuple[float, float, float]:
    """The reactions and the greatest moment, before the bearings' places are known."""
    forces = [(z + _BEARING_OFFSET, force) for z, force in tooth_forces(train)]
    return mechanics.beam(forces, train.ends[-1] + train.overhang + 2 * _BEARING_OFFSET)


def _far_bearing(train: ReducerTrain, end: Hub, life: float) -> Bearing:
    """Of the output shaft, whose end it must pass."""
    duty = BearingDuty(_bending(train)[1], 0.0, train.stages[-1].wheel_speed, life, in_oil=True)
    return _bearing(duty, max(15.0, end.bore + 2))


def _seat(train: ReducerTrain, bearing: Bearing, stress: float) -> float:
    moment = _bending(train)[2]
    torque = train.stages[-1].wheel_torque
    least = _least_diameter(moment, torque, stress)
    return shaft_size(max(least, bearing.shoulder, bearing.bore + 3))


def _spindle(train: ReducerTrain, side: int, end: Hub, rules: ShaftRules, calc: Calculation) -> Spindle:
    stages = train.stages
    life = rules.life
    standard = rules.key_standard
    speed, torque = (
        (stages[-1].wheel_speed, stages[-1].wheel_torque) if side else (stages[0].speed, stages[0].pinion_torque)
    )
    calc.say("The radial tooth forces all push the shafts apart; the tangential ones change their sense at each stage.")
    left, right, moment = _bending(train)
    calc.state("Greatest bending moment", moment, "N*mm", symbol="M", key="moment")
    duties = [BearingDuty(force, 0.0, speed, life, in_oil=True) for force in (left, right)]

    # Between its left bearing and the last wheel the output shaft only bends.
    least = _least_diameter(moment, 0.0 if side else torque, rules.stress)
    near = _bearing(duties[0], max(15.0, 0.65 * least, (end.bore + 2) * (1 - side)))
    far = _far_bearing(train, end, life) if side else _bearing(duties[1], max(15.0, 0.7 * least))
    body = calc.state(
        "Diameter under the twins",
        shaft_size(max(least, near.shoulder, near.bore + 3)),
        "mm",
        symbol="d",
        key="diameter",
    )
    for twin in train.twins(side):
        _check_twin(train, twin, body, speed, calc.of(f"bush-{twin}"))
    if side:
        seat = calc.state("Seat of the last wheel", _seat(train, far, rules.stress), "mm", symbol="d", key="seat")
        gear = stages[-1].wheel
        room = train.hub_length
    else:
        seat = body
        gear = stages[0].pinion
        room = stages[0].pinion.width
    key = size_key(torque, seat, Calculation(), longest=room - 2, shortest=min(room - 2, 0.6 * seat), standard=standard)
    if gear.root_diameter < opening(seat, standard) + 3 * gear.module:
        raise InputError("a keyed gear would have no rim over its shaft. Use a larger centre distance or less power.")
    if key.length > room - 2:
        key = replace(key, length=room - 2)
        if key.length < 1.2 * key.size.width:
            raise InputError(
                "a keyed gear would be too narrow for its key. Use a larger centre distance or less power."
            )
        remark = "The shortest standard key is longer than the gear is wide, so it is cut to {length:g} mm."
        calc.say(remark, length=key.length)
    page = calc.of(f"{SIDES[side]}-shaft", "wheel" if side else "pinion", key.part_name)
    size_key(torque, seat, page, length=key.length, count=key.count, standard=standard)
    for name, bearing, duty in zip(("left", "right"), (near, far), duties, strict=True):
        page = calc.of(bearing_name(bearing)).within(name, Message("Its {name} bearing", name=name))
        page.state("Radial load", duty.radial, "N", symbol="F_r", key="radial_load")
        rate_bearing(bearing, duty, page)
    return Spindle(body, (near, far), key, end.key)


def _check_twin(train: ReducerTrain, twin: int, shaft: float, speed: float, calc: Calculation) -> None:
    before = train.stages[twin - 1]
    after = train.stages[twin]
    if after.pinion.root_diameter < bush_diameter(shaft) + 4 * after.pinion.module:
        raise InputError("a twin's pinion would have no rim over its bush. Use a larger centre distance or less power.")
    label = Message("Pressure on the bush of twin {twin}", twin=twin)
    pressure = calc.step(
        mechanics.journal_pressure, label=label, F=before.normal + after.normal, d=shaft, l=train.twin_length(twin)
    )
    cure = "use a larger centre distance, or a slower input"
    heat = calc.step(bush_heating, p=pressure, d=shaft, n_s=speed, n_t=after.speed)
    name = Message("bush {twin}, heating", twin=twin)
    calc.check(name, heat, "MPa*m/s", at_most=_BUSH_HEAT, cure=cure, id=f"bush{twin}_heating")
