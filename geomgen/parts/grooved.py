"""A drum: a turned blank about Z, with helical grooves in its barrel."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import pi, tau
from typing import ClassVar

from geomgen.parts.geometry import Outline, Segment, cross, flattened, mapped
from geomgen.parts.part import Shape
from geomgen.parts.space import Vector
from geomgen.parts.turned import Turned
from geomgen.parts.views import Detail

BEGINS = -pi / 2  # the angle at which every groove begins, clear of the axial section


@dataclass(frozen=True)
class RopeGroove:
    """It winds counter-clockwise from `start`, rising by `lead` a turn: right-hand if that is positive.

    `section` is open and lies in the axial plane. It runs from the barrel down and up, with x rising, about x = 0.
    """

    section: Outline
    start: float
    lead: float
    turns: float  # whole or half

    @property
    def halves(self) -> int:
        return round(2 * self.turns)

    @property
    def end(self) -> float:
        return self.start + self.lead * self.halves / 2

    @property
    def half_width(self) -> float:
        return self.section[-1].end.real

    @property
    def closed_section(self) -> Outline:
        return (*self.section, Segment(self.section[-1].end, self.section[0].start))

    @property
    def volume(self) -> float:
        """By Pappus: the section's area times the way of its centroid about the axis."""
        points = flattened(self.closed_section, 1e-4)
        moment = sum(cross(a, b) * (a + b).imag for a, b in zip(points, points[1:] + points[:1], strict=True)) / 6
        return abs(moment) * pi * self.halves

    def crossings(self, angle: float) -> list[float]:
        """Where its middle passes the half plane at an angle."""
        first = (angle - BEGINS) % tau / tau
        return [
            self.start + self.lead * (first + turn) for turn in range(self.halves) if first + turn <= self.halves / 2
        ]

    def notches(self, angle: float) -> list[Outline]:
        return [mapped(self.section, complex(position)) for position in self.crossings(angle)]


@dataclass(frozen=True)
class Grooved(Shape):
    """The grooves lie in one straight edge of the blank's profile, clear of its ends, of each other and of holes.

    The sheet dimensions the blank unasked, with its marks, but not its cross holes. `details` show the grooves.
    """

    family: ClassVar[str] = "grooved"
    blank: Turned
    grooves: tuple[RopeGroove, ...]
    pitch_radius: float  # of the rope's or the chain's middle
    details: tuple[Detail, ...] = ()

    @property
    def radius(self) -> float:
        return self.grooves[0].section[0].start.imag

    @cached_property
    def barrel(self) -> tuple[float, float]:
        """The ends of the edge that is grooved."""
        edges = (e for e in self.blank.profile if e.is_horizontal and abs(e.start.imag - self.radius) < 1e-6)
        edge = max(edges, key=lambda edge: edge.length)
        return edge.end.real, edge.start.real

    def landmarks(self) -> Iterator[tuple[str, Vector]]:
        for groove in self.grooves:
            for half in range(groove.halves):
                way, level = (-1) ** half, groove.start + groove.lead * (half + 0.5) / 2
                for point in (edge.at(0.5) for edge in groove.section):
                    yield "groove", (way * point.imag, 0.0, level + point.real)

    @property
    def volume(self) -> float:
        return self.blank.volume - sum(groove.volume for groove in self.grooves)
