"""A load chain with its pocket wheel, plain sheave or Gall sprocket."""

from geomgen.elements.chain_wheel.sizing import KIND
from geomgen.elements.chain_wheel.spec import ChainWheelSpec

__all__ = ["KIND", "ChainWheelSpec"]
