"""A shaft on two bearings, sized from its loads, with its wheels, keys, housings and couplings."""

from geomgen.machines.shaft.sizing import KIND
from geomgen.machines.shaft.spec import ShaftSpec

__all__ = ["KIND", "ShaftSpec"]
