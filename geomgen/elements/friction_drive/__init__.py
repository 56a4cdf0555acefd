"""Two friction wheels, cylindrical or conical, that are pressed together."""

from geomgen.elements.friction_drive.sizing import KIND
from geomgen.elements.friction_drive.spec import FrictionDriveSpec

__all__ = ["KIND", "FrictionDriveSpec"]
