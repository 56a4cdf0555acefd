"""A roller chain on two or more sprockets, chosen for a power and a speed."""

from geomgen.machines.chain_drive.sizing import KIND
from geomgen.machines.chain_drive.spec import ChainDriveSpec

__all__ = ["KIND", "ChainDriveSpec"]
