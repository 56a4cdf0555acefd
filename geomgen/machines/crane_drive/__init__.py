"""The motor and the brake that the mechanisms of a crane share."""

from geomgen.machines.crane_drive.sizing import START_OVERLOAD, braking_efficiency, choose_brake, choose_motor

__all__ = ["START_OVERLOAD", "braking_efficiency", "choose_brake", "choose_motor"]
