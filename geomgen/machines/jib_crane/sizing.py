"""The kind `jib-crane`."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from geomgen.calc import Calculation, Message
from geomgen.calc.choices import without_effect
from geomgen.calc.sketches import Sketch
from geomgen.inputs.units import GRAVITY
from geomgen.machines.crane_drive import choose_motor
from geomgen.machines.jib_crane import truss as jib_truss
from geomgen.machines.jib_crane.bearings import Reactions, design_bearings
from geomgen.machines.jib_crane.formulas import (
    balancing_weight,
    radial_reaction,
    slewing_inertia,
    slewing_power,
    starting_torque,
    thrust,
    wind_torque,
)
from geomgen.machines.jib_crane.spec import JibCraneSpec
from geomgen.mechanics.motion import speed_ratio
from geomgen.mechanics.truss import Truss
from geomgen.parts.geometry import Point
from geomgen.parts.part import Part, Scheme
from geomgen.parts.views import View
from geomgen.registry import LIFTING_CAUTION, Kind
from geomgen.standards.duty import duty_group

_DYNAMIC = {"light": 1.1, "medium": 1.3, "heavy": 1.5}
_GROUP = {"light": "M3", "medium": "M5", "heavy": "M7"}
_EFFICIENCY = {"plain": 0.75, "rolling": 0.8}
_START_OVERLOAD = 1.6
_OWN_WEIGHTS = (0.5, 0.7, 1.0, 1.5, 2.0, 3.0, 5.0, 10.0)  # as shares of the load


@dataclass(frozen=True)
class _Weights:
    block: float
    own: float
    own_arm: float
    counter: float
    counter_arm: float
    post: float
    radial: float  # under the load; positive where the jib's side is the heavier
    greatest: float
    thrust: float


def size(spec: JibCraneSpec, calc: Calculation) -> list[Part]:
    if not spec.wind_area:
        without_effect(spec, "wind_pressure", "without a wind_area", calc)
    share = next((share for share in _OWN_WEIGHTS if spec.own_weight or _is_enough(spec, share)), _OWN_WEIGHTS[0])
    weights = _reactions(spec, share, calc)
    truss, _ = _lay_out(spec, weights)
    calc.figure("The crane and its outer forces", partial(_scheme, spec, weights, truss))
    factor = calc.state(
        "Dynamic factor", _DYNAMIC[spec.duty], symbol="psi", source=Message("{duty} duty", duty=spec.duty)
    )
    steady = Reactions(weights.greatest, weights.thrust)
    friction, sizes = design_bearings(spec, weights.post, steady, _design_reactions(spec, weights, factor, calc), calc)
    drive, turning = _slewing(spec, weights, friction, calc)
    data = (*sizes, *drive)
    loaded, bars = _truss(spec, weights, calc)
    diagram = partial(replace, paper_size=130, to_scale=False)
    views = (
        _scheme(spec, weights, truss),
        diagram(jib_truss.fields_figure(truss, loaded), title="Joint forces and fields"),
        diagram(jib_truss.cremona_figure(truss, loaded), title="Cremona diagram"),
    )
    notes = (
        Message(
            "Bar forces are for the full load with a dynamic factor of {factor:g}. Tension is positive.", factor=factor
        ),
        "Weld the joints to notch case K3 of FEM 1.001, or better.",
        Message(
            "Brace the jib sideways for {turning:.2g} kN at its tip, from slewing and wind.",
            turning=turning / spec.radius / 1000.0,
        ),
    )
    return [Part("scheme", "Slewing jib crane", Scheme(views), notes=notes, table=(*data, *bars), sheet="A3")]


def _is_enough(spec: JibCraneSpec, share: float) -> bool:
    """Whether an own weight of this share of the load covers the bars that it leads to."""
    _truss(spec, _reactions(spec, share, Calculation()), trial := Calculation())
    return all(check.ok for check in trial.checks if check.id == "own_weight")


def _lay_out(spec: JibCraneSpec, weights: _Weights) -> tuple[Truss, list[str]]:
    tip = weights.post if spec.tip_height is None else spec.tip_height
    return jib_truss.lay_out(spec.radius, weights.post, tip, spec.panels, weights.counter_arm * bool(weights.counter))


def _design_reactions(spec: JibCraneSpec, weights: _Weights, factor: float, calc: Calculation) -> Reactions:
    shared: dict[str, Any] = {
        "F": factor * spec.load,
        "F_h": factor * weights.block,
        "F_c": weights.own,
        "F_w": weights.counter,
    }
    arms: dict[str, Any] = {"L": spec.radius, "l_c": weights.own_arm, "l_w": weights.counter_arm, "h": weights.post}
    radial = calc.step(radial_reaction, label="Radial reactions with the dynamic factor", **shared, **arms)
    radial = calc.result("design_radial_force", max(abs(radial), weights.greatest), "N")
    return Reactions(radial, calc.step(thrust, label="Thrust with the dynamic factor", **shared))


def _truss(spec: JibCraneSpec, weights: _Weights, calc: Calculation) -> tuple[dict[str, Point], list[tuple[str, str]]]:
    """The outer forces under load, and each bar's line in the sheet's table."""
    calc.section("Truss")
    (truss, chord) = _lay_out(spec, weights)
    factor = _DYNAMIC[spec.duty]
    calc.say(
        "The crane's own weight lies evenly along the top chord, as far as its moment says; the rest is on the post."
    )
    loaded, empty = (
        _outer_forces(spec, weights, truss, chord, hook)
        for hook in (factor * (spec.load + weights.block), weights.block)
    )
    calc.figure(
        "The forces at the joints, and the fields between them", partial(jib_truss.fields_figure, truss, loaded)
    )
    calc.figure(
        "Cremona diagram under load: a bar's force runs between its two fields",
        partial(jib_truss.cremona_figure, truss, loaded),
    )
    limit = calc.state("Permissible stress of ties", 140.0 if spec.duty == "heavy" else 170.0, "MPa", symbol="sigma_p")
    forces = truss.forces(loaded)
    row = duty_group(_GROUP[spec.duty]).fatigue_row
    label = Message("Fatigue strength of a welded joint in group {name}, notch case K3", name=row.text("name"))
    fatigue = calc.state(label, row.number("k3"), "MPa", symbol="sigma_w", source=row)
    sections, mass = jib_truss.size_bars(truss, [forces, truss.forces(empty)], limit, fatigue, calc)
    calc.state("Mass of the bars", mass, "kg", key="truss_mass")
    calc.check(
        "bars within the own weight",
        mass * GRAVITY,
        "N",
        at_most=weights.own,
        cure="give a larger own_weight",
        id="own_weight",
    )
    return loaded, [("".join(bar), f"{forces[bar] / 1e3:+.1f} kN, 2 {section}") for bar, section in sections.items()]


def _reactions(spec: JibCraneSpec, share: float, calc: Calculation) -> _Weights:
    calc.section("Weights and reactions")
    load = spec.load
    radius = spec.radius
    on_pillar = spec.type == "pillar"

    def given(value: float | None, label: str, usual: float, unit: str, symbol: str, why: str) -> float:
        return calc.assume(label, usual, unit, symbol=symbol, why=why) if value is None else value

    block = given(spec.block_weight, "Hook block", 0.03 * load, "N", "F_h", "3 % of the load")
    own = given(spec.own_weight, "Own weight", share * load, "N", "F_c", "half the load, or what the bars need")
    arm = given(spec.own_arm, "Its arm", 0.3 * radius, "mm", "l_c", "usual is 0.25 to 0.3 of the radius")
    usual = min(0.5 * radius, 3000.0) if on_pillar else 0.5 * radius
    post = given(
        spec.bearing_distance, "Between the bearings", usual, "mm", "h", "half the radius; 3 m at most on a pillar"
    )
    shared: dict[str, Any] = {"F_h": block, "L": radius, "F_c": own, "l_c": arm}
    counter = tail = 0.0
    if on_pillar:
        tail = given(spec.counterweight_arm, "Counterweight's arm", 0.4 * radius, "mm", "l_w", "0.4 of the radius")
        counter = (
            calc.step(balancing_weight, F=load, l_w=tail, **shared)
            if spec.counterweight is None
            else spec.counterweight
        )
        calc.result("counterweight", counter, "N")
        if post > 3000:
            calc.warn("A fixed pillar is seldom taller than 3 m between its bearings.")
    shared |= {"F_w": counter, "l_w": tail, "h": post}
    loaded = calc.step(radial_reaction, "radial_force", F=load, **shared)
    empty = calc.step(radial_reaction, "empty_radial_force", label="Radial reactions without load", F=0, **shared)
    axial = calc.step(thrust, "thrust", F=load, F_h=block, F_c=own, F_w=counter)
    return _Weights(block, own, arm, counter, tail, post, loaded, max(abs(loaded), abs(empty)), axial)


def _slewing(
    spec: JibCraneSpec, weights: _Weights, friction: float, calc: Calculation
) -> tuple[tuple[tuple[str, str], ...], float]:
    """The drive's lines in the sheet's table, and the torque that bends the jib sideways."""
    calc.section("Slewing drive")
    wind = 0.0
    if spec.wind_area:
        arm = calc.assume(
            "Arm of the wind", 0.75 * spec.radius, "mm", symbol="l", why="between the jib's middle and the load"
        )
        wind = calc.step(wind_torque, "wind_torque", p=spec.wind_pressure, A=spec.wind_area, l=arm)
    steady = calc.state(
        "Resisting torque: friction and wind", friction + wind, "N*mm", symbol="T", key="slewing_torque"
    )
    arms: dict[str, Any] = {"L": spec.radius / 1e3, "l_c": weights.own_arm / 1e3, "l_w": weights.counter_arm / 1e3}
    inertia = calc.step(slewing_inertia, F=spec.load + weights.block, F_c=weights.own, F_w=weights.counter, **arms)
    start = calc.step(starting_torque, "starting_torque", J=inertia, n=spec.speed, t=3600 * spec.start_time)
    efficiency = spec.efficiency or calc.assume(
        "Efficiency",
        _EFFICIENCY[spec.bearings],
        symbol="eta",
        why=Message("{bearings} bearings", bearings=spec.bearings),
    )
    running = calc.step(slewing_power, "static_power", T=steady, n=spec.speed, eta=efficiency)
    label = Message(
        "Power to start, with the motor at {start_overload:g} times its rating", start_overload=_START_OVERLOAD
    )
    starting = calc.step(slewing_power, label=label, T=(steady + start) / _START_OVERLOAD, n=spec.speed, eta=efficiency)
    motor = choose_motor(max(running, starting), 6, "speed", calc)
    ratio = calc.step(speed_ratio, "ratio", n1=motor.speed, n2=spec.speed)
    gearbox = next((one for one in (31.5, 40.0, 50.0, 63.0, 80.0, 100.0, 125.0, 160.0) if ratio / one <= 25), 200.0)
    calc.state("Gearbox", gearbox, symbol="u_1", key="gearbox_ratio")
    pair = calc.state("Open pair", ratio / gearbox, symbol="u_2", key="open_ratio")
    data = (
        ("Slewing speed", f"{spec.speed:.3g} rpm"),
        ("Resisting torque", f"{steady / 1e3:.0f} N·m"),
        ("Motor", motor.name),
        ("Gearbox × open pair", f"{gearbox:g} × {pair:.1f}"),
    )
    return data, wind + start


def _outer_forces(
    spec: JibCraneSpec, weights: _Weights, truss: Truss, chord: list[str], hook: float
) -> dict[str, Point]:
    jib = 2 * weights.own * weights.own_arm / spec.radius
    down = {joint: jib / spec.panels * (0.5 if joint in "BT" else 1) for joint in chord}
    down["T"] += hook
    down["B"] += weights.own - jib
    down |= {"W": weights.counter} if weights.counter else {}
    # A wall crane stands on its lower bearing; a pillar carries its crane from the top.
    pin, roller = "AB" if spec.type == "wall" else "BA"
    return truss.supported({joint: -1j * weight for joint, weight in down.items()}, pin, roller, 1)


def _scheme(spec: JibCraneSpec, weights: _Weights, truss: Truss) -> View:
    sketch = Sketch(spec.radius)
    (lower, upper, tip) = (truss.joints[name] for name in "ABT")
    jib_truss.draw_truss(sketch, truss)
    sketch.line(lower - 2j * sketch.sign, upper + 2j * sketch.sign, style="centre")
    sketch.force(tip, -1j, "F + Fh", spec.load + weights.block, pulls=True)
    sketch.force(upper + (tip - upper) * weights.own_arm / spec.radius, -1j, "Fc", weights.own)
    sketch.force(upper, -1, "R", weights.radial, pulls=weights.radial > 0)
    sketch.force(lower, 1, "R", weights.radial, pulls=weights.radial < 0)
    sketch.force(lower if spec.type == "wall" else upper, 1j, "V", weights.thrust, pulls=spec.type == "pillar")
    if weights.counter:
        sketch.force(truss.joints["W"], -1j, "Fw", weights.counter, pulls=True)
        sketch.length(truss.joints["W"], lower, "bottom", "lw")
    sketch.length(lower, upper, "left", "h")
    sketch.length(lower, tip, "bottom", "L")
    sketch.length(upper, upper + (tip - upper) * weights.own_arm / spec.radius, "top", "lc")
    if spec.panels > 1:
        sketch.length(lower, truss.joints["C"])
    if abs(tip.imag - upper.imag) > 1e-6:
        sketch.length(lower, tip, "right")
    return sketch.view()


KIND = Kind(
    JibCraneSpec,
    size,
    "Slewing jib crane",
    "Reactions, counterweight, bearings, slewing drive and truss",
    caution=LIFTING_CAUTION,
)
