"""TODO"""

from geomgen.elements.variator.sizing import KIND
from geomgen.elements.variator.spec import VariatorSpec

__all__ = ["KIND", "VariatorSpec"]
