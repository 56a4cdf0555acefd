"""A bought chain, whose pieces lie along a path that has been computed."""

from cmath import phase
from collections.abc import Iterable

from geomgen.parts.assembly import Assembly, Component
from geomgen.parts.geometry import Point, unit
from geomgen.parts.part import Part
from geomgen.parts.space import Placement, in_plan


def laid(pieces: Iterable[tuple[Part, Placement]]) -> Assembly:
    """The links of a chain, or the pieces of a link. Their maker has joined them, so no joints are recorded."""
    return Assembly(tuple(Component(part, placement) for part, placement in pieces))


def link_between(first: Point, second: Point, pitch: float, z: float = 0.0) -> Placement:
    """For a link whose pins lie at x = 0 and x = `pitch`. If the points are not just that far apart, it lies midway."""
    start = (first + second) / 2 - unit(second - first) * pitch / 2
    return in_plan(start, z, spin=phase(second - first))
