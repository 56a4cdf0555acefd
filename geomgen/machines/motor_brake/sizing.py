"""Choosing the brake on a crane mechanism's motor."""

from geomgen.calc import Calculation, Message
from geomgen.calc.display import figures
from geomgen.components.brakes.duty import BrakeDuty
from geomgen.components.brakes.heat import usual_stops
from geomgen.elements.shoe_brake import ShoeBrakeKeys, design_shoe_brake
from geomgen.mechanics.efficiency import SLOW_SHAFTS
from geomgen.standards.duty import Duty
from geomgen.standards.motors import Motor

_LEAST_BRAKE = 1000.0  # N·mm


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
