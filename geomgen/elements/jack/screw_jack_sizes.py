"""The sizes of a screw jack's parts, and how they stack."""

from dataclasses import dataclass

from geomgen.calc import rounded_down, rounded_up
from geomgen.components import fasteners
from geomgen.components.rings import retaining_ring
from geomgen.standards.bearings import Bearing
from geomgen.standards.tables import Row

GRIP = 50.0  # from the hand's middle to the handle's end


@dataclass(frozen=True)
class Thread:
    name: str
    diameter: float
    pitch: float
    pitch_diameter: float
    root_diameter: float
    nut_bore: float

    @property
    def is_buttress(self) -> bool:
        return self.name.startswith("S")

    @classmethod
    def of(cls, row: Row) -> "Thread":
        sizes = map(row.number, ("diameter", "pitch", "pitch_diameter", "root_diameter", "nut_minor_diameter"))
        return cls(row.text("name").replace("x", "×"), *sizes)


@dataclass(frozen=True)
class Nut:
    diameter: float
    height: float
    flange: float
    flange_height: float
    dowel: float

    @property
    def seat(self) -> float:
        return self.height - self.flange_height


@dataclass(frozen=True)
class Stand:
    neck: float  # the hollow's diameter under the nut
    wall: float
    mouth: float  # and at the ground
    foot: float
    foot_height: float


@dataclass(frozen=True)
class Head:
    """The screw's boss, which the handle passes through, and the cup that turns on its spigot."""

    diameter: float
    spigot: float
    bar: float
    bearing: Bearing | None

    @property
    def boss(self) -> float:
        return rounded_up(1.6 * self.bar + 6, 2)

    @property
    def reach(self) -> float:
        """Of the bar, from the axis. A tube over it makes a longer handle."""
        return rounded_up(5 * self.diameter, 10)

    @property
    def recess(self) -> float:
        """How far the cup reaches down over the bearing."""
        return rounded_down(0.4 * self.bearing.width) if self.bearing else 0.0

    @property
    def cup_start(self) -> float:
        return self.boss + (self.bearing.width - self.recess if self.bearing else 0.0)

    @property
    def cup_floor(self) -> float:
        return self.recess + rounded_up(max(6.0, 0.2 * self.diameter))

    @property
    def tail(self) -> float:
        """Of the spigot, above the cup's floor."""
        ring = retaining_ring(self.spigot)
        return rounded_up(0.5 + ring.groove_width + max(2.0, ring.edge_margin + 1))

    @property
    def cup_height(self) -> float:
        return self.cup_floor + self.tail + 3

    @property
    def overall(self) -> float:
        return self.cup_start + self.cup_height


@dataclass(frozen=True)
class Tube:
    diameter: float
    bore: float
    length: float


@dataclass(frozen=True)
class LiftStop:
    """The washer that stops the screw at full lift."""

    bolt: fasteners.BoltSize
    washer: float  # its thickness


@dataclass(frozen=True)
class ScrewJack:
    load: float
    lift: float
    thread: Thread
    nut: Nut
    stand: Stand
    head: Head
    handle_length: float
    tube: Tube | None
    stop: LiftStop
    steel: str  # of the screw

    @property
    def bolt_length(self) -> float:
        return fasteners.bolt_length(self.stop.washer + 1.2 * self.stop.bolt.diameter)

    @property
    def body_height(self) -> float:
        hollow = self.lift + self.stop.washer + self.stop.bolt.head_height + 6
        return rounded_up(max(hollow, self.stand.foot_height / 0.6) + self.nut.seat, 5)

    @property
    def threaded(self) -> float:
        """The screw's length below its boss."""
        return self.lift + self.nut.height

    @property
    def boss_level(self) -> float:
        return self.body_height + self.nut.flange_height

    @property
    def lowered_height(self) -> float:
        return self.boss_level + self.head.overall

    @property
    def dowel_floor(self) -> float:
        return self.thread.diameter / 2 + 2
