"""TODO"""

from geomgen.machines.shaft.sizing import KIND
from geomgen.machines.shaft.spec import ShaftSpec

__all__ = ["KIND", "ShaftSpec"]
