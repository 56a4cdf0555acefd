"""Where a hoist's machinery stands.

The drum lies on the X axis, centred on x = 0, and Z points up. The rope leaves it at +Y. The gearbox stands at +X with
the brakes beyond it, and the motor beside the drum at -Y. All stand on a deck, under which the upper sheaves hang.
"""

from dataclasses import dataclass
from functools import cached_property
from math import radians, tan

from geomgen.calc import Allowance, Proportion, rounded_down, rounded_up
from geomgen.components.brakes.brake import DrumBrake
from geomgen.components.motors import MOTOR_LENGTH
from geomgen.elements.drum import Drum
from geomgen.elements.rope import Reeving
from geomgen.machines.hoist.layout.drive import DrumMount, HoistDrive
from geomgen.machines.hoist.layout.frame import HungSheaves, Lug, Ribs
from geomgen.machines.hook_block import HookBlock
from geomgen.parts.geometry import Point, bounds
from geomgen.parts.plate import Plate
from geomgen.parts.space import Vector
from geomgen.parts.stacks import Gap, Span, Stack
from geomgen.standards.ropes import Rope

STEEPEST_LEAN = radians(10)  # of a fall in its sheave's own plane: the rope's force rises by 1.5 %


@dataclass(frozen=True)
class Hoist:
    load: float  # the rated one, without the slings
    lift: float
    rope: Rope
    reeving: Reeving
    block: HookBlock
    upper: HungSheaves | None
    equaliser: HungSheaves | None
    mount: DrumMount
    drive: HoistDrive
    brake: DrumBrake
    brakes: int
    deck_thickness: float = 0.0
    headroom: float = 0.0  # from the drum's axis down to the block's axle, at the top
    drawn_headroom: float = 0.0
    rope_length: float = 0.0

    least_motor_offset = Proportion(
        "Least distance from the drum to the motor", {"drum.flange_diameter": 0.5, "motor_height": 1.2}, plus=40, step=0
    )
    motor_offset = Proportion(
        "From the drum's axis to the motor's", largest_of={"least_motor_offset": 1, "gearbox_radius": 1.7}, step=10
    )
    half_coupling = Proportion(
        "Half the coupling's length", largest_of={"drive.motor.shaft_diameter": 1.5, "brake.drum.hub.bore": 1.5}, step=5
    )
    coupling_hub = Proportion(
        "Radius of the coupling's hubs",
        largest_of={"drive.motor.shaft_diameter": 0.8, "brake.drum.hub.bore": 0.8},
        step=0,
    )
    least_flange = Proportion("Least radius of the coupling's flange", {"coupling_hub": 1}, plus=2, step=0)
    usual_flange = Proportion("Usual radius of the coupling's flange", {"coupling_hub": 1.5}, step=0)
    largest_flange = Proportion(
        "Largest radius of the coupling's flange", largest_of={"least_flange": 1, "motor_height": 0.9}, step=0
    )
    input_radius = Proportion(
        "Radius of the gearbox about its input", largest_of={"gearbox_radius": 0.55, "brake.drum.hub.bore": 1}, step=0
    )
    stool_width = Proportion("Width of the motor's stool", {"motor_height": 2}, plus=20, step=0)
    stool_length = Proportion("Length of the motor's stool", {"motor_height": 0.65 * MOTOR_LENGTH})
    stool_setback = Proportion(
        "From the motor's face to the far end of its stool", {"motor_height": 0.73 * MOTOR_LENGTH}
    )
    pedestal_radius = Proportion("Radius of the pedestal about its bearing", {"mount.bearing.outer_diameter": 0.7})
    past_gearbox = Proportion("From the drum's axis past the gearbox", {"gearbox_radius": 1}, plus=5, step=0)
    thinnest_deck = Proportion("Least thickness of the deck", {"rope.diameter": 1.2}, plus=15, step=0)
    upper_setback = Proportion(
        "Setback of the upper sheaves", {"block.sheave.rim.depth": 1, "rope.diameter": 1.5}, step=0
    )
    beside_rope = Proportion("Room beside each layer's rope, in the deck", {"rope.diameter": 2}, step=0)
    over_deck = Allowance("From the deck up to the largest part on it", 20)
    beside_coupling = Allowance("Gap beside the coupling", 10)
    short_of_middle = Allowance("From a shaft's end to the coupling's middle", 2)
    gearbox_corner = Allowance("Radius of the corners of the gearbox's foot", 5)
    beside_foot = Allowance("Room beside a brake's foot", 15)
    beside_brake = Allowance("Gap beside a brake", 20)
    before_equaliser = Allowance("From the upper sheaves to the equaliser's axle", 5)
    before_rib = Allowance("From what turns to the near rib", 15)
    between_ribs = Allowance("Least distance between the ribs", 100)
    deck_margin = Allowance("Margin of the deck; twice that behind the ribs", 20)

    @property
    def drum(self) -> Drum:
        return self.mount.drum

    @property
    def gearbox_radius(self) -> float:
        return self.mount.gearbox_radius

    @property
    def motor_height(self) -> float:
        return self.drive.motor.shaft_height

    @cached_property
    def brake_foot(self) -> tuple[Point, Point] | None:
        """Its corners, in the brake's own plan."""
        foot = self.brake.parts["brake-foot"].make().shape if "brake-foot" in self.brake.parts else None
        return bounds(foot.outline) if isinstance(foot, Plate) else None

    @cached_property
    def motor_line(self) -> Stack:
        """Along X, on the motor's axis."""
        brake = self.brake
        foot = self.brake_foot[1].imag if self.brake_foot else 0.0
        half = max(foot + self.beside_foot, brake.drum.hub.length / 2, brake.drum.width / 2, brake.half_width)
        line = Stack(
            ("motor", MOTOR_LENGTH * self.motor_height),
            Gap(self.beside_coupling),
            ("coupling", 2 * self.half_coupling),
            Gap(self.beside_coupling),
            ("gearbox", self.mount.gearbox_width),
            *((f"brake {number}", 2 * rounded_up(half + self.beside_brake, 5)) for number in range(self.brakes)),
        )
        return Stack(*line.layers, start=self.mount.line["gearbox"].start - line["gearbox"].start)

    @property
    def brake_places(self) -> list[float]:
        return [self.motor_line[f"brake {number}"].middle for number in range(self.brakes)]

    @cached_property
    def deck(self) -> float:
        """The level of its top."""
        radii = self.drum.flange_diameter / 2, self.gearbox_radius, self.mount.bearing.outer_diameter
        return -rounded_up(max(*radii, self.motor_height, self.brake.centre_height) + self.over_deck, 10)

    @property
    def ceiling(self) -> float:
        return self.deck - self.deck_thickness

    @property
    def pedestal(self) -> Lug:
        bearing = self.mount.bearing
        return Lug(bearing.outer_diameter, self.pedestal_radius, height=-self.deck, thickness=bearing.width)

    def leaving(self, is_raised: bool) -> float:
        """The x at which the rope leaves the drum; a twin drum's second rope is its mirror image."""
        winding = self.drum.winding
        if winding.keys.is_plain:
            return (winding.travel - winding.pitch) / 2 * (1 if is_raised else -1)
        run_off = 0.0 if is_raised else winding.travel
        if winding.ropes == 2:
            return winding.middle / 2 + run_off
        (groove,) = self.drum.grooves
        return groove.start + groove.lead * (groove.turns - run_off / winding.pitch) - self.drum.length / 2

    @cached_property
    def block_place(self) -> Point:
        """In plan. One rope in grooves uses the same share of its fleet angle at both ends of the lift."""
        winding = self.drum.winding
        x = 0.0
        if winding.ropes == 1:
            if not winding.keys.is_plain:
                top = self.headroom * tan(winding.backward_limit)
                share = top / (top + (self.headroom + self.lift) * tan(winding.fleet_limit))
                x = self.leaving(True) + share * (self.leaving(False) - self.leaving(True))
            x -= self.block.positions[-1]
        return complex(x, (winding.diameter + self.block.sheave.diameter) / 2)

    def lean_at(self, level: float) -> float:
        """With no equaliser, a twin drum's second rope runs to the block's far side, and may be so far toward +Y."""
        return -level * tan(STEEPEST_LEAN) if self.reeving.ropes_on_drum == 2 and not self.equaliser else 0.0

    @cached_property
    def upper_centre(self) -> Vector:
        """Set back from the ropes that come down from the drum."""
        assert self.upper
        level = self.ceiling - self.upper.hanger.height
        return (
            self.block_place.real,
            self.block_place.imag + rounded_up(self.upper_setback + self.lean_at(level)),
            level,
        )

    @property
    def behind_sheaves(self) -> float:
        """The greatest y of the upper sheaves, or else of the block's falls."""
        sheave = self.block.sheave
        if self.upper:
            return self.upper_centre[1] + sheave.outer_diameter / 2
        return self.block_place.imag + sheave.diameter / 2

    @property
    def equaliser_centre(self) -> Vector:
        """It lies across the other sheaves, beyond them if there are any."""
        assert self.equaliser
        beyond = self.before_equaliser + self.equaliser.axle.length / 2 if self.upper else 0.0
        return 0.0, self.behind_sheaves + beyond, self.ceiling - self.equaliser.hanger.height

    @property
    def reach(self) -> float:
        """The greatest y of what hangs from the deck."""
        return self.equaliser_centre[1] + self.equaliser.axle.grip / 2 if self.equaliser else self.behind_sheaves

    @property
    def hung(self) -> list[HungSheaves]:
        return [sheaves for sheaves in (self.upper, self.equaliser) if sheaves]

    @property
    def lowest(self) -> float:
        """The lowest level of what hangs from the deck."""
        depths = (sheaves.hanger.height + sheaves.sheave.outer_diameter / 2 for sheaves in self.hung)
        return self.ceiling - max(depths, default=0.0)

    @cached_property
    def rib_places(self) -> tuple[float, float]:
        """The near one is clear of all that turns with the drum or carries it, and of the rope."""
        drum = self.drum
        clear = (
            drum.flange_diameter / 2,
            drum.winding.outer_diameter / 2 + drum.clamp.top + drum.clamp.screw.head_height,
            drum.pitch_diameter / 2 + drum.keys.layers * self.beside_rope + self.lean_at(self.ceiling),
            self.past_gearbox,
            self.pedestal.toe,
        )
        near = rounded_up(max(clear) + self.before_rib, 10)
        return near, rounded_up(max(self.reach, near + self.between_ribs), 10)

    @property
    def left_end(self) -> float:
        """The least x of the pedestal and of the block."""
        return min(self.mount.line.start, self.block_place.real + self.block.across.start)

    @property
    def rib_span(self) -> Span:
        return Span(rounded_down(self.left_end, 10), rounded_up(self.mount.line.end, 10))

    def deck_corners(self, ribs: Ribs | None) -> tuple[Point, Point]:
        """In plan, round all that stands on it and hangs from it."""
        low, high = self.brake_foot or (0j, 0j)
        margin = self.deck_margin
        left = min(self.motor_line.start, self.left_end)
        front = min(low.real, -self.stool_width / 2, -self.past_gearbox) - self.motor_offset
        reach = ribs.places[1] + ribs.thickness if ribs else self.reach
        back = max(high.real - self.motor_offset, self.past_gearbox, reach)
        return (
            complex(rounded_down(left - margin, 10), rounded_down(front - margin, 10)),
            complex(rounded_up(self.motor_line.end + margin, 10), rounded_up(back + 2 * margin, 10)),
        )
