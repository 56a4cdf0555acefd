"""What the report says, as data for its template. Users' text travels as strings and is never read as markup."""

from collections import defaultdict
from typing import Any

from geomgen.calc import records
from geomgen.calc.display import figures, with_unit
from geomgen.drawing.svg import for_typesetting
from geomgen.inputs.keys import Key, keys_of
from geomgen.inputs.spec import Table
from geomgen.messages import in_words
from geomgen.report import mathematics
from geomgen.report.checks import check_row
from geomgen.report.figures import figure_svg
from geomgen.report.proofs import proof_rows
from geomgen.report.proportions import proportion_tables
from geomgen.sizing import Sized
from geomgen.standards.tables import Row

Node = dict[str, Any]


def report_content(sized: Sized, job: str, date: str) -> Node:
    calculation, options = sized.calculation, sized.spec.drawing
    entries = [entry for entry in sized.spec.entries() if not entry[0].startswith("drawing.")]
    defaults = [_input(key, info, value) | {"source": "default"} for key, info, value, given in entries if not given]
    lists = {name: getattr(sized.spec, name) for name, info in keys_of(type(sized.spec)).items() if info.table}
    lists = {name: items for name, items in lists.items() if isinstance(items, tuple) and items}
    single = [entry for entry in entries if entry[0].partition(".")[0] not in lists]
    return {
        "title": options.title or sized.kind.title,
        "subtitle": " · ".join(
            filter(None, (job, options.number, options.author, options.company, options.date or date))
        ),
        "caution": sized.kind.caution,
        "failed": [check.name for check in calculation.checks if not check.ok],
        "inputs": [_input(key, info, value) for key, info, value, given in single if given],
        "body": [
            *(_listed(name, items) for name, items in lists.items()),
            *_grouped([_node(entry) for entry in calculation.entries]),
        ],
        "checks": [check_row(check) for check in calculation.checks],
        "proofs": proof_rows(sized),
        "warnings": calculation.warnings,
        "assumed": [*map(_stated, calculation.assumptions), *defaults],
        "proportions": proportion_tables(calculation),
        "tables": _tables(list(calculation.rows)),
    }


def _input(key: str, info: Key, value: Any) -> Node:
    factor = info.measure.factor if info.measure else 1

    def text(one: Any) -> str:
        return with_unit(one / factor, info.unit, 6) if isinstance(one, float) else figures(one)

    shown = "; ".join(map(text, value)) if isinstance(value, tuple) else text(value)
    symbol = mathematics.symbol(info.symbol) if info.symbol else ""
    return {"label": in_words(info.description).partition(";")[0], "symbol": symbol, "value": shown, "source": key}


def _listed(name: str, items: tuple[Table, ...]) -> Node:
    """A list of the job, such as a shaft's stations: a row for each item, with the keys that were given."""
    rows = []
    for number, item in enumerate(items, 1):
        given = [(key, _input(key, info, value)["value"]) for key, info, value, is_given in item.entries() if is_given]
        words = ", ".join(f"{key.replace('_', ' ').replace('.', ' ')} {text}" for key, text in given if key != "name")
        rows.append([getattr(item, "name", "") or str(number), words])
    return {"is": "list", "header": [name.replace("_", " ").capitalize(), "Given"], "rows": rows}


def _stated(entry: records.Stated) -> Node:
    symbol = mathematics.symbol(entry.symbol) if entry.symbol else ""
    return {"label": entry.label, "symbol": symbol, "value": with_unit(entry.value, entry.unit), "source": entry.source}


def _node(entry: records.Entry) -> Node:
    match entry:
        case records.Heading():
            return {"is": "heading", "title": entry.title, "level": entry.level}
        case records.Paragraph():
            return {"is": "paragraph", "text": entry.text}
        case records.WorkedStep():
            return {
                "is": "step",
                "label": entry.label,
                "source": entry.formula.source,
                "symbol": mathematics.symbol(entry.symbol),
                "formula": mathematics.in_symbols(entry.formula),
                "numbers": mathematics.in_numbers(entry.formula, entry.arguments),
                "result": mathematics.quantity(entry.value, entry.formula.unit),
            }
        case records.Stated():
            return {"is": "stated", "rows": [_stated(entry)]}
        case records.Check():
            return {"is": "check"} | check_row(entry)
        case records.Grid():
            rows = [[figures(cell, 4) for cell in row] for row in entry.rows]
            return {"is": "table", "title": entry.title, "header": entry.header, "rows": rows}
        case records.Figure():
            drawn = entry.draw()
            return {
                "is": "figure",
                "caption": entry.caption,
                "picture": for_typesetting(figure_svg(drawn)),
                "shrink": 0.72 if hasattr(drawn, "marks") else 0.95,
            }


def _grouped(nodes: list[Node]) -> list[Node]:
    """Stated values that follow one another share a table."""
    grouped: list[Node] = []
    for node in nodes:
        if grouped and node["is"] == grouped[-1]["is"] == "stated":
            grouped[-1]["rows"] += node["rows"]
        else:
            grouped.append(node)
    return grouped


def _tables(rows: list[Row]) -> list[list[str]]:
    labels = defaultdict[tuple[str, str], list[str]](list)
    for row in rows:
        labels[row.table, row.checked].append(row.label)
    ordered = sorted(labels.items(), key=lambda item: (item[0][1] != "recalled", item[0]))
    return [[table, ", ".join(dict.fromkeys(names)), checked] for (table, checked), names in ordered]
