"""A hydraulic jack: its ram, cylinder, pump and lever."""

from functools import partial
from math import ceil, pi, sqrt

from geomgen.calc import SCRATCH, Allowance, Calculation, Proportion, rounded_down, sizes_from
from geomgen.elements.jack import formulas as f
from geomgen.elements.jack.checks import BOTTOM, WALL, check_buckling
from geomgen.elements.jack.figures import hydraulic_scheme
from geomgen.elements.jack.layout import JackCylinder
from geomgen.elements.jack.sizing.handle import SHORTEST_ARM, USUAL_ARM, design_lever, efficiency_of
from geomgen.elements.jack.spec import JackSpec
from geomgen.errors import InputError
from geomgen.mechanics.hand_power import available_force
from geomgen.mechanics.stresses import round_tension
from geomgen.parts.part import Part

_RAM_YIELD = 340.0  # MPa
_HIGHEST_PRESSURE = WALL.most / 2
_EFFICIENCY = 0.85
_THINNEST_RAM = Allowance("Thinnest ram", 20)
_THINNEST_WALL = Allowance("Thinnest wall of the cylinder", 3)
_THINNEST_PUMP = Allowance("Thinnest pump piston", 8)
_THICKEST_PUMP = Proportion("Thickest pump piston", {"ram": 0.5}, rounding="down")
_USUAL_LEVER = Allowance("Lever for which the pump is chosen", 700)


def hydraulic_jack(spec: JackSpec, calc: Calculation) -> list[Part]:
    calc.section("Ram")
    cylinder = _design_cylinder(spec, calc)
    ram = cylinder.ram

    calc.section("Pump and lever")
    efficiency = efficiency_of(spec, _EFFICIENCY, calc)
    arm = spec.load_arm or max(USUAL_ARM, SHORTEST_ARM(spec.pump_stroke))
    pump = spec.pump_diameter or _pump_for(spec, ram, arm, efficiency, calc)
    if pump > ram:
        cause = "pump_diameter = {pump:g} mm is more than the ram's. Use a smaller one."
        raise InputError(cause, "pump_diameter", pump=pump)
    calc.state("Pump piston", pump, "mm", symbol="d", key="pump_diameter")
    force = calc.step(f.pump_force, "pump_force", Q=spec.load, d=pump, D=ram)
    lever = design_lever(spec, arm, calc, load=force, travel=spec.pump_stroke, efficiency=efficiency)
    step = calc.step(f.lift_per_stroke, "lift_per_stroke", s=spec.pump_stroke, d=pump, D=ram)
    calc.state("Strokes for the whole lift", ceil(spec.lift / step - 1e-9), key="strokes")
    oil = calc.state("Oil to lift with, in litres", pi * ram**2 / 4 * spec.lift / 1e6, symbol="V")
    return [hydraulic_scheme(spec, cylinder, lever, calc, pump=pump, arm=arm, oil=oil)]


def _design_cylinder(spec: JackSpec, calc: Calculation) -> JackCylinder:
    least = max(_THINNEST_RAM, calc.step(f.least_ram, Q=spec.load, p_max=spec.oil_pressure))
    ram, pressure = calc.choose([spec.ram_diameter] if spec.ram_diameter else sizes_from(least, 5), partial(_ram, spec))
    if pressure > _HIGHEST_PRESSURE:
        cause = "ram_diameter = {ram:g} mm needs {pressure:.0f} MPa, more than a cylinder holds. Use a larger one."
        raise InputError(cause, "ram_diameter", ram=ram, pressure=pressure)
    wall = WALL.least("t", sizes_from(_THINNEST_WALL), f.wall_stress, calc, p=pressure, D=ram)
    calc.state("Wall", wall, "mm", symbol="t", key="wall")
    bottom = BOTTOM.least("s", sizes_from(wall), f.bottom_stress, calc, p=pressure, D=ram)
    calc.state("Bottom", bottom, "mm", symbol="s", key="bottom")
    calc.list_proportions(_THINNEST_RAM, _THINNEST_WALL)
    return JackCylinder(ram, pressure, wall, bottom)


def _ram(spec: JackSpec, ram: float, calc: Calculation) -> tuple[float, float]:
    """With the oil's pressure. At full lift it stands free by the lift and one diameter."""
    calc.state("Ram", ram, "mm", symbol="D", key="ram_diameter")
    pressure = calc.step(round_tension, "oil_pressure", symbol="p", label="Oil pressure", F=spec.load, d=ram)
    calc.check("oil pressure", pressure, "MPa", at_most=spec.oil_pressure, cure="use a larger ram", id="oil_pressure")
    check_buckling(spec.load, spec.lift + ram, calc, area=pi * ram**2 / 4, gyration=ram / 4, strength=_RAM_YIELD)
    return ram, pressure


def _pump_for(spec: JackSpec, ram: float, arm: float, efficiency: float, calc: Calculation) -> float:
    """The thickest piston that the hand can work."""
    hand = available_force(spec.people or 1, spec.hand_force, SCRATCH)
    on_piston = hand * (spec.handle_length or _USUAL_LEVER) * efficiency / arm
    thickest = min(rounded_down(ram * sqrt(on_piston / spec.load)), calc.proportion(_THICKEST_PUMP, ram))
    calc.list_proportions(_USUAL_LEVER, _THINNEST_PUMP)
    return float(max(_THINNEST_PUMP, thickest))
