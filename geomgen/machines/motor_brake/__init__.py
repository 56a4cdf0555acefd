"""The shoe brake on the motor of a crane's mechanism."""

from geomgen.machines.motor_brake.sizing import choose_brake

__all__ = ["choose_brake"]
