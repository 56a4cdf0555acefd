"""A bore with its keyway, as every hub has it."""

from geomgen.parts.surfaces import Surface, Tolerance
from geomgen.parts.turned import HubKeyway
from geomgen.standards.fits import limits
from geomgen.standards.keys import KeyStandard, key_size

_CHAMFERS = (8, 0.2), (18, 0.5), (50, 1.0), (100, 1.6), (200, 2.0)  # up to this diameter, this chamfer


def bore_surface(fit: str = "H7", datum: str = "A") -> Surface:
    return Surface("bore", fit=fit, roughness=1.6, datum=datum)


def keyway_symmetry(width: float, datum: str) -> Tolerance:
    """Twice the tolerance of its width."""
    return Tolerance("symmetry", round(2 * limits(width, "H9").tolerance, 2), (datum,))


def hub_keyway(
    bore: float, fit: str = "JS9", angle: float = 0.0, datum: str = "A", standard: KeyStandard = "auto"
) -> HubKeyway:
    """Symmetric to the bore within twice the tolerance of its width."""
    key = key_size(bore, standard)
    symmetry = keyway_symmetry(key.width, datum)
    sizes = bore, key.width, key.hub_depth, key.depth_tolerance
    return HubKeyway(*sizes, key.zone(fit), angle, key.corner_radius, (symmetry,), deviations=key.width_deviations)


def chamfer_for(diameter: float) -> float:
    return next((chamfer for largest, chamfer in _CHAMFERS if diameter <= largest), 3.0)
