"""TODO"""

from geomgen.elements.chain_wear.sizing import KIND
from geomgen.elements.chain_wear.spec import ChainWearSpec

__all__ = ["KIND", "ChainWearSpec"]
