"""The wear of a roller chain in service, and the hours that it has left."""

from geomgen.elements.chain_wear.sizing import KIND
from geomgen.elements.chain_wear.spec import ChainWearSpec

__all__ = ["KIND", "ChainWearSpec"]
