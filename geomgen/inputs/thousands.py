"""The one rule for a mark that may part decimals or thousands, as in 1.450 and 22,200.

Where the reading as thousands is an ordinary value in that place, the user is asked. Elsewhere the mark is decimal.
"""

import re

from geomgen.errors import InputError

_EITHER_WAY = re.compile(r"(?<![\d.,])(?<!\d[ '’_])([1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|e[+-]?\d)", re.A | re.I)
_FROM_FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}


def narrow(text: str) -> str:
    """With plain digits and marks for the full-width ones that Chinese and Japanese keyboards give."""
    return text.translate(_FROM_FULL_WIDTH)


class Ambiguous(InputError):
    """A value with two readings. The message continues the sentence `key = value …`."""


def without_mark(text: str) -> str | None:
    """The text with its mark taken for one of thousands, if it can be."""
    whole, marks = _EITHER_WAY.subn(r"\1\3", narrow(text), 1)
    return whole if marks else None


def is_round(text: str) -> bool:
    """Few people write 2.5 as 2.500."""
    match = _EITHER_WAY.search(narrow(text))
    return bool(match and match[3].endswith("00"))


def question(text: str) -> Ambiguous:
    match = _EITHER_WAY.search(narrow(text))
    assert match
    decimal = plainly_decimal(f"{match[1]}.{match[3]}".rstrip("0").rstrip("."))
    causes = {
        ".": "is ambiguous: the point may mark thousands or decimals. Write {whole} or {decimal}.",
        ",": "is ambiguous: the comma may mark thousands or decimals. Write {whole} or {decimal}.",
    }
    return Ambiguous(causes[match[2]], whole=match[1] + match[3], decimal=decimal)


def plainly_decimal(text: str) -> str:
    """A number that is known to be decimal, written so that nobody asks: 1.375 becomes 1.3750."""
    return _EITHER_WAY.sub(r"\g<0>0", text)
