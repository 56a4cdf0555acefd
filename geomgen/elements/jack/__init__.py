"""A jack that is worked by hand: a screw jack, or a lever, rack or hydraulic one."""

from geomgen.elements.jack.sizing import KIND
from geomgen.elements.jack.spec import JackSpec

__all__ = ["KIND", "JackSpec"]
