"""TODO"""

from geomgen.machines.jib_crane.sizing import KIND
from geomgen.machines.jib_crane.spec import JibCraneSpec

__all__ = ["KIND", "JibCraneSpec"]
