"""What carries a driven crane wheel: its hub and web, its shaft, and the two bearings beside it."""

from dataclasses import dataclass, replace
from functools import partial

from geomgen.calc import Calculation, formula
from geomgen.components.bearings.life import BearingDuty, choose_bearing, rate_bearing
from geomgen.components.keyed_hubs import SHAFT_SIZES, Hub, size_hub
from geomgen.components.shafts.proof import NotchedSection, prove_sections
from geomgen.components.wheels import web_thickness
from geomgen.errors import InputError
from geomgen.machines.travel.rail_wheel import RailWheel
from geomgen.machines.travel.spec import TravelSpec
from geomgen.mechanics import stresses as mechanics
from geomgen.mechanics.body_strength import check_web
from geomgen.mechanics.hoisting_loads import SHAFT, Loading
from geomgen.mechanics.motion import rim_speed, rolling_speed
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import Inner
from geomgen.standards.bearings import bearings

STEEL = "C45E"
BOTH_WAYS = replace(SHAFT, torque="reversing")
TORSION = 40.0  # MPa, for a first size
_SIDE_FORCE = 0.1  # of the wheel load, on a flange; FEM 1.001 gives 0.05 to 0.2 by the wheel base
_GAP = 10.0  # between the hub and a bearing
_BUSH_PRESSURE = 12.0
_BUSH_HEAT = 2.0  # our own, for greased bronze: MPa and MPa·m/s
_BUSH_LENGTH = 1.2  # diameters


@dataclass(frozen=True)
class WheelLoads:
    greatest: float
    mean: float
    design: float  # the greatest, with the dynamic and the amplifying factor
    torque: float


@formula("M", "N*mm")
def seat_moment(P_d: float, L: float, e: float, H: float, D: float) -> float:
    """Bending of the shaft under the hub, with a flange pressed on the rail"""
    return P_d / 2 * (L / 4 + e) + H * D / 4


def design_axle(spec: TravelSpec, wheel: RailWheel, loads: WheelLoads, loading: Loading, calc: Calculation) -> Hub:
    """The thinnest shaft that holds, from the one that the torque asks for."""
    moment = mechanics.cantilever_moment(loads.greatest / 2, wheel.width / 2 + 30)
    hub = size_hub(
        loads.torque, Calculation(), spec.bore, "bore" if spec.bore else "load", TORSION, moment, spec.key_standard
    )
    if hub.diameter > wheel.diameter - 10:
        cause = "wheel_diameter leaves no room for a hub of {diameter:g} mm. Use larger wheels."
        raise InputError(cause, "wheel_diameter", diameter=hub.diameter)
    bores = [float(size) for size in SHAFT_SIZES if hub.bore < size <= min(2 * hub.bore, 0.6 * wheel.diameter - 20)]
    return calc.choose([spec.bore] if spec.bore else [hub.bore, *bores], partial(_axle, spec, wheel, loads, loading))


def _axle(
    spec: TravelSpec, wheel: RailWheel, loads: WheelLoads, loading: Loading, bore: float, calc: Calculation
) -> Hub:
    page = calc.of("wheel")
    hub = size_hub(loads.torque, page, bore, "load", standard=spec.key_standard)
    length = wheel.hub_length(hub)
    side = calc.state(
        "Side force on a flange, a tenth of the wheel load", _SIDE_FORCE * loads.greatest, "N", symbol="H"
    )
    check_web(
        wheel.steel,
        page,
        hub=hub.diameter,
        rim=wheel.under_rim,
        thickness=web_thickness(hub.diameter, length, wheel.width, wheel.under_rim),
        torque=loads.torque,
        force=loads.design,
        tilt=side * wheel.diameter / 2,
        cure="use larger or more wheels",
    )
    speed = rolling_speed(spec.speed, wheel.diameter)
    page = calc.within("bearing", "Each of its two bearings")
    if spec.bearings == "plain" or bore > bearings("spherical")[-1].bore:
        width = _bushes(spec, bore, loads, speed, page)
    else:
        width = _rollers(bore, loads, side, speed, loading, page)
    page = calc.within("shaft", "Its shaft")
    moment = page.step(seat_moment, P_d=loads.design, L=length, e=_GAP + width / 2, H=side, D=wheel.diameter)
    # The wheel spins before the torque grows any further, so that torque is the peak.
    seat = NotchedSection(
        length / 2, Notch("keyway", bore, keyways=hub.key.count), Inner(moment, loads.torque / SHAFT.peak)
    )
    prove_sections([seat], STEEL, bore, page, cure="use more wheels", running=BOTH_WAYS)
    return hub


def _rollers(bore: float, loads: WheelLoads, side: float, speed: float, loading: Loading, calc: Calculation) -> float:
    """The life is for the mean wheel load, with half the side force. Gives the bearing's width."""
    static = loads.design / loads.mean
    duty = BearingDuty(loads.mean / 2, side / 2, speed, life=loading.duty.hours, static_safety=static)
    fitting = [one.bore for one in bearings("spherical") if one.bore <= bore] or [bearings("spherical")[0].bore]
    bearing = choose_bearing(duty, max(fitting), "spherical", largest_bore=max(fitting))
    rate_bearing(bearing, duty, calc)
    return bearing.width


def _bushes(spec: TravelSpec, bore: float, loads: WheelLoads, speed: float, calc: Calculation) -> float:
    if spec.bearings == "rolling":
        warning = "The table has no roller bearing of {bore:g} mm, so bushes are checked. Ask a maker, or use 8 wheels."
        calc.warn(warning, bore=bore)
    length = calc.state("Length of the bush", _BUSH_LENGTH * bore, "mm", symbol="l")
    pressure = calc.step(mechanics.journal_pressure, "pressure", F=loads.design / 2, d=bore, l=length)
    calc.check("bush's pressure", pressure, "MPa", at_most=_BUSH_PRESSURE, cure="use more wheels", id="pressure")
    if spec.bearings == "plain":
        mean = mechanics.journal_pressure(loads.mean / 2, bore, length)
        share = mean * calc.step(rim_speed, label="Sliding speed", d=bore, n=speed) / _BUSH_HEAT
        calc.check("share of the permissible p·v", share, at_most=1, cure="use rolling bearings", id="pressure_speed")
    return length
