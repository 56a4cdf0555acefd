"""A many-stage spur reducer, whose twin gears turn loose on only two shafts."""

from geomgen.machines.package_reducer.sizing import KIND
from geomgen.machines.package_reducer.spec import PackageReducerSpec

__all__ = ["KIND", "PackageReducerSpec"]
