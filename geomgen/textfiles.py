"""Text files as editors and spreadsheets save them."""

import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from geomgen.errors import InputError, notify, shown
from geomgen.messages import Message

FENCE = re.compile(r"(?m)^```\w*[ \t]*$")  # round text that was copied from a page of Markdown
_stated_encoding: ContextVar[str | None] = ContextVar("encoding", default=None)


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's bytes, refused at once if there are more than `limit`."""
    try:
        if stat.S_ISDIR(path.stat().st_mode):
            raise InputError("This is a folder. Name a file in it.")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise InputError("There is no such file. Check the name and the folder.") from None
    except OSError as error:
        raise InputError("The file cannot be read: {strerror}.", strerror=error.strerror) from None
    if len(data) > limit:
        cause = "The file is larger than the limit of {limit} MiB. Split it or shorten it."
        raise InputError(cause, limit=limit // 2**20)
    return data


def read_text(path: Path, limit: int) -> str:
    return decode(read_bytes(path, limit), path)


@contextmanager
def encoding(name: str | None) -> Iterator[None]:
    """Within this block, files that are not Unicode are in this encoding."""
    token = _stated_encoding.set(_known(name) if name else _stated_encoding.get())
    try:
        yield
    finally:
        _stated_encoding.reset(token)


def stated_encoding() -> str | None:
    named = _stated_encoding.get() or os.environ.get("GEOMGEN_ENCODING")
    return _known(named) if named else None


def decode(data: bytes, source: object = "The file") -> str:
    """Text with plain newlines."""
    name = _encoding_of(data, source)
    try:
        text = data.decode(name)
    except UnicodeError:
        cause = "This is not text in {name}. Save it again as UTF-8, or give its --encoding."
        raise InputError(cause, name=name) from None
    if "\0" in text:
        raise InputError("This is not a text file, or it is cut short. Save it again as UTF-8 text.")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _encoding_of(data: bytes, source: object) -> str:
    import chardet

    era = chardet.EncodingEra.MODERN_WEB
    found = chardet.detect(data, encoding_era=era, max_bytes=len(data) + 1, prefer_superset=True)["encoding"] or "UTF-8"
    if found.upper().startswith("UTF") or data.isascii():
        return found
    if stated := stated_encoding():
        return stated
    notify(
        Message(
            "{source} is not Unicode, and is read as {found}. If letters come out wrong, give its --encoding.",
            source=source,
            found=found,
        )
    )
    return found


def _known(name: str) -> str:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        cause = "encoding = {value} is not known. Write one such as cp1250 or cp1251."
        raise InputError(cause, value=shown(name)) from None
    return name
