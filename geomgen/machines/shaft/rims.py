"""The rims of the gears, pulleys and sprockets on a shaft, as data."""

from dataclasses import dataclass
from math import cos, sin

from geomgen.calc import rounded_down, rounded_up
from geomgen.components.gears import Gear
from geomgen.elements.sprocket import ToothForm
from geomgen.mechanics.gear_strength import Mesh
from geomgen.standards.chains import Chain
from geomgen.standards.tables import Row


@dataclass(frozen=True)
class Toothed:
    mesh: Mesh
    steel: Row

    @property
    def material(self) -> str:
        return self.steel.text("name")


@dataclass(frozen=True)
class GearRim(Toothed):
    gear: Gear  # the sign of its helix angle is not yet set

    @property
    def under_rim(self) -> float:
        return self.gear.under_rim

    @property
    def width(self) -> float:
        return self.gear.width

    @property
    def inside(self) -> float:
        """The largest opening that leaves the rim its metal."""
        return self.gear.root_diameter - 3 * self.gear.module


@dataclass(frozen=True)
class BevelRim(Toothed):
    mean_diameter: float
    cone_angle: float
    teeth: int
    face: float

    @property
    def under_rim(self) -> float:
        return rounded_down(self.inside, 2)

    @property
    def outer_diameter(self) -> float:
        return self.mean_diameter + self.face * sin(self.cone_angle)

    @property
    def module(self) -> float:
        """At the large end."""
        return self.outer_diameter / self.teeth

    @property
    def width(self) -> float:
        return rounded_up(self.face * cos(self.cone_angle) + 4 * self.module * sin(self.cone_angle) + 4, 2)

    @property
    def inside(self) -> float:
        return self.mean_diameter - self.face * sin(self.cone_angle) - 5 * self.module * cos(self.cone_angle) - 4


@dataclass(frozen=True)
class PulleyRim:
    diameter: float
    grooves: int
    row: Row
    material: str = "EN-GJL-200"

    @property
    def under_rim(self) -> float:
        return rounded_down(self.inside - 6, 2)

    @property
    def width(self) -> float:
        return (self.grooves - 1) * self.row.number("pitch") + 2 * self.row.number("edge")

    @property
    def outer_diameter(self) -> float:
        return self.diameter + 2 * self.row.number("datum_height")

    @property
    def inside(self) -> float:
        return self.outer_diameter - 2 * self.row.number("depth") - 6


@dataclass(frozen=True)
class SprocketRim:
    chain: Chain
    form: ToothForm
    material: str

    @property
    def width(self) -> float:
        return self.form.rim_width + 4

    @property
    def inside(self) -> float:
        return 0.8 * self.form.shroud_diameter - 2


Rim = GearRim | BevelRim | PulleyRim | SprocketRim
