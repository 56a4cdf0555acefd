"""TODO"""

from geomgen.elements.ratchet.parts import COLLAR, Ratchet
from geomgen.elements.ratchet.sizing import KIND, RatchetSpec, design_ratchet

__all__ = ["COLLAR", "KIND", "Ratchet", "RatchetSpec", "design_ratchet"]
