"""Choosing and checking a pin-and-bush or a flange coupling."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from math import cbrt, pi, sqrt
from typing import Literal

from geomgen.calc import Calculation, Message, formula, rounded_down, rounded_up
from geomgen.calc.choices import without_effect
from geomgen.components.fasteners import BoltSize, bolt_size
from geomgen.components.pins import seat_pressure
from geomgen.components.wheels import HUB_DIAMETER
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Table
from geomgen.inputs.types import Number, Stress
from geomgen.mechanics.body_strength import permissible
from geomgen.mechanics.rim_speed import check_rim_speed
from geomgen.mechanics.stresses import ring_pressure, round_shear
from geomgen.standards.tables import Row, cached, table

CouplingType = Literal["pin-and-bush", "flange"]
_YIELD = 640.0  # MPa, of grade 8.8
STEEL = "C45E"
_CURE = "use a larger size, or lower the torque"


class CouplingLimits(Table):
    bush_pressure: Stress = key("Permissible pressure on a coupling's rubber bushes", 2.4, least=0.3, most=10)
    pin_bending: Stress = key("Permissible bending stress of its pins, grade 8.8", 160, least=20, most=500)
    bolts: Literal["fitted", "clearance"] = key("A flange coupling's bolts: in shear, or by friction", "fitted")
    bolt_shear: Stress = key("Permissible shear stress of fitted bolts, grade 8.8", 120, least=10, most=400)
    friction: Number = key("Friction between the flanges", 0.15, symbol="mu", least=0.05, most=0.5)


def warn_of_idle_limits(limits: CouplingLimits, types: Collection[CouplingType], calc: Calculation) -> None:
    """`types` are those of the job's couplings."""
    if "pin-and-bush" not in types:
        without_effect(limits, "bush_pressure pin_bending", "without a pin-and-bush coupling", calc)
    if "flange" not in types:
        without_effect(limits, "bolts bolt_shear friction", "without a flange coupling", calc)
    else:
        idle = "friction" if limits.bolts == "fitted" else "bolt_shear"
        without_effect(limits, idle, Message("with {bolts} bolts", bolts=limits.bolts), calc)


@dataclass(frozen=True)
class CouplingSize:
    """A flange coupling has no bushes. Beyond its table a size has no row, and is of our own proportions."""

    name: str
    torque: float
    largest_bore: float
    outer_diameter: float
    hub_length: float
    circle: float
    count: int
    thread: float
    pin: float = 0.0
    bush_diameter: float = 0.0
    bush_length: float = 0.0
    gap: float = 0.0
    row: Row | None = field(default=None, compare=False, repr=False)

    @property
    def bolt(self) -> BoltSize:
        return bolt_size(self.thread)

    @property
    def flange(self) -> float:
        """The thickness of the flange that the nuts bear on."""
        return rounded_up(1.3 * (self.pin or self.thread) + 2, 2)

    @property
    def shortest_hub(self) -> float:
        """With room for a set screw behind the flange, and for the nuts."""
        behind = self.bolt.nut_height + self.bolt.washer_thickness + 9
        return rounded_up(max(self.flange + max(behind, 0.3 * self.largest_bore + 8), self.bush_length + 20), 2)

    def hub_diameter(self, bore: float) -> float:
        room = self.circle - max(self.bush_diameter, self.bolt.washer_diameter) - 4
        return min(HUB_DIAMETER(bore), rounded_down(room, 2))


@formula("F", "N")
def force_per_pin(T: float, z: int, D_1: float) -> float:
    """Force on each pin or bolt"""
    return 2 * T / (z * D_1)


@formula("p", "MPa")
def bush_pressure(F: float, l: float, d: float) -> float:
    """Pressure on a bush"""
    return F / (l * d)


@formula("sigma", "MPa")
def pin_bending(F: float, l: float, s: float, d: float) -> float:
    """Bending stress in a pin"""
    return 32 * F * (l / 2 + s) / (pi * d**3)


@formula("p", "MPa")
def hole_pressure(F: float, d: float, t: float) -> float:
    """Pressure in a bolt's hole"""
    return F / (d * t)


@formula("F_V", "N")
def clamping_force(S_R: float, F: float, mu: float) -> float:
    """Preload that each bolt needs against slipping"""
    return S_R * F / mu


@formula("sigma", "MPa")
def tightened_stress(F_V: float, d_3: float) -> float:
    """Stress in a bolt, with the torsion of tightening"""
    return 1.3 * 4 * F_V / (pi * d_3**2)


@cached
def coupling_sizes(type: CouplingType) -> tuple[CouplingSize, ...]:
    """The table's, then ever larger ones in the proportions of its last."""
    listed = [_pin_size(row) for row in table("couplings_pin")]
    if type == "flange":
        listed = [_flange_size(row) for row in table("couplings_flange")]
    return (*listed, *(_scaled(listed[-1], cbrt(sqrt(2)) ** step) for step in range(1, 9)))


def half_name(coupling: str, side: int) -> str:
    return f"{coupling}-half-{side + 1}"


def pin_name(coupling: str) -> str:
    return f"{coupling}-pin"


def choose_coupling(
    type: CouplingType, torque: float, bore: float, limits: CouplingLimits, material: str = STEEL
) -> CouplingSize:
    """Quietly: the smallest that takes the bore and passes; or else the largest."""
    sizes = coupling_sizes(type)
    fitting = [size for size in sizes if size.largest_bore >= bore and size.torque >= torque] or [sizes[-1]]
    return Calculation().choose(fitting, lambda size, calc: check_coupling(size, torque, 0.0, limits, calc, material))


def check_coupling(
    size: CouplingSize,
    torque: float,
    speed: float,
    limits: CouplingLimits,
    calc: Calculation,
    material: str = STEEL,
    name: str = "coupling",
) -> CouplingSize:
    """`material` is that of the halves, and `name` that of the whole coupling's part."""
    source = size.row or "our own proportions"
    calc.state("Coupling", size.name, source=source, key="coupling")
    calc.state("Outer diameter", size.outer_diameter, "mm", symbol="D", source=source, key="outer_diameter")
    calc.state("Circle of the pins or bolts", size.circle, "mm", symbol="D_1", source=source, key="circle")
    calc.state("Their number", size.count, symbol="z", source=source, key="pins" if size.pin else "bolts")
    calc.say("The coupling tables are recalled and not confirmed. Check the size against its maker's before ordering.")
    halves = calc.of(name, half_name(name, 0), half_name(name, 1))
    pins = calc.of(name, pin_name(name))
    halves.check("coupling's torque", torque, "N*mm", at_most=size.torque, cure=_CURE, id="coupling_torque")
    if speed:
        rim = size.row or table("couplings_pin" if size.pin else "couplings_flange")[-1]
        most = rim.number("speed_limit") * rim.number("outer_diameter") / size.outer_diameter
        cure = "use a balanced coupling of another kind"
        halves.check("coupling's speed", speed, "rpm", at_most=most, cure=cure, id="coupling_speed")
        check_rim_speed(size.outer_diameter, speed, material, halves, "use a stronger material, or a smaller size")
    force = calc.step(force_per_pin, "pin_force", T=torque, z=size.count, D_1=size.circle)
    if size.pin:
        pressure = calc.step(bush_pressure, "bush_pressure", F=force, l=size.bush_length, d=size.pin)
        pins.check("bush pressure", pressure, "MPa", at_most=limits.bush_pressure, cure=_CURE, id="bush_pressure")
        bending = calc.step(pin_bending, "pin_bending", F=force, l=size.bush_length, s=size.gap, d=size.pin)
        pins.check("pin bending", bending, "MPa", at_most=limits.pin_bending, cure=_CURE, id="pin_bending")
        arm = size.bush_length / 2 + size.gap
        pressure = calc.step(seat_pressure, F=force, d=size.pin, t=size.flange, l=arm)
    elif limits.bolts == "fitted":
        shear = calc.step(round_shear, "bolt_shear", F=force, d=size.thread)
        pins.check("bolt shear", shear, "MPa", at_most=limits.bolt_shear, cure=_CURE, id="bolt_shear")
        pressure = calc.step(hole_pressure, F=force, d=size.thread, t=size.flange)
    else:
        preload = calc.step(clamping_force, "preload", S_R=1.3, F=force, mu=limits.friction)
        stress = calc.step(tightened_stress, "bolt_stress", F_V=preload, d_3=size.bolt.root_diameter)
        cure = "use fitted bolts, or a larger size"
        pins.check("bolt stress", stress, "MPa", at_most=0.8 * _YIELD, cure=cure, id="bolt_stress")
        label = "Pressure under a washer"
        pressure = calc.step(ring_pressure, label=label, F=preload, D=size.bolt.washer_diameter, d=size.bolt.hole)
    most = permissible(material).pressure
    halves.check("pressure at the holes", pressure, "MPa", at_most=most, cure=_CURE, id="hole_pressure")
    return size


def _pin_size(row: Row) -> CouplingSize:
    bore, outer, hub, circle = map(row.number, ("largest_bore", "outer_diameter", "hub_length", "pin_circle"))
    thread, pin, bush, length, gap = map(
        row.number, ("pin_thread", "pin_diameter", "bush_diameter", "bush_length", "gap")
    )
    name = row.text("name")
    torque = 1e3 * row.number("torque")
    return CouplingSize(
        name, torque, bore, outer, hub, circle, int(row.number("pins")), thread, pin, bush, length, gap, row
    )


def _flange_size(row: Row) -> CouplingSize:
    bore, outer, length, circle, count = map(row.number, ("bore", "outer_diameter", "length", "bolt_circle", "bolts"))
    name = row.text("name")
    torque = 1e3 * row.number("torque")
    thread = row.number("bolt_thread")
    return CouplingSize(name, torque, bore, outer, length // 2, circle, int(count), thread, row=row)


def _scaled(last: CouplingSize, factor: float) -> CouplingSize:
    thread = bolt_size(0.95 * factor * last.thread).diameter
    pin = max(rounded_up(factor * last.pin, 2), thread + 4) if last.pin else 0.0
    outer = rounded_up(factor * last.outer_diameter + 5, 10)
    return replace(
        last,
        name=Message("own size {outer:g}", outer=outer),
        torque=rounded_down(last.torque * factor**3, 1e5),
        largest_bore=rounded_down(factor * last.largest_bore, 5),
        outer_diameter=outer,
        hub_length=rounded_up(factor * last.hub_length, 10),
        circle=rounded_up(factor * last.circle, 5),
        thread=thread,
        pin=pin,
        bush_diameter=rounded_up(factor * last.bush_diameter, 2),
        bush_length=rounded_up(factor * last.bush_length, 2),
        gap=rounded_up(factor * last.gap),
        row=None,
    )
