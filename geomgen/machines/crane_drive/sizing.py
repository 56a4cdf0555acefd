"""What the crane mechanisms share: choosing the motor and its brake."""

from geomgen.calc import Calculation, Message
from geomgen.calc.display import figures
from geomgen.components.brakes.duty import BrakeDuty
from geomgen.components.brakes.heat import usual_stops
from geomgen.components.motors import state_motor
from geomgen.elements.shoe_brake import ShoeBrakeKeys, design_shoe_brake
from geomgen.errors import blaming
from geomgen.mechanics.efficiency import GOOD_GEARS, SLOW_SHAFTS, check_gear_efficiency
from geomgen.standards.duty import Duty
from geomgen.standards.motors import Motor, motor_for

START_OVERLOAD = 1.6  # the power of a motor that starts, over its rating
_LEAST_BRAKE = 1000.0  # N·mm


def choose_motor(power: float, calc: Calculation, *, poles: int, key: str) -> Motor:
    """`key` is the job key to blame if the table has none."""
    calc.state("Power needed", power, "kW", symbol="P", key="power")
    with blaming(key):
        return state_motor(motor_for(power, poles), calc)


def braking_efficiency(given: float, calc: Calculation) -> float:
    """An efficiency that is guessed low is safe for the motor, but would leave the brake too weak."""
    check_gear_efficiency("efficiency", given, calc)
    label = "Efficiency of the gears at their best, which is the worst for the brake"
    return calc.state(label, max(given, GOOD_GEARS), symbol="eta")


def choose_brake(
    torque: float, motor: Motor, duty: Duty, calc: Calculation, *, inertia: float, load_torque: float = 0.0
) -> str:
    """A shoe brake on the motor's shaft, as a drawing's table names it. The kind `shoe-brake` draws it.

    `inertia` is that of the masses that it stops, at that shaft, without the drive's own.
    """
    with calc.include("brake", "Shoe brake", blame="load") as inner:
        share = BrakeDuty(
            torque=max(torque, _LEAST_BRAKE),
            speed=motor.speed,
            load_torque=load_torque,
            inertia=inertia + SLOW_SHAFTS * motor.inertia,
            stops_per_hour=usual_stops(duty, inner),
        )
        drum = design_shoe_brake(ShoeBrakeKeys(), share, inner).drum
    return Message("⌀{diameter:g}, set to {torque} N·m", diameter=drum.diameter, torque=figures(torque / 1e3, 3))
