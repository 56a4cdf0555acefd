"""Reading the CSV tables in `profiles/`, or the user's own in their place."""

import csv
import re
from bisect import bisect
from collections.abc import Callable, Sequence
from functools import lru_cache, wraps
from math import isfinite
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

from geomgen import resources
from geomgen.errors import about
from geomgen.standards.rows import Row as Row

CHECKS = ("two sources", "one source", "derived", "recalled")
_HEADER = re.compile(r"\s*(.*?)\s*(?:\[(.*)\])?\s*")
P = ParamSpec("P")
T = TypeVar("T")


def cached(function: Callable[P, T]) -> Callable[P, T]:
    """Like `lru_cache`, for look-ups whose answer depends on the user's folder of tables."""

    @lru_cache(maxsize=4096)
    def keyed(_folder: Path | None, /, *args: Any, **kwargs: Any) -> T:
        return function(*args, **kwargs)

    @wraps(function)
    def lookup(*args: P.args, **kwargs: P.kwargs) -> T:
        return keyed(resources.library_folder(), *args, **kwargs)  # type: ignore[arg-type]

    return lookup


@cached
def table(name: str) -> tuple[Row, ...]:
    """The rows of `<name>.csv`."""
    units, ours = _read(resources.bundled("profiles") / f"{name}.csv")
    own = resources.own_file(f"{name}.csv")
    if own is None:
        return ours
    from geomgen.standards.own_tables import read_own

    with about(own.name):
        return read_own(own, units, ours)


def interpolated(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear between the points, and level beyond them."""
    index = bisect(xs, x)
    if index in (0, len(xs)):
        return ys[0 if index == 0 else -1]
    return ys[index - 1] + (ys[index] - ys[index - 1]) * (x - xs[index - 1]) / (xs[index] - xs[index - 1])


def factor_at(name: str, column: str, x: float) -> tuple[float, Row]:
    """The `factor` of a table where its `column` is `x`, and the row that lies nearest."""
    rows = table(name)
    xs, factors = _curve(name, column)
    return interpolated(x, xs, factors), rows[min(range(len(xs)), key=lambda index: abs(xs[index] - x))]


@cached
def _curve(name: str, column: str) -> tuple[list[float], list[float]]:
    return [row.number(column) for row in table(name)], [row.number("factor") for row in table(name)]


def _read(path: Path) -> tuple[dict[str, str], tuple[Row, ...]]:
    """One of our own, which are plain, so that they need none of the care that a user's does."""
    text = path.read_text("utf-8")
    lines = {number: line for number, line in enumerate(text.split("\n"), 1) if line and not line.startswith("#")}
    header, *records = csv.reader(lines.values())
    units = {match[1]: match[2] or "" for match in map(_HEADER.fullmatch, header) if match}
    rows = []
    for number, record in zip(list(lines)[1:], records, strict=True):
        cells = dict(zip(units, (cell.strip() for cell in record), strict=True))
        rows.append(Row(path.stem, number, cells, _numbers(cells)))
    return units, tuple(rows)


def _numbers(cells: dict[str, str]) -> dict[str, float]:
    numbers = {}
    for column, cell in cells.items():
        try:
            value = float(cell)
        except ValueError:
            continue
        if isfinite(value):
            numbers[column] = value
    return numbers
