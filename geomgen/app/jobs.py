"""Job files and `key=value` overrides, read into specs."""

import re
import tomllib
from collections.abc import Iterable, Mapping
from copy import deepcopy
from pathlib import Path
from typing import Any

from geomgen import textfiles
from geomgen.errors import InputError, shown, suggestion
from geomgen.inputs.keys import keys_of, plain_name
from geomgen.inputs.spec import Spec
from geomgen.messages import Message
from geomgen.registry import find_kind, kind_names

SIZE_LIMIT = 2**20
NESTING_LIMIT = 8
JOB_FORMAT = 1
Job = dict[str, Any]
_NOT_STRUCTURE = re.compile(r'"(?:[^"\\\n]|\\.)*+"?|\'[^\'\n]*+\'?|#.*')


def read_job(path: Path) -> Job:
    return parse_job(textfiles.read_text(path, SIZE_LIMIT))


def parse_job(text: str) -> Job:
    text = textfiles.FENCE.sub("", text)
    refuse_deep_nesting(text)
    # Text pasted from a page or a PDF has other spaces than TOML allows between its words.
    text = re.sub(f"({_NOT_STRUCTURE.pattern})|[\u00a0\u2002-\u200b\u202f]", lambda found: found[1] or " ", text)
    try:
        return tomllib.loads(text)
    except ValueError as error:
        number = re.search(r"line (\d+)", str(error))
        line = text.split("\n")[int(number[1]) - 1].strip() if number else text.strip().rpartition("\n")[2]
        where = f"Line {number[1]}" if number else "The last line" if "end of doc" in str(error) else "A line"
        cause = str(error).partition(" (")[0].partition(":")[0].lower()[:80]
        cure = (
            "Give each key once" if "overwrite" in cause else 'Write key = value, with text in quotes: power = "5.5 kW"'
        )
        text = "{where}, {value}, is not valid TOML ({cause}). {advice}."
        raise InputError(text, where=where, value=shown(line), cause=cause, advice=cure) from None


def refuse_deep_nesting(text: str) -> None:
    """Before the parser, which recurses on brackets and slows down on dotted keys."""
    bare, depth = _NOT_STRUCTURE.sub("", text), 0
    too_deep = any(key.count(".") > NESTING_LIMIT for key in re.findall(r"(?m)(?:^|[{,])[^=\n,{]*", bare))
    for bracket in re.findall(r"[\[\]{}]", bare):
        depth += 1 if bracket in "[{" else -1
        too_deep |= depth > NESTING_LIMIT
    if too_deep:
        cause = "The job nests deeper than the limit of {nesting_limit} levels. Flatten it."
        raise InputError(cause, nesting_limit=NESTING_LIMIT)


def parse_override(text: str) -> tuple[str, Any]:
    key, sign, value = text.partition("=")
    if not sign or not key.strip():
        raise InputError('{value} is not key=value. Quote a value that has spaces: "power=5.5 kW".', value=shown(text))
    value = value.strip()
    if re.match(r"\[\s*\{|\{|\[\s*\"|\".*\"$", value):
        return key.strip(), parse_job(f"value = {value}")["value"]
    return key.strip(), value or None


def with_overrides(job: Job, overrides: Iterable[str]) -> Job:
    for override in overrides:
        job = overridden(job, dict([parse_override(override)]))
    return job


def overridden(job: Mapping[str, Any], changes: Mapping[str, Any]) -> Job:
    """A copy of the job with dotted keys set. `None` takes a key away."""
    result = deepcopy(dict(job))
    for key in sorted(changes, key=lambda key: plain_name(key) != "kind"):
        path = [part.strip() for part in key.split(".")]
        if len(path) > NESTING_LIMIT or not all(path):
            cause = "{value} is not a key. Write nested keys as stations.A.at, to {nesting_limit} levels."
            raise InputError(cause, value=shown(key), nesting_limit=NESTING_LIMIT)
        holder: Any = result
        for depth, part in enumerate(path):
            slot = _slot(holder, part, ".".join(path[:depth]))
            if depth == len(path) - 1:
                holder[slot] = changes[key]
            else:
                if isinstance(holder, dict) and holder.get(slot) is None:
                    holder[slot] = [] if depth == 0 and _holds_list(result, part) else {}
                if isinstance(holder[slot], tuple):
                    holder[slot] = list(holder[slot])
                holder = holder[slot]
    return result


def _holds_list(job: Job, name: str) -> bool:
    kind = own_value(job, "kind")
    info = keys_of(find_kind(kind).spec).get(plain_name(name)) if kind else None
    return bool(info and info.is_list)


def _slot(holder: Any, part: str, above: str) -> Any:
    """The key in a table, in the table's own spelling; or the place in a list, by name or by number from 1."""
    if isinstance(holder, dict):
        return next((key for key in holder if plain_name(key) == plain_name(part)), part)
    if not isinstance(holder, list):
        cause = "{above} holds one value, and has no key {value}. Set {above} itself."
        raise InputError(cause, above, above=above, value=shown(part))
    names = [str(item.get(_slot(item, "name", above), "")) if isinstance(item, dict) else "" for item in holder]
    for same in (str, str.casefold):
        if same(part) in map(same, names):
            return list(map(same, names)).index(same(part))
    if re.fullmatch("[0-9]{1,4}", part) and 1 <= int(part) <= len(holder) + 1:
        if int(part) > len(holder):
            holder.append({})
        return int(part) - 1
    cure = (
        suggestion(part, filter(None, names))
        if any(names)
        else Message("Use a number from 1 to {count}.", count=len(holder) + 1)
    )
    raise InputError("{above} has no entry {value}. {advice}", above, above=above, value=shown(part), advice=cure)


def spec_of(job: Mapping[str, Any]) -> tuple[Spec, str]:
    """The job's spec, and its `name` if it has one."""
    own = {"kind": None, "name": "", "format": JOB_FORMAT}
    values = {}
    for key, value in job.items():
        if plain_name(key) in own:
            own[plain_name(key)] = value
        else:
            values[key] = value
    if own["kind"] is None:
        typo = next((key for key, value in values.items() if isinstance(value, str) and value in kind_names()), None)
        cure = (
            Message("Did you mean it for {value}?", value=shown(typo))
            if typo
            else 'Add a line such as kind = "chain-drive"; `geomgen kinds` lists all.'
        )
        raise InputError("kind is missing. {advice}", "kind", advice=cure)
    if str(own["format"]) != str(JOB_FORMAT):
        cause = "format = {value} is not one that this version reads. Update geomgen."
        raise InputError(cause, "format", value=shown(own["format"]))
    name = " ".join("".join(c if c.isprintable() else " " for c in str(own["name"] or "")[:200]).split())
    return find_kind(own["kind"]).spec(**values), name


def own_value(job: Mapping[str, Any], name: str) -> Any:
    """A top-level key's value, however its name is spelt."""
    return next((value for key, value in job.items() if plain_name(str(key)) == name), None)


def job_of(spec: Spec) -> Job:
    return {"kind": spec.kind} | spec.model_dump(mode="json", exclude_unset=True, exclude_none=True)
