"""A sized drum. It lies about Z, from z = 0 to its length."""

from cmath import rect
from dataclasses import dataclass
from functools import cached_property
from math import pi, sqrt, tau

from geomgen.calc import rounded_down, rounded_up
from geomgen.components.fasteners import bolt
from geomgen.components.keyed_hubs import Hub
from geomgen.elements.drum import clamps
from geomgen.elements.drum.formulas import flange_diameter
from geomgen.elements.drum.parts import drum_part
from geomgen.elements.drum.spec import DrumKeys
from geomgen.inputs.units import GRAVITY
from geomgen.parts import space
from geomgen.parts.anchors import Placed
from geomgen.parts.assembly import Component
from geomgen.parts.geometry import Outline, arc_through
from geomgen.parts.grooved import BEGINS, RopeGroove
from geomgen.parts.materials import material
from geomgen.parts.mounting import Mounting
from geomgen.parts.outlines import polyline
from geomgen.parts.part import Later, Part
from geomgen.parts.turned import HoleCircle

_CLAMP_STEP = pi / 4


@dataclass(frozen=True)
class Winding:
    type: str
    rope: float
    diameter: float  # at the middle of the first layer
    pitch: float
    radius: float  # of a rope's groove; half the width of a chain's slot
    depth: float
    turns: float

    @property
    def outer_diameter(self) -> float:
        return self.diameter - self.rope + 2 * self.depth * (self.type == "grooved")

    @property
    def root_diameter(self) -> float:
        return self.outer_diameter - 2 * self.depth

    @property
    def half_width(self) -> float:
        return sqrt(self.depth * (2 * self.radius - self.depth)) if self.type == "grooved" else self.radius

    @property
    def section(self) -> Outline:
        left, right = (complex(side * self.half_width, self.outer_diameter / 2) for side in (-1, 1))
        if self.type == "chain":
            return polyline(left, left - 1j * self.depth, right - 1j * self.depth, right)
        return (arc_through(left, 0.5j * self.root_diameter, right),)


@dataclass(frozen=True)
class Drum:
    keys: DrumKeys
    winding: Winding
    ropes: int
    middle: float
    hub: Hub
    clamp: clamps.Clamp
    torque: float
    wall: float = 0.0
    needed_disc: float = 0.0  # the thickness that the end discs' stress asks for

    @property
    def pitch_diameter(self) -> float:
        return self.winding.diameter

    @property
    def bore(self) -> float:
        return self.hub.bore

    @property
    def is_cast(self) -> bool:
        return not self.keys.material.startswith("S")

    @property
    def inner_diameter(self) -> float:
        return self.winding.root_diameter - 2 * self.wall

    @property
    def flange_diameter(self) -> float:
        winding = self.winding
        if not self.keys.flanges:
            return winding.outer_diameter
        if winding.type == "chain":
            return rounded_up(winding.outer_diameter + 2 * winding.pitch, 5)
        return rounded_up(flange_diameter(winding.diameter, winding.rope, self.keys.layers), 5)

    @property
    def thread_depth(self) -> float:
        """Of a plain drum's blind holes."""
        return rounded_up(1.25 * self.clamp.screw.diameter)

    @property
    def disc(self) -> float:
        tapped = (self.thread_depth + 3) * (self.keys.type == "plain")
        return rounded_up(max(self.needed_disc, self.wall, 0.02 * self.pitch_diameter, tapped))

    @property
    def screw_length(self) -> float:
        grip = self.thread_depth - 1 if self.keys.type == "plain" else self.wall + self.winding.depth
        most = self.clamp.top + grip
        return rounded_down(most, 5 if most >= 25 else 2)

    @property
    def engaged(self) -> float:
        """The length of a clamp's screw that is in the drum."""
        return max(self.screw_length - self.clamp.top, 0.5)

    @property
    def weight(self) -> float:
        """About, and with no rope."""
        shell = (self.winding.outer_diameter**2 - self.inner_diameter**2) * self.length
        ends = 2 * (self.flange_diameter**2 * self.disc + self.hub.diameter**2 * self.hub.length)
        return GRAVITY * material(self.keys.material).density * 1e-9 * pi / 4 * (shell + ends)

    @property
    def has_inner_hubs(self) -> bool:
        """Otherwise the drum is so narrow that each end is solid for the hub's length."""
        return self.inner_diameter - self.hub.diameter >= 24 and self.hub.length - self.disc >= 10

    @property
    def solid_end(self) -> float:
        return self.disc if self.has_inner_hubs else max(self.disc, self.hub.length)

    @property
    def start(self) -> float:
        """Where the first turn's middle begins."""
        if self.keys.type == "plain":
            return self.disc + self.winding.pitch / 2
        return rounded_up(self.solid_end + self.clamp.heel + self.clamp.reach + 3)

    @property
    def wound_length(self) -> float:
        return self.winding.turns * self.winding.pitch

    @property
    def working_length(self) -> float:
        """What the rope's point of leaving travels along the drum."""
        spare = 0 if self.keys.type == "plain" else self.keys.dead_turns + self.keys.clamp_turns
        return max(self.winding.turns - spare, 1) * self.winding.pitch

    @property
    def working_rope(self) -> float:
        """The length of each rope that can run off."""
        keys = self.keys
        winding = self.winding
        kept = keys.dead_turns + keys.clamp_turns * (keys.type != "plain")
        wound = keys.layers * winding.turns * (winding.diameter + (keys.layers - 1) * winding.rope)
        return pi * max(wound - kept * winding.diameter, 0.0)

    @property
    def length(self) -> float:
        if self.keys.type == "plain":
            needed = 2 * self.disc + self.wound_length
        elif self.ropes == 2:
            needed = 2 * (self.start + self.wound_length) + self.middle
        else:
            needed = self.start + self.wound_length + 1.5 * self.winding.pitch + self.disc
        return rounded_up(max(needed, 2 * max(self.hub.length, self.disc) + 20), 2)

    @property
    def grooves(self) -> tuple[RopeGroove, ...]:
        """Each begins at its clamps. The second is the first's mirror image."""
        winding = self.winding
        length = self.length
        start = (length - self.middle) / 2 - self.wound_length if self.ropes == 2 else self.start
        to_section = -BEGINS / tau * winding.pitch
        start = rounded_down(start + to_section) - to_section  # so that the drawing shows a whole number
        both = (
            RopeGroove(winding.section, start, winding.pitch, winding.turns),
            RopeGroove(winding.section, length - start, -winding.pitch, winding.turns),
        )
        return both if self.ropes == 2 else both[self.keys.hand == "left" :][:1]

    @property
    def screws(self) -> list[tuple[float, float, int]]:
        """Each screw of a grooved drum: its angle, its place along the axis, and which way the rope lies from it."""
        angles = (0.0,) if self.keys.type == "chain" else (-_CLAMP_STEP, 0.0, _CLAMP_STEP)
        return [
            (angle, groove.start + groove.lead * (angle - BEGINS) / tau - way * self.clamp.reach, way)
            for groove, way in ((groove, 1 if groove.lead > 0 else -1) for groove in self.grooves)
            for angle in angles
        ]

    @property
    def face_screws(self) -> HoleCircle:
        """A plain drum's rope passes through the flange, and is clamped to its outer face."""
        circle = rounded_down(self.pitch_diameter + self.winding.rope - 2 * self.clamp.reach)
        screw = self.clamp.screw
        return HoleCircle(clamps.COUNT, screw.diameter, circle, pi, (0.0, self.thread_depth), screw.tapped)

    @cached_property
    def part(self) -> Part:
        return drum_part(self)

    def parts(self) -> list[Later]:
        clamp = Later("rope-clamp", lambda: clamps.clamp_part(self.clamp))
        return [Later("drum", lambda: self.part), *([] if self.keys.type == "chain" else [clamp])]

    def components(self) -> list[Component]:
        mounting = Mounting()
        self.fit_clamps(mounting, mounting.base(self.part))
        return mounting.components

    def fit_clamps(self, mounting: Mounting, drum: Placed) -> None:
        """With their screws."""
        if self.keys.type == "chain":
            return
        clamp = self.clamp
        places = []
        if self.keys.type == "plain":
            for centre in self.face_screws.centres:
                outward = (centre.real, centre.imag, 0.0)
                places.append(space.looking(outward, (0.0, 0.0, -1.0), outward))
        else:
            for angle, position, way in self.screws:
                foot = rect(self.winding.outer_diameter / 2, angle)
                places.append(space.looking((0, 0, way), (foot.real, foot.imag, 0), (foot.real, foot.imag, position)))
        plate = clamps.clamp_part(clamp)
        screw = bolt(clamp.screw, self.screw_length)
        seated = space.at((0, clamp.top, 0), (0, -1, 0))
        for place in places:
            placed = mounting.join(plate, drum["origin"].holding(place), "bolts")
            mounting.join(screw, placed["origin"].holding(seated), "thread")
