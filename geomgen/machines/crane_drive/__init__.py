"""TODO"""

from geomgen.machines.crane_drive.sizing import braking_efficiency, choose_brake, choose_motor

__all__ = ["braking_efficiency", "choose_brake", "choose_motor"]
