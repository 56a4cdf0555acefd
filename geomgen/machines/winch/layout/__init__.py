"""Where a hand winch's parts lie.

The shafts run along Z and stand in a row on the X axis, the drum's at the origin and the cranks' last. From the first
frame's inner face at z = 0 follow the drum, the pairs and the brake; the ratchet is outside the second frame.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from math import prod, sqrt

from geomgen.calc import Allowance, Proportion, rounded_up
from geomgen.components.bolted_joints import Bolts
from geomgen.components.bushes import Bush
from geomgen.components.fasteners import BoltSize
from geomgen.components.gears import Gear
from geomgen.components.keyed_hubs import SHAFT_SIZES, Hub
from geomgen.components.rings import Ring, retaining_ring
from geomgen.elements.band_brake import BandBrake
from geomgen.elements.drum import Drum
from geomgen.elements.ratchet import Ratchet
from geomgen.parts.geometry import Point
from geomgen.parts.stacks import Gap, Span, Stack
from geomgen.parts.steps import Step
from geomgen.standards.tables import Row

_BEST_DRUM = 0.98  # efficiencies; our own
_BEST_PAIR = 0.96


@dataclass(frozen=True)
class Pair:
    pinion: Gear
    wheel: Gear
    tangential: float
    normal: float
    steel: Row

    @property
    def distance(self) -> float:
        return (self.pinion.pitch_diameter + self.wheel.pitch_diameter) / 2


@dataclass(frozen=True)
class WinchShaft:
    hub: Hub  # of all that it carries between the frames
    journal: float
    bush: Bush | None = None  # once it is checked
    steps: tuple[Step, ...] = ()  # once they are proved

    bush_wall = Proportion("Wall of a bush", {"journal": 0.07}, least=3)

    @property
    def bush_seat(self) -> float:
        return self.journal + 2 * self.bush_wall


LARGEST_JOURNAL = Proportion("Largest journal of a shaft", {"body": 0.86}, step=0)


def journal_for(body: float) -> float:
    return float(max(size for size in SHAFT_SIZES if size <= LARGEST_JOURNAL(body)))


@dataclass(frozen=True)
class Winch:
    drum: Drum
    pairs: tuple[Pair, ...]  # pair i has its wheel on shaft i, and its pinion on the next
    shafts: tuple[WinchShaft, ...]
    brake: BandBrake
    ratchet: Ratchet
    end: Hub  # on the ends of the cranks' shaft
    crank: float
    cranks: int
    lowering_speed: float  # of the rope
    rod: BoltSize  # of the tie rods and the fixing bolts
    fixing_bolts: Bolts | None = None  # once they are checked
    wall: float = 20.0  # the frames' thickness
    pedestal: float = 10.0  # the thickness of its plates
    arm: float = 8.0  # the thickness of a crank's arm

    flange = Allowance("Thickness of a bush's flange", 4)
    gap = Proportion(
        "Between two hubs, for their rings", {"ring.groove_width": 2, "ring.edge_margin": 1}, plus=6, step=2
    )
    clamp_room = Proportion("Before the drum, for the clamps", {"drum.winding.rope": 2, "drum.clamp.screw.diameter": 2})
    lever_room = Allowance("Beside the brake's brackets and pins, for its foot", 50)
    nut_room = Proportion("Inside the second frame, for the pawl's nut", {"ratchet.pin": 1.2}, plus=10, step=0)
    past_nuts = Allowance("From a crank's arm to the tie rods' ends", 5)
    past_pawl = Allowance("From a crank's arm to the pawl", 15)
    handle_length = Allowance("Length of a crank's handle, for two hands", 300)
    handle_diameter = Allowance("Diameter of a crank's handle", 28)
    rod_body = Proportion("Diameter of a tie rod", {"rod.diameter": 1.7}, step=5, rounding="down")
    stud = Proportion(
        "Thread of a tie rod", {"wall": 1, "rod.washer_thickness": 1, "rod.nut_height": 1, "rod.pitch": 2}
    )
    pawl_margin = Proportion("From the pawl's pin to the frame's edge", {"ratchet.pin": 2}, step=0)
    edge = Proportion("From a tie rod to the frame's edge", {"rod.diameter": 3}, step=0)
    rod_clearance = Proportion("From a tie rod's axis to a wheel", {"rod.diameter": 2}, step=0)
    fixing_inset = Proportion("From a tie rod to a fixing bolt", {"rod.diameter": 6}, step=0)
    rear_rod = Proportion("From the drum's axis back to the first tie rod", {"height": 0.7}, step=10)
    pedestal_half = Proportion("Half the length of the brake's pedestal", {"brake.drum.diameter": 0.6}, step=10)
    lowest_pedestal = Proportion("Least height of the pedestal", {"rod.diameter": 5}, plus=20, step=0)
    under_wheels = Allowance("From the largest wheel to the ground", 30)
    under_crank = Allowance("From a crank to the ground", 60)

    @cached_property
    def axes(self) -> list[float]:
        return list(accumulate((pair.distance for pair in self.pairs), initial=0.0))

    @property
    def ring(self) -> Ring:
        return retaining_ring(max(shaft.hub.bore for shaft in self.shafts))

    def meshes(self, shaft: int) -> list[int]:
        """The pairs of its pinion and of its wheel."""
        return [pair for pair in (shaft - 1, shaft) if 0 <= pair < len(self.pairs)]

    def hub_length(self, pair: int, shaft: int) -> float:
        width = self.pairs[pair].wheel.width
        return width + rounded_up(max(0.0, self.shafts[shaft].hub.length - width), 2)

    def seat(self, pair: int, shaft: int) -> Span:
        return Span.about(self.inside[f"pair {pair}"].middle, self.hub_length(pair, shaft))

    @property
    def brake_width(self) -> float:
        layout = self.brake.layout
        if layout is None:
            return rounded_up(self.brake.band.width + self.brake.drum.hub.length, 2)
        return rounded_up(2 * layout.bracket + 3 * layout.band.pin + self.lever_room, 2)

    @cached_property
    def inside(self) -> Stack:
        """What turns between the frames."""
        gap = Gap(self.gap)
        layers: list[tuple[str, float] | Gap] = [
            Gap(self.flange),
            gap,
            Gap(self.clamp_room),
            ("drum", self.drum.length),
        ]
        for pair in range(len(self.pairs)):
            layers += gap, (f"pair {pair}", max(self.hub_length(pair, pair), self.hub_length(pair, pair + 1)))
        return Stack(*layers, gap, ("brake", self.brake_width), Gap(max(self.gap + self.flange, self.nut_room)))

    @cached_property
    def across(self) -> Stack:
        """From one crank to the other. Their arms must pass the tie rods' nuts and the pawl."""
        clear = max(self.stud - self.wall + self.past_nuts, self.ratchet.collar + self.ratchet.width + self.past_pawl)
        ratchet = max(self.end.length, self.ratchet.width)
        ring = retaining_ring(self.end.bore)
        return Stack(
            ("near crank", self.end.length),
            Gap(clear),
            ("near frame", self.wall),
            ("span", rounded_up(self.inside.length, 5)),
            ("far frame", self.wall),
            Gap(self.ratchet.collar),
            ("ratchet", ratchet),
            Gap(max(rounded_up(ring.groove_width + ring.edge_margin + 1), clear - self.ratchet.collar - ratchet)),
            ("far crank", self.end.length),
        ).with_zero_at("span")

    @property
    def span(self) -> float:
        return self.across["span"].length

    @property
    def hands(self) -> tuple[float, float]:
        """The middles of the far handle and of the near one."""
        return self.across.end + self.handle_length / 2, self.across.start - self.handle_length / 2

    @property
    def reach(self) -> float:
        """The radius that the largest turning part between the frames sweeps."""
        return max(self.drum.flange_diameter, *(pair.wheel.tip_diameter for pair in self.pairs)) / 2

    @cached_property
    def height(self) -> float:
        """Of the axes above the ground."""
        on_pedestal = self.brake.centre_height + self.lowest_pedestal
        return rounded_up(max(self.reach + self.under_wheels, on_pedestal, self.crank + self.under_crank), 10)

    @property
    def pedestal_height(self) -> float:
        return self.height - self.brake.centre_height

    @property
    def rods(self) -> list[Point]:
        """The tie rods: low at both ends, and above the cranks' shaft."""
        form = self.ratchet.form
        band = self.brake.band
        last = self.axes[-1]
        above = max(band.radius + band.thickness, form.radius + 2 * form.boss + form.module) + 2 * self.rod_clearance
        # The rod must also pass every wheel, whose axis lies some way before the cranks'.
        radii = self.reach, *(pair.wheel.tip_diameter / 2 for pair in self.pairs[1:])
        for x, radius in zip(self.axes, radii, strict=False):
            above = max(above, sqrt(max(0.0, (radius + self.rod_clearance) ** 2 - (last - x) ** 2)))
        low = self.edge - self.height
        right = rounded_up(last + band.diameter + 4 * self.rod_clearance, 10)
        return [complex(-self.rear_rod, low), complex(right, low), complex(last, rounded_up(above, 5))]

    @property
    def fixings(self) -> tuple[Point, Point]:
        """The holes by which each frame is bolted to its stand."""
        left, right, _ = self.rods
        return left + self.fixing_inset, right - self.fixing_inset


@dataclass(frozen=True)
class GearTrain:
    teeth: list[tuple[int, int]]  # pinion and wheel of each pair, from the drum on
    efficiency: float
    force: float  # at the cranks
    people: int

    @property
    def ratio(self) -> float:
        return self.ratio_of(len(self.teeth))

    def ratio_of(self, shaft: int) -> float:
        """Its turns for one of the drum."""
        return prod(wheel / pinion for pinion, wheel in self.teeth[:shaft])

    @property
    def best_efficiency(self) -> float:
        """Run in and freshly greased, which is the worst for the brake."""
        return max(self.efficiency, _BEST_DRUM * _BEST_PAIR ** len(self.teeth))
