"""What each station does to the shaft. A vector across the shaft is the complex number y + iz."""

from cmath import rect
from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import cos, pi, sin, tan

from geomgen.calc import Calculation, Message, Radians, formula
from geomgen.errors import InputError
from geomgen.machines.shaft.belt_rims import choose_pulley
from geomgen.machines.shaft.chain_rims import choose_sprocket
from geomgen.machines.shaft.gear_rims import choose_gear
from geomgen.machines.shaft.rims import Rim, SprocketRim
from geomgen.machines.shaft.spec import ShaftSpec
from geomgen.machines.shaft.stations import Station
from geomgen.mechanics.chains import formulas as chain_formulas
from geomgen.mechanics.motion import tangential_force

_BALANCE = 1e-3  # of the power that comes in: what rounded figures may leave over


@dataclass(frozen=True)
class StationLoad:
    name: str
    station: Station
    x: float
    torque: float = 0.0  # about +x
    force: complex = 0j  # with the weight
    axial: float = 0.0
    arm: complex = 0j  # from the axis to where the forces act
    parts: tuple[tuple[str, complex], ...] = ()  # the forces across, each by its symbol
    rim: Rim | None = None

    @property
    def couple(self) -> complex:
        """By which the bending moment jumps here."""
        return self.axial * self.arm

    @property
    def is_bearing(self) -> bool:
        return self.station.type == "bearing"

    @property
    def path(self) -> str:
        return f"stations.{self.name}"


@formula("T", "N*mm")
def station_torque(K_A: float, P: float, n: float) -> float:
    """Torque, from P in kW and n in rpm"""
    return K_A * 30e6 * P / (pi * n)


@formula("F_r", "N")
def spur_radial(F_t: float, alpha: Radians) -> float:
    """Radial force"""
    return F_t * tan(alpha)


@formula("F_r", "N")
def helical_radial(F_t: float, alpha: Radians, beta: Radians) -> float:
    """Radial force"""
    return F_t * tan(alpha) / cos(beta)


@formula("F_a", "N")
def helical_axial(F_t: float, beta: Radians) -> float:
    """Axial force"""
    return F_t * tan(beta)


@formula("F_r", "N")
def bevel_radial(F_t: float, alpha: Radians, delta: Radians) -> float:
    """Radial force"""
    return F_t * tan(alpha) * cos(delta)


@formula("F_a", "N")
def bevel_axial(F_t: float, alpha: Radians, delta: Radians) -> float:
    """Axial force"""
    return F_t * tan(alpha) * sin(delta)


@formula("F_W", "N")
def pull(k: float, F_t: float) -> float:
    """Pull on the shaft"""
    return k * F_t


def station_loads(spec: ShaftSpec, openings: Mapping[str, float], calc: Calculation) -> list[StationLoad]:
    """From left to right, the bearings with no force yet. `openings` are what gears must have room for."""
    powers = _powers(spec)
    sense = 1 if spec.rotation == "ccw" else -1
    loads = []
    for name, station in spec.named_stations:
        load = StationLoad(name, station, station.position(spec.length))
        if not load.is_bearing:
            page = calc.within(
                name,
                Message("{name}: {type} at x = {x:g} mm", name=name, type=station.type.replace("-", " "), x=load.x),
            )
            if power := powers[name]:
                label = Message("Power {value}", value="in" if power > 0 else "out")
                page.state(label, abs(power), "kW", symbol="P", key="power")
                torque = page.step(
                    station_torque, "own_torque", K_A=spec.application_factor, P=abs(power), n=spec.speed
                )
                load = replace(load, torque=torque * sense * (1 if power > 0 else -1))
            load = _with_forces(load, spec, openings.get(name, 0.0), page)
        loads.append(load)
    return _with_thrusts(loads, calc)


def _powers(spec: ShaftSpec) -> dict[str, float]:
    """Positive where it comes in."""
    given = {
        name: (station.power_in or station.power_out or 0.0, 1 if station.power_in else -1)
        for name, station in spec.named_stations
    }
    powers = {name: sign * power for name, (power, sign) in given.items() if not isinstance(power, str)}
    coming, going = (sum(max(0.0, sign * power) for power in powers.values()) for sign in (1, -1))
    sums = Message("{coming:.6g} kW come in and {going:.6g} kW go out", coming=coming, going=going)
    rests = [name for name in given if name not in powers]
    if len(rests) > 1:
        cause = "stations {rests} and {rests2} both take the rest. Give one its power."
        raise InputError(cause, "stations", rests=rests[0], rests2=rests[1])
    if rests:
        name = rests[0]
        sign = given[rests[0]][1]
        if sign * (going - coming) <= _BALANCE * coming:
            path = f"stations.{name}.power_{'in' if sign > 0 else 'out'}"
            cause = '{path} = "rest" is left with no power: {sums}. Correct the balance.'
            raise InputError(cause, path, path=path, sums=sums)
        return powers | {name: going - coming}
    if abs(coming - going) > _BALANCE * coming:
        cause = 'stations do not balance in power: {sums}. Correct one, or write it as "rest".'
        raise InputError(cause, "stations", sums=sums)
    return {name: power * (going / coming if power > 0 else 1) for name, power in powers.items()}


def _with_forces(load: StationLoad, spec: ShaftSpec, opening: float, calc: Calculation) -> StationLoad:
    """Its axial force has no sign yet."""
    station = load.station
    toward = -1j * rect(1, station.angle)
    parts = [("F", station.force * toward)]
    axial = station.axial_force
    rim = None
    arm = toward * (station.diameter or 0.0) / 2 if "gear" in station.type or station.type == "force" else 0j
    if station.force:
        calc.state("Force across the shaft", station.force, "N", symbol="F")
    if station.is_wheel:
        tangential = calc.step(tangential_force, "tangential_force", T=abs(load.torque), d=station.diameter)
        rim = _rim(load.path, station, tangential, spec, opening, calc)
        if "gear" in station.type:
            radial, axial = _gear_forces(station, tangential, calc)
            parts = [("Ft", 1j * toward * tangential * (1 if load.torque > 0 else -1)), ("Fr", -radial * toward)]
        else:
            parts = [("FW", _pull(station, tangential, rim, spec.application_factor, calc) * toward)]
    parts.append(("G", complex(-station.weight)))
    acting = tuple((symbol, force) for symbol, force in parts if force)
    return replace(load, force=sum((force for _, force in acting), 0j), axial=axial, arm=arm, parts=acting, rim=rim)


def _rim(path: str, station: Station, force: float, spec: ShaftSpec, opening: float, calc: Calculation) -> Rim:
    if station.type == "pulley":
        return choose_pulley(station, force, spec.speed, calc)
    if station.type == "sprocket":
        return choose_sprocket(path, station, force, spec.speed, calc)
    return choose_gear(path, station, force, spec, opening, calc)


def _gear_forces(station: Station, tangential: float, calc: Calculation) -> tuple[float, float]:
    alpha = station.pressure_angle
    beta = station.helix_angle
    delta = station.cone_angle
    if beta:
        radial = calc.step(helical_radial, "radial_force", F_t=tangential, alpha=alpha, beta=beta)
        return radial, calc.step(helical_axial, "axial_force", F_t=tangential, beta=beta)
    if delta:
        radial = calc.step(bevel_radial, "radial_force", F_t=tangential, alpha=alpha, delta=delta)
        return radial, calc.step(bevel_axial, "axial_force", F_t=tangential, alpha=alpha, delta=delta)
    return calc.step(spur_radial, "radial_force", F_t=tangential, alpha=alpha), 0.0


def _pull(station: Station, tangential: float, rim: Rim, factor: float, calc: Calculation) -> float:
    if station.pull_factor or not isinstance(rim, SprocketRim):
        return calc.step(pull, "radial_force", k=station.pull_factor or 2.0, F_t=tangential)
    assert rim.chain.row
    span = station.centre_distance or calc.assume("Centre distance", 40 * rim.chain.pitch, "mm", why="40 pitches")
    incline = abs((station.angle + pi / 2) % pi - pi / 2)
    sag = calc.step(chain_formulas.sag_pull, q=rim.chain.row.number("mass"), l=span, theta=incline, f=0.02 * span)
    return calc.step(chain_formulas.shaft_load, "radial_force", C_A=factor, F_t=tangential / factor, F_G=sag)


def _with_thrusts(loads: list[StationLoad], calc: Calculation) -> list[StationLoad]:
    """Those that the job leaves open oppose the sum so far, the largest first."""
    signs = {load.name: 1 if load.station.thrust == "+x" else -1 for load in loads if load.station.thrust}
    for load in sorted(loads, key=lambda load: -load.axial):
        if load.axial and load.name not in signs:
            signs[load.name] = -1 if sum(one.axial * signs.get(one.name, 0) for one in loads) > 0 else 1
            way = "+x" if signs[load.name] > 0 else "-x"
            label = Message("Way of the axial force of {name}", name=load.name)
            calc.assume(label, way, why="so that the axial forces oppose each other")
    return [replace(load, axial=load.axial * signs.get(load.name, 1)) for load in loads]
