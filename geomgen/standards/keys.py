"""Parallel keys to DIN 6885-1 and ANSI B17.1."""

from dataclasses import dataclass, field
from math import sqrt
from typing import Literal

from geomgen.errors import InputError
from geomgen.standards.tables import Row, cached, table

KeyStandard = Literal["auto", "din", "ansi"]
INCH = 25.4
_HUB_CLEARANCE = 0.005 * INCH  # over an ANSI key


@dataclass(frozen=True)
class KeySize:
    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    depth_tolerance: float
    corner_radius: float
    shortest: float
    longest: float
    row: Row = field(compare=False, repr=False)
    standard: str = "DIN 6885 A"
    width_deviations: tuple[float, float] | None = None  # of both keyways, where the standard has no ISO zones

    def zone(self, fit: str) -> str:
        """The ISO zone of a keyway's width, if it takes one."""
        return "" if self.width_deviations else fit


def is_inch_size(diameter: float) -> bool:
    """A multiple of 1/16 in, to the hundredth of a millimetre, that is no round metric size."""
    sixteenth = INCH / 16
    is_metric = abs(diameter - round(2 * diameter) / 2) < 1e-6
    return not is_metric and abs(diameter - round(diameter / sixteenth) * sixteenth) < 0.0051


def has_key(diameter: float, standard: KeyStandard = "auto") -> bool:
    return _row(diameter, _is_ansi(diameter, standard)) is not None


@cached
def key_size(diameter: float, standard: KeyStandard = "auto") -> KeySize:
    is_ansi = _is_ansi(diameter, standard)
    row = _row(diameter, is_ansi)
    if row is None:
        name, rows = ("ANSI B17.1", table("keys_ansi")) if is_ansi else ("DIN 6885", table("keys"))
        cause = "{name} has keys for diameters of {over:g} to {up_to:g} {unit}, not {diameter:g} mm."
        cure = "Change it, or use no key."
        raise InputError(
            cause,
            cure=cure,
            name=name,
            over=rows[0].number("over"),
            up_to=rows[-1].number("up_to"),
            unit="in" if is_ansi else "mm",
            diameter=diameter,
        )
    if is_ansi:
        return _ansi_size(diameter, row)
    columns = ("width", "height", "shaft_depth", "hub_depth", "depth_tolerance", "corner_radius", "shortest", "longest")
    width, height, shaft_depth, hub_depth, tolerance, radius, shortest, longest = map(row.number, columns)
    return KeySize(width, height, shaft_depth, hub_depth, tolerance, radius, shortest, longest, row)


def key_lengths() -> list[float]:
    return [row.number("length") for row in table("key_lengths")]


def _is_ansi(diameter: float, standard: KeyStandard) -> bool:
    if standard == "auto":
        return is_inch_size(diameter) and _row(diameter, True) is not None
    return standard == "ansi"


def _row(diameter: float, is_ansi: bool) -> Row | None:
    rows = table("keys_ansi" if is_ansi else "keys")
    # An inch size typed in millimetres may be rounded up past the end of its range.
    size = diameter / INCH - 0.00021 if is_ansi else round(diameter, 6)
    if size < rows[0].number("over"):
        return None
    return next((row for row in rows if size <= row.number("up_to")), None)


def _ansi_size(diameter: float, row: Row) -> KeySize:
    """Half the key's height lies on each side of the chord that the keyway's flanks cut."""
    width, height = (round(row.number(column) * INCH, 3) for column in ("width", "height"))
    crown = (diameter - sqrt(diameter**2 - width**2)) / 2
    return KeySize(
        width=width,
        height=height,
        shaft_depth=round(height / 2 + crown, 2),
        hub_depth=round(height / 2 - crown + _HUB_CLEARANCE, 2),
        depth_tolerance=round(row.number("depth_tolerance") * INCH, 2),
        corner_radius=0.0,
        shortest=2.5 * width,  # keys are cut from bar, so the range of lengths is our own
        longest=12 * width,
        row=row,
        standard="ANSI B17.1",
        width_deviations=(round(row.number("width_tolerance") * INCH, 3), 0.0),
    )
