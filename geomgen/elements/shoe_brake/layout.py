"""The sizes of a shoe brake's linkage. The drum's centre is the origin.

Twin levers stand on either side. A tie rod joins the left one's top to a bell crank on the right one's. A spring pulls
the crank's long arm down and closes the brake; a thruster lifts it.
"""

from dataclasses import dataclass

from geomgen.calc import rounded_up
from geomgen.components.fasteners import BoltSize, bolt_size
from geomgen.components.springs import Spring
from geomgen.standards.tables import Row

STROKE_USED = 0.8  # the rest takes up wear


@dataclass(frozen=True)
class Shoes:
    count: int
    diameter: float
    width: float
    drum_width: float
    angle: float
    lining: float  # its thickness
    pin: float  # of shoes and levers
    small_pin: float  # of the crank and the rods
    rod: BoltSize
    back: float  # the thickness of the shoe behind its lining

    @property
    def web(self) -> float:
        """The thickness of all that lies between the twin levers."""
        return rounded_up(max(1.3 * self.pin, self.rod.diameter + 8), 2)

    @property
    def boss(self) -> float:
        """The radius of a lever about its shoe's pin."""
        return rounded_up(1.6 * self.pin)

    @property
    def lug(self) -> float:
        """The radius of a lever, and of the frame, about the lever's pivot."""
        return rounded_up(1.1 * self.pin)

    @property
    def weld(self) -> float:
        return max(3, round(0.3 * self.foot))

    @property
    def pin_radius(self) -> float:
        return rounded_up(self.diameter / 2 + self.lining + self.back + self.boss + 3)

    @property
    def foot(self) -> float:
        return rounded_up(max(10, 0.02 * self.diameter, 0.35 * self.pin))

    @property
    def beam(self) -> float:
        """The height of the frame under the drum. A single shoe's force goes through it to the ground."""
        return rounded_up((1.5 if self.count == 2 else 3) * self.pin)

    @property
    def fork_depth(self) -> float:
        return rounded_up(1.8 * self.small_pin)

    @property
    def fork_length(self) -> float:
        return self.fork_depth + rounded_up(1.5 * self.rod.diameter)

    @property
    def thruster_foot(self) -> float:
        """The least height of its pin above the foot plate."""
        return self.beam + self.small_pin


@dataclass(frozen=True)
class Linkage:
    shoes: Shoes
    arm: float  # l: from a lever's pivot up to its shoe
    length: float  # L: from the pivot to its top
    offset: float  # b: the pivot stands this far outside the shoe's pin
    plate: float  # the thickness of each of the twin levers
    crank: float  # c: from the crank's pivot up to the tie rod
    spring_arm: float
    thruster_arm: float
    spring: Spring
    thruster: Row
    thruster_length: float  # between its pins, with the brake closed

    @property
    def pivot(self) -> complex:
        return complex(self.shoes.pin_radius + self.offset, -self.arm)

    @property
    def top(self) -> complex:
        return self.pivot + 1j * self.length

    @property
    def grip(self) -> float:
        return self.shoes.web + 2 * self.plate

    @property
    def bridge(self) -> float:
        """The level at which the spring stands against the underside of its bridge."""
        return self.top.imag - self.shoes.fork_length - self.shoes.rod.nut_height // 1 - 6 - self.shoes.rod.diameter

    @property
    def rod_end(self) -> float:
        return self.bridge - self.spring.length - self.seat - rounded_up(2.5 * self.shoes.rod.diameter)

    @property
    def floor(self) -> float:
        """The top of the foot plate: low enough for the drum, the levers, the spring and the thruster."""
        shoes = self.shoes
        depths = (
            shoes.diameter / 2 + shoes.beam + 8,
            self.arm + shoes.beam + 0.3 * shoes.pin,
            shoes.beam + 5 - self.rod_end,
            self.thruster_length + shoes.thruster_foot - self.top.imag,
        )
        return shoes.foot - rounded_up(max(depths) + shoes.foot, 5)

    @property
    def seat(self) -> float:
        """The thickness of the disc between the spring and its nut."""
        return rounded_up(0.5 * self.shoes.rod.diameter)

    @property
    def seat_diameter(self) -> float:
        return rounded_up(self.spring.outer_diameter + 2)

    @property
    def bridge_width(self) -> float:
        return 2 * rounded_up(max(self.spring.outer_diameter, self.shoes.web) / 2 + 2)

    @property
    def bolt(self) -> BoltSize:
        return bolt_size(min(36, 0.03 * self.shoes.diameter + 6))

    @property
    def foot_width(self) -> float:
        return rounded_up(max(0.4 * self.shoes.diameter, self.grip + 6 * self.bolt.hole), 10)

    @property
    def stations(self) -> tuple[float, float]:
        """Where the foot's two pairs of bolts stand."""
        end = self.top.real + self.thruster_arm + rounded_up(1.1 * self.shoes.small_pin)
        return -rounded_up(0.7 * self.shoes.diameter, 5), rounded_up(end - 2 * self.bolt.hole, 5)

    @property
    def centre_height(self) -> float:
        return self.shoes.foot - self.floor


def tower_half_width(shoes: Shoes, spring_diameter: float) -> tuple[float, float]:
    """From the spring's axis to the inside and to the outside of its posts."""
    inside = rounded_up(max(spring_diameter, shoes.rod.across_corners) / 2 + 4)
    return inside, inside + shoes.pin
