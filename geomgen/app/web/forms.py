"""A kind's form, as data made from its spec: a new kind needs no page code."""

from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel

from geomgen.app import jobs
from geomgen.calc.display import unit_text
from geomgen.errors import InputError, StructureError
from geomgen.inputs.keys import keys_of, plain_name
from geomgen.inputs.thousands import plainly_decimal
from geomgen.registry import Kind, find_kind


def form_of(kind: Kind) -> dict[str, Any]:
    return {
        "name": kind.name,
        "title": kind.title,
        "caution": kind.caution,
        "fields": _fields(kind.spec),
        "starter": kind.starter,
    }


def _fields(spec: type[BaseModel]) -> list[dict[str, Any]]:
    return [
        {
            "name": key.name,
            "help": key.description,
            "required": key.required,
            "default": None if key.table or key.default in ((), "") else key.default,
            "holds": key.holds,
            "list": key.is_list,
            "unit": unit_text(key.unit),
            "choices": [str(choice) for choice in key.choices],
            "fields": _fields(key.table) if key.table else [],
        }
        for key in keys_of(spec).values()
    ]


def opened(text: str) -> jobs.Job:
    """A job file with its keys spelt as the form spells them. A bad value is kept, to be corrected in its field."""
    job = jobs.parse_job(text)
    try:
        jobs.spec_of(job)
    except InputError as error:
        if isinstance(error, StructureError) or error.key in ("kind", "format"):
            raise
    return _respelt(job) | {"kind": find_kind(jobs.own_value(job, "kind")).name}


def _respelt(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {plain_name(key): _respelt(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return [_respelt(item) for item in value]
    if isinstance(value, float):  # the form holds text, where 1.375 could be asked about
        return plainly_decimal(str(value))
    return value if isinstance(value, bool | str) else str(value)
