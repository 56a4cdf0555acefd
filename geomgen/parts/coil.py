"""A compression spring of round wire, wound right-handed about Z from z = 0 to its length."""

from dataclasses import dataclass
from itertools import accumulate
from math import pi
from typing import ClassVar

from geomgen.parts.part import Shape

CLOSED = 1.02  # the pitch of an end turn, in wire diameters: touching turns would not make a valid solid


@dataclass(frozen=True)
class Coil(Shape):
    """`turns` are the active ones, in halves. Each end has one more, closed and not ground."""

    family: ClassVar[str] = "coil"
    wire: float
    mean_diameter: float
    turns: float
    length: float

    @property
    def levels(self) -> list[float]:
        """The height of the wire's centre at every half turn, from the angle 0."""
        closed = CLOSED * self.wire / 2
        halves = round(2 * self.turns)
        active = (self.length - self.wire - 4 * closed) / halves
        return list(accumulate([closed] * 2 + [active] * halves + [closed] * 2, initial=self.wire / 2))

    @property
    def ends(self) -> tuple[float, float]:
        return 0.0, self.length

    @property
    def volume(self) -> float:
        return pi * self.wire**2 / 4 * pi * self.mean_diameter * (round(2 * self.turns) / 2 + 2)
