"""The kind `travel`."""

from dataclasses import dataclass
from functools import partial
from math import pi
from typing import Any

from geomgen.calc import Calculation, Message
from geomgen.calc.choices import without_effect
from geomgen.components.keyed_hubs import SHAFT_SIZES, shaft_size
from geomgen.components.shafts.proof import NotchedSection, prove_sections
from geomgen.errors import blaming
from geomgen.inputs.units import GRAVITY
from geomgen.machines.crane_drive import braking_efficiency, choose_brake, choose_motor
from geomgen.machines.travel.figures import drive_plan, force_figure
from geomgen.machines.travel.formulas import (
    ROTATING,
    brake_torque,
    braking_force,
    bridge_wheel_load,
    design_wheel_load,
    empty_braking,
    inertia_force,
    own_moment,
    resistance,
    rolling_share,
    rotating_mass,
    slip_safety,
    support_distance,
)
from geomgen.machines.travel.rail_wheel import RailWheel, choose_wheel, mean_wheel_load
from geomgen.machines.travel.spec import TravelSpec
from geomgen.machines.travel.wheel_axle import BOTH_WAYS, STEEL, TORSION, WheelLoads, design_axle
from geomgen.mechanics.duty import state_amplifying_factor
from geomgen.mechanics.hoisting_loads import Loading
from geomgen.mechanics.motion import pulling_power, rim_torque, rolling_speed, speed_ratio
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import Inner
from geomgen.mechanics.stresses import diameter_for_torsion
from geomgen.parts.part import Part, Scheme
from geomgen.registry import LIFTING_CAUTION, Kind
from geomgen.standards.duty import duty_group
from geomgen.standards.motors import Motor

_BEARING = {"rolling": 0.015, "plain": 0.08}
_FLANGE = {"rolling": 2.0, "plain": 1.5}
_USUAL_SPEED = {"bridge": 2.0, "trolley": 50 / 60}  # m/s
_START_OVERLOAD = 1.6
_SLIP_SAFETY = 1.2
_END_GEARS = 4.0  # the ratio at each wheel, where the cross shaft runs at a medium speed


@dataclass(frozen=True)
class _Loads:
    whole: float
    empty: float
    greatest: float  # on one wheel
    least: float
    of_load: float  # the part of the greatest that is the load's
    adhesive: float  # on the driven wheels of the empty machine


def size(spec: TravelSpec, calc: Calculation) -> list[Part]:
    if spec.speed > _USUAL_SPEED[spec.machine] + 1e-9:
        warning = "A {machine} seldom runs faster than {usual_speed:g} m/min."
        calc.warn(warning, machine=spec.machine, usual_speed=60 * _USUAL_SPEED[spec.machine])
    loads = _loads(spec, calc)
    with blaming("duty"):
        loading = Loading(duty_group(spec.duty, "iso"), spec.dynamic_factor)
    mean = calc.step(mean_wheel_load, P_max=loads.greatest, P_min=loads.least)
    wheel = choose_wheel(spec, mean, loading.duty, calc)
    page = calc.within("wheel", "A driven wheel")
    usual = 0.12 if spec.wind_area else 0.2
    why = "0.12 outdoors, 0.2 indoors"
    adhesion = spec.adhesion or page.assume("Adhesion", usual, symbol="phi", why=why)
    torque = page.step(rim_torque, label="Torque at which it spins", F=adhesion * loads.greatest, d=wheel.diameter)
    gamma = state_amplifying_factor(loading.duty, page)
    design = page.step(
        design_wheel_load, "design_load", gamma_m=gamma, P=loads.greatest, psi=spec.dynamic_factor, P_Q=loads.of_load
    )
    hub = design_axle(spec, wheel, WheelLoads(loads.greatest, mean, design, torque), loading, page)
    if not spec.wind_area:
        without_effect(spec, "wind_pressure", "without a wind_area", calc)

    calc.section("Resistance")
    arm = calc.assume(
        "Arm of rolling friction",
        min(0.7, max(0.3, round(0.2 + wheel.diameter / 1600, 1))),
        "mm",
        symbol="mu",
        why="steel on steel",
    )
    friction = calc.assume("Friction of the bearings", _BEARING[spec.bearings], symbol="f", why=spec.bearings)
    flange = calc.assume(
        "Flange factor", _FLANGE[spec.bearings], symbol="k", why=Message("{bearings} bearings", bearings=spec.bearings)
    )
    share = calc.step(rolling_share, mu=arm, f=friction, d=hub.bore, D=wheel.diameter)
    track: dict[str, Any] = {"w": share, "s": spec.slope, "p": spec.wind_pressure, "A": spec.wind_area}
    steady = calc.step(resistance, "resistance", G_a=loads.whole, k=flange, **track)
    start = calc.step(inertia_force, "inertia_force", G_a=loads.whole, a=spec.acceleration)
    calc.figure(
        "The forces on a driven wheel",
        partial(force_figure, wheel.diameter, hub.bore, loads.greatest, steady / spec.driven_wheels),
    )

    count = spec.driven_wheels if spec.drive == "separate" else 1
    motor, ratio = _drive(spec, loads, wheel, count, steady, start, calc)
    shaft = _cross_shaft(spec, loads, wheel, ratio, steady + start, calc)

    calc.section("Slip and brake")
    rotors = calc.step(rotating_mass, z_m=count, J=motor.inertia, u=ratio, D=wheel.diameter)
    empty = calc.step(resistance, label="Resistance of the empty machine", G_a=loads.empty, k=flange, **track)
    pull = empty + calc.step(inertia_force, G_a=loads.empty, a=spec.acceleration)
    safety = calc.step(slip_safety, "slip_safety", phi=adhesion, N_d=loads.adhesive, F=pull)
    calc.check(
        "wheels do not spin",
        safety,
        at_least=_SLIP_SAFETY,
        cure="start more gently, or drive more wheels",
        id="wheel_spin",
    )
    mass = loads.empty / GRAVITY
    direct = 2 * count * motor.starting_ratio * motor.torque * ratio * spec.efficiency / wheel.diameter
    if empty + mass * (direct - empty) / (mass + rotors) > adhesion * loads.adhesive:
        calc.warn("Started across the line, the motor would spin the empty machine's wheels. Use a soft start.")
    best = braking_efficiency(spec.efficiency, calc)
    stopping = calc.step(braking_force, G_a=loads.whole, m_r=rotors, a=spec.acceleration, eta=best, **track)
    if stopping < 0.2 * start:
        stopping = calc.state(
            "Braking force, as it all but stops by itself: a fifth of the starting force",
            0.2 * start,
            "N",
            symbol="F_b",
        )
    brake = calc.step(brake_torque, "brake_torque", F_b=stopping, D=wheel.diameter, u=ratio, z_m=count)
    slowing = calc.step(empty_braking, F_b=stopping, eta=best, w=share, G_0=loads.empty, m_r=rotors)
    safety = calc.step(
        slip_safety,
        "skid_safety",
        label="Safety against skidding",
        phi=adhesion,
        N_d=loads.adhesive,
        F=max(mass * slowing - share * loads.empty, 1.0),
    )
    calc.check(
        "wheels do not skid",
        safety,
        at_least=_SLIP_SAFETY,
        cure="brake more gently, or drive more wheels",
        id="wheel_skid",
    )
    travelling = loads.whole / GRAVITY * (wheel.diameter / (2000 * ratio)) ** 2 / count
    shoes = choose_brake(brake, motor, loading.duty, calc, inertia=travelling)
    calc.section("Stopping")
    calc.state(
        "Stopping distance under load", 1000 * spec.speed**2 / (2 * spec.acceleration), "mm", key="stopping_distance"
    )
    data = (
        ("Speed", f"{60 * spec.speed:.4g} m/min"),
        (
            "Wheels",
            Message(
                "{wheels} × ⌀{diameter:g}, {driven_wheels} driven",
                wheels=spec.wheels,
                diameter=wheel.diameter,
                driven_wheels=spec.driven_wheels,
            ),
        ),
        ("Wheel shaft", f"⌀{hub.bore:g}, {STEEL}"),
        ("Rail", wheel.rail.text("name")),
        ("Motor", f"{count} × {motor.name}"),
        ("Ratio", f"{ratio:.1f}"),
        ("Brake", f"{count} × {shoes}"),
    )
    scheme = Scheme((drive_plan(spec, wheel, motor, shaft),))
    return [
        Part("scheme", Message("Travel gear of a {machine}", machine=spec.machine), scheme, table=data, sheet="A3"),
        wheel.part(hub),
    ]


def _loads(spec: TravelSpec, calc: Calculation) -> _Loads:
    calc.section("Wheels")
    empty = spec.own_weight
    if spec.machine == "bridge":
        trolley = (
            calc.assume("Trolley", 0.3 * spec.load, "N", symbol="G_t")
            if spec.trolley_weight is None
            else spec.trolley_weight
        )
        span = spec.span or calc.assume("Span", spec.gauge, "mm", symbol="L")
        shared: dict[str, Any] = {"G": spec.own_weight, "G_t": trolley, "L": span, "z": spec.wheels}
        greatest = calc.step(bridge_wheel_load, symbol="P_max", Q=spec.load, x=spec.approach, **shared)
        least = calc.step(bridge_wheel_load, symbol="P_min", Q=spec.load, x=span - spec.approach, **shared)
        empty += trolley
        of_load = bridge_wheel_load(0, spec.load, 0, spec.approach, span, spec.wheels)
    else:
        even = (spec.load + empty) / spec.wheels
        greatest = calc.state("Greatest wheel load, a tenth above an even share", 1.1 * even, "N", symbol="P_max")
        least = calc.state("Least wheel load", 0.9 * even, "N", symbol="P_min")
        of_load = 1.1 * spec.load / spec.wheels
    calc.result("wheel_load", greatest, "N")
    adhesive = calc.state(
        "On the driven wheels, when empty", empty * spec.driven_wheels / spec.wheels, "N", symbol="N_d"
    )
    return _Loads(
        calc.state("Whole weight", empty + spec.load, "N", symbol="G_a"), empty, greatest, least, of_load, adhesive
    )


def _heavier_side(spec: TravelSpec, loads: _Loads) -> float:
    return loads.greatest * spec.wheels / 2 / loads.whole


def _drive(
    spec: TravelSpec, loads: _Loads, wheel: RailWheel, count: int, steady: float, start: float, calc: Calculation
) -> tuple[Motor, float]:
    calc.section("Motor and ratio")
    share = 1.0
    if count > 1:
        share = calc.state("Share of one drive on the heavier side", 2 * _heavier_side(spec, loads) / count)
    running = calc.step(pulling_power, "static_power", F=share * steady, v=spec.speed, eta=spec.efficiency)
    label = Message(
        "Power to start, with {rotating:g} for the rotors and the motor at {start_overload:g} times its rating",
        rotating=ROTATING,
        start_overload=_START_OVERLOAD,
    )
    starting = calc.step(
        pulling_power,
        label=label,
        F=share * (steady + ROTATING * start) / _START_OVERLOAD,
        v=spec.speed,
        eta=spec.efficiency,
    )
    motor = choose_motor(max(running, starting), 4, "speed", calc)
    return motor, calc.step(speed_ratio, "ratio", n1=motor.speed, n2=60_000 * spec.speed / (pi * wheel.diameter))


def _cross_shaft(
    spec: TravelSpec, loads: _Loads, wheel: RailWheel, ratio: float, pull: float, calc: Calculation
) -> float:
    if spec.drive == "separate":
        return 0.0
    calc.section("Cross shaft")
    after = {"slow-shaft": 1.0, "medium-shaft": min(_END_GEARS, ratio**0.5), "fast-shaft": ratio}[spec.drive]
    calc.state("Ratio between it and a wheel", after, key="end_ratio")
    label = "Torque toward the heavier side, at the start"
    torque = calc.step(
        rim_torque, "shaft_torque", label=label, F=pull * _heavier_side(spec, loads) / after, d=wheel.diameter
    )
    with blaming("drive"):
        least = shaft_size(max(25.0, calc.step(diameter_for_torsion, T=torque, tau_p=TORSION)))

    def proved(size: float, page: Calculation) -> float:
        page.state("Cross shaft", size, "mm", symbol="d", key="shaft_diameter")
        speed = page.state("Its speed", after * rolling_speed(spec.speed, wheel.diameter), "rpm", symbol="n")
        span = page.step(support_distance, "shaft_support_distance", d=size, n=speed)
        moment = page.step(own_moment, d=size, l=min(span, spec.gauge))
        keyway = NotchedSection(0.0, Notch("keyway", size, keyways=1), Inner(moment, torque))
        prove_sections([keyway], STEEL, size, page.within("shaft"), cure="use a faster shaft", running=BOTH_WAYS)
        return size

    return calc.choose((float(size) for size in SHAFT_SIZES if size >= least), proved)


KIND = Kind(
    TravelSpec,
    size,
    "Travel gear",
    "Wheels, resistance, motor, ratio and brake of a bridge or trolley",
    caution=LIFTING_CAUTION,
)
