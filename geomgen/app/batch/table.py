"""A table's rows as jobs: finding its header, its units and the key of each column."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from geomgen.app import jobs
from geomgen.app.batch.rows import BatchRow
from geomgen.errors import InputError, shown, suggestion
from geomgen.inputs import units
from geomgen.inputs.keys import Key, key_at, keys_of, plain_name
from geomgen.inputs.spec import Spec, list_items
from geomgen.inputs.tables import cells, files, headers, totals
from geomgen.inputs.tables.cells import CellLine
from geomgen.inputs.tables.headers import NO_UNIT, CellGrid
from geomgen.inputs.tables.number_formats import as_shown
from geomgen.registry import find_kind, is_kind

FILE_LIMIT = 20 * 2**20
_OWN = ("name", "kind")


@dataclass(frozen=True)
class _BatchColumn:
    index: int
    key: str  # empty for one that is left out on purpose
    unit: str = ""


class BatchTable:
    def __init__(self, path: Path, base: jobs.Job, ignored: Collection[str] = (), sheet: str | None = None) -> None:
        self._base, self._ignored = base, {plain_name(name) for name in ignored}
        grid = self._grid_in(path, sheet)
        self._specs = self._specs_of([grid.header, *grid.rows])
        self._columns = self._columns_of(grid.header.cells)
        numeric = [c.index for c in self._columns if (info := self._info(c)) and info.holds in ("quantity", "count")]
        self._take_units(grid.take_units(numeric))
        for column in self._columns:
            self._check_unit(column)
        names = next((column.index for column in self._columns if column.key == "name"), None)
        self._rows = totals.without_totals(grid.rows, numeric, names, path)
        if not self._rows:
            raise InputError("The table has a header, but no rows. Add some.")
        if len(self._rows) > cells.ROW_LIMIT:
            raise cells.too_many_rows()

    def __len__(self) -> int:
        return len(self._rows)

    def __iter__(self) -> Iterator[BatchRow]:
        known = {column.index for column in self._columns}
        for line in self._rows:
            given = {column: line.at(column.index) for column in self._columns if column.key and line.at(column.index)}
            name = next((as_shown(cell) for column, cell in given.items() if column.key == "name"), "")
            strays = (
                cell for index, cell in enumerate(line.cells) if index not in known and index not in line.from_left
            )
            try:
                if totals.is_labelled_total(line):
                    raise InputError("It is named like a row of totals. Remove it, or give it another name.")
                if stray := next(filter(None, strays), None):
                    cause = "{value} stands under no header."
                    cure = "Name its column; or, if it is split off at a decimal comma, part cells by semicolons."
                    raise InputError(cause, cure=cure, value=shown(stray))
                changes = {
                    column.key: self._value(column, cell) for column, cell in given.items() if column.key != "name"
                }
                yield BatchRow(name, jobs.overridden(self._base, changes))
            except InputError as error:
                yield BatchRow(name, {}, f"Row {line.number}: {error}")

    def _grid_in(self, path: Path, sheet: str | None) -> CellGrid:
        readings = files.readings(path, FILE_LIMIT, sheet=sheet)
        grid = headers.find_grid(readings, lambda lines: partial(_holds_value, self._specs_of(lines)), path)
        if grid:
            return grid
        if jobs.own_value(self._base, "kind") is None:
            raise InputError("kind is missing. Add a column kind, or give --job BASE.toml or kind=sprocket.")
        keys = ", ".join(list(keys_of(find_kind(jobs.own_value(self._base, "kind")).spec))[:8])
        raise InputError("No row names any job key. Write a header of keys, such as {keys}.", keys=keys)

    def _specs_of(self, lines: list[CellLine]) -> list[type[Spec]]:
        """Of the base job and of the rows. The first line is the header."""
        names = [jobs.own_value(self._base, "kind")] if jobs.own_value(self._base, "kind") else []
        header = [plain_name(cell) for cell in lines[0].cells]
        if "kind" in header:
            names += sorted(filter(is_kind, {line.at(header.index("kind")) for line in lines[1:]}))
        return [find_kind(name).spec for name in names]

    def _columns_of(self, texts: list[str]) -> list[_BatchColumn]:
        if not self._specs:
            raise InputError(
                "kind is missing or not known. Add a column kind, or give --job BASE.toml or kind=sprocket."
            )
        columns: list[_BatchColumn] = []
        for index, header in ((index, header) for index, header in enumerate(texts) if header):
            key, unit = headers.name_and_unit(header)
            key = plain_name(key) if plain_name(key) in _OWN else key
            if header.startswith("#") or {plain_name(key), plain_name(header)} & self._ignored:
                key = unit = ""
            elif key not in _OWN and not any(key_at(spec, key) for spec in self._specs):
                near = suggestion(key, [*_OWN, *(name for spec in self._specs for name in _names_beside(spec, key))])
                cause = "The column {value} is not a job key. {near} To leave it out, start it with # or use --ignore."
                raise InputError(cause, value=shown(header), near=near)
            elif any(plain_name(column.key) == plain_name(key) for column in columns):
                raise InputError("The column {value} stands twice. Remove one.", value=shown(header))
            columns.append(_BatchColumn(index, key, unit))
        return columns

    def _info(self, column: _BatchColumn) -> Key | None:
        return next(filter(None, (key_at(spec, column.key) for spec in self._specs)), None)

    def _take_units(self, given: dict[int, str]) -> None:
        for position, column in enumerate(self._columns):
            unit, info = given.get(column.index), self._info(column)
            if not (unit and info and info.measure):
                continue
            if column.unit and info.measure.dimension.factor(column.unit) != info.measure.dimension.factor(unit):
                cause = "The column {name} has two units, {unit} and {other_unit}. Remove one."
                raise InputError(cause, name=column.key, unit=column.unit, other_unit=unit)
            self._columns[position] = replace(column, unit=unit)

    def _check_unit(self, column: _BatchColumn) -> None:
        info = self._info(column)
        if column.unit not in NO_UNIT and info and info.measure and info.measure.dimension.factor(column.unit) is None:
            dimension = info.measure.dimension
            cause = "The column {name} holds {noun}, and {value} is no unit of that. Write {unit}."
            raise InputError(
                cause, name=column.key, noun=dimension.noun, value=shown(column.unit), unit=info.unit or "none"
            )

    def _value(self, column: _BatchColumn, cell: str) -> Any:
        info = self._info(column)
        cells.refuse_untrusted(column.key, cell)
        if plain_name(column.key).startswith("drawing.") and info and info.holds == "text":
            return as_shown(cell)
        if info is None or info.holds not in ("quantity", "count"):
            return str(cell)
        if isinstance(cell, cells.Exact):
            # A word after a plain number, as in 19 "teeth", is no unit.
            cell = cell.as_typed(with_unit=bool(info.unit or cell.lead or units.dimension_of(cell.unit)))
        if info.measure is None:
            return str(cell)
        items = [
            str(item) if column.unit in NO_UNIT or info.measure.has_unit(item) else f"{item} {column.unit}"
            for item in (list_items(info, cell) if info.is_list else [cell])
        ]
        return items if info.is_list else items[0]


def _holds_value(specs: list[type[Spec]], name: str) -> bool:
    """Whether it is a key, and not a group of them."""
    return plain_name(name) in _OWN or any((info := key_at(spec, name)) and not info.table for spec in specs)


def _names_beside(spec: type[Spec], dotted: str) -> list[str]:
    """The keys that could stand in a dotted name's last place."""
    first, above = keys_of(spec).get(plain_name(dotted.partition(".")[0])), dotted.rpartition(".")[0]
    return (
        [f"{above}.{name}" for name in keys_of(first.table)] if above and first and first.table else list(keys_of(spec))
    )
