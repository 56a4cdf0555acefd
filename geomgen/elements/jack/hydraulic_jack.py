"""A hydraulic jack: its ram, cylinder, pump and lever, and its scheme."""

from functools import partial
from math import ceil, pi, sqrt

from geomgen.calc import Calculation, formula, rounded_down, sizes_from
from geomgen.calc.sketches import Sketch
from geomgen.elements.jack.lever import USUAL_ARM, check_buckling, design_lever, efficiency_of, scheme, shortest_arm
from geomgen.elements.jack.spec import JackSpec
from geomgen.errors import InputError
from geomgen.mechanics.hand_power import TOGETHER
from geomgen.parts.outlines import outline
from geomgen.parts.part import Part

_WALL_STRESS = 180.0  # MPa
_RAM_YIELD = 340.0  # MPa


@formula("D_min", "mm")
def least_ram(Q: float, p_max: float) -> float:
    """Ram that the pressure needs"""
    return sqrt(4 * Q / (pi * p_max))


@formula("p", "MPa")
def oil_pressure(Q: float, D: float) -> float:
    """Oil pressure"""
    return 4 * Q / (pi * D**2)


@formula("F_k", "N")
def pump_force(Q: float, d: float, D: float) -> float:
    """Force on the pump's piston"""
    return Q * (d / D) ** 2


@formula("h", "mm")
def lift_per_stroke(s: float, d: float, D: float) -> float:
    """Lift for one stroke"""
    return s * (d / D) ** 2


@formula("sigma_v", "MPa", "Lamé")
def wall_stress(p: float, D: float, t: float) -> float:
    """Equivalent stress at the cylinder's bore"""
    return sqrt(3) * p / (1 - (D / (D + 2 * t)) ** 2)


@formula("sigma_b", "MPa", "Roark, round plate on its edge")
def bottom_stress(p: float, D: float, s: float) -> float:
    """Bending of the cylinder's bottom"""
    return 0.31 * p * (D / s) ** 2


def _ram(spec: JackSpec, ram: float, calc: Calculation) -> tuple[float, float]:
    calc.state("Ram", ram, "mm", symbol="D", key="ram_diameter")
    pressure = calc.step(oil_pressure, "oil_pressure", Q=spec.load, D=ram)
    calc.check("oil pressure", pressure, "MPa", at_most=spec.oil_pressure, cure="use a larger ram", id="oil_pressure")
    check_buckling(spec.load, spec.lift + ram, pi * ram**2 / 4, ram / 4, _RAM_YIELD, calc)
    return ram, pressure


def _wall(ram: float, pressure: float, wall: float, calc: Calculation) -> float:
    stress = calc.step(wall_stress, p=pressure, D=ram, t=calc.state("Wall", wall, "mm", symbol="t", key="wall"))
    calc.check("cylinder's wall", stress, "MPa", at_most=_WALL_STRESS, cure="use a larger ram", id="wall_stress")
    return wall


def _bottom(ram: float, pressure: float, bottom: float, calc: Calculation) -> float:
    stress = calc.step(bottom_stress, p=pressure, D=ram, s=calc.state("Bottom", bottom, "mm", symbol="s", key="bottom"))
    calc.check("cylinder's bottom", stress, "MPa", at_most=_WALL_STRESS, cure="use a larger ram", id="bottom_stress")
    return bottom


def hydraulic_jack(spec: JackSpec, calc: Calculation) -> list[Part]:
    calc.section("Ram")
    least = calc.step(least_ram, Q=spec.load, p_max=spec.oil_pressure)
    rams = [spec.ram_diameter] if spec.ram_diameter else sizes_from(max(20.0, least), 5)
    ram, pressure = calc.choose(rams, partial(_ram, spec))
    if pressure > 0.5 * _WALL_STRESS:
        cause = "ram_diameter = {ram:g} mm needs {pressure:.0f} MPa, more than a cylinder holds. Use a larger one."
        raise InputError(cause, "ram_diameter", ram=ram, pressure=pressure)
    wall = calc.choose(sizes_from(3), partial(_wall, ram, pressure))
    bottom = calc.choose(sizes_from(wall), partial(_bottom, ram, pressure))
    calc.section("Pump and lever")
    efficiency = efficiency_of(spec, 0.85, calc)
    arm = spec.load_arm or max(USUAL_ARM, shortest_arm(spec.pump_stroke))
    by_hand = (
        spec.hand_force
        * (spec.people or 1)
        * TOGETHER[spec.people or 1]
        * (spec.handle_length or 700)
        * efficiency
        / arm
    )
    pump = spec.pump_diameter or max(8.0, rounded_down(min(ram * sqrt(by_hand / spec.load), ram / 2)))
    if pump > ram:
        cause = "pump_diameter = {pump:g} mm is more than the ram's. Use a smaller one."
        raise InputError(cause, "pump_diameter", pump=pump)
    calc.state("Pump piston", pump, "mm", symbol="d", key="pump_diameter")
    length, force = design_lever(
        spec, calc.step(pump_force, "pump_force", Q=spec.load, d=pump, D=ram), arm, spec.pump_stroke, efficiency, calc
    )
    step = calc.step(lift_per_stroke, "lift_per_stroke", s=spec.pump_stroke, d=pump, D=ram)
    calc.state("Strokes for the whole lift", ceil(spec.lift / step - 1e-9), key="strokes")
    oil = calc.state("Oil to lift with, in litres", pi * ram**2 / 4 * spec.lift / 1e6, symbol="V")

    depth = spec.lift + ram
    barrel = 2.5 * spec.pump_stroke
    sketch = Sketch(0.6 * (length + ram))
    centre = ram / 2 + wall + 3 * arm + pump
    for x, bore, height in ((0.0, ram, depth), (centre, pump, barrel)):
        for side in (-1, 1):
            inner = x + side * bore / 2
            outer = x + side * (bore / 2 + wall)
            sketch.solid(outline((inner, 0), (outer, 0), (outer, height), (inner, height)))
        sketch.box(complex(x - bore / 2, 0.4 * height), complex(x + bore / 2, 1.4 * height))
        sketch.length(complex(x - bore / 2), complex(x + bore / 2), "bottom", "⌀")
    sketch.line(0j, -1j * sketch.sign, centre - 1j * sketch.sign, complex(centre), style="thin")
    sketch.line(complex(-ram / 2), complex(ram / 2))
    sketch.line(complex(centre - pump / 2), complex(centre + pump / 2))
    pivot = complex(centre - arm, 1.4 * barrel)
    sketch.line(pivot, pivot + length)
    sketch.pivot(pivot, -1)
    sketch.force(pivot + length, -1j, "F", force)
    sketch.force(1.4j * depth, -1j, "Q", spec.load)
    sketch.label(0.2j * depth, f"p = {pressure:.3g} MPa")
    sketch.length(pivot, pivot + arm, "top", "l")
    sketch.length(pivot, pivot + length, "top", "L")
    sketch.length(complex(-ram / 2 - wall), complex(-ram / 2 - wall, depth), "left")
    data = (
        ("Lift", f"{spec.lift:g}"),
        ("Cylinder wall", f"{wall:g}"),
        ("Cylinder bottom", f"{bottom:g}"),
        ("Pump stroke", f"{spec.pump_stroke:g}"),
        ("Oil", f"{oil:.3g} l"),
    )
    return scheme("Hydraulic jack", sketch, spec, calc, *data)
