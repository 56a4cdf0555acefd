"""A batch from start to summary."""

import os
import tempfile
import warnings
from collections.abc import Callable, Iterable, Mapping
from contextlib import closing
from pathlib import Path
from typing import Any

from geomgen.app import jobs as job_files
from geomgen.app.batch import runner
from geomgen.app.batch.rows import BatchRow, Outcome
from geomgen.app.batch.summary import Summary, withdraw
from geomgen.app.workers.pool import Pool, WorkerLimits, usable_cores
from geomgen.app.workers.tasks import Setting
from geomgen.errors import InputError, shown
from geomgen.export import clock, folder
from geomgen.export.formats import DEFAULT_FORMATS, MESH_TOLERANCE, Outputs
from geomgen.inputs.spec import Spec

MOST_WORKERS = 256
BatchJob = Spec | Mapping[str, Any] | tuple[str, Spec | Mapping[str, Any]]


def batch(
    specs: Iterable[BatchJob],
    output: str | os.PathLike[str],
    formats: str | Iterable[str] = DEFAULT_FORMATS,
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    sheets_pdf: bool = False,
    timeout: float = WorkerLimits.seconds,
    memory: float = WorkerLimits.megabytes,
    step_schema: str = "ap242",
    mesh_tolerance: float = MESH_TOLERANCE,
) -> list[Outcome]:
    """Build each item into a folder of its own under `output`, and write `summary.csv`.

    An item is a spec, a job's keys with its `kind`, or a pair of a name and one of those. `jobs` is the number of
    workers, `timeout` the seconds for each item, and `memory` the megabytes for each worker.
    """
    outputs = Outputs.of(formats, step_schema, mesh_tolerance)
    return run_rows(map(_row, specs), Path(output), outputs, WorkerLimits(timeout, memory), jobs, scheduler, sheets_pdf)


def run_rows(
    rows: Iterable[BatchRow],
    output: Path,
    outputs: Outputs,
    limits: WorkerLimits,
    jobs: int | None,
    scheduler: str | None,
    sheets_pdf: bool,
    on_row: Callable[[], None] = lambda: None,
    on_notice: Callable[[str], None] = warnings.warn,
) -> list[Outcome]:
    for name, value, least, most in (
        ("jobs", jobs, 1, MOST_WORKERS),
        ("timeout", limits.seconds, 0.1, 1e6),
        ("memory", limits.megabytes, 50, 1e7),
    ):
        if value is not None and not least <= value <= most:
            cause = "{name} = {value} is out of range. Use {least:g} to {most:g}."
            raise InputError(cause, name, name=name, value=value, least=least, most=most)
    if sheets_pdf:
        outputs = Outputs.of((*outputs.formats, "pdf"), outputs.step_schema, outputs.mesh_tolerance)
    clock.now()  # a bad SOURCE_DATE_EPOCH is refused once, not for every row
    folder.check_writable(output)
    setting = Setting.here(outputs)
    workers = _workers(jobs, scheduler, limits)
    outcomes = []
    try:
        with closing(workers), tempfile.TemporaryFile("w+") as spool:
            output.mkdir(parents=True, exist_ok=True)
            folder.clear_leftovers(output)
            for notice in withdraw(output, with_sheets=sheets_pdf):
                on_notice(notice)
            summary = Summary(spool)
            with closing(runner.run(rows, output, setting, workers, on_row)) as done:
                for outcome, result in done:
                    summary.add(outcome, result)
                    outcomes.append(outcome)
            for notice in summary.write(output, with_sheets=sheets_pdf):
                on_notice(notice)
    except OSError as error:
        cause = "The batch cannot go on writing: {strerror}. Make room and run it again."
        raise InputError(cause, strerror=error.strerror) from error
    return outcomes


def _workers(jobs: int | None, scheduler: str | None, limits: WorkerLimits) -> runner.Workers:
    if scheduler is None:
        return Pool(jobs or usable_cores(), limits)
    from geomgen.app.batch.cluster import Cluster

    return Cluster(scheduler, limits)


def _row(item: BatchJob) -> BatchRow:
    name, job = item if isinstance(item, tuple) and len(item) == 2 else ("", item)
    if isinstance(job, Spec):
        return BatchRow(str(name), job_files.job_of(job))
    if isinstance(job, Mapping) and all(isinstance(key, str) for key in job):
        return BatchRow(str(name or job_files.own_value(job, "name") or ""), dict(job))
    return BatchRow(str(name), {}, f"{shown(job)} is neither a spec nor a job's keys.")
