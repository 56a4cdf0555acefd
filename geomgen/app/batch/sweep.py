"""Variants without a table: lists and ranges in a job, crossed."""

import re
from collections.abc import Iterator, Sequence
from itertools import product
from math import floor, prod
from typing import Any

from geomgen.app import jobs
from geomgen.app.batch.rows import BatchRow
from geomgen.errors import InputError, shown, suggestion
from geomgen.inputs.keys import Key, key_at, keys_of, plain_name
from geomgen.inputs.quantities import PLAIN
from geomgen.inputs.tables.cells import ROW_LIMIT, too_many_rows
from geomgen.inputs.thousands import Ambiguous
from geomgen.inputs.typed import read_number
from geomgen.registry import find_kind

_RANGE = re.compile(r"(.+?)\s*\.\.\s*(.+?)(?:\s+step\s+(.+))?")


class Sweep:
    """A key is swept if it stands under `[sweep]`, or holds a list or a range where it takes one value."""

    def __init__(self, job: jobs.Job) -> None:
        if jobs.own_value(job, "kind") is None:
            raise InputError('kind is missing. Add a line such as kind = "sprocket".')
        spec = find_kind(jobs.own_value(job, "kind")).spec
        self._base = {key: value for key, value in job.items() if plain_name(key) not in ("sweep", "name")}
        self._axes: dict[str, Sequence[Any]] = {}
        for key, value in _flattened(self._base):
            info = key_at(spec, key)
            if info and not info.table and (_range_ends(info, value) or _is_one_list_too_deep(info, value)):
                self._axes[key] = _values(key, info, value)
        stated = jobs.own_value(job, "sweep") or {}
        if not isinstance(stated, dict):
            raise InputError("sweep is not a table. Write [sweep], and below it keys with lists or ranges.")
        for key, value in _flattened(stated):
            if (info := key_at(spec, key)) is None:
                cause = "sweep.{name} is not a key here. {suggestion}"
                raise InputError(cause, name=key, suggestion=suggestion(key, keys_of(spec)))
            self._axes[key] = _values(key, info, value)
        if prod(map(len, self._axes.values())) > ROW_LIMIT:
            raise too_many_rows()

    def __len__(self) -> int:
        return prod(map(len, self._axes.values()))

    def __iter__(self) -> Iterator[BatchRow]:
        """Named by their values, so that a wider sweep finds the rows that it has built before."""
        for values in product(*self._axes.values()):
            name = "_".join(
                f"{key.rpartition('.')[2]}-{_label(value)}" for key, value in zip(self._axes, values, strict=True)
            )
            try:
                yield BatchRow(name, jobs.overridden(self._base, dict(zip(self._axes, values, strict=True))))
            except InputError as error:
                yield BatchRow(name, {}, str(error))


def _label(value: Any) -> str:
    return "-".join(map(_label, value)) if isinstance(value, list) else str(value).replace(" ", "")


def _flattened(table: dict[str, Any], above: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, dict) and not {"from", "to"} & value.keys():
            yield from _flattened(value, f"{above}{key}.")
        elif isinstance(value, list) and value and all(isinstance(item, dict) for item in value):
            for number, item in enumerate(value, 1):
                yield from _flattened(item, f"{above}{key}.{number}.")
        else:
            yield above + key, value


def _is_one_list_too_deep(info: Key, value: Any) -> bool:
    return isinstance(value, list) and (not info.is_list or any(isinstance(item, list) for item in value))


def _range_ends(info: Key, value: Any) -> tuple[Any, Any, Any] | None:
    if isinstance(value, dict):
        return (
            (value.get("from"), value.get("to"), value.get("step"))
            if value.keys() <= {"from", "to", "step"}
            else (None,) * 3
        )
    match = _RANGE.fullmatch(value[:200]) if isinstance(value, str) and info.holds in ("quantity", "count") else None
    return (match[1], match[2], match[3]) if match else None


def _values(key: str, info: Key, value: Any) -> Sequence[Any]:
    ends = _range_ends(info, value)
    if ends is None:
        if value == []:
            raise InputError("{name} is an empty list. Give it values.", name=key)
        return value if isinstance(value, list) else [value]
    measure = info.measure or PLAIN
    # In "20..40 cm" the one unit holds for all three numbers.
    unit = next(
        (
            re.sub(r"^[-+\d.,\s]+?(?=\s1/|[^-+\d.,\s])", "", end)
            for end in ends
            if isinstance(end, str) and measure.has_unit(end)
        ),
        "",
    )
    try:
        texts = [
            f"{end} {unit}" if unit and not measure.has_unit(str(end)) else end
            for end in (*ends[:2], 1 if ends[2] is None else ends[2])
        ]
        first, last, step = (read_number(info, text) for text in texts)
    except Ambiguous as error:
        raise InputError("{name} = {value} {error}", name=key, value=shown(value), error=error.with_key) from None
    except InputError:
        cause = '{name} = {value} is not a range. Write "17..56 step 3", or from, to and step.'
        raise InputError(cause, name=key, value=shown(value)) from None
    if step <= 0 or last < first:
        raise InputError("{name} is a range that never reaches its end. Go upward, in positive steps.", name=key)
    count = floor((last - first) / step + 1e-9) + 1
    if count > ROW_LIMIT:
        raise too_many_rows()
    numbers = [float(f"{first + index * step:.15g}") for index in range(count)]
    return [
        round(number) if info.holds == "count" and number.is_integer() else measure.write(number) for number in numbers
    ]
