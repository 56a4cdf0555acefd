"""Sizes in whole steps."""

from collections.abc import Iterator
from math import ceil, floor, log10

_MOST_CANDIDATES = 400


def rounded_up(size: float, step: float = 1.0) -> float:
    return float(ceil(size / step - 1e-9) * step)


def rounded_down(size: float, step: float = 1.0) -> float:
    return float(floor(size / step + 1e-9) * step)


def rounded(size: float, step: float = 1.0) -> float:
    """To the nearest step, which is a power of ten."""
    return round(float(size), -round(log10(step)))


def sizes_from(least: float, step: float = 1.0) -> Iterator[float]:
    """Candidates for a search, which ends after some hundreds."""
    first = rounded_up(least, step)
    return (first + index * step for index in range(_MOST_CANDIDATES))
