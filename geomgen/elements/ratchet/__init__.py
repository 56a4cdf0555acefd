"""A ratchet wheel, external or internal, with its pawl and pin."""

from geomgen.elements.ratchet.checks import least_frame
from geomgen.elements.ratchet.parts import Ratchet
from geomgen.elements.ratchet.sizing import KIND, design_ratchet
from geomgen.elements.ratchet.spec import RatchetKeys, RatchetSpec

__all__ = ["KIND", "Ratchet", "RatchetKeys", "RatchetSpec", "design_ratchet", "least_frame"]
