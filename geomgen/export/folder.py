"""Putting a design's files into a folder, without losing the user's work or leaving another design's beside them."""

import os
import re
import shutil
import tempfile
import uuid
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Any

from filelock import FileLock

from geomgen.errors import InputError
from geomgen.export import records
from geomgen.export.records import Record
from geomgen.sizing import result_text

RESULT = "result.json"
SUPERSEDED = "superseded"
_BESIDE, _INSIDE = ".geomgen-new-", ".geomgen-"  # where files wait: beside a new folder, or in an existing one
_OWNER = r"(\d+)-[0-9a-f]{8}"
_EARLIER = ".earlier"
_NO_CHECKSUM = -1
_LOCKS = 256  # folders share so many lock files

Json = dict[str, Any]


def check_writable(folder: Path) -> None:
    """Refuse before the work is done, rather than after."""
    try:
        existing = next(path for path in (folder, *folder.absolute().parents) if os.path.lexists(path))
        usable = existing.is_dir() and os.access(existing, os.W_OK)
    except (OSError, ValueError):
        existing, usable = folder, False
    if not usable:
        cause = "{existing} is not a folder that can be written to. Choose another with -o."
        raise InputError(cause, existing=existing)


def write_all(folder: Path, files: Mapping[str, bytes], result: Json, design: str, index: str = RESULT) -> Json:
    """Write the files, and last the `result` under the name `index`. Returns what that file holds.

    Earlier files of the same `design` stay. Its entry `moved` tells where each file went that was in the way.
    """
    checksums = {name: zlib.crc32(data) for name, data in files.items()}
    with _explained(folder):
        if not folder.exists():
            stored = records.recorded(result, design, checksums)
            with _staging(folder.parent, _BESIDE) as staging:
                _fill(staging, {**files, index: result_text(stored).encode()})
                with suppress(OSError):  # another build has made the folder meanwhile, so this one joins it
                    staging.rename(folder)
                    return stored
        with _taken(folder, index) as change:
            change.make_room(checksums, design)
            moved = {"moved": change.moved} if change.moved else {}
            stored = records.recorded(result | moved, design, change.staying | checksums)
            change.carry_out({**files, index: result_text(stored).encode()})
            return stored


def supersede(folder: Path) -> None:
    """Move aside all that earlier builds wrote, since the job now gives no design."""
    if folder.is_dir():
        with _explained(folder), _taken(folder, RESULT) as change:
            change.make_room({}, design="")
            change.carry_out({})


def withdraw(folder: Path, names: Iterable[str], index: str) -> Json:
    """Remove files that are out of date until they are written again. As in `write_all`, edited ones are kept."""
    with _explained(folder), _taken(folder, index) as change:
        change.make_room(dict.fromkeys(names, _NO_CHECKSUM), design="none yet")
        change.carry_out({})
        return {"moved": change.moved}


def clear_leftovers(parent: Path) -> None:
    """Remove what killed builds had written aside for new folders."""
    for staging in parent.glob(f"{_BESIDE}*"):
        import psutil

        owner = re.fullmatch(re.escape(_BESIDE) + _OWNER, staging.name)
        if owner and not psutil.pid_exists(int(owner[1])):
            shutil.rmtree(staging, ignore_errors=True)


def notices(stored: Json) -> list[str]:
    """What a build did with the files that it found."""
    moved = stored.get("moved", {})
    old = [name for name, place in moved.items() if place.startswith(f"{SUPERSEDED}/")]
    said = [f"Your {name} is kept as {place}." for name, place in moved.items() if name not in old]
    return said + [f"Moved to {SUPERSEDED}, being of an earlier design: {', '.join(old)}."] * bool(old)


class _Change:
    """The renames that take an existing folder from one build to the next."""

    def __init__(self, folder: Path, staging: Path, index: str, leftovers: list[Path]) -> None:
        self._folder, self._staging, self._index = folder, staging, index
        # A killed build has left some of its own files, and some of the build before.
        places = [folder, *leftovers, *(leftover / _EARLIER for leftover in leftovers)]
        self._records = [record for place in places if (record := records.read_record(place / index))]
        self._renames: list[tuple[Path, Path]] = []
        self.moved: dict[str, str] = {}
        self.staying: dict[str, int | None] = {}

    def make_room(self, checksums: Mapping[str, int], design: str) -> None:
        """For files with these checksums, or with no `design` for none at all.

        The index goes first, so that none stands beside a mixed folder.
        """
        folder, earlier = self._folder, self._staging / _EARLIER
        if blocked := next((name for name in (*checksums, self._index) if (folder / name).is_dir()), None):
            cause = "{folder} is a folder, where a file is to go. Move it, or choose another folder."
            raise InputError(cause, folder=folder / blocked)
        index = folder / self._index
        own = records.read_record(index)
        if own and design and not own.is_edited:
            self._renames.append((index, earlier / index.name))
        elif own and not design:
            self._set_aside(index, folder / SUPERSEDED / index.name)
        elif design and os.path.lexists(index):
            self._set_aside(index, folder / f"{index.stem}.edited{index.suffix}")
        known = {name for record in self._records for name in record.checksums} - {self._index}
        for name in sorted(known | checksums.keys()):
            path = folder / name
            if not path.is_file() and not path.is_symlink():
                continue
            writer = next((record for record in self._records if record.is_untouched(path)), None)
            if name in checksums and (writer or Record(design, checksums).is_untouched(path)):
                self._renames.append((path, earlier / name))
            elif name in checksums:
                self._set_aside(path, folder / f"{path.stem}.edited{path.suffix}")
            elif same := self._of_design(name, writer, design):
                self.staying[name] = same.checksums[name]
            else:
                self._set_aside(path, folder / SUPERSEDED / name)

    def carry_out(self, files: Mapping[str, bytes]) -> None:
        """Undone if it fails."""
        _fill(self._staging, files)
        done = []
        try:
            for source, target in (*self._renames, *((self._staging / name, self._folder / name) for name in files)):
                target.parent.mkdir(exist_ok=True)
                source.replace(target)
                done.append((source, target))
        except BaseException:
            for source, target in reversed(done):
                with suppress(OSError):
                    target.replace(source)
            raise

    def _of_design(self, name: str, writer: Record | None, design: str) -> Record | None:
        """An edited file belongs to the design that wrote it."""
        record = writer or next(record for record in self._records if name in record.checksums)
        return record if design and record.design == design else None

    def _set_aside(self, path: Path, wanted: Path) -> None:
        numbered = (wanted.with_stem(f"{wanted.stem}-{number}") if number > 1 else wanted for number in count(1))
        target = next(one for one in numbered if not os.path.lexists(one))
        self._renames.append((path, target))
        self.moved[path.name] = target.relative_to(self._folder).as_posix()


@contextmanager
def _taken(folder: Path, index: str) -> Iterator[_Change]:
    """One build at a time changes a folder, so whatever else waits in it is of a killed one."""
    slot = zlib.crc32(os.fsencode(folder.resolve())) % _LOCKS
    user = zlib.crc32(os.fsencode(Path.home()))
    with FileLock(Path(tempfile.gettempdir(), f"geomgen-{user:x}-{slot}.lock")):
        found = folder.glob(f"{_INSIDE}*")
        leftovers = [path for path in found if re.fullmatch(re.escape(_INSIDE) + _OWNER, path.name)]
        with _staging(folder, _INSIDE) as staging:
            yield _Change(folder, staging, index, leftovers)
        for leftover in leftovers:
            shutil.rmtree(leftover, ignore_errors=True)


@contextmanager
def _staging(parent: Path, prefix: str) -> Iterator[Path]:
    staging = parent / f"{prefix}{os.getpid()}-{uuid.uuid4().hex[:8]}"
    try:
        staging.mkdir(parents=True)
        yield staging
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _fill(staging: Path, files: Mapping[str, bytes]) -> None:
    for name, data in files.items():
        # Not even a kill leaves a short file under a part's name.
        (staging / ".writing").write_bytes(data)
        (staging / ".writing").rename(staging / name)


@contextmanager
def _explained(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = "{folder} cannot be written: {strerror}. Make room, or choose another folder."
        raise InputError(cause, folder=folder, strerror=error.strerror) from None
