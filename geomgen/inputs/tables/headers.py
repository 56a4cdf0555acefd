"""Finding a table's header, and the name and the unit of each column."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace

from geomgen.errors import InputError, notify, shown
from geomgen.inputs import units
from geomgen.inputs.tables.cells import CellLine, Reading, trimmed
from geomgen.messages import Message

NO_UNIT = ("", "-", "–", "—", "/", "1")
_WITH_UNIT = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\)|,(.*))", re.DOTALL)
IsKnown = Callable[[str], bool]  # of a column's name


@dataclass(frozen=True)
class CellGrid:
    header: CellLine
    rows: list[CellLine]

    def take_units(self, numeric: Collection[int]) -> dict[int, str]:
        """The units under the header, by column, if that row has units or dashes, and no number where one belongs."""
        texts = {column: text for column in numeric if self.rows and (text := self.rows[0].at(column).strip("[]() "))}
        others = [text for text in texts.values() if text not in NO_UNIT[:-1] and not units.dimension_of(text)]
        if len(others) == len(texts) or any(re.match(r"\W*\d", text) for text in others):
            return {}
        has_words = any(cell not in NO_UNIT for cell in self.rows[0].cells)
        if has_words and all(text in NO_UNIT or text in others for text in texts.values()):
            return {}  # a row of data, with a dash for a value that is left out
        self.rows.pop(0)
        return {column: text for column, text in texts.items() if text not in NO_UNIT}


def name_and_unit(header: str) -> tuple[str, str]:
    match = _WITH_UNIT.fullmatch(header[:200])
    if match and match[4] is not None and not units.dimension_of(match[4]):
        match = None
    name, unit = (match[1], match[2] or match[3] or match[4] or "") if match else (header[:200], "")
    return " ".join(name.split()), unit.strip()


def find_grid(
    readings: list[Reading], known_under: Callable[[list[CellLine]], IsKnown], source: object
) -> CellGrid | None:
    """The header is the row with the most known names; what stands above it is a title.

    `known_under` gets the rows from a likely header on, since a batch's keys depend on its column `kind`.
    """
    found = []
    for reading in readings:
        headers = [_header_at(reading.head, row, known_under(reading.head[row:])) for row in range(len(reading.head))]
        score = max((score for score, _ in headers), default=0)
        if score:
            row = [score for score, _ in headers].index(score)
            earlier = [
                line for (names, _), line in zip(headers[: max(row - 1, 0)], reading.head, strict=False) if names > 1
            ]
            found.append((score, reading, row, headers[row][1], earlier))
    if not found:
        return None
    if found[0][1].sheet and len(found) > 1:
        passed = ", ".join(shown(reading.sheet) for _, reading, *_ in found[1:])
        notify(
            Message(
                "{source}: only the first table is read, on the sheet {value}, and not {passed}.",
                source=source,
                value=shown(found[0][1].sheet),
                passed=passed,
            )
        )
        found = found[:1]
    _, reading, row, header, earlier = max(found, key=lambda entry: entry[0])
    if earlier:
        raise _two_headers(earlier[0], header)
    return CellGrid(header, _without_repeated(reading.head[row], _below_header(reading.whole()[row + 1 :])))


def _without_repeated(header: CellLine, lines: list[CellLine]) -> list[CellLine]:
    """The same header may stand on each page. Another one would give the rows under it other keys or units."""
    names = {name_and_unit(cell)[0].casefold() for cell in header.cells if cell}
    starts = {name[:3] for name in names}
    kept = []
    for line in lines:
        likely = [cell for cell in line.cells if cell[:3].casefold() in starts]
        if sum(name_and_unit(cell)[0].casefold() in names for cell in likely) < 2:
            kept.append(line)
        elif line.cells != header.cells:
            raise _two_headers(header, line)
    return kept


def _two_headers(first: CellLine, second: CellLine) -> InputError:
    cause = "Rows {first} and {second} are both headers. Keep one table in a file or sheet."
    return InputError(cause, first=first.number, second=second.number)


def _header_at(head: list[CellLine], row: int, is_known: IsKnown) -> tuple[int, CellLine]:
    """The row as a header, and the number of its known names. A group above may complete them: driver, over bore."""

    def knows(text: str) -> bool:
        return bool(text) and is_known(name_and_unit(text)[0])

    line, above = head[row], head[row - 1] if row else CellLine(0, [])
    names, group = [], ""
    for column in range(max(len(line.cells), len(above.cells))):
        group = above.at(column) or group
        own = "" if column in line.from_left else line.at(column)
        names.append(f"{group}.{own}" if own and knows(f"{group}.{own}") else own)
    if any(map(knows, names)):
        for column, name in enumerate(names):
            if not (name or line.at(column)) and column not in above.from_left and knows(above.at(column)):
                names[column] = above.at(column)
    for column, unit in _units_in(above).items():
        if knows(names[column]) and not name_and_unit(names[column])[1]:
            names[column] += f" [{unit}]"
    return len(set(filter(knows, names))), replace(line, cells=trimmed(names))


def _units_in(line: CellLine) -> dict[int, str]:
    """By column, of a row above the header. One with single letters alone holds symbols, such as m for the module."""
    written = {column: name_and_unit(cell)[1] or cell for column, cell in enumerate(line.cells) if cell}
    found = {column: unit for column, unit in written.items() if units.dimension_of(unit)}
    return found if any(len(line.at(column)) > 1 for column in found) else {}


def _below_header(lines: list[CellLine]) -> list[CellLine]:
    """Without what the header's merged cells reach down into."""
    reached = lines[0].from_above if lines else frozenset()
    for place, line in enumerate(lines):
        reached &= line.from_above
        if not reached:
            break
        lines[place] = replace(
            line, cells=["" if column in reached else cell for column, cell in enumerate(line.cells)]
        )
    return [line for line in lines if any(line.cells)]
