"""A hoist's motor and gear ratio, and the time that it takes to start."""

from dataclasses import dataclass
from itertools import count
from math import pi
from typing import Any

from geomgen.calc import Calculation, formula
from geomgen.components.motors import state_motor
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Table
from geomgen.inputs.types import Count, Number, Power
from geomgen.inputs.units import GRAVITY
from geomgen.mechanics.efficiency import SLOW_SHAFTS, check_gear_efficiency
from geomgen.mechanics.motion import pulling_power
from geomgen.standards.motors import Motor, motor_for, motors

_R40 = (
    *(100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300),
    *(315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950),
)  # ISO 3
_SPEED_TOLERANCE = 0.1
_DRUM_EFFICIENCY = 0.98
_LOW_VOLTAGE = 0.81  # of the torque, at 90 % of the voltage
_STARTING_RESERVE = 1.2
_LONGEST_START = 5.0  # s


class DriveKeys(Table):
    poles: Count = key("Poles of the motor: 4, 6 or 8", 6, least=2, most=12)
    motor_power: Power | None = key("Power of the motor; chosen if left out", None, most=1000)
    gear_ratio: Number | None = key("Ratio of the gearbox; from the R40 series if left out", None, least=1, most=5000)
    gear_efficiency: Number = key("Efficiency of the gearbox and couplings", 0.9, symbol="eta_g", least=0.3, most=1)


@dataclass(frozen=True)
class Drive:
    motor: Motor
    ratio: float
    speed: float  # of the hook
    efficiency: float
    load: float
    hoisting_torque: float  # at the motor
    holding_torque: float  # at the brake


@formula("eta")
def whole_efficiency(eta_r: float, eta_d: float, eta_g: float) -> float:
    """Efficiency from hook to motor"""
    return eta_r * eta_d * eta_g


@formula("n_d", "rpm")
def drum_speed(v: float, i: float, D: float) -> float:
    """Speed of the drum"""
    return 60000 * v * i / (pi * D)


@formula("u")
def ratio_needed(n_m: float, n_d: float) -> float:
    """Gear ratio needed"""
    return n_m / n_d


@formula("v", "m/s")
def hoisting_speed(n_m: float, u: float, i: float, D: float) -> float:
    """Hoisting speed"""
    return pi * D * n_m / (60000 * u * i)


@formula("M_h", "N*mm")
def hoisting_torque(Q: float, D: float, i: float, u: float, eta: float) -> float:
    """Load torque at the motor, hoisting"""
    return Q * D / (2 * i * u * eta)


@formula("M_l", "N*mm")
def holding_torque(Q: float, D: float, i: float, u: float) -> float:
    """Load torque at the brake, with no help from friction"""
    return Q * D / (2 * i * u)


@formula("J", "kg*m2")
def reduced_inertia(k: float, J_m: float, J_b: float, Q: float, v: float, n_m: float, eta: float) -> float:
    """Inertia at the motor's shaft, the load's included"""
    return k * J_m + J_b + Q / GRAVITY * (30 * v / (pi * n_m)) ** 2 / eta


@formula("M_a", "N*mm")
def mean_starting_torque(k_U: float, k_s: float, k_k: float, M_n: float) -> float:
    """Mean starting torque, at low voltage"""
    return k_U * (k_s + k_k) / 2 * M_n


@formula("t", "s")
def ramp_time(J: float, n_m: float, M_1: float, M_2: float) -> float:
    """Time to start"""
    return 1000 * J * pi * n_m / (30 * (M_1 - M_2))


@formula("a", "m/s2")
def acceleration(v: float, t: float) -> float:
    """Acceleration of the load, started direct on line"""
    return v / t


@formula("delta_v")
def speed_deviation(v: float, v_0: float) -> float:
    """Deviation from the speed that was asked for"""
    return abs(v / v_0 - 1)


def _standard_ratio(needed: float) -> float:
    """The next step of R40, so that the hoist is never faster than the motor's power allows."""
    ratios = (step * 10**decade / 100 for decade in count() for step in _R40)
    return next(ratio for ratio in ratios if ratio >= needed)


def design_drive(
    keys: DriveKeys,
    load: float,
    speed: float,
    reeving_ratio: int,
    reeving_efficiency: float,
    drum: float,
    calc: Calculation,
) -> Drive:
    """`drum` is the diameter of the outermost layer."""
    calc.assume("Efficiency of the drum", _DRUM_EFFICIENCY, symbol="eta_d", why="rolling bearings")
    check_gear_efficiency("gear_efficiency", keys.gear_efficiency, calc)
    eta = calc.step(
        whole_efficiency, "efficiency", eta_r=reeving_efficiency, eta_d=_DRUM_EFFICIENCY, eta_g=keys.gear_efficiency
    )
    power = calc.step(pulling_power, "static_power", label="Static power", F=load, v=speed, eta=eta)
    wanted = calc.step(drum_speed, v=speed, i=reeving_ratio, D=drum)

    def worked(motor: Motor, page: Calculation) -> Drive:
        state_motor(motor, page)
        needed = page.step(ratio_needed, n_m=motor.speed, n_d=wanted)
        ratio = page.state("Gear ratio", keys.gear_ratio or _standard_ratio(needed), symbol="u", key="gear_ratio")
        page.result("drum_speed", motor.speed / ratio, "rpm")
        real = page.step(hoisting_speed, "hoisting_speed", n_m=motor.speed, u=ratio, i=reeving_ratio, D=drum)
        taken = page.step(pulling_power, label="Static power at this speed", F=load, v=real, eta=eta)
        cure = "use a larger motor or a higher gear ratio"
        page.check("motor power", taken, "kW", at_most=motor.power, cure=cure, id="motor_power")
        train: dict[str, Any] = {"Q": load, "D": drum, "i": reeving_ratio, "u": ratio}
        up = page.step(hoisting_torque, "hoisting_torque", eta=eta, **train)
        down = page.step(holding_torque, "holding_torque", **train)
        start = page.state(
            "Starting torque, at 90 % of the voltage", _LOW_VOLTAGE * motor.starting_ratio * motor.torque, "N*mm"
        )
        least = _STARTING_RESERVE * up
        page.check("starting torque", start, "N*mm", at_least=least, cure="use a larger motor", id="starting_torque")
        return Drive(motor, ratio, real, eta, load, up, down)

    def drives(motor: Motor) -> bool:
        worked(motor, trial := Calculation())
        return trial.ok

    first = motor_for(keys.motor_power or power, keys.poles)
    larger = () if keys.motor_power else (one for one in motors(keys.poles) if one.power >= first.power)
    drive = worked(next(filter(drives, larger), first), calc.of("motor"))
    deviation = calc.step(speed_deviation, v=drive.speed, v_0=speed)
    cure = "leave gear_ratio out, or give the speed that it makes"
    calc.of("gearbox").check("hoisting speed", deviation, at_most=_SPEED_TOLERANCE, cure=cure, id="hoisting_speed")
    return drive


def masses(drive: Drive, inertia: float) -> dict[str, Any]:
    motor = drive.motor
    return {
        "k": SLOW_SHAFTS,
        "J_m": motor.inertia,
        "J_b": inertia,
        "Q": drive.load,
        "v": drive.speed,
        "n_m": motor.speed,
    }


def sinking_inertia(drive: Drive, inertia: float) -> float:
    """The whole at the motor's shaft, where the brakes add `inertia`."""
    return reduced_inertia(eta=1, **masses(drive, inertia))


def check_start(drive: Drive, inertia: float, calc: Calculation) -> None:
    """Upward, with the full load."""
    motor = drive.motor
    rising = calc.step(reduced_inertia, eta=drive.efficiency, **masses(drive, inertia))
    mean = calc.step(
        mean_starting_torque, k_U=_LOW_VOLTAGE, k_s=motor.starting_ratio, k_k=motor.breakdown_ratio, M_n=motor.torque
    )
    if mean > drive.hoisting_torque:  # otherwise the check of the starting torque has failed
        time = calc.step(ramp_time, "start_time", J=rising, n_m=motor.speed, M_1=mean, M_2=drive.hoisting_torque)
        cure = "use a larger motor"
        calc.of("motor").check("time to start, in s", time, at_most=_LONGEST_START, cure=cure, id="start_time")
        if calc.step(acceleration, v=drive.speed, t=time) > 0.6:
            calc.say("That is more than the usual 0.6 m/s², so start the motor through an inverter or a soft starter.")
