"""The sizes of a shoe brake's drum, shoes, pins and levers."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import pi, sqrt

from geomgen.calc import Allowance, Calculation, Proportion, rounded_up
from geomgen.components.brakes.drum import slow_drums
from geomgen.components.brakes.strength import pin_size
from geomgen.components.fasteners import bolt_size
from geomgen.elements.shoe_brake.layout import Shoes
from geomgen.elements.shoe_brake.spec import ShoeBrakeKeys
from geomgen.errors import InputError, blaming
from geomgen.standards.tables import Row, table

# For a first size of the pins and the rods, which are then checked.
_PIN_PRESSURE = 24.0  # MPa, on a length of one diameter
_ROD_STRESS = 60.0  # MPa
_THREAD_ROOT = 0.8  # of its diameter

_LARGER = (800.0, 1000.0, 1250.0, 1600.0)  # drums beyond the standard ones
_WIDER = (1.25, 1.5, 1.75, 2.0)  # times a shoe's usual width
_DRUM_MARGIN = Allowance("Width of the drum beyond its shoes, where no table has it", 6)
_WIDTH = Proportion("Width of a shoe, where no table has it", {"diameter": 0.35}, step=5)
_LINING = Proportion("Thickness of the lining, where no table has it", {"diameter": 1 / 70}, plus=4)
_PIN = Proportion("Least diameter of the pins", {"diameter": 0.055}, least=10, step=0)
_SMALL_PIN = Proportion("Least diameter of the link pins", {"pin": 0.7}, least=10, step=0)
_ROD = Proportion("Least diameter of the rods", {"small_pin": 0.6}, least=8, most=64, step=0)
_LEAST_ARM = Proportion("Least arm from the pivot to the shoe", {"diameter": 0.25, "pin": 3})
_USUAL_ARM = Proportion("Usual arm from the pivot to the shoe", {"diameter": 0.55}, plus=15, step=5)
_LEAST_RISE = Proportion("Least height of the tie rod above the axis", {"shoe": 1, "nut": 0.5}, plus=4)
_USUAL_RISE = Proportion("Usual height of the tie rod above the axis", {"diameter": 0.65}, plus=50, step=5)


@dataclass(frozen=True)
class BrakeSize:
    diameter: float
    width: float | None  # of a shoe, where it is not the usual one
    is_special: bool = False


def usual_sizes(keys: ShoeBrakeKeys, speed: float | None) -> list[BrakeSize]:
    """The given drum, or the standard ones that would not burst."""
    listed = [row.number("drum_diameter") for row in table("shoe_brakes")]
    safe = slow_drums(listed, speed)
    return [BrakeSize(size, keys.shoe_width) for size in ([keys.drum_diameter] if keys.drum_diameter else safe)]


def special_sizes(keys: ShoeBrakeKeys, usual: list[BrakeSize]) -> Iterator[BrakeSize]:
    """Wider shoes and larger drums, as far as the job leaves them open. Last come smaller ones, for their inertia."""
    largest, *smaller = (size.diameter for size in usual[::-1])
    for diameter in (largest, *(() if keys.drum_diameter else _LARGER), *smaller):
        if diameter > largest:
            yield BrakeSize(diameter, keys.shoe_width, is_special=True)
        for share in () if keys.shoe_width else _WIDER:
            yield BrakeSize(diameter, rounded_up(share * _usual_width(diameter), 5), is_special=True)


def _row(name: str, diameter: float) -> Row | None:
    return next((row for row in table(name) if row.number("drum_diameter") == diameter), None)


def _usual_width(diameter: float) -> float:
    row = _row("shoe_brakes", diameter)
    return row.number("shoe_width") if row else _WIDTH(diameter)


def _listed(row: Row | None, column: str, label: str, own: float, calc: Calculation) -> float:
    return calc.state(label, row.number(column) if row else own, "mm", source=row or "own size")


def widths(size: BrakeSize, calc: Calculation) -> tuple[float, float]:
    """Of a shoe and of the drum."""
    if size.width:
        return size.width, size.width + _DRUM_MARGIN
    row = _row("shoe_brakes", size.diameter)
    width = _listed(row, "shoe_width", "Width of a shoe", _WIDTH(size.diameter), calc)
    return width, _listed(row, "drum_width", "Width of the drum", width + _DRUM_MARGIN, calc)


def design_shoes(keys: ShoeBrakeKeys, size: BrakeSize, force: float, stouter: int, calc: Calculation) -> Shoes:
    diameter = size.diameter
    width, drum_width = widths(size, calc)
    row = _row("shoe_brake_linings", diameter)
    lining = _listed(row, "thickness", "Thickness of the lining", _LINING(diameter), calc)
    pin = pin_size(max(_PIN(diameter), sqrt(force / _PIN_PRESSURE)))
    for _ in range(stouter):
        pin = pin_size(pin + 1)
    small_pin = pin_size(_SMALL_PIN(pin))
    with blaming("torque"):
        rod = bolt_size(max(_ROD(small_pin), sqrt(2 * force / (pi * _ROD_STRESS)) / _THREAD_ROOT))
    calc.result("shoe_width", width, "mm")
    calc.state("Pins of shoes and levers", pin, "mm", symbol="d", key="pin_diameter")
    calc.list_proportions(_WIDTH, _DRUM_MARGIN, _LINING, _PIN, _SMALL_PIN, _ROD)
    small_pin = max(small_pin, pin_size(rod.diameter))
    return Shoes(keys.shoes, diameter, width, drum_width, keys.shoe_angle, lining, pin, small_pin, rod)


def design_levers(keys: ShoeBrakeKeys, shoes: Shoes, calc: Calculation) -> tuple[float, float]:
    least_arm = calc.proportion(_LEAST_ARM, shoes.diameter, shoes.pin)
    least_rise = calc.proportion(_LEAST_RISE, shoes.diameter / 2 + shoes.lining + shoes.back, shoes.rod.across_corners)
    arm = keys.shoe_arm or max(least_arm, calc.proportion(_USUAL_ARM, shoes.diameter))
    length = keys.lever_length or arm + max(least_rise, calc.proportion(_USUAL_RISE, shoes.diameter))
    if arm < least_arm:
        cause = "shoe_arm = {arm:g} mm puts the pivot against the shoe. Use {least:g} mm or more."
        raise InputError(cause, "shoe_arm", arm=arm, least=least_arm)
    if length < arm + least_rise:
        cause = "lever_length = {length:g} mm takes the tie rod through the drum. Use {least:g} mm or more."
        raise InputError(cause, "lever_length", length=length, least=arm + least_rise)
    calc.state("From the pivot to the shoe", arm, "mm", symbol="l", key="shoe_arm")
    calc.state("From the pivot to the closing force", length, "mm", symbol="L", key="lever_length")
    return arm, length
