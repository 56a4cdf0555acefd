"""A workbook's sheets as rows of text, with each cell as its user sees it."""

import io
import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date, time, timedelta
from typing import Any

import openpyxl
from openpyxl.utils.cell import column_index_from_string

from geomgen.errors import InputError, shown, suggestion
from geomgen.inputs.tables.cells import (
    COLUMN_LIMIT,
    HEAD,
    ROW_LIMIT,
    CellLine,
    DateCell,
    Unreadable,
    limited,
    too_many_rows,
    trimmed,
)
from geomgen.inputs.tables.number_formats import formatted

UNPACKED_LIMIT = 100 * 2**20
_MERGED = re.compile(rb"""[<:]mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})""")
_TOTAL = re.compile(r"=(?:SUM|SUBTOTAL|AVERAGE)\((?:\d+,)?\$?([A-Z]+)\$?\d+:\$?\1\$?(\d+)\)", re.IGNORECASE)
_Merges = dict[int, list[tuple[range, int]]]  # by their first row: the columns, and the last row


def sheets_of(data: bytes, wanted: str | None) -> dict[str, list[CellLine]]:
    """The sheet of that name, or else all visible ones."""
    try:
        has_formulas, merges = _inspected(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are not used
            books = [
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only)
                for only in (True, False)[: 1 + has_formulas]
            ]
            sheets = {}
            for name in _chosen(books[0].worksheets, wanted):
                twins: list[Any] = [book[name] for book in books]
                sheets[name] = limited(_lines(_rows(twins), merges[twins[0]._worksheet_path]))
            return sheets
    except InputError:
        raise
    except Exception:  # a damaged file fails in the zip, the XML or any cell's reader
        raise InputError("This is not an XLSX workbook, or it is damaged. Save it again as XLSX or CSV.") from None


def _chosen(sheets: list[Any], wanted: str | None) -> list[str]:
    if wanted is None:
        return [sheet.title for sheet in sheets if sheet.sheet_state == "visible"]
    names = [sheet.title for sheet in sheets]
    for name in names:
        if name.strip().casefold() == wanted.strip().casefold():
            return [name]
    cause = "There is no sheet {value}. {suggestion}"
    raise InputError(cause, value=shown(wanted), suggestion=suggestion(wanted, names))


def _inspected(data: bytes) -> tuple[bool, dict[str, _Merges]]:
    """Refuses a workbook that is too large before it is parsed. Gives what openpyxl does not tell while it streams:
    whether there are formulas, and the merged cells in each sheet's file."""
    has_formulas = False
    merges: dict[str, _Merges] = defaultdict(lambda: defaultdict(list))
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > UNPACKED_LIMIT:
            cause = "Unpacked, the workbook is larger than the limit of {unpacked_limit} MiB. Split it."
            raise InputError(cause, unpacked_limit=UNPACKED_LIMIT // 2**20)
        for entry in (entry for entry in archive.infolist() if "worksheets/" in entry.filename):
            with archive.open(entry) as file:
                xml = file.read(entry.file_size)
            if xml.count(b"</c></row>") > ROW_LIMIT + HEAD:
                raise too_many_rows()
            has_formulas |= bool(re.search(rb"[<:]f[ >/]", xml))
            for match in _MERGED.finditer(xml):
                first, last = (column_index_from_string(letters.decode()) for letters in match.group(1, 3))
                columns = range(first - 1, min(last, COLUMN_LIMIT))
                merges[entry.filename][int(match[2])].append((columns, int(match[4])))
    return has_formulas, merges


def _rows(sheets: list[Any]) -> Iterator[list[str]]:
    """The second sheet, if there is one, is the same with formulas for values."""
    for sheet in sheets:
        sheet.reset_dimensions()
    for number, twins in enumerate(zip(*(sheet.iter_rows() for sheet in sheets), strict=True), 1):
        if number > 2**20:
            raise too_many_rows()
        yield trimmed([_text(*cells) for cells in zip(*(row[: COLUMN_LIMIT + 1] for row in twins), strict=True)])


def _lines(rows: Iterable[list[str]], merges: _Merges) -> Iterator[CellLine]:
    covered: dict[int, tuple[str, int, int, int]] = {}  # by column: the cell, its first column, its first and last row
    for number, cells in enumerate(rows, 1):
        if not cells:
            continue
        covered = {column: merged for column, merged in covered.items() if merged[3] >= number}
        for columns, last_row in merges.get(number, ()):
            if columns.start < len(cells) and columns.start not in covered:
                covered |= dict.fromkeys(columns, (cells[columns.start], columns.start, number, last_row))
        if not covered:
            yield CellLine(number, cells)
            continue
        cells += [""] * (max(covered) + 1 - len(cells))
        for column, merged in covered.items():
            cells[column] = merged[0]
        from_left = frozenset(column for column, merged in covered.items() if merged[1] < column)
        from_above = frozenset(column for column, merged in covered.items() if merged[2] < number)
        if trimmed(cells):
            yield CellLine(number, cells, from_left=from_left, from_above=from_above)


def _text(cell: Any, formula: Any = None) -> str:
    value = cell.value
    is_formula = formula is not None and formula.data_type == "f"
    if value is None:
        unsolved = is_formula and cell.data_type != "str"
        return Unreadable("is a formula with no stored value. Open the workbook and save it again") if unsolved else ""
    if cell.data_type == "e":
        return Unreadable(f"is the error {value}. Mend its formula")
    if isinstance(value, date | time | timedelta):
        return DateCell(str(value).removesuffix(" 00:00:00"))
    if isinstance(value, int | float) and not isinstance(value, bool):
        total = _TOTAL.fullmatch(str(formula.value)) if is_formula else None
        is_total = bool(total and total[1].upper() == cell.column_letter and int(total[2]) < cell.row)
        return formatted(value, cell.number_format or "", is_total)
    return str(value).strip()
