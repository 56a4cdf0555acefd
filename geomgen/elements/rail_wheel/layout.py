"""What a crane wheel carries, and its proportions."""

from dataclasses import dataclass

from geomgen.calc import Proportion
from geomgen.elements.rail_wheel.formulas import mean_wheel_load
from geomgen.mechanics.hoisting_loads import Loading
from geomgen.standards.keys import KeyStandard
from geomgen.standards.tables import Row, table

_STEELS = ((800, "42CrMo4"), (700, "C60"), (600, "C45"), (0, "GE300"))  # from this tensile strength on
HUB_BEYOND_RIM = Proportion("Length of a wheel's hub beyond its rim", {"hub": 1, "rim": -1}, least=10, step=2)


@dataclass(frozen=True)
class RailWheelDuty:
    greatest: float
    least: float
    hoisted: float  # the part of the greatest load that hangs on the hook
    speed: float  # m/s
    loading: Loading
    key_standard: KeyStandard

    @property
    def mean(self) -> float:
        return mean_wheel_load(self.greatest, self.least)


@dataclass(frozen=True)
class RailWheel:
    diameter: float
    rail: Row
    tread: float  # between the flanges
    strength: float

    flange = Proportion("Thickness of a wheel's flange", {"diameter": 1 / 50}, plus=10, least=15)
    taper = Proportion("Taper of a wheel's flange", {"flange_height": 1 / 7})
    throat = Proportion("Radius between tread and flange", {"rail_corner": 1}, plus=-1, step=0)
    under_rim = Proportion("Diameter under a wheel's rim", {"diameter": 0.86}, plus=-20, step=5, rounding="down")

    @property
    def flange_height(self) -> float:
        row = min(table("crane_wheels"), key=lambda row: abs(row.number("diameter") - self.diameter))
        return (row.number("flange_diameter") - row.number("diameter")) / 2

    @property
    def flange_diameter(self) -> float:
        return self.diameter + 2 * self.flange_height

    @property
    def rail_corner(self) -> float:
        return self.rail.number("corner_radius")

    @property
    def width(self) -> float:
        return self.tread + 2 * self.flange

    @property
    def steel(self) -> str:
        return next(name for least, name in _STEELS if self.strength >= least)

    def hub_length(self, least: float) -> float:
        return self.width + HUB_BEYOND_RIM(least, self.width)
