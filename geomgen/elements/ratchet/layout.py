"""The shapes of a ratchet's teeth and of the pawl that seats in them.

The loaded tooth has its tip on +Y, and the load drives it toward +X. The pawl's own axes start at its pivot, with x
pointing away from the tooth and y away from the wheel.
"""

from cmath import phase, rect
from dataclasses import dataclass
from functools import cached_property
from math import asin, cos, radians, sqrt, tau

from geomgen.calc import rounded_up
from geomgen.parts.geometry import Outline, Point, Segment, arc, arc_about, dot, mapped
from geomgen.parts.outlines import polyline

_CLEAR = radians(5)  # between the pawl's belly and the back of the next tooth
STEEPEST = radians(50)  # of an internal pawl to the tangent


@dataclass(frozen=True)
class Form:
    module: float
    teeth: int
    internal: bool
    rake: float  # of the tooth's face, from square to the pawl's thrust
    boss: float  # the radius of the pawl's eye

    @property
    def radius(self) -> float:
        return self.module * self.teeth / 2

    @property
    def root_radius(self) -> float:
        return self.radius + (self.module if self.internal else -self.module)

    @property
    def _gap(self) -> float:
        return 0.25 * self.module

    @cached_property
    def reach(self) -> float:
        """From the tooth's tip to the pivot."""
        clear = 0.0 if self.internal else sqrt((self.radius + self.boss + self._gap) ** 2 - self.radius**2)
        return rounded_up(max(clear, 2.6 * self.module + self.boss, 4 * self.module))

    @cached_property
    def slope(self) -> float:
        """Of the thrust to the tangent. Outside a wheel the pivot lies on the tangent; inside a ring it cannot."""
        if not self.internal:
            return 0.0
        pivot = max(0.0, self.radius - self.boss - self._gap)
        return asin(min(1.0, (self.radius**2 + self.reach**2 - pivot**2) / (2 * self.radius * self.reach)))

    @property
    def tip(self) -> Point:
        return 1j * self.radius

    @property
    def pivot(self) -> Point:
        return self.tip + rect(self.reach, -self.slope)

    @cached_property
    def root(self) -> Point:
        along = -1j * rect(1, -self.rake)
        way = along.conjugate() * rect(1, -self.slope) if self.internal else along
        middle = -dot(self.tip, way)
        half = sqrt(middle**2 - self.radius**2 + self.root_radius**2)
        return self.tip + way * (middle + half if self.internal else middle - half)

    @property
    def heel(self) -> Point:
        """Where the next tooth's back reaches the tip circle. Its land is one module long."""
        return self.tip * rect(1, -tau / self.teeth + 2 * asin(1 / self.teeth))

    @property
    def tooth(self) -> Outline:
        """Counter-clockwise, from one root to the next."""
        step = rect(1, tau / self.teeth)
        return (
            Segment(self.root, self.tip),
            arc_about(0j, self.tip, self.heel * step),
            Segment(self.heel * step, self.root * step),
        )

    @property
    def rim(self) -> Outline:
        return tuple(edge for i in range(self.teeth) for edge in mapped(self.tooth, turn=rect(1, tau * i / self.teeth)))

    def on_pawl(self, point: Point) -> Point:
        own = (point - self.pivot) * rect(1, self.slope)
        return own.conjugate() if self.internal else own

    @cached_property
    def belly(self) -> Point:
        """Where the pawl's underside has cleared the next tooth, and runs on level."""
        nose = self.on_pawl(self.root)
        heel = self.on_pawl(self.heel)
        point = nose + (heel - nose) * rect(1.1, _CLEAR)
        return complex(round(point.real, 1), rounded_up(max(point.imag, nose.imag), 0.1))

    @property
    def depth(self) -> float:
        """Of the pawl's weakest section, at the belly."""
        return self.boss - self.belly.imag

    @property
    def offset(self) -> float:
        """From the line of thrust to the middle of that section."""
        return abs(self.boss + self.belly.imag) / 2

    @property
    def pawl(self) -> Outline:
        root = self.on_pawl(self.root)
        tip = self.on_pawl(self.tip)
        nose = root + 0.08 * (tip - root)
        brow = tip + 0.35 * (tip - root)
        neck = complex(-sqrt(self.boss**2 - self.belly.imag**2), self.belly.imag)
        shoulder = complex(rounded_up(brow.real + (self.boss - brow.imag)), self.boss)
        eye = arc(0j, self.boss, phase(neck) % tau - tau, tau / 4)
        return (*polyline(1j * self.boss, shoulder, brow, nose, self.belly, neck), eye)

    @property
    def pawl_outline(self) -> Outline:
        """As it lies on the wheel."""
        return mapped(self.pawl, self.pivot, rect(1, -self.slope), self.internal)

    def thrust(self, force: float) -> float:
        return force / cos(self.slope)
