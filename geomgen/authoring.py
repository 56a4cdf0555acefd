"""What another package needs to add a kind. docs/architecture.md shows how."""

from geomgen.calc import Calculation, Radians, formula
from geomgen.components.hubs import bore_surface, hub_keyway
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import Angle, Count, Flag, Force, Hours, Length, Number, Power, Speed, Stress, Text, Torque
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.geometry import circle
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.space import at, looking
from geomgen.parts.surfaces import Surface, Tolerance
from geomgen.parts.turned import HoleCircle, Turned
from geomgen.registry import Kind

__all__ = [
    "Angle", "Assembly", "Calculation", "Component", "Corner", "Count", "Flag", "Force", "HoleCircle", "Hours",
    "InputError", "Kind", "Length", "Number", "Part", "Plate", "Power", "Projection", "Radians", "Spec", "Speed",
    "Stress", "Surface", "Table", "Text", "Tolerance", "Torque", "Turned", "at", "bore_surface", "circle", "formula",
    "hub_keyway", "key", "looking", "material", "outline",
]  # fmt: skip
