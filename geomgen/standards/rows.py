"""A row of one of our tables, or of the user's."""

from dataclasses import dataclass, field

from geomgen.errors import InputError, shown


@dataclass(frozen=True, eq=False)
class Row:
    """One row of a table. Columns are named without their unit, and numbers come as they are written."""

    table: str
    line: int
    cells: dict[str, str] = field(repr=False)
    numbers: dict[str, float] = field(repr=False)

    def text(self, column: str) -> str:
        try:
            return self.cells[column]
        except KeyError:
            cause = "The table {table}.csv has no column {column}. Add it."
            raise InputError(cause, table=self.table, column=column) from None

    def number(self, column: str) -> float:
        try:
            return self.numbers[column]
        except KeyError:
            found = shown(self.text(column))
            cause = "{table}.csv, line {line}: {column} is {found}. Write a number."
            raise InputError(cause, table=self.table, line=self.line, column=column, found=found) from None

    def optional(self, column: str) -> float | None:
        return self.number(column) if self.cells.get(column) else None

    @property
    def source(self) -> str:
        return self.cells.get("source") or "the user's table"

    @property
    def checked(self) -> str:
        return self.cells.get("checked") or "not stated"

    @property
    def label(self) -> str:
        """What a reader finds the row by: its first column."""
        column, value = next(iter(self.cells.items()))
        return value if column == "name" else f"{column.replace('_', ' ')} {value}"
