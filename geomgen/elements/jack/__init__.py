"""TODO"""

from geomgen.elements.jack.sizing import KIND
from geomgen.elements.jack.spec import JackSpec

__all__ = ["KIND", "JackSpec"]
