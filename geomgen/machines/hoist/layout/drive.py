"""A hoist's drive, and its drum between the pedestal's bearing and the gearbox."""

from dataclasses import dataclass
from functools import cached_property
from math import cbrt

from geomgen.calc import SCRATCH, Allowance, Calculation, Proportion
from geomgen.components.axles import AxleSpacer
from geomgen.components.shafts.part import keyed
from geomgen.elements.drum import Drum
from geomgen.machines.hoist.formulas import reduced_inertia
from geomgen.mechanics.efficiency import SLOW_SHAFTS
from geomgen.parts.stacks import Gap, Stack
from geomgen.parts.steps import Step
from geomgen.standards.bearings import Bearing
from geomgen.standards.motors import Motor


@dataclass(frozen=True)
class HoistDrive:
    motor: Motor
    ratio: float
    speed: float  # of the hook
    efficiency: float
    load: float
    hoisting_torque: float  # at the motor
    holding_torque: float  # at the brake

    def inertia(self, added: float, calc: Calculation = SCRATCH, *, rising: bool = False) -> float:
        """The whole at the motor's shaft, where the brakes add `added`."""
        return calc.step(
            reduced_inertia,
            label="" if rising else "Inertia in lowering, with no friction",
            k=SLOW_SHAFTS,
            J_m=self.motor.inertia,
            J_b=added,
            Q=self.load,
            v=self.speed,
            n_m=self.motor.speed,
            eta=self.efficiency if rising else 1,
        )


@dataclass(frozen=True)
class DrumMount:
    drum: Drum
    bearing: Bearing
    reaction: float  # at each end, at rest
    steps: tuple[Step, ...] = ()  # of the shaft, once they are proved

    beside_drum = Allowance("Gap beside the drum", 20)
    for_clamps = Proportion(
        "Room for a plain drum's clamps", {"drum.clamp.top": 1, "drum.clamp.screw.head_height": 1}, step=5
    )
    least_gearbox_radius = Proportion("Least radius of the gearbox, for its bore", {"drum.bore": 1.3}, plus=20, step=0)
    gearbox_radius = Proportion(
        "Radius of the gearbox about its output",
        largest_of={"cube_root_of_torque": 1.1, "least_gearbox_radius": 1},
        step=5,
    )
    gearbox_width = Proportion(
        "Width of the gearbox", largest_of={"gearbox_radius": 1.1, "drum.hub.length": 1}, step=10
    )
    collar = Proportion("Collar of the drum's shaft", {"drum.bore": 1.1}, plus=5)
    seat = Proportion("Length of each seat of the drum", {"drum.hub.length": 1}, plus=5, step=0)
    spacer_play = Allowance("Play of the drum's spacer on its shaft", 0.5)

    @property
    def cube_root_of_torque(self) -> float:
        """The sizes of catalogue gearboxes go with it."""
        return cbrt(self.drum.torque)

    @property
    def spacer(self) -> AxleSpacer:
        """It holds the drum against the collar, and stands against the gearbox's hollow shaft."""
        return AxleSpacer(self.collar, self.drum.bore + self.spacer_play)

    @cached_property
    def line(self) -> Stack:
        """Along the shaft, with the drum's middle at zero."""
        gap = self.beside_drum + (self.for_clamps if self.drum.keys.is_plain else 0.0)
        return Stack(
            ("bearing", self.bearing.width),
            ("collar", gap),
            ("near seat", self.seat),
            Gap(self.drum.length - 2 * self.seat),
            ("far seat", self.seat),
            ("spacer", gap),
            ("gearbox", self.gearbox_width),
            start=-self.drum.length / 2 - gap - self.bearing.width,
        )

    @property
    def plain_steps(self) -> tuple[Step, ...]:
        """A collar parts the bearing from the drum, which slides on from the gearbox's end."""
        bearing = self.bearing
        bore = self.drum.bore
        key = self.drum.hub.key
        output = self.line.across("spacer", "gearbox").length
        fillet = 0.4 if bore <= 18 else 0.6  # within the hub's chamfer
        return (
            Step(bearing.bore, bearing.width, "k6", "journal", "A", abuts=True, corner_room=bearing.corner_radius),
            Step(self.collar, self.line["collar"].length, name="collar"),
            Step(bore, self.seat, "h7", "near drum seat", abuts=True, keyways=keyed(key), fillet=fillet),
            Step(bore, self.line.between("near seat", "far seat").length, "d11", "clearance"),
            Step(bore, self.seat, "h7", "far drum seat", keyways=keyed(key, self.seat - key.length - 3)),
            Step(bore, output, "h6", "gearbox seat", "B", keyways=keyed(key, output - key.length - 5)),
        )
