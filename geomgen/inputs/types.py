"""The types of job keys. Each name says what is typed; the comment says what the float inside is in."""

from datetime import date
from typing import Annotated

from pydantic import PlainValidator

from geomgen.errors import InputError
from geomgen.inputs import units
from geomgen.inputs.quantities import PLAIN, Measure

LONGEST_TEXT = 200
_FLAGS = {"true": True, "yes": True, "on": True, "1": True, "false": False, "no": False, "off": False, "0": False}


def _count(value: object) -> int:
    try:
        number = PLAIN.read(value)
    except InputError:
        raise InputError("is not a whole number in range. Write one number, in digits.") from None
    if not number.is_integer():
        cause = "is not a whole number. Write {below} or {above}."
        raise InputError(cause, below=int(number), above=int(number) + 1)
    return int(number)


def _flag(value: object) -> bool:
    word = str(value).strip().lower() if isinstance(value, str | bool) or value in (0, 1) else ""
    if word not in _FLAGS:
        raise InputError("is neither true nor false. Write one of those.")
    return _FLAGS[word]


def _text(value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int | float | date):
        raise InputError("is not text. Write it in quotes.")
    if len(str(value)) > LONGEST_TEXT:
        raise InputError("is longer than {longest} characters. Shorten it.", longest=LONGEST_TEXT)
    return " ".join("".join(char if char.isprintable() else " " for char in str(value)).split())


Count = Annotated[int, PlainValidator(_count)]
Flag = Annotated[bool, PlainValidator(_flag)]
Text = Annotated[str, PlainValidator(_text)]
Number = Annotated[float, PLAIN]
Percent = Annotated[float, Measure(units.NUMBER, "%")]  # a fraction: 3 % is 0.03
Length = Annotated[float, Measure(units.LENGTH, "mm")]  # mm
Position = Annotated[float, Measure(units.LENGTH, "mm", signed=True)]  # mm
Distance = Annotated[float, Measure(units.LENGTH, "m")]  # mm
Area = Annotated[float, Measure(units.AREA, "mm2")]  # mm²
LargeArea = Annotated[float, Measure(units.AREA, "m2")]  # mm²
Mass = Annotated[float, Measure(units.MASS, "kg")]  # kg
Force = Annotated[float, Measure(units.FORCE, "N")]  # N
SignedForce = Annotated[float, Measure(units.FORCE, "N", signed=True)]  # N
Load = Annotated[float, Measure(units.FORCE, "kN")]  # N
Torque = Annotated[float, Measure(units.TORQUE, "N*m")]  # N·mm
Power = Annotated[float, Measure(units.POWER, "kW")]  # kW
Speed = Annotated[float, Measure(units.SPEED, "rpm")]  # rpm
Velocity = Annotated[float, Measure(units.VELOCITY, "m/s")]  # m/s
CraneVelocity = Annotated[float, Measure(units.VELOCITY, "m/min")]  # m/s
Acceleration = Annotated[float, Measure(units.ACCELERATION, "m/s2")]  # m/s²
Stress = Annotated[float, Measure(units.STRESS, "MPa")]  # MPa
WindPressure = Annotated[float, Measure(units.STRESS, "Pa")]  # MPa
LineLoad = Annotated[float, Measure(units.LINE_LOAD, "N/mm")]  # N/mm
LineMass = Annotated[float, Measure(units.LINE_MASS, "kg/m")]  # kg/m
Inertia = Annotated[float, Measure(units.INERTIA, "kg*m2")]  # kg·m²
Density = Annotated[float, Measure(units.DENSITY, "kg/m3")]  # kg/m³
Angle = Annotated[float, Measure(units.ANGLE, "deg")]  # rad
Direction = Annotated[float, Measure(units.ANGLE, "deg", signed=True)]  # rad
Hours = Annotated[float, Measure(units.TIME, "h")]  # h
Seconds = Annotated[float, Measure(units.TIME, "s")]  # h too: multiply by 3600
