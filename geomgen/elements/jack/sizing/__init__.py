"""The kind `jack`."""

from geomgen.calc import Calculation
from geomgen.elements.jack.sizing.hydraulic import hydraulic_jack
from geomgen.elements.jack.sizing.rack import lever_jack, rack_jack
from geomgen.elements.jack.sizing.screw import screw_jack
from geomgen.elements.jack.spec import JackSpec
from geomgen.parts.part import Part
from geomgen.registry import LIFTING_CAUTION, Kind

_TYPES = {"screw": screw_jack, "lever": lever_jack, "rack": rack_jack, "hydraulic": hydraulic_jack}


def size(spec: JackSpec, calc: Calculation) -> list[Part]:
    return _TYPES[spec.type](spec, calc)


KIND = Kind(
    JackSpec,
    size,
    "Jack",
    "A screw jack whole, or a lever, rack or hydraulic jack as a scheme",
    caution=LIFTING_CAUTION,
)
