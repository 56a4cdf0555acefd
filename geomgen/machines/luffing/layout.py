"""A jib with its tackle and hoist rope. The jib's foot is the origin."""

from cmath import rect
from dataclasses import dataclass
from functools import cached_property
from math import acos

from geomgen.machines.luffing.spec import LuffingSpec
from geomgen.parts.geometry import Point, cross, unit


@dataclass(frozen=True)
class LuffedJib:
    """The jib at one radius."""

    spec: LuffingSpec
    weight: float
    radius: float

    @cached_property
    def tip(self) -> Point:
        return rect(self.spec.jib_length, acos(min(1.0, self.radius / self.spec.jib_length)))

    @property
    def anchor(self) -> Point:
        """The tackle's fixed block."""
        return complex(-self.spec.anchor_offset, self.spec.anchor_height)

    @property
    def sheave(self) -> Point:
        """The hoist rope's, on the line from the foot to the anchor."""
        height = self.spec.hoist_height
        return self.anchor / 2 if height is None else self.anchor * height / self.spec.anchor_height

    @property
    def hoist_pull(self) -> float:
        return self.spec.load / self.spec.hoist_ratio if self.spec.hoist_ratio else 0.0

    @cached_property
    def hoist_arm(self) -> float:
        return cross(self.tip, unit(self.sheave - self.tip))

    @cached_property
    def tackle_arm(self) -> float:
        return cross(self.tip, unit(self.anchor - self.tip))

    @property
    def tackle_length(self) -> float:
        return abs(self.tip - self.anchor)
