"""Building rows into their folders: each on its own, and only if it is missing or changed."""

import hashlib
import json
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any, Protocol

from geomgen.app.batch.rows import BatchRow, Outcome
from geomgen.app.batch.summary import SHEETS, SUMMARY
from geomgen.app.workers import tasks
from geomgen.errors import BuildError, InputError
from geomgen.export import folder, records
from geomgen.export.names import distinct, file_name
from geomgen.inputs.tables.cells import ROW_LIMIT, too_many_rows

Result = dict[str, Any]
_AHEAD = 256  # rows that may be done before an earlier one is, for each worker


class Workers(Protocol):
    size: int

    def call(self, function: Callable[..., Any], *arguments: Any) -> Any: ...

    def close(self) -> None: ...


def run(
    rows: Iterable[BatchRow], output: Path, setting: tasks.Setting, workers: Workers, on_row: Callable[[], None]
) -> Generator[tuple[Outcome, Result | None], None, None]:
    """In the rows' order. `on_row` is called as each is done, in any order."""
    taken = {SUMMARY, SHEETS, folder.SUPERSEDED}
    pending: deque[Future[tuple[Outcome, Result | None]]] = deque()
    threads = ThreadPoolExecutor(workers.size + 1)  # one more, so that a worker need not wait while files are written
    try:
        for number, row in enumerate(rows, 1):
            if number > ROW_LIMIT:
                raise too_many_rows()
            name = "".join(char if char.isprintable() else " " for char in row.name[:200]) or str(number)
            target = output / distinct(file_name(name), taken)
            pending.append(threads.submit(_one, row, name, target, setting, workers))
            pending[-1].add_done_callback(lambda _: on_row())
            while pending and (pending[0].done() or len(pending) > _AHEAD * workers.size):
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        workers.close()
        threads.shutdown()


def _one(
    row: BatchRow, name: str, target: Path, setting: tasks.Setting, workers: Workers
) -> tuple[Outcome, Result | None]:
    try:
        if row.fault:
            raise InputError(row.fault)
        stated = json.dumps([row.job, name, setting.digest], sort_keys=True, default=str)
        job = hashlib.sha256(stated.encode()).hexdigest()[:32]
        result = _built_before(target, job)
        reused = result is not None
        if result is None:
            files, result, design = workers.call(tasks.build_files, row.job, name, setting)
            result = folder.write_all(target, files, result | {"batch": {"job": job}}, design)
    except (InputError, BuildError) as error:
        return Outcome(name, "error", None, " ".join([str(error), *_superseded(target)])), None
    cures = [f"{check['name']}: {check['cure']}" for check in result["checks"] if not check["ok"]]
    message = " ".join(filter(None, ("; ".join(cures), *([] if reused else folder.notices(result)))))
    return Outcome(name, "ok" if result["ok"] else "failed", target, message, reused), result


def _superseded(target: Path) -> list[str]:
    """An earlier run's files must not pass for this row's. Says so where they cannot be moved."""
    try:
        folder.supersede(target)
    except InputError as error:
        return [f"Its earlier files are still there: {error}"]
    return []


def _built_before(target: Path, job: str) -> Result | None:
    record = records.read_record(target / folder.RESULT)
    if record is None:
        return None
    result = json.loads((target / folder.RESULT).read_bytes())
    is_same = result.get("batch") == {"job": job}
    return result if is_same and all(record.is_untouched(target / name) for name in records.listed(result)) else None
