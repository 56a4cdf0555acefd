"""Telling a row of totals from the rows that it sums up."""

import re
from collections import defaultdict
from collections.abc import Collection
from contextlib import suppress
from math import isclose

from geomgen.errors import InputError, notify
from geomgen.inputs.quantities import PLAIN
from geomgen.inputs.tables.cells import CellLine, Exact
from geomgen.messages import Message

_WORDS = (
    r"(?:grand |sub-?)?(?:totals?|sum|summe|zwischensumme|gesamt|gesamtsumme|insgesamt|suma|somme|totale|razem|celkem"
    r"|ukupno|svega|zbir|укупно|свега|збир|вкупно|итого?|всего|сумма|cəmi|yekun|toplam|σ|∑|totaal|totalt|summa|összesen"
    r"|yhteensä|i alt|součet|spolu|skupaj|kokku|kopā|viso|общо|разом|усього|σύνολο|المجموع|合计|合計|总计)"
)
_LABEL = re.compile(rf"{_WORDS}\s*:?")
_IN_LABEL = re.compile(rf"(?<!\w){_WORDS}(?!\w)")  # as in "Total power", which counts only if its numbers add up
_LEADING_NUMBER = re.compile(r"-?\d[\d., ]*")


def is_labelled_total(line: CellLine) -> bool:
    return bool(_LABEL.fullmatch(next(filter(None, line.cells), "").lower()))


def _speaks_of_total(line: CellLine) -> bool:
    return bool(_IN_LABEL.search(next(filter(None, line.cells), "").lower()))


def without_totals(rows: list[CellLine], numeric: Collection[int], name: int | None, source: object) -> list[CellLine]:
    """`numeric` are the columns of numbers, and `name` is that of the rows' names."""
    is_named = name is not None and len(rows) > 2 and all(line.at(name) for line in rows[:-1])
    nameless_last = rows[-1] if name is not None and is_named and not rows[-1].at(name) else None
    if not (nameless_last or any(_speaks_of_total(line) or _has_total_formula(line) for line in rows)):
        return rows
    kept = []
    overall: dict[int, float] = defaultdict(float)
    group: dict[int, float] = defaultdict(float)  # since the last total
    for line in rows:
        numbers = _numbers(line, numeric)
        are_sums = [
            any(isclose(number, sums[column], rel_tol=0.005) for sums in (overall, group))
            for column, number in numbers.items()
        ]
        if (
            _has_total_formula(line)
            or (is_labelled_total(line) and any(are_sums))
            or ((line is nameless_last or _speaks_of_total(line)) and are_sums and all(are_sums))
        ):
            notify(
                Message(
                    "{source}: row {number} sums up the rows above it, and is left out.",
                    source=source,
                    number=line.number,
                )
            )
            group.clear()
            continue
        kept.append(line)
        for column, number in numbers.items():
            overall[column] += number
            group[column] += number
    return kept


def _has_total_formula(line: CellLine) -> bool:
    return any(isinstance(cell, Exact) and cell.is_total for cell in line.cells)


def _numbers(line: CellLine, numeric: Collection[int]) -> dict[int, float]:
    numbers = {}
    for column in numeric:
        if match := _LEADING_NUMBER.match(line.at(column)):
            with suppress(InputError):
                numbers[column] = float(PLAIN.read_decimal(match[0]))
    return numbers
