"""Where a band brake's parts lie. The drum's centre is the origin, and the band's ends run down toward each other.

Side 0 is the left end, which is the tight one while the drum turns clockwise. The lever reaches out to the right.
"""

from cmath import rect
from dataclasses import dataclass
from math import pi, radians, sin, tan

from geomgen.calc import rounded_up
from geomgen.components.fasteners import BoltSize
from geomgen.components.pins import HeadedPin
from geomgen.parts.geometry import Point, cross, dot, lines_meet


def takes_lever(wrap: float) -> bool:
    """Whether the ends come near enough to share a lever, and still leave room for their eyes."""
    return radians(210) - 1e-9 <= wrap <= radians(300) + 1e-9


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

    @property
    def radius(self) -> float:
        """Of the band's middle."""
        return self.diameter / 2 + self.lining + self.thickness / 2

    @property
    def eye(self) -> float:
        """The outer radius of an end's eye."""
        return rounded_up(max(0.85 * self.pin, self.thickness / 2 + self.tongue + 1))

    @property
    def rivet_rows(self) -> tuple[float, float]:
        """Their distances from the pin."""
        first = self.eye + 1 + rounded_up(1.5 * self.rivet)
        return first, first + rounded_up(2.5 * self.rivet)

    @property
    def lap(self) -> float:
        """From the pin to the end of its tongue."""
        return self.rivet_rows[1] + rounded_up(1.5 * self.rivet)

    @property
    def shortest_end(self) -> float:
        """From where the band leaves the drum to its pin, so that the rivets' heads and the eye clear the drum."""
        clear = (self.diameter / 2 + 0.6 * self.rivet + self.thickness / 2 + 1) ** 2 - self.radius**2
        by_eye = (self.diameter / 2 + self.eye + 2) ** 2 - self.radius**2
        return rounded_up(max(self.lap + max(clear, 0) ** 0.5, max(by_eye, 0) ** 0.5))

    def leaves(self, side: int) -> Point:
        return rect(self.radius, pi / 2 + (1 - 2 * side) * self.wrap / 2)

    def heading(self, side: int) -> Point:
        """From the drum toward the pin."""
        return self.leaves(side) / self.radius * 1j * (1 - 2 * side)

    @property
    def to_apex(self) -> float:
        return self.radius * tan(pi - self.wrap / 2)

    @property
    def longest_end(self) -> float:
        """Short of where the two eyes would meet."""
        return (self.to_apex - (self.eye + 1.5) / sin((self.wrap - pi) / 2)) // 1


@dataclass(frozen=True)
class BandLayout:
    band: Band
    pivot: Point
    ends: tuple[float, float]  # from where the band leaves the drum to each pin
    lever: float  # from the pivot to the weight
    plate: float  # the thickness of each of the twin levers
    span: float  # between the twin levers
    foot: float  # the thickness of the foot and the brackets
    bolt: BoltSize

    @property
    def pins(self) -> tuple[Point, Point]:
        first, second = (self.band.leaves(side) + self.band.heading(side) * self.ends[side] for side in (0, 1))
        return first, second

    @property
    def is_simple(self) -> bool:
        """The tight end hangs on the pivot's own pin."""
        return abs(self.pins[0] - self.pivot) < 1e-6

    @property
    def boss(self) -> float:
        return rounded_up(1.1 * self.band.pin)

    @property
    def bracket(self) -> float:
        """From the middle to the inside of a bracket, which clears the heads and tails of the lever's pins."""
        return self.span / 2 + self.plate + HeadedPin("", self.band.pin, 0).tail + 2

    @property
    def stub(self) -> float:
        """From a bracket to the middle of its lever."""
        return self.bracket - self.span / 2 - self.plate / 2

    @property
    def weld(self) -> float:
        return max(3, round(0.3 * self.foot))


def usual_arm(band: Band) -> float:
    """For the slack end: with a simple brake, the shortest that leaves room for both eyes."""
    least = (band.to_apex - band.longest_end) * sin(band.wrap - pi) if takes_lever(band.wrap) else 0.0
    return rounded_up(max(0.12 * band.diameter, least), 5)


def placed_ends(band: Band, tight_arm: float, slack_arm: float) -> tuple[Point, tuple[float, float]] | None:
    """The pivot, and the ends' lengths, for these arms; `tight_arm` is negative where that end helps the weight."""
    first = band.leaves(0)
    second = band.leaves(1)
    pivot = lines_meet(
        first * (1 + tight_arm / band.radius), band.heading(0), second * (1 - slack_arm / band.radius), band.heading(1)
    )
    if pivot is None or band.shortest_end > band.longest_end:
        return None
    ends = []
    for side in (0, 1):
        start = band.leaves(side)
        way = band.heading(side)
        foot = dot(pivot - start, way)
        if side == 0 and not tight_arm:
            options = [foot] if band.shortest_end <= foot <= band.longest_end else []
        else:
            # Nearest to the pivot's own foot on the band, but with metal left between the two holes.
            off = cross(way, pivot - start)
            lengths = range(round(band.shortest_end), round(band.longest_end) + 1)
            options = [float(s) for s in lengths if abs(complex(s - foot, off)) >= band.eye + 0.7 * band.pin + 3]
        if not options:
            return None
        ends.append(min(options, key=lambda length: abs(length - foot)))
    return pivot, (ends[0], ends[1])
