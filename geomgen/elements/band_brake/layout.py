"""Where a band brake's parts lie. The drum's centre is the origin, and the band's ends run down toward each other.

Side 0 is the left end, which is the tight one while the drum turns clockwise. The lever reaches out to the right.
"""

from cmath import rect
from dataclasses import dataclass
from functools import cached_property
from math import pi, radians, sin, sqrt, tan

from geomgen.calc import Allowance, Proportion, rounded_up
from geomgen.components.brakes.parts import THROAT
from geomgen.components.fasteners import BoltSize
from geomgen.components.pins import pin_tail
from geomgen.parts.geometry import Outline, Point, cross, dot, lines_meet
from geomgen.parts.outlines import link_outline
from geomgen.parts.stacks import Stack

DRUM_WIDTH = Proportion("Width of the drum", {"width": 1}, plus=10, step=0)


def takes_lever(wrap: float) -> bool:
    """Whether the ends come near enough to share a lever, and still leave room for their eyes."""
    return radians(210) - 1e-9 <= wrap <= radians(300) + 1e-9


@dataclass(frozen=True)
class Arms:
    """Of the band's two ends about the lever's pivot."""

    tight: float  # negative where that end helps the weight
    slack: float


@dataclass(frozen=True)
class Band:
    diameter: float  # of the drum
    wrap: float
    width: float
    thickness: float
    lining: float
    rivet: float
    rivets_across: int
    pin: float
    tongue: float  # the thickness of an end where it is riveted

    drum_width = DRUM_WIDTH
    eye_for_pin = Proportion("Radius of an end's eye, for its pin", {"pin": 0.85})
    eye_for_tongue = Proportion("Radius of an end's eye, for its tongue", {"thickness": 0.5, "tongue": 1}, plus=1)
    short_of_pin = Proportion("From a pin to the band itself", {"eye": 1}, plus=1, step=0)
    rivet_edge = Proportion("From a row of rivets to the end of its plate", {"rivet": 1.5})
    rivet_pitch = Proportion("Between the two rows of rivets", {"rivet": 2.5})
    head_room = Proportion("From the drum to a rivet", {"rivet": 0.6, "thickness": 0.5}, plus=1, step=0)
    eye_room = Proportion("From the drum to an end's pin", {"eye": 1}, plus=2, step=0)
    from_middle = Proportion("Half the least distance between the ends' pins", {"eye": 1}, plus=1.5, step=0)
    from_pivot = Proportion("Least distance from the pivot to an end's pin", {"eye": 1, "pin": 0.7}, plus=3, step=0)
    arm_for_drum = Proportion("Usual arm of the slack end", {"diameter": 0.12}, step=5)

    @property
    def radius(self) -> float:
        """Of the band's middle."""
        return self.diameter / 2 + self.lining + self.thickness / 2

    @property
    def eye(self) -> float:
        return max(self.eye_for_pin, self.eye_for_tongue)

    @property
    def rivet_rows(self) -> tuple[float, float]:
        """Their distances from the pin."""
        first = self.short_of_pin + self.rivet_edge
        return first, first + self.rivet_pitch

    @property
    def lap(self) -> float:
        """From the pin to the end of its tongue."""
        return self.rivet_rows[1] + self.rivet_edge

    @cached_property
    def shortest_end(self) -> float:
        """From where the band leaves the drum to its pin, so that the rivets' heads and the eye clear the drum."""

        def until(room: float) -> float:
            return sqrt(max(0.0, (self.diameter / 2 + room) ** 2 - self.radius**2))

        return rounded_up(max(self.lap + until(self.head_room), until(self.eye_room)))

    @property
    def to_apex(self) -> float:
        return self.radius * tan(pi - self.wrap / 2)

    @cached_property
    def longest_end(self) -> float:
        """Short of where the two eyes would meet."""
        return (self.to_apex - self.from_middle / sin((self.wrap - pi) / 2)) // 1

    @property
    def usual_arm(self) -> float:
        """Of the slack end. It is no shorter than what leaves room for both eyes of a simple brake."""
        least = (self.to_apex - self.longest_end) * sin(self.wrap - pi) if takes_lever(self.wrap) else 0.0
        return max(self.arm_for_drum, rounded_up(least, 5))

    def leaves(self, side: int) -> Point:
        """Where this end leaves the drum."""
        return rect(self.radius, pi / 2 + (1 - 2 * side) * self.wrap / 2)

    def heading(self, side: int) -> Point:
        """From the drum toward the pin."""
        return self.leaves(side) / self.radius * 1j * (1 - 2 * side)

    def pin_at(self, side: int, length: float) -> Point:
        return self.leaves(side) + self.heading(side) * length

    def placed_ends(self, arms: Arms) -> tuple[Point, tuple[float, float]] | None:
        """The lever's pivot and the ends' lengths, if the pins find room with these arms."""
        if not takes_lever(self.wrap) or self.shortest_end > self.longest_end:
            return None
        left = self.leaves(0) * (1 + arms.tight / self.radius)
        right = self.leaves(1) * (1 - arms.slack / self.radius)
        pivot = lines_meet(left, self.heading(0), right, self.heading(1))
        assert pivot is not None
        tight = self._end_beside(pivot, 0) if arms.tight else dot(pivot - self.leaves(0), self.heading(0))
        slack = self._end_beside(pivot, 1)
        return (pivot, (tight, slack)) if slack and self.shortest_end <= tight <= self.longest_end else None

    def _end_beside(self, pivot: Point, side: int) -> float:
        """The length that puts its pin nearest to the pivot, with metal left between the holes; 0 if there is none."""
        along = dot(pivot - self.leaves(side), self.heading(side))
        across = cross(self.heading(side), pivot - self.leaves(side))
        lengths = range(round(self.shortest_end), round(self.longest_end) + 1)
        clear = (length for length in lengths if abs(complex(length - along, across)) >= self.from_pivot)
        return float(min(clear, key=lambda length: abs(length - along), default=0))


@dataclass(frozen=True)
class BandLayout:
    """The lever with its weight, brackets and foot."""

    band: Band
    pivot: Point
    ends: tuple[float, float]  # from where the band leaves the drum to each pin
    lever: float  # from the pivot to the weight
    plate: float  # the thickness of each of the twin levers
    span: float  # between the twin levers
    foot: float  # the thickness of the foot and the brackets
    bolt: BoltSize
    weight: float = 0.0  # its diameter, once it is sized

    throat = THROAT
    boss = Proportion("Radius of lever and bracket about a pin", {"band.pin": 1.1})
    spacer_diameter = Proportion("Diameter of a spacer", {"band.pin": 1.4})
    spacer_bore = Proportion("Bore of a spacer", {"band.pin": 1}, plus=0.5, step=0)
    past_pins = Allowance("From the tails of the lever's pins to a bracket", 2)
    sinking = Proportion("Room for the weight to sink as the lining wears", {"lever": 0.08}, step=0)
    half_bracket = Proportion("Half the length of a bracket's base", {"boss": 1, "drop": 0.35})
    foot_reach = Proportion("From under the pivot to the foot's bolts", {"half_bracket": 1, "bolt.hole": 2}, step=5)
    half_foot = Proportion("Half the length of the foot", {"foot_reach": 1, "bolt.hole": 2}, step=0)
    foot_width = Proportion("Width of the foot", {"width_over_brackets": 1, "bolt.hole": 2}, step=10)
    half_width = Proportion("From the middle to the end of the pivot", {"bracket": 1, "band.pin": 2}, step=0)

    @property
    def width_over_brackets(self) -> float:
        return self.across.length

    @property
    def pins(self) -> tuple[Point, Point]:
        return self.band.pin_at(0, self.ends[0]), self.band.pin_at(1, self.ends[1])

    @cached_property
    def is_simple(self) -> bool:
        """The tight end hangs on the pivot's own pin."""
        return abs(self.pins[0] - self.pivot) < 1e-6

    @property
    def holes(self) -> list[Point]:
        """The lever's holes beside its pivot, from which they count. The last is the weight's."""
        return [*(pin - self.pivot for pin in self.pins[self.is_simple :]), complex(self.lever)]

    @property
    def lever_outline(self) -> Outline:
        return link_outline(*((hole, self.boss) for hole in (0j, *self.holes)))

    @cached_property
    def across(self) -> Stack:
        """Along the pivot."""
        spacer = pin_tail(self.band.pin) + self.past_pins
        return Stack(
            ("near bracket", self.foot),
            ("near spacer", spacer),
            ("near lever", self.plate),
            ("weight", self.span),
            ("far lever", self.plate),
            ("far spacer", spacer),
            ("far bracket", self.foot),
        ).centred()

    @property
    def bracket(self) -> float:
        """From the middle to the inside of a bracket."""
        return self.across["far bracket"].start

    @cached_property
    def centre_height(self) -> float:
        lowest = min(*(pin.imag - self.boss for pin in self.pins), self.pivot.imag - max(self.weight / 2, self.boss))
        return rounded_up(max(-lowest, self.band.radius + self.band.thickness) + self.foot + self.sinking, 5)

    @property
    def drop(self) -> float:
        """From the pivot down to the top of the foot."""
        return self.centre_height - self.foot + self.pivot.imag
