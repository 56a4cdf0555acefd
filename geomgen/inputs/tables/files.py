"""A table's file as rows of text."""

import csv
import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from geomgen import textfiles
from geomgen.errors import InputError, notify, shown
from geomgen.inputs.tables.cells import HEAD, CellLine, Reading, limited, trimmed
from geomgen.messages import Message

_COMMENT = re.compile(r'(?m)^"?#.*')
_REMARKED_ROW = re.compile(r'(?m)^"?(#\w[^,;\t"\n]*)"?(?:[,;\t]\d[\d.]*){2}')  # such as the chain #40


def is_workbook(data: bytes) -> bool:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("This is an old or a password-protected Excel file. Save it as plain XLSX or CSV.")
    return data.startswith(b"PK\x03\x04")


def readings(path: Path, limit: int, *, sheet: str | None = None, comments: bool = False) -> list[Reading]:
    """The ways to read a file of at most `limit` bytes. With `comments`, rows that start with # are left out."""
    data = textfiles.read_bytes(path, limit)
    if is_workbook(data):
        from geomgen.inputs.tables.workbooks import sheets_of

        found = []
        for name, lines in sheets_of(data, sheet).items():
            kept = [line for line in lines if not (comments and line.at(0).startswith("#"))]
            found.append(Reading(kept[:HEAD], kept.copy, name))
        return found
    if sheet is not None:
        raise InputError("This is no workbook, so it has no sheets. Leave --sheet out.")
    text, delimiters = textfiles.decode(data, path), "\t;,|"
    if stated := re.match(r'"?sep=(.)"?\n', text):
        text, delimiters = text[stated.end() - 1 :], stated[1]
    text = textfiles.FENCE.sub("", text)
    if comments:
        for match in _REMARKED_ROW.finditer(text):
            notify(
                Message(
                    "{name}: the row {value} starts with #, so it is a remark. To use it, leave the # out.",
                    name=path.name,
                    value=shown(match[1]),
                )
            )
        text = _COMMENT.sub("", text)
    return [Reading(list(islice(_lines(text, one, False), HEAD)), partial(_whole, text, one)) for one in delimiters]


def _whole(text: str, delimiter: str) -> list[CellLine]:
    return limited(_lines(text, delimiter, True))


def _lines(text: str, delimiter: str, strict: bool) -> Iterator[CellLine]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    number = 1
    try:
        for record in reader:
            if strict and reader.line_num - number > 2:
                cause = "Row {number} opens a quotation mark that runs on for {line_num} rows. Close it."
                raise InputError(cause, number=number, line_num=reader.line_num - number)
            if cells := trimmed([cell.strip() for cell in record]):
                yield CellLine(number, cells, len(record))
            number = reader.line_num + 1
    except csv.Error as error:
        if strict:
            cause = "Row {number} cannot be read ({error}). Check its quotation marks."
            raise InputError(cause, number=number, error=str(error)) from None
