"""The sizes of a shoe brake's shoes, pins and levers."""

from collections.abc import Iterator
from math import pi, sqrt

from geomgen.calc import Calculation, rounded_up
from geomgen.components.fasteners import bolt_size
from geomgen.components.pins import pin_size
from geomgen.elements.shoe_brake.layout import Shoes
from geomgen.elements.shoe_brake.spec import ShoeBrakeKeys
from geomgen.errors import InputError, blaming
from geomgen.standards.tables import table

_PIN_PRESSURE, _ROD_STRESS = 20.0, 60.0  # MPa
_LARGER = (800.0, 1000.0, 1250.0, 1600.0)  # drums beyond the standard ones
_WIDER = (1.25, 1.5, 1.75, 2.0)  # times a shoe's usual width
_DRUM_MARGIN = 6.0


def special_sizes(keys: ShoeBrakeKeys, least: float, usual: list[float]) -> Iterator[tuple[ShoeBrakeKeys, float]]:
    """Wider shoes and larger drums, as far as the job leaves them open. Last come smaller ones, for their inertia."""
    smaller = [size for size in usual[::-1] if size < least]
    for diameter in (least, *(() if keys.drum_diameter else _LARGER), *smaller):
        if diameter > least:
            yield keys, diameter
        for share in () if keys.shoe_width else _WIDER:
            yield keys.model_copy(update={"shoe_width": rounded_up(share * usual_width(diameter), 5)}), diameter


def usual_width(diameter: float) -> float:
    listed = (row.number("shoe_width") for row in table("shoe_brakes") if row.number("drum_diameter") == diameter)
    return next(listed, rounded_up(0.35 * diameter, 5))


def _listed(name: str, column: str, label: str, diameter: float, own: float, calc: Calculation) -> float:
    row = next((row for row in table(name) if row.number("drum_diameter") == diameter), None)
    return calc.state(label, row.number(column) if row else own, "mm", source=row or "own size")


def widths(keys: ShoeBrakeKeys, diameter: float, calc: Calculation) -> tuple[float, float]:
    """Of a shoe and of the drum."""
    if keys.shoe_width:
        return keys.shoe_width, keys.shoe_width + _DRUM_MARGIN
    width = _listed("shoe_brakes", "shoe_width", "Width of a shoe", diameter, usual_width(diameter), calc)
    return width, _listed("shoe_brakes", "drum_width", "Width of the drum", diameter, width + _DRUM_MARGIN, calc)


def design_shoes(keys: ShoeBrakeKeys, diameter: float, force: float, extra: int, calc: Calculation) -> Shoes:
    width, drum_width = widths(keys, diameter, calc)
    own = rounded_up(4 + diameter / 70)
    lining = _listed("shoe_brake_linings", "thickness", "Thickness of the lining", diameter, own, calc)
    pin = pin_size(max(0.055 * diameter, 10, sqrt(force / (1.2 * _PIN_PRESSURE))))
    for _ in range(extra):
        pin = pin_size(pin + 1)
    small = pin_size(max(10, 0.7 * pin))
    with blaming("torque"):
        rod = bolt_size(max(8, min(64, 0.6 * small), sqrt(2 * force / (pi * _ROD_STRESS)) / 0.8))
    calc.result("shoe_width", width, "mm")
    calc.state("Pins of shoes and levers", pin, "mm", symbol="d", key="pin_diameter")
    back = rounded_up(max(6, 0.025 * diameter, 0.5 * pin))
    return Shoes(
        keys.shoes,
        diameter,
        width,
        drum_width,
        keys.shoe_angle,
        lining,
        pin,
        max(small, pin_size(rod.diameter)),
        rod,
        back,
    )


def design_levers(keys: ShoeBrakeKeys, shoes: Shoes, calc: Calculation) -> tuple[float, float]:
    least_arm = rounded_up(0.25 * shoes.diameter + 3 * shoes.pin)
    least_rise = rounded_up(shoes.diameter / 2 + shoes.lining + shoes.back + shoes.rod.across_corners / 2 + 4)
    arm = keys.shoe_arm or max(least_arm, rounded_up(0.55 * shoes.diameter + 15, 5))
    length = keys.lever_length or arm + max(least_rise, rounded_up(0.65 * shoes.diameter + 50, 5))
    if arm < least_arm:
        cure = f"Use {least_arm:g} mm or more."
        raise InputError(f"shoe_arm = {arm:g} mm puts the pivot against the shoe. {cure}", "shoe_arm")
    if length < arm + least_rise:
        cure = f"Use {arm + least_rise:g} mm or more."
        raise InputError(f"lever_length = {length:g} mm takes the tie rod through the drum. {cure}", "lever_length")
    calc.state("From the pivot to the shoe", arm, "mm", symbol="l", key="shoe_arm")
    calc.state("From the pivot to the closing force", length, "mm", symbol="L", key="lever_length")
    return arm, length
