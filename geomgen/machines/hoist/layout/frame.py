"""What is welded to a hoist's deck: lugs for the drum and the upper sheaves, ribs, and stools."""

from dataclasses import dataclass

from geomgen.calc import Proportion
from geomgen.components.axles import RingedAxle
from geomgen.components.welds import FilletWelds
from geomgen.elements.sheave import Sheave
from geomgen.parts.materials import material
from geomgen.parts.stacks import Span

FRAME_STEEL = material("S235JR", (0.86, 0.66, 0.14))
PLATES = tuple(map(float, (6, 8, 10, 12, 15, *range(20, 50, 5), *range(50, 251, 10))))


@dataclass(frozen=True)
class Lug:
    """A plate on edge. Its hole lies at the origin, and its foot `height` below."""

    hole: float
    radius: float
    height: float
    thickness: float
    welds: FilletWelds | None = None  # once they are checked

    toe = Proportion("Half the length of a lug's foot", {"radius": 1, "height": 0.25})


@dataclass(frozen=True)
class HungSheaves:
    """On one axle, between two hangers under the deck."""

    name: str
    sheave: Sheave
    places: list[float]
    hanger: Lug
    axle: RingedAxle

    @property
    def has_filler(self) -> bool:
        """The middle place is empty where the equaliser takes that rope."""
        return min(map(abs, self.places)) > 0.75 * self.sheave.pitch


@dataclass(frozen=True)
class Ribs:
    places: tuple[float, float]  # the y of their near faces
    span: Span
    thickness: float
    height: float
    welds: FilletWelds


@dataclass(frozen=True)
class Stool:
    """A channel."""

    width: float
    height: float
    length: float
    wall: float = 0.0

    thinnest = Proportion("Least wall of a stool", {"width": 1 / 60}, plus=8, step=0)

    @property
    def is_solid(self) -> bool:
        return self.wall >= self.height


@dataclass(frozen=True)
class HoistFrame:
    pedestal: Lug
    ribs: Ribs | None
    motor_stool: Stool
    brake_stool: Stool | None
