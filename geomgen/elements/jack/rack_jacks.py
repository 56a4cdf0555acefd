"""Lever and geared rack jacks: their teeth, forces and schemes."""

from functools import partial
from itertools import accumulate
from math import ceil, log, pi, radians, sin, sqrt

from geomgen.calc import Calculation, Message, formula
from geomgen.calc.sketches import Sketch
from geomgen.components.gears import gear_modules
from geomgen.elements.jack.lever import USUAL_ARM, check_buckling, design_lever, efficiency_of, scheme, shortest_arm
from geomgen.elements.jack.spec import JackSpec
from geomgen.errors import InputError
from geomgen.mechanics.gear_strength import tooth_force
from geomgen.mechanics.hand_power import available_force
from geomgen.mechanics.stresses import line_contact_stress
from geomgen.parts.part import Part

_PINION = 5
_LEWIS = 0.25  # teeth, and their form factor
_WIDTH = 4.0
_DEPTH = 3.0  # in modules: of all teeth, and of the rack behind its teeth
_TOOTH_STRESS = 400.0
_FLANK_STRESS = 2000.0
_RACK_YIELD = 500.0  # MPa, our own, for case-hardened steel worked by hand
_SHORTEST_CRANK = 150.0  # on a smaller circle the wrist works alone, with far less force


@formula("sigma_b", "MPa", "Lewis")
def tooth_bending(F: float, Y: float, b: float, m: float) -> float:
    """Bending of a tooth"""
    return F / (Y * b * m)


@formula("u_min")
def least_ratio(Q: float, r: float, F_p: float, R: float, eta: float) -> float:
    """Gear ratio needed"""
    return Q * r / (F_p * R * eta)


@formula("F", "N")
def crank_force(Q: float, r: float, u: float, R: float, eta: float) -> float:
    """Force at the crank"""
    return Q * r / (u * R * eta)


@formula("h", "mm")
def lift_per_turn(r: float, u: float) -> float:
    """Lift for one turn of the crank"""
    return 2 * pi * r / u


def _modules() -> list[float]:
    return [module for module in gear_modules(True) if module >= 2]


def _check_teeth(force: float, module: float, curvature: float | None, calc: Calculation) -> None:
    """`curvature` is the equivalent pitch radius of a pinion and its mate, in modules. A pawl bears flat."""
    calc.state("Module", module, "mm", symbol="m", key="module")
    width = _WIDTH * module
    cure = "use a hydraulic jack"
    stress = calc.step(tooth_bending, F=force, Y=_LEWIS, b=width, m=module)
    calc.check("tooth's bending", stress, "MPa", at_most=_TOOTH_STRESS, cure=cure, id="tooth_bending")
    if curvature:
        radius = curvature * module * sin(radians(20))
        stress = calc.step(line_contact_stress, F=calc.step(tooth_force, F_t=force), E=210_000, b=width, rho=radius)
        calc.check("flank pressure", stress, "MPa", at_most=_FLANK_STRESS, cure=cure, id="flank_pressure")


def _rack_module(spec: JackSpec, calc: Calculation) -> float:
    if spec.load > 200e3:
        cause = "load is far beyond a {type} jack, which suits up to {value} t. Use a hydraulic one."
        raise InputError(cause, "load", type=spec.type, value=4 if spec.type == "lever" else 10)

    def checked(module: float, page: Calculation) -> float:
        _check_teeth(spec.load, module, _PINION / 2 if spec.type == "rack" else None, page)
        depth = _DEPTH * module
        check_buckling(spec.load, spec.lift + 6 * module, _WIDTH * module * depth, depth / sqrt(12), _RACK_YIELD, page)
        return module

    return calc.choose(_modules(), checked)


def _pair_module(torque: float, teeth: int, module: float, calc: Calculation) -> float:
    """`torque` is the wheel's."""
    _check_teeth(2 * torque / (module * teeth), module, _PINION * teeth / (2 * (_PINION + teeth)), calc)
    return module


def _rack(sketch: Sketch, spec: JackSpec, module: float, level: float) -> None:
    """Its pitch line is x = 0, and it is driven at the height `level`."""
    depth = 4 * module
    top = level + 6 * module
    pitch = pi * module
    low = level - spec.lift - 3 * module
    teeth = [
        complex(x * module, low + (i + share) * pitch)
        for i in range(int((top - low) / pitch))
        for x, share in ((-1, 0.0), (1, 0.23), (1, 0.5), (-1, 0.73))
    ]
    sketch.polygon(complex(-depth, low), *teeth, complex(-module, top), complex(-depth, top))
    sketch.ground(complex(-5 * depth, low - module), complex(5 * depth, low - module))
    sketch.force(complex(-depth / 2, top), -1j, "Q", spec.load)
    sketch.length(complex(-depth, level - spec.lift), complex(-depth, level), "left", "H")


def lever_jack(spec: JackSpec, calc: Calculation) -> list[Part]:
    calc.section("Rack")
    module = _rack_module(spec, calc)
    step = calc.state("Lift for one stroke: one tooth", pi * module, "mm", symbol="h", key="lift_per_stroke")
    calc.state("Strokes for the whole lift", ceil(spec.lift / step), key="strokes")
    calc.section("Lever")
    efficiency = efficiency_of(spec, 0.95, calc)

    def worked(arm: float, page: Calculation) -> tuple[float, float, float]:
        return arm, *design_lever(spec, spec.load, arm, step, efficiency, page)

    shortest = shortest_arm(step)
    arms = [spec.load_arm] if spec.load_arm else map(float, range(int(max(USUAL_ARM, shortest)), int(shortest) - 1, -1))
    arm, length, force = calc.choose(arms, worked)
    sketch = Sketch(0.6 * length)
    pivot = complex(arm)
    _rack(sketch, spec, module, 0.0)
    sketch.line(0j, pivot + length)
    sketch.pivot(pivot)
    sketch.force(pivot + length, -1j, "F", force)
    sketch.length(0j, pivot, "bottom", "l")
    sketch.length(pivot, pivot + length, "bottom", "L")
    return scheme(
        "Lever jack",
        sketch,
        spec,
        calc,
        ("Rack", Message("m = {module:g}, {width:g} wide", module=module, width=_WIDTH * module)),
    )


def rack_jack(spec: JackSpec, calc: Calculation) -> list[Part]:
    calc.section("Rack and pinion")
    module = _rack_module(spec, calc)
    calc.assume("Teeth of every pinion", _PINION, symbol="z_1", why="forged, with a large profile shift")
    radius = calc.state("Pitch radius", module * _PINION / 2, "mm", symbol="r", key="pinion_radius")
    calc.section("Gears and crank")
    crank = spec.handle_length or calc.assume("Crank", 250.0, "mm", symbol="R", why="usual is 200 to 250 mm")
    calc.result("handle_length", crank, "mm")
    calc.check("crank's radius", crank, "mm", at_least=_SHORTEST_CRANK, cure="use a longer crank", id="crank_radius")
    efficiency = efficiency_of(spec, 0.75, calc)
    available = available_force(spec.people or 1, spec.hand_force, calc)
    least = calc.step(least_ratio, Q=spec.load, r=radius, F_p=available, R=crank, eta=efficiency)
    count = min(3, max(1, ceil(log(least) / log(6))))
    teeth = min(8 * _PINION, max(2 * _PINION, ceil(_PINION * least ** (1 / count))))
    label = Message("Ratio of {count} × {pinion}/{teeth} teeth", count=count, pinion=_PINION, teeth=teeth)
    ratio = calc.state(label, (teeth / _PINION) ** count, symbol="u", key="ratio")
    modules = []
    torque = spec.load * radius
    for number in range(1, count + 1):
        page = calc.within(f"pair{number}", Message("Pair {number}, from the rack", number=number))
        modules.append(page.choose(_modules(), partial(_pair_module, torque, teeth)))
        torque *= _PINION / teeth / efficiency ** (1 / count)
    calc.section("Hand force")
    calc.table(
        "Gear pairs, from the rack",
        ("Pair", "Module", "Teeth", "Centre distance"),
        [(i + 1, m, f"{_PINION}/{teeth}", m * (_PINION + teeth) / 2) for i, m in enumerate(modules)],
    )
    force = calc.step(crank_force, "hand_force", Q=spec.load, r=radius, u=ratio, R=crank, eta=efficiency)
    calc.check("hand force", force, "N", at_most=available, cure="use a longer crank or two people", id="hand_force")
    calc.step(lift_per_turn, "lift_per_turn", r=radius, u=ratio)
    calc.say("The gears do not hold the load: the crank needs a ratchet and a load brake.")
    centres = [complex(x) for x in accumulate((m * (_PINION + teeth) / 2 for m in modules), initial=radius)]
    sketch = Sketch(centres[-1].real + crank)
    _rack(sketch, spec, module, 0.0)
    sketch.wheel(centres[0], 2 * radius)
    for one, wheel, pinion in zip(modules, centres, centres[1:], strict=False):
        sketch.wheel(wheel, one * teeth, "thin")
        sketch.wheel(pinion, one * _PINION)
        sketch.length(wheel, pinion)
    sketch.line(centres[-1], centres[-1] + crank)
    sketch.force(centres[-1] + crank, -1j if count % 2 == 0 else 1j, "F", force)
    sketch.length(centres[-1], centres[-1] + crank, "bottom", "R")
    sketch.length(0j, centres[0], "bottom", "r")
    pairs = ((Message("Pair {i}", i=i + 1), f"m = {m:g}, z = {_PINION}/{teeth}") for i, m in enumerate(modules))
    return scheme("Rack jack", sketch, spec, calc, ("Rack", f"m = {module:g}, z = {_PINION}"), *pairs)
