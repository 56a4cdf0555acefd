"""Numbers and units as a result holds them and as a reader sees them."""

from math import floor, isfinite, log10, pi

from geomgen.calc.records import Scalar

RESULT_UNITS = ("", "mm", "N", "N*m", "MPa", "kW", "rpm", "m/s", "deg", "h", "kg")
_TO_RESULT = {
    "N*mm": (1e-3, "N*m"),
    "rad": (180 / pi, "deg"),
    "m": (1e3, "mm"),
    "um": (1e-3, "mm"),
    "kN": (1e3, "N"),
    "m/min": (1 / 60, "m/s"),
    "s": (1 / 3600, "h"),
    "min": (1 / 60, "h"),
    "t": (1e3, "kg"),
    "%": (1e-2, ""),
}


def in_result_units(value: Scalar, unit: str) -> tuple[Scalar, str]:
    if unit in _TO_RESULT and not isinstance(value, str):
        factor, target = _TO_RESULT[unit]
        return value * factor, target
    return value, unit


def figures(value: Scalar, digits: int = 5) -> str:
    """A value to `digits` significant figures, without trailing zeros."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str | int):
        return str(value)
    if not isfinite(value):
        return "∞" if value > 0 else "-∞"
    if abs(value) < 1e-9:
        return "0"
    if not 1e-5 <= abs(value) < 1e9:
        return f"{value:.{digits - 2}e}"
    decimals = max(0, digits - 1 - floor(log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def unit_text(unit: str) -> str:
    return {"deg": "°", "um": "µm"}.get(unit) or unit.translate(str.maketrans("*234", "·²³⁴"))


def with_unit(value: Scalar, unit: str, digits: int = 5) -> str:
    """A value as it is read in a report: angles in degrees."""
    if unit == "rad":
        value, unit = in_result_units(value, unit)
    return f"{figures(value, digits)}{'' if unit in ('', 'deg') else ' '}{unit_text(unit)}"


def check_value(value: float, unit: str) -> str:
    """A check's value or limit, with a torque in N·m."""
    return with_unit(*(in_result_units(value, unit) if unit == "N*mm" else (value, unit)), 4)
