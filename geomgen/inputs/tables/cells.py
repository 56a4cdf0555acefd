"""A table's cells and rows, whatever file they came from."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from geomgen.errors import InputError
from geomgen.inputs.thousands import plainly_decimal

ROW_LIMIT = 100_000
COLUMN_LIMIT = 500
HEAD = 30  # the header stands among the first so many rows that are not empty


class Unreadable(str):
    """A cell that has no value to use; the text says why."""


class DateCell(str):
    """What a spreadsheet makes of 1.5 or 3/4 when it takes them for a date."""


class Exact(str):
    """A cell that was stored as a number, so its point is a decimal point."""

    lead = ""  # what its format shows before it, if that has a meaning: the 1: of a ratio
    unit = ""  # and after it
    scale = 1.0  # of the number that is shown
    is_total = False  # its formula sums up the cells above it
    number_format = ""

    def as_typed(self, with_unit: bool = True) -> str:
        if not (with_unit and (self.unit or self.lead)):
            return plainly_decimal(str(self))
        return f"{self.lead}{plainly_decimal(f'{float(self) * self.scale:.15g}')} {self.unit}".strip()


@dataclass(frozen=True, slots=True)
class CellLine:
    """A row that holds anything. A merged cell stands in each of its columns."""

    number: int
    cells: list[str]
    width: int | None = None  # in a text file, with the empty cells at its end
    from_left: frozenset[int] = frozenset()  # the columns where a merged cell goes on
    from_above: frozenset[int] = frozenset()

    def at(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Reading:
    """One way to read a file: a sheet of a workbook, or a text under one delimiter."""

    head: list[CellLine]
    whole: Callable[[], list[CellLine]]
    sheet: str = ""


def trimmed(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells


def limited(lines: Iterable[CellLine]) -> list[CellLine]:
    kept = []
    for line in lines:
        if len(line.cells) > COLUMN_LIMIT:
            cause = "Row {number} has more than the limit of {column_limit} columns. Remove some."
            raise InputError(cause, number=line.number, column_limit=COLUMN_LIMIT)
        kept.append(line)
        if len(kept) > ROW_LIMIT + HEAD:
            raise too_many_rows()
    return kept


def too_many_rows() -> InputError:
    return InputError("There are more rows than the limit of {row_limit}. Split the table.", row_limit=ROW_LIMIT)


def refuse_untrusted(name: str, cell: str) -> None:
    if isinstance(cell, Unreadable):
        raise InputError("{name} {cell}.", name=name, cell=cell)
    if isinstance(cell, DateCell) and not name.lower().endswith("date"):
        cause = "{name} was turned into the date {cell}. Format the column as numbers, and type it again."
        raise InputError(cause, name=name, cell=cell)
