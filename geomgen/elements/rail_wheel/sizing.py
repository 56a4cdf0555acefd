"""Sizing a crane wheel: the smallest that its rail bears, and then the thinnest shaft that holds."""

from dataclasses import dataclass, replace

from geomgen.calc import SCRATCH, Allowance, Calculation, Message, Proportion
from geomgen.calc.choices import named_row
from geomgen.components.bearings.life import BearingDuty, choose_bearing
from geomgen.components.bushes import loaded_bush
from geomgen.components.keyed_hubs import SHAFT_SIZES, Hub, size_hub
from geomgen.components.shafts.proof import NotchedSection, prove_sections
from geomgen.components.wheels import web_thickness
from geomgen.elements.rail_wheel import formulas as f
from geomgen.elements.rail_wheel.layout import HUB_BEYOND_RIM, RailWheel, RailWheelDuty
from geomgen.elements.rail_wheel.spec import RailWheelKeys
from geomgen.errors import InputError
from geomgen.mechanics.body_strength import check_web
from geomgen.mechanics.duty import state_amplifying_factor
from geomgen.mechanics.hoisting_loads import SHAFT
from geomgen.mechanics.motion import rim_torque, rolling_speed
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import SectionForces
from geomgen.mechanics.stresses import cantilever_moment, journal_pressure
from geomgen.standards.bearings import bearings
from geomgen.standards.tables import factor_at, table

SHAFT_STEEL = "C45E"
TORSION = 40.0  # MPa, for a first size
_BOTH_WAYS = replace(SHAFT, torque="reversing")
_SIDE_FORCE = 0.1  # of the wheel load, on a flange; FEM 1.001 gives 0.05 to 0.2 by the wheel base
_BUSH_PRESSURE = 12.0  # MPa; our own, for greased bronze
_BUSH_HEAT = 2.0  # MPa·m/s; likewise
_WHEEL_OVER_RAIL = Allowance("Least diameter of a wheel, in widths of a chosen rail", 5.5, unit="")
_AROUND_HUB = Allowance("Least difference in diameter between a wheel and its hub", 10)
_GAP = Allowance("Gap between a wheel's hub and its bearing", 10)
_FIRST_ARM = Proportion("Arm of a wheel's bearing, for a first size of the shaft", {"width": 0.5}, plus=30, step=0)
_THICKEST_SHAFT = Proportion("Thickest shaft of a wheel", {"diameter": 0.6}, plus=-20, step=0)
_BUSH_LENGTH = Proportion("Length of a wheel's bush", {"bore": 1.2}, step=0)


def choose_wheel(keys: RailWheelKeys, duty: RailWheelDuty, play: float, calc: Calculation) -> RailWheel:
    """`play` is what the tread is wider than the rail."""
    mean = calc.step(f.mean_wheel_load, P_max=duty.greatest, P_min=duty.least)

    def on_its_rail(wheel: RailWheel, trial: Calculation) -> RailWheel:
        trial.state("Wheel", wheel.diameter, "mm", symbol="D", key="wheel_diameter")
        trial.state("Rail", wheel.rail.text("name"), source=wheel.rail, key="rail")
        width = trial.step(f.useful_width, k=wheel.rail.number("head_width"), r=wheel.rail_corner)
        most = _permissible_pressure(wheel, duty, trial)
        pressure = trial.step(f.wheel_pressure, "wheel_pressure", P_m=mean, b=width, D=wheel.diameter)
        cure = "use larger, harder or more wheels, or a wider rail"
        trial.of("wheel").check("wheel pressure", pressure, "MPa", at_most=most, cure=cure, id="wheel_pressure")
        trial.list_proportions(wheel, _WHEEL_OVER_RAIL)
        return wheel

    rails = [named_row("crane_rails", keys.rail, "rail")] if keys.rail else table("crane_rails")
    sizes = [keys.wheel_diameter] if keys.wheel_diameter else [row.number("diameter") for row in table("crane_wheels")]
    wheels = (
        RailWheel(size, rail, tread=rail.number("head_width") + play, strength=keys.wheel_strength)
        for size in sizes
        for rail in rails
        if rail is rails[0] or rail.number("head_width") <= size / _WHEEL_OVER_RAIL
    )
    cause = "load is too much for wheels of {size:g} mm, where the table ends. Use 8 wheels, or harder ones."
    refusal = None if keys.wheel_diameter or keys.rail else InputError(cause, "load", size=sizes[-1])
    return calc.choose(wheels, on_its_rail, or_refuse=refusal)


def _permissible_pressure(wheel: RailWheel, duty: RailWheelDuty, calc: Calculation) -> float:
    speed = calc.step(rolling_speed, "wheel_speed", v=duty.speed, d=wheel.diameter)
    by_speed, row = factor_at("wheel_speed_factors", "speed", speed)
    calc.state("Speed factor", by_speed, symbol="c_1", source=row)
    group = duty.loading.duty
    label = Message("Factor of group {name}", name=group.name)
    by_duty = calc.state(label, group.row.number("wheel_factor"), symbol="c_2", source=group.row)
    *_, grade = (row for row in table("wheel_pressures") if row.number("tensile_strength") <= wheel.strength + 1e-6)
    limit = calc.state("Limiting pressure", grade.number("pressure"), "MPa", symbol="P_L", source=grade)
    return calc.step(f.permissible_pressure, P_L=limit, c1=by_speed, c2=by_duty)


def design_axle(keys: RailWheelKeys, wheel: RailWheel, duty: RailWheelDuty, adhesion: float, calc: Calculation) -> Hub:
    """The hub of a driven wheel, on the thinnest shaft that holds."""
    torque = calc.step(rim_torque, label="Torque at which it spins", F=adhesion * duty.greatest, d=wheel.diameter)
    gamma = state_amplifying_factor(duty.loading.duty, calc)
    psi = duty.loading.dynamic_factor
    load = calc.step(f.design_wheel_load, "design_load", gamma_m=gamma, P=duty.greatest, psi=psi, P_Q=duty.hoisted)
    moment = cantilever_moment(duty.greatest / 2, calc.proportion(_FIRST_ARM, wheel.width))
    blame = "bore" if keys.bore else "load"
    first = size_hub(
        torque, SCRATCH, keys.bore, blame=blame, torsion=TORSION, moment=moment, standard=duty.key_standard
    )
    if first.diameter > wheel.diameter - _AROUND_HUB:
        cause = "wheel_diameter leaves no room for a hub of {diameter:g} mm. Use larger wheels."
        raise InputError(cause, "wheel_diameter", diameter=first.diameter)
    thickest = min(2 * first.bore, calc.proportion(_THICKEST_SHAFT, wheel.diameter))
    thicker = [] if keys.bore else [float(size) for size in SHAFT_SIZES if first.bore < size <= thickest]
    calc.list_proportions(HUB_BEYOND_RIM, _AROUND_HUB, _GAP)
    return calc.choose([first.bore, *thicker], _DrivenWheel(keys, wheel, duty, load, torque).on_shaft)


def prove_keyway(
    diameter: float, loads: SectionForces, calc: Calculation, *, cure: str, keys: int = 1, at: float = 0.0
) -> None:
    """Of a shaft that drives wheels both ways."""
    section = NotchedSection(at, Notch("keyway", diameter, keyways=keys), loads)
    prove_sections([section], SHAFT_STEEL, diameter, calc, cure=cure, running=_BOTH_WAYS)


@dataclass(frozen=True)
class _DrivenWheel:
    keys: RailWheelKeys
    wheel: RailWheel
    duty: RailWheelDuty
    load: float  # the greatest, with the dynamic and the amplifying factor
    torque: float

    @property
    def speed(self) -> float:
        return rolling_speed(self.duty.speed, self.wheel.diameter)

    def on_shaft(self, bore: float, calc: Calculation) -> Hub:
        wheel = self.wheel
        hub = size_hub(self.torque, calc.of("wheel"), bore, blame="load", standard=self.duty.key_standard)
        hub = hub.at_least(wheel.hub_length(hub.length))
        label = "Side force on a flange, a tenth of the wheel load"
        side = calc.state(label, _SIDE_FORCE * self.duty.greatest, "N", symbol="H")
        check_web(
            wheel.steel,
            calc.of("wheel"),
            hub=hub.diameter,
            rim=wheel.under_rim,
            thickness=web_thickness(hub.diameter, hub.length, wheel.width, wheel.under_rim),
            torque=self.torque,
            force=self.load,
            tilt=side * wheel.diameter / 2,
            cure="use larger or more wheels",
        )
        bearing = calc.within("bearing", "Each of its two bearings")
        is_plain = self.keys.bearings == "plain" or bore > bearings("spherical")[-1].bore
        width = self._bush_length(bore, bearing) if is_plain else self._bearing_width(bore, side, bearing)
        shaft = calc.within("shaft", "Its shaft")
        moment = shaft.step(f.seat_moment, P_d=self.load, L=hub.length, e=_GAP + width / 2, H=side, D=wheel.diameter)
        # The wheel spins before the torque grows any further, so that torque is the peak.
        loads = SectionForces(moment, self.torque / SHAFT.peak)
        prove_keyway(bore, loads, shaft, cure="use more wheels", keys=hub.key.count, at=hub.length / 2)
        return hub

    def _bearing_width(self, bore: float, side: float, calc: Calculation) -> float:
        """The life is for the mean wheel load, with half the side force."""
        mean = self.duty.mean
        life = self.duty.loading.duty.hours
        duty = BearingDuty(mean / 2, side / 2, self.speed, life=life, static_safety=self.load / mean)
        bores = [bearing.bore for bearing in bearings("spherical")]
        seat = max((size for size in bores if size <= bore), default=bores[0])
        return choose_bearing(duty, seat, "spherical", largest_bore=seat, calc=calc).width

    def _bush_length(self, bore: float, calc: Calculation) -> float:
        length = calc.state("Length of the bush", calc.proportion(_BUSH_LENGTH, bore), "mm", symbol="l")
        cure = "use more wheels"
        force = self.load / 2
        bush = loaded_bush(bore, length, force, calc, most=_BUSH_PRESSURE, cure=cure, id="pressure", key="pressure")
        if self.keys.bearings == "plain":
            running = replace(bush, pressure=journal_pressure(self.duty.mean / 2, bore, length))
            running.check_heating(self.speed, calc, most=_BUSH_HEAT, cure="use rolling bearings")
        else:
            text = (
                "The table has no roller bearing of {bore:g} mm, so bushes are checked. Ask a maker, or use 8 wheels."
            )
            calc.warn(text, bore=bore)
        return length
