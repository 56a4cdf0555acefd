"""A slewing jib crane, at a wall or round a fixed pillar."""

from geomgen.machines.jib_crane.sizing import KIND
from geomgen.machines.jib_crane.spec import JibCraneSpec

__all__ = ["KIND", "JibCraneSpec"]
