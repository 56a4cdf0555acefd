"""Typed numbers whose meaning depends on their key: 1.450, and ratios such as 1:2.5."""

import re
from math import inf

from geomgen.errors import InputError
from geomgen.inputs import thousands
from geomgen.inputs.keys import Key
from geomgen.inputs.quantities import PLAIN, Measured

# Engineers write these either way round: a gearbox of 1:30 is one of 30:1.
_TRANSMISSION_RATIOS = ("ratio", "gear_ratio", "reeving_ratio", "hoist_ratio")
_PROPORTION = re.compile(r"([\d.,]{1,20})\s*[:∶]\s*([\d.,]{1,20})")


def read_number(info: Key, value: object) -> Measured:
    """`value` in the unit used inside. An error's message continues the sentence `key = value …`."""
    measure = info.measure or PLAIN
    least = -inf if info.least is None else info.least * measure.factor
    most = inf if info.most is None else info.most * measure.factor
    match = _PROPORTION.fullmatch(value.strip()) if isinstance(value, str) else None
    if not (match and info.name.endswith(("ratio", "share"))):
        return measure.read(value, least, most)
    first, second = (PLAIN.read(side, most=most) for side in match.groups())
    if not (first and second):
        raise InputError("has a zero in it. Give both sides of the ratio.")
    if first >= second or info.name not in _TRANSMISSION_RATIOS:
        return Measured(first / second)
    if info.holds == "quantity" and first / second >= least:
        slower, faster = (thousands.plainly_decimal(f"{ratio:.5g}") for ratio in (second / first, first / second))
        cause = "is ambiguous: ratios are written either way round."
        cure = "Write {slower} if the output turns slower than the input, or {faster} if it turns faster."
        raise thousands.Ambiguous(cause, cure=cure, slower=slower, faster=faster)
    return Measured(second / first)


def settled(info: Key, value: object) -> object:
    """The number, for text that only its key can settle. All else is left to the key's type, faults too."""
    if info.holds not in ("quantity", "count") or not isinstance(value, str):
        return value
    if not (thousands.without_mark(value) or _PROPORTION.fullmatch(value.strip())):
        return value
    try:
        return read_number(info, value)
    except thousands.Ambiguous:
        raise
    except InputError:
        return value
