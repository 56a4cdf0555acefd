"""Flat parts and bars: an outline in the XY plane, from z = 0 to `thickness`."""

from dataclasses import dataclass
from typing import Any, ClassVar

from geomgen.parts.geometry import Outline, area
from geomgen.parts.marks import Mark
from geomgen.parts.part import Material, Part, Shape
from geomgen.parts.views import Curve, Detail


@dataclass(frozen=True)
class Plate(Shape):
    """The sheet gives every corner, arc and hole unasked, from the origin, but for edges whose role is `form`."""

    family: ClassVar[str] = "plate"
    outline: Outline
    thickness: float
    holes: tuple[Outline, ...] = ()
    thickness_fit: str = ""
    marks: tuple[Mark, ...] = ()
    details: tuple[Detail, ...] = ()
    guides: tuple[Curve, ...] = ()  # further lines of the face view: pitch circles, bend lines

    @property
    def ends(self) -> tuple[float, float]:
        return 0.0, self.thickness

    @property
    def volume(self) -> float:
        return (abs(area(self.outline)) - sum(abs(area(hole)) for hole in self.holes)) * self.thickness


def cut_from_plate(name: str, title: str, shape: Plate, material: Material, **more: Any) -> Part:
    """With rough edges, and its bare outline for the cutter."""
    return Part(name, title, shape, material, roughness=12.5, flat=True, **more)
