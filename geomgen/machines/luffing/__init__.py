"""The tackle that raises a jib, with its rope, drum, motor and brake."""

from geomgen.machines.luffing.sizing import KIND
from geomgen.machines.luffing.spec import LuffingSpec

__all__ = ["KIND", "LuffingSpec"]
