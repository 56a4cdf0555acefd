"""A table of the user's, read as a batch's is, and held against ours of that name."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from geomgen import resources
from geomgen.errors import InputError, notify, shown, suggestion
from geomgen.inputs import thousands, units
from geomgen.inputs.keys import plain_name
from geomgen.inputs.quantities import Measure
from geomgen.inputs.tables import files, headers, totals
from geomgen.inputs.tables.cells import CellLine, Exact, refuse_untrusted
from geomgen.messages import Message
from geomgen.standards.rows import Row

_BARE = Measure(units.NUMBER, "", signed=True)
_NAMES = ("name", "alias")
_BEYOND_OURS = 10  # a value is ordinary up to so many times the largest in our own column


@dataclass(frozen=True)
class _TableColumn:
    index: int
    name: str
    unit: str
    largest: float | None  # in our table, if it has only numbers there

    @property
    def measure(self) -> Measure:
        dimension = units.dimension_of(self.unit)
        return Measure(dimension, self.unit, signed=True) if dimension else _BARE


def read_own(path: Path, our_units: dict[str, str], ours: tuple[Row, ...]) -> tuple[Row, ...]:
    spelt = {plain_name(name): name for name in our_units}
    readings = files.readings(path, resources.LIBRARY_FILE_LIMIT, comments=True)
    grid = headers.find_grid(readings, lambda _: lambda name: plain_name(name) in spelt, path.name)
    if grid is None:
        cause = "No row names any column. Write a header such as {names}."
        raise InputError(cause, names=", ".join(list(our_units)[:4]))
    given = {plain_name(headers.name_and_unit(header)[0]) for header in grid.header.cells}
    columns: list[_TableColumn] = []
    for index, header in enumerate(grid.header.cells):
        written, unit = headers.name_and_unit(header)
        name = spelt.get(plain_name(written))
        if name is None:
            _name_unused(path, header, [name for plain, name in spelt.items() if plain not in given])
        elif any(column.name == name for column in columns):
            raise InputError("The column {value} stands twice. Remove one.", value=shown(header))
        else:
            columns.append(_TableColumn(index, name, our_units[name], _largest(ours, name)))
            _check_unit(columns[-1], unit)
    numeric = {column.index: column for column in columns if column.largest is not None}
    for index, unit in grid.take_units(numeric).items():
        _check_unit(numeric[index], unit)
    if not grid.rows:
        raise InputError("The table has no rows. Write a header line, and rows below it.")
    columns.sort(key=lambda column: list(our_units).index(column.name))  # a row is labelled by its first
    lines = totals.without_totals(grid.rows, numeric, None, path.name)
    return _without_repeats([_row(ours[0].table, line, grid.header, columns) for line in lines], ours, path)


def _name_unused(path: Path, header: str, missing: list[str]) -> None:
    if header and not header.startswith("#"):
        near = suggestion(headers.name_and_unit(header)[0], missing)
        cure = near if near.startswith("Did") else "Start it with # if that is meant."
        notify(
            Message("{name}: the column {value} is not used. {cure}", name=path.name, value=shown(header), cure=cure)
        )


def _largest(ours: tuple[Row, ...], column: str) -> float | None:
    filled = [row for row in ours if row.cells[column]]
    if column in _NAMES or not filled or any(column not in row.numbers for row in filled):
        return None
    return max(abs(row.numbers[column]) for row in filled)


def _check_unit(column: _TableColumn, unit: str) -> None:
    if unit in headers.NO_UNIT or units.spelling(unit) == units.spelling(column.unit):
        return
    if not column.unit or column.measure.dimension.factor(unit) != column.measure.factor:
        cause = "{name} is in {unit}. Give it in {value}."
        raise InputError(cause, name=column.name, unit=unit, value=column.unit or "no unit")


def _row(table: str, line: CellLine, header: CellLine, columns: list[_TableColumn]) -> Row:
    if line.width and header.width and not len(header.cells) <= line.width <= header.width:
        cause = "Line {number} has {width} cells, and the header {columns}. Make them agree."
        raise InputError(cause, number=line.number, width=line.width, columns=header.width)
    cells, numbers = {}, {}
    for column in columns:
        cell = line.at(column.index)
        try:
            refuse_untrusted(column.name, cell)
            if (number := _number(column, cell)) is not None:
                numbers[column.name] = number
        except InputError as error:
            raise InputError("Line {number}: {error}", number=line.number, error=error.with_key) from None
        cells[column.name] = " ".join(cell.split())
    return Row(table, line.number, cells, numbers)


def _number(column: _TableColumn, cell: str) -> float | None:
    """In the column's unit. A cell that holds none is refused only when its number is needed."""
    measure, text = column.measure, cell
    if isinstance(cell, Exact):
        text = cell.as_typed(with_unit=measure.dimension is not units.NUMBER or cell.unit == "%")
    number = None
    with suppress(InputError):
        if column.largest is not None and measure.has_unit(text):
            number = float(f"{measure.read_decimal(text) / measure.factor:.12g}")
        else:
            number = float(_BARE.read_decimal(text))
    if number is None and isinstance(cell, Exact):
        cause = "{name} is shown as {value}. Give it in {unit}."
        raise InputError(cause, name=column.name, value=shown(text), unit=column.unit or "no unit")
    if (
        number
        and column.largest
        and thousands.without_mark(text)
        and 1000 * abs(number) <= _BEYOND_OURS * column.largest
    ):
        cause = "{name} = {value} {question}"
        raise InputError(cause, name=column.name, value=shown(text), question=thousands.question(text).message)
    return number


def _without_repeats(rows: list[Row], ours: tuple[Row, ...], path: Path) -> tuple[Row, ...]:
    """A row is known by as many of its first columns as tell our own rows apart."""
    names = list(ours[0].cells)
    count = next(
        (count for count in range(1, len(names)) if len({_values(row, names[:count]) for row in ours}) == len(ours)),
        len(names),
    )
    known_by = names[:count] if set(names[:count]) <= rows[0].cells.keys() else names
    compared = [name for name in names if name not in ("source", "checked")]
    first_of: dict[tuple[object, ...], Row] = {}
    for row in rows:
        first = first_of.setdefault(_values(row, known_by), row)
        if first is row:
            continue
        if _values(first, compared) != _values(row, compared):
            cause = "Lines {line} and {other_line} give {label} different values. Remove one."
            raise InputError(cause, line=first.line, other_line=row.line, label=row.label)
        notify(
            Message(
                "{name}: line {line} repeats line {other_line}, and is left out.",
                name=path.name,
                line=row.line,
                other_line=first.line,
            )
        )
    return tuple(first_of.values())


def _values(row: Row, columns: list[str]) -> tuple[object, ...]:
    return tuple(row.numbers.get(name, row.cells.get(name, "").replace(" ", "").casefold()) for name in columns)
