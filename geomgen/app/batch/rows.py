"""What goes into a batch, and what comes out, for each row."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal


@dataclass(frozen=True)
class BatchRow:
    name: str  # as the user gave it; empty for none
    job: dict[str, Any]
    fault: str = ""  # why no job could be read from it


@dataclass(frozen=True, slots=True)
class Outcome:
    """`failed` has its files, marked; `error` has none, and `message` says why."""

    name: str
    status: Literal["ok", "failed", "error"]
    folder: Path | None
    message: str = ""
    reused: bool = field(default=False, compare=False)  # built by an earlier run, and unchanged since
