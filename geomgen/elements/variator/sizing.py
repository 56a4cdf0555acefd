"""The kind `variator`."""

from functools import partial

from geomgen.calc import Calculation
from geomgen.elements.variator.belt_variator import belt_variator
from geomgen.elements.variator.cone_variator import cone_variator
from geomgen.elements.variator.disc_variator import disc_variator
from geomgen.elements.variator.spec import VariatorSpec
from geomgen.mechanics.motion import speed_ratio, torque_from_power
from geomgen.parts.part import Part
from geomgen.parts.plots import Panel, Plot, Series
from geomgen.registry import Kind

_TYPES = {"disc": disc_variator, "cones": cone_variator, "belt": belt_variator}


def size(spec: VariatorSpec, calc: Calculation) -> list[Part]:
    calc.section("Duty")
    torque = calc.step(torque_from_power, "driver.torque", symbol="T_1", P=spec.power, n=spec.speed)
    calc.step(speed_ratio, symbol="D", label="Range asked for", n1=spec.greatest_speed, n2=spec.least_speed)
    parts, setting, speeds = _TYPES[spec.type](spec, torque, calc)
    calc.section("Over the range")
    slowest = calc.state("Least output speed", min(n for _, n in speeds), "rpm", symbol="n_2_min", key="least_speed")
    fastest = calc.state(
        "Greatest output speed", max(n for _, n in speeds), "rpm", symbol="n_2_max", key="greatest_speed"
    )
    calc.step(speed_ratio, "range", symbol="D", label="Range", n1=fastest, n2=slowest)
    calc.step(torque_from_power, "driven.torque", symbol="T_2", label="Greatest output torque", P=spec.power, n=slowest)
    calc.figure(
        "Output speed and torque at the full power, without losses", partial(_plot, setting, speeds, spec.power)
    )
    return parts


def _plot(setting: str, speeds: list[tuple[float, float]], power: float) -> Plot:
    torques = tuple((x, torque_from_power(power, n) / 1e3) for x, n in speeds)
    return Plot(setting, (Panel("Speed, rpm", (Series(tuple(speeds)),)), Panel("Torque, N·m", (Series(torques),))))


KIND = Kind(
    VariatorSpec, size, "Variator", "A stepless drive: wheel on disc, twin cones, or a belt between movable cones"
)
