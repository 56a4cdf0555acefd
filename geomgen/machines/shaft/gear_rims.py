"""The module, the width and the steel of a gear on a shaft, chosen so that its teeth hold."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from math import cos, sin, sqrt, tan

from geomgen.calc import Calculation, rounded_up
from geomgen.calc.choices import named_row
from geomgen.components.gears import FEWEST_TEETH, Gear, gear_modules
from geomgen.errors import InputError
from geomgen.machines.shaft.rims import BevelRim, GearRim
from geomgen.machines.shaft.spec import ShaftSpec
from geomgen.machines.shaft.stations import Station
from geomgen.mechanics.gear_strength import Mesh, gear_steels, rate_teeth
from geomgen.mechanics.motion import rim_speed
from geomgen.standards.tables import Row

# Our own proportions, from which the search starts.
_TOOTH_LOAD = 55.0  # N per mm of width and mm of module
_USUAL_TEETH = 60
_USUAL_WIDTH = 8
_WIDEST = 16  # in modules
_BEVEL_SHARE = 0.85  # of a bevel gear's face, which bears
_CURE = "use a larger gear, module or width, or a harder material"


@dataclass(frozen=True)
class _Wheel:
    station: Station
    diameter: float
    force: float
    speed: float  # m/s
    reverses: bool

    @property
    def span(self) -> float:
        """The module times the teeth."""
        return self.diameter * cos(self.station.helix_angle or 0.0)

    @property
    def widest(self) -> float:
        """Of a bevel gear, a third of the outer cone distance."""
        cone = self.station.cone_angle
        return rounded_up(self.diameter / (5 * sin(cone))) if cone else rounded_up(self.diameter, 2)

    def modules(self) -> list[float]:
        """The usual one, then coarser ones."""
        wanted = max(self.span / _USUAL_TEETH, sqrt(self.force / (10 * _TOOTH_LOAD)))
        possible = self.possible_modules()
        return [module for module in possible if module >= wanted] or possible[-1:]

    def possible_modules(self) -> list[float]:
        """Those that leave no undercut, the finest first."""
        fewest = max(FEWEST_TEETH, round(2 / sin(self.station.pressure_angle) ** 2))
        return [one for one in (0.3, 0.5, 0.8, *gear_modules()) if round(self.span / one) >= fewest] or [0.3]

    def widths(self, module: float) -> list[float]:
        """The usual one, then wider ones."""
        usual = min(max(_USUAL_WIDTH * module, self.force / (_TOOTH_LOAD * module)), _WIDEST * module)
        wanted = (min(share * usual, _WIDEST * module) for share in (1, 1.25, 1.6, 2))
        return list(dict.fromkeys(min(rounded_up(width, 2), self.widest) for width in wanted))

    def rim(self, module: float, width: float, steel: Row) -> GearRim | BevelRim:
        station = self.station
        diameter = self.diameter
        teeth = round(self.span / module)
        helix = station.helix_angle or 0.0
        teeth_of = partial(Mesh, self.force, self.speed, pressure_angle=station.pressure_angle, reverses=self.reverses)
        if cone := station.cone_angle:
            # The spur gears on the back cones, of a pair whose shafts are square to each other.
            own = diameter / cos(cone)
            mate = diameter / tan(cone) / sin(cone)
            mesh = teeth_of(diameter / teeth, _BEVEL_SHARE * width, teeth / cos(cone), own, mate)
            return BevelRim(mesh, steel, diameter, cone, teeth, width)
        mate = station.mate_diameter or diameter
        mesh = teeth_of(module, width, teeth / cos(helix) ** 3, diameter, mate, bool(helix))
        # The shift makes the given diameter the one that it works on.
        shift = round((diameter - module * teeth / cos(helix)) / (2 * module), 4)
        return GearRim(mesh, steel, Gear(module, teeth, width, helix, station.pressure_angle, shift, mesh.grade))


def choose_gear(
    path: str, station: Station, force: float, spec: ShaftSpec, opening: float, calc: Calculation
) -> GearRim | BevelRim:
    """The softest steel that holds in the usual proportions; then a wider face, and then a coarser module.

    Where that rim would not clear the `opening`, finer teeth are tried.
    """
    assert station.diameter
    if spec.overload > 1:
        force = calc.state("Tangential force that the teeth are sized for, with the peaks", spec.overload * force, "N")
    velocity = rim_speed(station.diameter, spec.speed)
    wheel = _Wheel(station, station.diameter, force, velocity, spec.torque_cycle == "reversing")
    _refuse_odd_sizes(path, wheel)
    usual = wheel.modules()[0]
    steels = [named_row("gear_steels", station.material, f"{path}.material")] if station.material else gear_steels()
    steel = Calculation().choose((wheel.rim(usual, wheel.widths(usual)[0], one) for one in steels), rate_gear).steel

    def candidates() -> Iterator[GearRim | BevelRim]:
        for module in [station.module] if station.module else wheel.modules():
            for width in [station.width] if station.width else wheel.widths(module):
                yield wheel.rim(module, width, steel)

    rim = Calculation().choose(candidates(), rate_gear)
    if rim.inside < opening and not station.module:
        rim = next((one for one in _finer(wheel, steels) if one.inside >= opening and _holds(one)), rim)
    if isinstance(rim, GearRim):
        module = rim.gear.module
        teeth = rim.gear.teeth
        width = rim.gear.width
    else:
        module = rim.mesh.module
        teeth = rim.teeth
        width = rim.face
    calc.state("Module", module, "mm", symbol="m", key="module")
    calc.state("Teeth", teeth, symbol="z", key="teeth")
    calc.state("Face width", width, "mm", symbol="b", key="width")
    if not station.cone_angle and not station.mate_diameter:
        calc.assume("Diameter of the mating gear", station.diameter, "mm", why="the job gives no mate_diameter")
    return rim


def _finer(wheel: _Wheel, steels: Sequence[Row]) -> Iterator[GearRim | BevelRim]:
    for module in reversed(wheel.possible_modules()):
        for steel in steels:
            for width in [wheel.station.width] if wheel.station.width else wheel.widths(module):
                yield wheel.rim(module, width, steel)


def _holds(rim: GearRim | BevelRim) -> bool:
    rate_gear(rim, trial := Calculation())
    return trial.ok


def rate_gear(rim: GearRim | BevelRim, calc: Calculation) -> GearRim | BevelRim:
    rate_teeth(rim.mesh, rim.steel, calc, _CURE)
    return rim


def _refuse_odd_sizes(path: str, wheel: _Wheel) -> None:
    station = wheel.station
    span = wheel.span
    if station.module and not 12 <= (teeth := round(span / station.module)) <= 300:
        cause = "{path}.module = {module:g} mm gives {teeth} teeth. Use {span:.2g} to {span2:.2g} mm."
        raise InputError(
            cause, f"{path}.module", path=path, module=station.module, teeth=teeth, span=span / 300, span2=span / 12
        )
    if station.cone_angle and station.width and station.width > 1.5 * wheel.widest:
        cause = "{path}.width = {width:g} mm is too wide for this cone. Use {widest:g} mm or less."
        raise InputError(cause, f"{path}.width", path=path, width=station.width, widest=wheel.widest)
