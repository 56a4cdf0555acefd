"""TODO"""

from geomgen.elements.coupling.checks import (
    CouplingLimits,
    CouplingSize,
    CouplingType,
    check_coupling,
    choose_coupling,
    half_name,
    warn_of_idle_limits,
)
from geomgen.elements.coupling.parts import Coupling, first_half
from geomgen.elements.coupling.sizing import KIND, CouplingSpec, coupling_fits, coupling_parts

__all__ = [
    "KIND",
    "Coupling",
    "CouplingLimits",
    "CouplingSize",
    "CouplingSpec",
    "CouplingType",
    "check_coupling",
    "choose_coupling",
    "coupling_fits",
    "coupling_parts",
    "first_half",
    "half_name",
    "warn_of_idle_limits",
]
