"""`geomgen batch`."""

import signal
import sys
import threading
from argparse import Namespace
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from geomgen.app import jobs
from geomgen.app.batch.api import run_rows
from geomgen.app.batch.summary import SUMMARY
from geomgen.app.batch.sweep import Sweep
from geomgen.app.batch.table import BatchTable
from geomgen.app.design import default_folder
from geomgen.app.workers.pool import WorkerLimits
from geomgen.errors import InputError, about
from geomgen.export.formats import Outputs
from geomgen.inputs.keys import plain_name

_MOST_LISTED = 20


def run_command(options: Namespace) -> int:
    outputs = Outputs.of(options.formats, options.step_schema, options.mesh_tolerance)
    rows = _rows(options)
    output = Path(options.output) if options.output else default_folder(Path(options.table).stem)
    limits = WorkerLimits(options.timeout, options.memory)
    with _stopping_cleanly(), _progress(len(rows)) as advance:
        outcomes = run_rows(
            rows, output, outputs, limits, options.jobs, options.scheduler, options.sheets_pdf, advance, print
        )
    troubled = [outcome for outcome in outcomes if outcome.status != "ok"]
    for outcome in [one for one in outcomes if one.status == "ok" and one.message][:_MOST_LISTED]:
        print(f"{outcome.name}: {outcome.message}")
    for outcome in troubled[:_MOST_LISTED]:
        print(f"{outcome.name}: {outcome.status}: {outcome.message}", file=sys.stderr)
    counts, reused = Counter(outcome.status for outcome in outcomes), sum(outcome.reused for outcome in outcomes)
    print(
        f"{counts['ok']} ok, {counts['failed']} failed, {counts['error']} in error; {reused} unchanged. "
        f"See {output / SUMMARY}"
    )
    return 1 if troubled else 0


def _rows(options: Namespace) -> BatchTable | Sweep:
    base = {}
    if options.job:
        with about(options.job):
            base = jobs.read_job(Path(options.job))
    path = Path(options.table)
    with about(path):
        if path.suffix.lower() == ".toml":
            if options.sheet is not None:
                raise InputError("This is a job, so it has no sheets. Leave --sheet out.")
            return Sweep(jobs.with_overrides(jobs.overridden(base, jobs.read_job(path)), options.overrides))
        base = {key: value for key, value in base.items() if plain_name(key) != "name"}
        return BatchTable(path, jobs.with_overrides(base, options.overrides), options.ignore, options.sheet)


@contextmanager
def _stopping_cleanly() -> Iterator[None]:
    """A plain kill ends the batch as Ctrl-C does."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)


@contextmanager
def _progress(total: int) -> Iterator[Callable[[], None]]:
    if not sys.stderr.isatty():
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    with Progress(*Progress.get_default_columns(), MofNCompleteColumn(), console=Console(stderr=True)) as bar:
        task = bar.add_task("Building", total=total)
        yield lambda: bar.advance(task)
