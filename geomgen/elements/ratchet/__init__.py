"""A ratchet wheel, external or internal, with its pawl and pin."""

from geomgen.elements.ratchet.checks import check_pawl_seat, least_frame
from geomgen.elements.ratchet.parts import Ratchet
from geomgen.elements.ratchet.sizing import KIND, design_ratchet
from geomgen.elements.ratchet.spec import RatchetKeys, RatchetSpec

__all__ = ["KIND", "Ratchet", "RatchetKeys", "RatchetSpec", "check_pawl_seat", "design_ratchet", "least_frame"]
