"""Where a package reducer's gears lie.

Side 0 is the input shaft, on the Z axis; side 1 is the output shaft, below it. Stage j has its pinion on side j % 2.
Twin j, counted from 1, is the wheel of stage j - 1 and the pinion of stage j.
"""

from dataclasses import dataclass
from itertools import accumulate

from geomgen.calc import rounded_up
from geomgen.components.gears import Gear
from geomgen.components.keys import ParallelKey
from geomgen.components.rings import retaining_ring
from geomgen.parts.steps import Step
from geomgen.standards.bearings import Bearing

SIDES = "input", "output"


@dataclass(frozen=True)
class Stage:
    pinion: Gear
    wheel: Gear
    pinion_torque: float
    wheel_torque: float
    speed: float  # of the pinion
    tangential: float
    normal: float

    @property
    def wheel_speed(self) -> float:
        return self.speed * self.pinion.teeth / self.wheel.teeth


@dataclass(frozen=True)
class ReducerTrain:
    stages: tuple[Stage, ...]
    hub_length: float  # of the last wheel

    @property
    def distance(self) -> float:
        return (self.stages[0].pinion.pitch_diameter + self.stages[0].wheel.pitch_diameter) / 2

    @property
    def gap(self) -> float:
        """Between two stages: room for a gear shaper to run out."""
        return rounded_up(max(8.0, 2.5 * max(stage.pinion.module for stage in self.stages)), 2)

    @property
    def overhang(self) -> float:
        """Of the last wheel's hub, to each side of its teeth."""
        return (self.hub_length - self.stages[-1].wheel.width) / 2

    @property
    def starts(self) -> list[float]:
        """The z at which each stage's teeth begin."""
        starts = list(accumulate((stage.wheel.width + self.gap for stage in self.stages[:-1]), initial=0.0))
        return [*starts[:-1], starts[-1] + self.overhang]

    @property
    def ends(self) -> list[float]:
        return [start + stage.wheel.width for start, stage in zip(self.starts, self.stages, strict=True)]

    def twins(self, side: int) -> range:
        return range(2 - side, len(self.stages), 2)

    def twin_length(self, twin: int) -> float:
        return self.ends[twin] - self.starts[twin - 1]


def gear_names(stage: int, stages: int) -> tuple[str, str]:
    """The parts that bear a stage's pinion and its wheel."""
    return f"twin-{stage}" if stage else "pinion", f"twin-{stage + 1}" if stage + 1 < stages else "wheel"


def bush_diameter(shaft: float) -> float:
    return shaft + 2 * rounded_up(max(1.5, 0.05 * shaft), 0.5)


def ring_room(diameter: float) -> float:
    """From a hub's face to the end of its seat."""
    ring = retaining_ring(diameter)
    return rounded_up(ring.groove_width + ring.edge_margin + 2)


@dataclass(frozen=True)
class Spindle:
    """One of the two shafts."""

    body: float  # the diameter that the twins turn on
    bearings: tuple[Bearing, Bearing]
    gear_key: ParallelKey
    end_key: ParallelKey
    steps: tuple[Step, ...] = ()  # as they are proved and drawn
    start: float = 0.0  # the z of its left end


@dataclass(frozen=True)
class Reducer:
    train: ReducerTrain
    shafts: tuple[Spindle, Spindle]
