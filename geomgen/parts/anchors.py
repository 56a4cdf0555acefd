"""The named faces and axes of a part, and where they lie once it is placed."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

from geomgen.parts.geometry import Point
from geomgen.parts.marks import LinearSize, Side
from geomgen.parts.part import Part
from geomgen.parts.space import HOME, Placement, Vector, Z, at

Face = Literal["start", "middle", "end"]
AnchorName = str | tuple[str, Face]
_SHARES = {"start": 0.0, "middle": 0.5, "end": 1.0}


def anchor_of(part: Part, name: AnchorName) -> Placement:
    """In the part's own axes.

    Beside its own `anchors`, every part has "origin", and one with two faces along Z has "start", "middle" and "end".
    A pair such as ("pivot", "end") is the place where that axis meets that face.
    """
    if isinstance(name, tuple):
        axis = anchor_of(part, name[0])
        return Placement((*axis.origin[:2], anchor_of(part, name[1]).origin[2]), axis.x, axis.y, axis.z)
    if name in part.anchors:
        place = part.anchors[name]
        if isinstance(place, Placement):
            return place
        return at((place.real, place.imag, 0.0) if isinstance(place, complex) else (0.0, 0.0, place))
    if name == "origin":
        return HOME
    if name not in _SHARES:
        raise TypeError(f"{part.name} has no anchor {name}. It has {', '.join((*part.anchors, 'origin', *_SHARES))}")
    start, end = part.shape.ends
    return at((0.0, 0.0, start + _SHARES[name] * (end - start)))


@dataclass(frozen=True, slots=True)
class Anchor:
    """A place on a placed part, in the assembly's axes. Its methods work in its own axes, and give another anchor."""

    placement: Placement
    owner: str  # the name of the part

    def along(self, distance: float) -> "Anchor":
        """Farther along its axis."""
        return self.holding(at((0.0, 0.0, distance)))

    def aside(self, offset: Point) -> "Anchor":
        """Farther across its axis."""
        return self.holding(at((offset.real, offset.imag, 0.0)))

    def turned(self, angle: float) -> "Anchor":
        """About its axis."""
        return self.holding(at(spin=angle))

    def reversed(self, x: Vector | None = None) -> "Anchor":
        """With its axis the other way."""
        return self.facing((0.0, 0.0, -1.0), x)

    def facing(self, z: Vector = Z, x: Vector | None = None) -> "Anchor":
        return self.holding(at(z=z, x=x))

    def pointing(self, z: Vector = Z, x: Vector | None = None, spin: float = 0.0) -> "Anchor":
        """The same place, with axes that are given in the assembly's own."""
        return Anchor(at(self.placement.origin, z, x, spin), self.owner)

    def holding(self, inner: Placement) -> "Anchor":
        return Anchor(self.placement.holding(inner), self.owner)

    def seen(self, plane: Placement = HOME) -> Point:
        """Where a view in this plane shows it."""
        x, y, _ = plane.inverse().point(self.placement.origin)
        return complex(x, y)


@dataclass(frozen=True, slots=True)
class Placed:
    """A part in an assembly. `placed["pivot"]` is its anchor of that name."""

    part: Part
    placement: Placement

    def __getitem__(self, name: AnchorName) -> Anchor:
        return Anchor(self.placement.holding(anchor_of(self.part, name)), self.part.name)

    def each(self, stem: str) -> list[Anchor]:
        """The anchors that `numbered` named."""
        return [self[name] for name in self.part.anchors if name.rpartition(" ")[0] == stem]


def numbered(stem: str, places: Iterable[Any]) -> dict[str, Any]:
    """Anchors that are alike, such as bolt holes."""
    return {f"{stem} {number}": place for number, place in enumerate(places, 1)}


def between(first: Anchor, second: Anchor, side: Side = "bottom", plane: Placement = HOME, **size: Any) -> LinearSize:
    """The dimension from one anchor to another, in a view."""
    return LinearSize(first.seen(plane), second.seen(plane), side, **size)
