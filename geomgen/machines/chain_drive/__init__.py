"""TODO"""

from geomgen.machines.chain_drive.sizing import KIND
from geomgen.machines.chain_drive.spec import ChainDriveSpec

__all__ = ["KIND", "ChainDriveSpec"]
