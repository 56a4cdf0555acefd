"""TODO"""

from geomgen.elements.friction_drive.sizing import KIND, FrictionDriveSpec

__all__ = ["KIND", "FrictionDriveSpec"]
