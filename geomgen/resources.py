"""Where tables and templates are found: in the user's own folder first, then among ours."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from difflib import get_close_matches
from functools import cache, lru_cache
from importlib.resources import files
from pathlib import Path

from geomgen.errors import InputError, notify, shown
from geomgen.messages import Message

LIBRARY_FILE_LIMIT = 8 * 2**20
_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm")  # of two files for one table, the first is used
_SYSTEM_FILES = ("thumbs.db", "desktop.ini")
_chosen_folder: ContextVar[Path | None] = ContextVar("library", default=None)


@cache
def bundled(name: str) -> Path:
    """Our own `profiles` or `templates` folder: inside the package when installed, beside it in a checkout."""
    package = Path(str(files("geomgen")))
    packed = package / "_data" / name
    return packed if packed.is_dir() else package.parent / name


def library_folder() -> Path | None:
    """The folder of the user's own tables and title block, if one is in use."""
    if chosen := _chosen_folder.get():
        return chosen
    named = os.environ.get("GEOMGEN_LIBRARY")
    return _existing(named) if named else None


@contextmanager
def library(folder: str | os.PathLike[str] | None) -> Iterator[None]:
    """Within this block, tables and the title block in `folder` take the place of ours."""
    token = _chosen_folder.set(_existing(folder) if folder else _chosen_folder.get())
    try:
        yield
    finally:
        _chosen_folder.reset(token)


def own_file(name: str) -> Path | None:
    """The user's file in the place of ours of that name, if their folder has one."""
    return own_files().get(name)


def own_files() -> dict[str, Path]:
    """The user's files, by the name of ours that each replaces. Any other file there is named in a notice."""
    folder = library_folder()
    if folder is None:
        return {}
    try:
        return _sorted_out(folder, tuple(path for path in folder.iterdir() if not _is_systems(path)))
    except OSError as error:
        cause = "{folder} cannot be read: {strerror}."
        raise InputError(cause, "library", folder=folder, strerror=error.strerror) from None


@lru_cache(maxsize=16)
def _sorted_out(folder: Path, paths: tuple[Path, ...]) -> dict[str, Path]:
    ours = sorted(path.name for path in bundled("profiles").glob("*.csv"))
    spellings = {Path(name).stem + suffix: name for name in ours for suffix in _TABLE_SUFFIXES}
    spellings["title_block.toml"] = "title_block.toml"
    used: dict[str, Path] = {}
    strangers = []
    for path in sorted(paths, key=lambda path: (path.suffix.lower(), path.name not in spellings, path.name)):
        name = spellings.get(re.sub(r"[\s-]+", "_", path.name.lower()))
        if path.is_dir():
            tables = [one for one in path.glob("*") if one.name.lower() in spellings]
            strangers += [shown(f"{path.name}/{one.name}") for one in tables]
        elif name is None and (near := get_close_matches(path.name.lower(), spellings, n=1, cutoff=0.75)):
            notify(Message("{path} is not used. Did you mean {near}?", path=path, near=near[0]))
        elif name is None:
            strangers.append(shown(path.name))
        elif used.setdefault(name, path) is not path:
            notify(Message("{path} is not used, since {name} is. Remove one.", path=path, name=used[name].name))
    if strangers:
        notify(
            Message(
                "{folder}: not used, since no table has such a name or place: {names}.",
                folder=folder,
                names=", ".join(strangers),
            )
        )
    return used


def _is_systems(path: Path) -> bool:
    """Hidden, or a spreadsheet's lock on an open file."""
    return path.name.startswith((".", "~$")) or path.name.lower() in _SYSTEM_FILES


def _existing(folder: str | os.PathLike[str]) -> Path:
    path = Path(folder)
    if not path.is_dir():
        raise InputError("{path} is not a folder. Name the folder that holds your own tables.", "library", path=path)
    return path.absolute()
