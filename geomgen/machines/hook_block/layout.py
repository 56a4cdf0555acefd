"""A sized hook block. Its axle lies on the X axis, and Z points up."""

from cmath import rect
from dataclasses import dataclass
from math import cos, inf, pi

from geomgen.calc import rounded_down, rounded_up
from geomgen.components.fasteners import BoltSize, bolt_size
from geomgen.elements.hook import Hook
from geomgen.elements.sheave import Sheave
from geomgen.parts.geometry import Point
from geomgen.standards.bearings import Bearing

_STAY_ANGLE = pi / 6  # below the horizontal, clear of the ropes
_LAND = 1.5  # mm: the least face of a chamfered spacer


@dataclass(frozen=True)
class HookBlock:
    is_short: bool
    count: int
    sheave: Sheave
    hook: Hook
    bearing: Bearing
    height: float  # of the crosshead
    plate_width: float

    @staticmethod
    def width_for(bearing: Bearing) -> float:
        """Of the crosshead."""
        return rounded_up(1.15 * bearing.outer_diameter + 12, 2)

    @staticmethod
    def stay_for(sheave: Sheave) -> BoltSize:
        return bolt_size(min(30, 5 + sheave.diameter / 50))

    @staticmethod
    def guard_radius_for(sheave: Sheave, width: float) -> float:
        """Its stays pass close outside the sheaves, so that the rope cannot leave, and clear of the crosshead."""
        stay = HookBlock.stay_for(sheave).diameter
        circle = max(
            sheave.outer_diameter / 2 + 0.2 * sheave.rim.rope + stay, (width / 2 + 2 * stay) / cos(_STAY_ANGLE)
        )
        return rounded_up(circle + 1 + 1.5 * stay)

    @property
    def width(self) -> float:
        return max(self.width_for(self.bearing), rounded_up(1.15 * self.sheave.axle + 6, 2))

    @property
    def guard_radius(self) -> float:
        return self.guard_radius_for(self.sheave, self.width_for(self.bearing))

    @property
    def stays(self) -> list[Point]:
        radius = self.guard_radius - 1.5 * self.stay_for(self.sheave).diameter
        places = [rect(radius, angle) for angle in (-_STAY_ANGLE, _STAY_ANGLE - pi, pi / 2)]
        clear = not self.is_short or radius > self.height / 2 + self.bearing.width + self.hook.nut_height + 30
        return [complex(round(place.real), round(place.imag)) for place in places[: 2 + clear]]

    @property
    def hole(self) -> float:
        return self.bearing.bore + 2

    @property
    def recess(self) -> float:
        return rounded_up(0.2 * self.bearing.width)

    @property
    def clearance(self) -> float:
        """From the crosshead down to the hook's shoulder."""
        return rounded_up(0.08 * self.hook.shank.neck + 1)

    @property
    def room(self) -> float:
        """Between a long block's guards, or between the two sets of a short block's sheaves."""
        return max(self.width_for(self.bearing), 0 if self.is_short else self.sheave.room(self.count))

    @property
    def inside(self) -> float:
        """Between the guards."""
        return self.room + 2 * self.sheave.room(self.count // 2) * self.is_short

    @property
    def grip(self) -> float:
        """Between the retaining rings."""
        return self.inside + 2 * (self.sheave.guard + self.sheave.plate * (not self.is_short))

    @property
    def positions(self) -> list[float]:
        if not self.is_short:
            return self.sheave.positions(self.count)
        middle = (self.inside + self.room) / 4
        return [side * middle + x for side in (-1, 1) for x in self.sheave.positions(self.count // 2)]

    @property
    def drop(self) -> float:
        """From the axle down to the crosshead's trunnions."""
        if self.is_short:
            return 0.0
        nut_top = self.height / 2 - self.recess + self.bearing.width + self.hook.nut_height + 2
        return rounded_up(self.guard_radius + 8 + nut_top, 5)

    @property
    def throat_level(self) -> float:
        return -self.drop - self.height / 2 - self.clearance - self.hook.contour.top

    @property
    def root_spacer(self) -> float:
        """The length of the spacer at each trunnion's root, whose chamfer clears the fillet."""
        return self.sheave.gap if self.is_short else self.sheave.guard

    @property
    def fillet(self) -> float:
        """At the trunnions' roots: as large as leaves the spacer a face, and keeps it off a bearing's outer ring."""
        sheave = self.sheave
        room = (sheave.bore - sheave.axle) / 4 - _LAND if sheave.bearing else inf
        return max(0.5, rounded_down(min(self.root_spacer - 1, 0.075 * sheave.axle + 1, room), 0.5))

    @property
    def root_face(self) -> tuple[float, float]:
        """The outer and inner diameters with which that spacer stands against the crosshead."""
        inner = self.sheave.spacer_bore + 2 * self.fillet
        return max(self.sheave.spacer_diameter, rounded_up(inner + 2 * _LAND)), inner

    @property
    def filler(self) -> float:
        """Beside the sheaves, where the crosshead needs more room than they do."""
        return 0.0 if self.is_short else (self.room - self.sheave.room(self.count)) / 2
