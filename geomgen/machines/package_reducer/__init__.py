"""TODO"""

from geomgen.machines.package_reducer.sizing import KIND, PackageReducerSpec

__all__ = ["KIND", "PackageReducerSpec"]
