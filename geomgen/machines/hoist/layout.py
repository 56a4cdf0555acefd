"""Where a hoist's machinery stands, and how its rope runs.

The drum lies on the X axis, centred on x = 0, and Z points up. The rope leaves it at +Y. The gearbox stands at +X with
the brakes beyond it, and the motor beside the drum at -Y. All stand on a deck, under which the upper sheaves hang.
"""

from dataclasses import dataclass
from math import copysign, radians, sqrt, tan
from typing import Literal

from geomgen.calc import rounded_up
from geomgen.elements.band_brake import BandBrake
from geomgen.elements.drum import Drum
from geomgen.elements.rope import Reeving
from geomgen.elements.sheave import Sheave, overhang
from geomgen.elements.shoe_brake import ShoeBrake
from geomgen.machines.hoist.drive import Drive
from geomgen.machines.hoist.drum_mount import Mount
from geomgen.machines.hoist.lugs import Lug, hanging_room
from geomgen.machines.hook_block import HookBlock
from geomgen.parts.space import Vector
from geomgen.standards.ropes import Rope

STEEPEST_LEAN = radians(10)  # of a fall in its sheave's own plane: the rope's force rises by 1.5 %


@dataclass(frozen=True)
class Hung:
    """Sheaves on one axle under the deck."""

    name: str
    sheave: Sheave
    places: list[float]
    hanger: Lug

    @property
    def grip(self) -> float:
        """Over both hangers."""
        return hanging_room(self.sheave, self.places) + 2 * self.hanger.thickness


@dataclass(frozen=True)
class Fall:
    """A span of rope, between the points where it touches what is above and a sheave of the block."""

    source: Literal["drum", "sheave", "equaliser", "anchor"]
    top: Vector
    foot: complex  # in plan
    hidden: float = 0.0  # the length that lies within the rim above

    @property
    def offset(self) -> complex:
        """In plan: x lies along the axes of the drum and the sheaves, and y along an equaliser's."""
        return self.foot - complex(*self.top[:2])


def within_rim(outer: float, pitch: float, rope: float) -> float:
    """The length of a rope that runs off a wheel before it is clear of the rim."""
    return sqrt((outer + 1.6 * rope) ** 2 - pitch**2) / 2


def upper_places(block: HookBlock, has_equaliser: bool) -> list[float]:
    """From the block's middle: one between each two of its sheaves, but for an equaliser."""
    return [x for x in block.sheave.positions(block.count - 1) if not (has_equaliser and abs(x) < 1e-6)]


@dataclass(frozen=True)
class Hoist:
    load: float  # the rated one, without the slings
    lift: float
    rope: Rope
    reeving: Reeving
    block: HookBlock
    upper: Hung | None
    equaliser: Hung | None
    mount: Mount
    drive: Drive
    brake: ShoeBrake | BandBrake
    brakes: int
    deck_thickness: float = 0.0
    headroom: float = 0.0  # from the drum's axis down to the block's axle, at the top

    @property
    def drum(self) -> Drum:
        return self.mount.drum

    @property
    def motor_y(self) -> float:
        beside = self.drum.flange_diameter / 2 + 1.2 * self.drive.motor.shaft_height + 40
        return -rounded_up(max(beside, 1.7 * self.mount.gear_radius), 10)

    @property
    def deck(self) -> float:
        """The level of its top."""
        radii = self.drum.flange_diameter / 2, self.mount.gear_radius, self.mount.bearing.outer_diameter
        return -rounded_up(max(*radii, self.drive.motor.shaft_height, self.brake.centre_height) + 20, 10)

    @property
    def ceiling(self) -> float:
        return self.deck - self.deck_thickness

    @property
    def pedestal(self) -> Lug:
        bearing = self.mount.bearing
        return Lug(bearing.outer_diameter, rounded_up(0.7 * bearing.outer_diameter), -self.deck, bearing.width)

    def leaving(self, is_raised: bool) -> float:
        """The x at which the rope leaves the drum; a twin drum's second rope is its mirror image."""
        drum = self.drum
        if drum.keys.type == "plain":
            return (drum.winding.travel - drum.winding.pitch) / 2 * (1 if is_raised else -1)
        if drum.winding.ropes == 2:
            return drum.winding.middle / 2 + drum.winding.travel * (not is_raised)
        (groove,) = drum.grooves
        run_off = 0.0 if is_raised else drum.winding.travel / abs(groove.lead)
        return groove.start + groove.lead * (groove.turns - run_off) - drum.length / 2

    def advance(self, fall: Fall) -> float:
        """1 or -1: the way along X in which this rope's turns advance as they are wound on."""
        mirrored = self.drum.winding.ropes == 2 and fall.top[0] < 0
        return copysign(1, self.leaving(True) - self.leaving(False)) * (-1 if mirrored else 1)

    @property
    def block_place(self) -> complex:
        """In plan. One rope in grooves uses the same share of its fleet angle at both ends of the lift."""
        x = 0.0
        if self.drum.winding.ropes == 1:
            if self.drum.keys.type != "plain":
                top = self.headroom * tan(self.drum.winding.backward_limit)
                share = top / (top + (self.headroom + self.lift) * tan(self.drum.winding.fleet_limit))
                x = self.leaving(True) + share * (self.leaving(False) - self.leaving(True))
            x -= self.block.positions[-1]
        return complex(x, (self.drum.pitch_diameter + self.block.sheave.diameter) / 2)

    def lean_at(self, level: float) -> float:
        """With no equaliser, a twin drum's second rope runs to the block's far side, and may be so far toward +Y."""
        return -level * tan(STEEPEST_LEAN) if self.drum.winding.ropes == 2 and not self.equaliser else 0.0

    @property
    def upper_centre(self) -> Vector:
        """Set back from the ropes that come down from the drum."""
        assert self.upper
        level = self.ceiling - self.upper.hanger.height
        back = rounded_up(self.block.sheave.rim.depth + 1.5 * self.rope.diameter + self.lean_at(level))
        return self.block_place.real, self.block_place.imag + back, level

    @property
    def equaliser_centre(self) -> Vector:
        """It lies across the other sheaves, beyond them if there are any."""
        assert self.equaliser
        sheave = self.block.sheave
        y = self.block_place.imag + self.block.sheave.diameter / 2
        if self.upper:
            half = self.equaliser.grip / 2 + overhang(self.equaliser.sheave.axle)
            y = self.upper_centre[1] + sheave.outer_diameter / 2 + 5 + half
        return 0.0, y, self.ceiling - self.equaliser.hanger.height

    @property
    def reach(self) -> float:
        """The greatest y of what hangs from the deck."""
        if self.equaliser:
            return self.equaliser_centre[1] + self.equaliser.grip / 2
        sheave = self.block.sheave
        if self.upper:
            return self.upper_centre[1] + sheave.outer_diameter / 2
        return self.block_place.imag + sheave.diameter / 2

    @property
    def lowest(self) -> float:
        """The lowest level of what hangs from the deck."""
        hung = (one for one in (self.upper, self.equaliser) if one)
        return self.ceiling - max((one.hanger.height + one.sheave.outer_diameter / 2 for one in hung), default=0.0)

    def falls(self, is_raised: bool = True) -> list[Fall]:
        sheave = self.block.sheave
        rope = self.rope.diameter
        drum = self.drum
        places = self.block.positions
        radius = sheave.diameter / 2

        def foot(index: int, side: int) -> complex:
            return self.block_place + complex(places[index], side * radius)

        def from_drum(way: int, end: complex) -> Fall:
            top = way * self.leaving(is_raised), drum.pitch_diameter / 2, 0.0
            return Fall("drum", top, end, within_rim(drum.winding.outer_diameter, drum.pitch_diameter, rope))

        def from_upper(x: float, index: int, side: int) -> Fall:
            middle, y, z = self.upper_centre
            hidden = within_rim(sheave.outer_diameter, sheave.diameter, rope)
            return Fall("sheave", (middle + x, y + side * radius, z), foot(index, side), hidden)

        last = len(places) - 1
        between = sheave.positions(len(places) - 1)
        falls = [from_drum(1, foot(last, -1))]
        for index in range(last, 0, -1):
            x = between[index - 1]
            if self.equaliser and abs(x) < 1e-6:
                wheel = self.equaliser.sheave
                (_, y, z) = self.equaliser_centre
                hidden = within_rim(wheel.outer_diameter, wheel.diameter, rope)
                for way, below in ((1, index), (-1, index - 1)):
                    falls.append(Fall("equaliser", (way * wheel.diameter / 2, y, z), foot(below, 1), hidden))
            else:
                # Past an equaliser, the reeving is the mirror image of what came before.
                first = -1 if self.equaliser and x < 0 else 1
                falls += [from_upper(x, index, first), from_upper(x, index - 1, -first)]
        if drum.winding.ropes == 2:
            return [*falls, from_drum(-1, foot(0, -1 if self.equaliser else 1))]
        end = foot(0, 1)
        beside = self.block_place.real - self.upper.grip / 2 - rope if self.upper else end.real  # clear of the hanger
        return [*falls, Fall("anchor", (beside, end.imag, self.ceiling), end, rope)]
