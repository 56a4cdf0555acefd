"""Where a hand winch's parts lie.

The shafts run along Z and stand in a row on the X axis, the drum's at the origin and the cranks' last. From the first
frame's inner face at z = 0 follow the drum, the pairs and the brake; the ratchet is outside the second frame.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from geomgen.calc import rounded_down, rounded_up
from geomgen.components import fasteners
from geomgen.components.gears import Gear
from geomgen.components.keyed_hubs import SHAFT_SIZES, Hub
from geomgen.components.rings import retaining_ring
from geomgen.elements.band_brake import BandBrake
from geomgen.elements.drum import Drum
from geomgen.elements.ratchet import Ratchet
from geomgen.parts.geometry import Point
from geomgen.parts.steps import Step
from geomgen.standards.tables import Row

FLANGE = 4.0  # of a bush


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
class Winch:
    drum: Drum
    pairs: tuple[Pair, ...]  # pair i has its wheel on shaft i, and its pinion on the next
    hubs: tuple[Hub, ...]  # one for each shaft
    brake: BandBrake
    ratchet: Ratchet
    end: Hub  # on the ends of the cranks' shaft
    crank: float
    cranks: int
    lowering_speed: float  # of the rope
    rod: fasteners.BoltSize  # of the tie rods and the fixing bolts
    wall: float = 20.0  # the frames' thickness
    pedestal: float = 10.0  # the thickness of its plates
    arm: float = 8.0  # the thickness of a crank's arm
    drawn: tuple[tuple[Step, ...], ...] = ()  # each shaft as it is proved

    @cached_property
    def axes(self) -> list[float]:
        return list(accumulate((pair.distance for pair in self.pairs), initial=0.0))

    def journal(self, shaft: int) -> float:
        if shaft == len(self.pairs):
            return self.end.bore
        return float(max(size for size in SHAFT_SIZES if size <= 0.86 * self.hubs[shaft].bore))

    def bush(self, shaft: int) -> float:
        return self.journal(shaft) + 2 * rounded_up(max(3.0, 0.07 * self.journal(shaft)))

    @property
    def gap(self) -> float:
        """Between two hubs, for their retaining rings."""
        ring = retaining_ring(max(hub.bore for hub in self.hubs))
        return rounded_up(2 * ring.groove_width + ring.edge_margin + 6, 2)

    @property
    def drum_start(self) -> float:
        """The rope's clamps stand on the drum's near face."""
        return FLANGE + self.gap + rounded_up(2 * self.drum.winding.rope + 2 * self.drum.clamp.screw.diameter)

    def hub_length(self, pair: int, shaft: int) -> float:
        width = self.pairs[pair].wheel.width
        return width + rounded_up(max(0.0, self.hubs[shaft].length - width), 2)

    @cached_property
    def _zones(self) -> list[float]:
        lengths = (max(self.hub_length(i, i), self.hub_length(i, i + 1)) + self.gap for i in range(len(self.pairs)))
        return list(accumulate(lengths, initial=self.drum_start + self.drum.length + self.gap))

    @property
    def middles(self) -> list[float]:
        """Of each pair's teeth."""
        return [(a + b - self.gap) / 2 for a, b in zip(self._zones, self._zones[1:], strict=False)]

    @property
    def brake_width(self) -> float:
        layout = self.brake.layout
        return rounded_up(
            2 * layout.bracket + 3 * layout.band.pin + 50 if layout else self.brake.band.width + self.brake.hub.length,
            2,
        )

    @property
    def brake_middle(self) -> float:
        return self._zones[-1] + self.brake_width / 2

    @property
    def span(self) -> float:
        """Between the frames. The pawl's nut stands in from the second."""
        return rounded_up(self._zones[-1] + self.brake_width + max(self.gap + FLANGE, 1.2 * self.ratchet.pin + 10), 5)

    @property
    def rod_body(self) -> float:
        return rounded_down(1.7 * self.rod.diameter, 5)

    @property
    def fixings(self) -> tuple[Point, Point]:
        """The holes by which each frame is bolted to its stand."""
        left, right, _ = self.rods
        return left + 6 * self.rod.diameter, right - 6 * self.rod.diameter

    @property
    def pedestal_half(self) -> float:
        return rounded_up(0.6 * self.brake.diameter, 10)

    @property
    def pedestal_height(self) -> float:
        return self.height - self.brake.centre_height

    @property
    def reach(self) -> float:
        """The radius that the largest turning part between the frames sweeps."""
        return max(self.drum.flange_diameter, *(pair.wheel.tip_diameter for pair in self.pairs)) / 2

    @property
    def height(self) -> float:
        """Of the axes above the ground."""
        return rounded_up(
            max(self.reach + 30, self.brake.centre_height + 5 * self.rod.diameter + 20, self.crank + 60), 10
        )

    @property
    def rods(self) -> list[Point]:
        """The tie rods: low at both ends, and above the cranks' shaft."""
        low, clear = 3 * self.rod.diameter - self.height, 2 * self.rod.diameter
        form, band = self.ratchet.form, self.brake.band
        above = max(band.radius + band.thickness, form.radius + 2 * form.boss + form.module) + 2 * clear
        # The rod must also pass every wheel, whose axis lies some way before the cranks'.
        wheels = zip(self.axes, (self.reach, *(pair.wheel.tip_diameter / 2 for pair in self.pairs[1:])), strict=False)
        above = max(above, *(max(0.0, (radius + clear) ** 2 - (self.axes[-1] - x) ** 2) ** 0.5 for x, radius in wheels))
        right = rounded_up(self.axes[-1] + band.diameter + 4 * clear, 10)
        return [
            complex(-rounded_up(0.7 * self.height, 10), low),
            complex(right, low),
            complex(self.axes[-1], rounded_up(above, 5)),
        ]
