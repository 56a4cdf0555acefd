"""Reading a quantity as people type it. The text is matched by patterns and never evaluated."""

import re
import unicodedata
from dataclasses import dataclass
from math import gcd, inf, isfinite
from numbers import Real
from typing import Any

from pydantic_core import core_schema

from geomgen.errors import InputError, shown
from geomgen.inputs import thousands, units
from geomgen.inputs.units import PhysicalDimension
from geomgen.messages import Message, as_message

_READ_AS_DECIMAL = "{value} is read as {number}. Write thousands without a mark."
_READ_AS_TONNES = "{value} is read as metric tonnes of 1000 kg. For short tons give the load in lb."
_LONGEST = 100
_ORDINARY_DISTANCE = 3e5  # mm, of a key in metres such as a lift
_INCH_PARTS = (2, 4, 8, 16, 32, 64, 128)
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+) ?/ ?(\d+)(?![\d.,])", re.ASCII)
_DECIMAL = re.compile(
    r"(\d{1,3}(?:[ '’_]\d{3})+(?![\d/])(?:[.,]\d+)?|[.,]?\d[\d.,]*)(e[+-]?\d{1,3}(?!\d))?", re.A | re.I
)
_SEXAGESIMAL = re.compile(r"(\d+) ?[°º] ?(\d+(?:[.,]\d+)?) ?['′’](?: ?(\d+(?:[.,]\d+)?) ?(?:\"|″|”|''))?", re.ASCII)


class Measured(float):
    """A value already in the unit used inside, so that putting it into another spec does not convert it twice."""

    note: str = ""


@dataclass(frozen=True)
class Measure:
    """What a key holds: a dimension, and the unit that a bare number takes."""

    dimension: PhysicalDimension
    unit: str
    signed: bool = False

    @property
    def factor(self) -> float:
        return self.dimension.factor(self.unit) or 1.0

    @property
    def ordinary(self) -> float:
        """The largest value that is nothing unusual."""
        return {"m": _ORDINARY_DISTANCE, "%": 1}.get(self.unit, self.dimension.ordinary)

    def read(self, value: object, least: float = -inf, most: float = inf) -> Measured:
        """`value` in the unit used inside. An error's message continues the sentence `key = value …`.

        `least` and `most` are the key's range, in that unit too. They only serve to tell what 1.450 means.
        """
        result = self.read_decimal(value)
        if isinstance(value, str) and thousands.without_mark(value) and not _SEXAGESIMAL.search(value):
            larger = 1000 * abs(result)
            if larger <= most and (larger <= self.ordinary or abs(result) < least):
                raise thousands.question(value)
            if larger <= min(most, 10 * self.ordinary) and thousands.is_round(value):
                result.note = Message(_READ_AS_DECIMAL, value=shown(value), number=self.write(result))
        return result

    def read_decimal(self, value: object) -> Measured:
        """Like `read`, with a lone point or comma taken for a decimal mark."""
        if isinstance(value, Measured):
            return value
        number, unit = self._split(value)
        factor = self.dimension.factor(unit) if unit else self.factor
        if factor is None:
            raise self._refusal(self._why_not(unit))
        result = Measured(number * factor)
        if self.dimension is units.LENGTH:  # else the last bit of a converted size could tip a rounding
            result = Measured(f"{result:.14g}")
        if not isfinite(result) or abs(result) > self.dimension.largest:
            raise self._refusal("is far too large" if number == number else "is not a number")
        if 0 < abs(result) < self.dimension.smallest and not self.signed:
            raise self._refusal("is far too small")
        if units.spelling(unit) in ("ton", "tons"):
            result.note = Message(_READ_AS_TONNES, value=shown(value))
        return result

    def has_unit(self, text: str) -> bool:
        """False for a bare number alone."""
        try:
            return bool(self._split_text(text.replace(",", "."))[1])
        except InputError:
            return not re.fullmatch(r"[-+\d\s.,]+", text)

    def write(self, value: float) -> str | float:
        """The inverse of `read`: text with the key's unit, or a plain number."""
        number = float(f"{value / self.factor:.15g}")
        if not self.unit:
            return number
        text = f"{number:.15g} {self.unit}"
        return thousands.plainly_decimal(text) if 1000 * abs(value) <= 1.001 * self.ordinary else text

    def __get_pydantic_core_schema__(self, _source: Any, _handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(
            self.read, serialization=core_schema.plain_serializer_function_ser_schema(self.write)
        )

    def _split(self, value: object) -> tuple[float, str]:
        if isinstance(value, str):
            return self._split_text(value)
        if isinstance(value, Real) and not isinstance(value, bool):
            return float(max(min(value, 1e300), -1e300)), ""  # type: ignore[arg-type]
        magnitude, unit = getattr(value, "magnitude", None), getattr(value, "units", None)
        if isinstance(magnitude, Real) and unit is not None:
            return self._split_pint(value, float(magnitude), format(unit, "~C"))
        raise self._refusal(Message("is not {noun}", noun=as_message(self.dimension.noun)))

    def _split_pint(self, quantity: Any, magnitude: float, unit: str) -> tuple[float, str]:
        # Our table comes first: Pint takes 1/s for rad/s.
        if self.dimension.factor(unit) is None:
            target = re.sub(r"(\d)", r"**\1", self.dimension.unit)
            if quantity.is_compatible_with(target):
                return float(quantity.m_as(target)), self.dimension.unit
        return magnitude, unit

    def _split_text(self, text: str) -> tuple[float, str]:
        if len(text) > _LONGEST:
            raise self._refusal(Message("is longer than {longest} characters", longest=_LONGEST))
        text = re.sub("[¼-¾⅐-⅞]", lambda match: " " + unicodedata.normalize("NFKC", match[0]), text)
        text = " ".join(thousands.narrow(text).replace("⁄", "/").replace("−", "-").split())
        if self.dimension is units.LENGTH:
            text = text.lstrip("Øø⌀∅Φφ ")
        sign = -1 if text.startswith("-") else 1
        text = text[1:].lstrip() if text[:1] in ("+", "-") else text
        if match := _SEXAGESIMAL.fullmatch(text):
            degrees, minutes, seconds = (float((part or "0").replace(",", ".")) for part in match.groups())
            if minutes >= 60 or seconds >= 60:
                raise self._refusal("has 60 or more minutes or seconds")
            return sign * (degrees + minutes / 60 + seconds / 3600), "deg"
        if self.dimension is units.NUMBER:
            text = re.sub(r"^(.+?) ?: ?1$", r"\1", text)
        if (match := _FRACTION.match(text)) and int(match[3]):
            if not self._is_fraction(int(match[2]), int(match[3])):
                raise InputError("could be two values. Write one number.")
            number = int(match[1] or 0) + int(match[2]) / int(match[3])
        elif match := _DECIMAL.match(text):
            number = float(self._plain_digits(match[1]) + (match[2] or ""))
        else:
            raise self._refusal("is not a number")
        return sign * number, text[match.end() :].strip()

    def _is_fraction(self, top: int, bottom: int) -> bool:
        """As in 3/4 hp or 5/4 in, and not two ratings as in 1450/720 rpm. A pure number may be any quotient."""
        if self.dimension is units.NUMBER:
            return True
        if self.dimension is units.LENGTH and bottom in _INCH_PARTS:
            return top < 2 * bottom
        return top < bottom and gcd(top, bottom) == 1 and bottom in (3, *_INCH_PARTS)

    def _plain_digits(self, digits: str) -> str:
        digits = re.sub("[ '’_]", "", digits)
        if re.fullmatch(r"\d*[.,]?\d*", digits):
            return digits.replace(",", ".")
        if re.fullmatch(r"\d{1,3}(,\d{3})+(\.\d+)?", digits):
            return digits.replace(",", "")
        if re.fullmatch(r"\d{1,3}(\.\d{3})+(,\d+)?", digits):
            return digits.replace(".", "").replace(",", ".")
        raise self._refusal("is not a number")

    def _why_not(self, unit: str) -> str:
        for other in units.DIMENSIONS:
            if other.factor(unit) is not None:
                return Message(
                    "is {other}, not {noun}", other=as_message(other.noun), noun=as_message(self.dimension.noun)
                )
        if re.match(r"[-+*/^(:\d]", unit):
            return "is not one number with a unit"
        return Message("has the unknown unit {unit}", unit=shown(unit))

    def _refusal(self, cause: str) -> InputError:
        if self.dimension is units.NUMBER:  # an example would read like the value to use
            return InputError("{cause}. Write one number, in digits.", cause=as_message(cause))
        return InputError("{cause}. Write it as {example}.", cause=as_message(cause), example=self.dimension.example)


PLAIN = Measure(units.NUMBER, "")
