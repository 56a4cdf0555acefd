"""The parent's side: workers that are watched, and replaced when they are lost."""

import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from queue import LifoQueue
from typing import Any, Self, TypeVar

import psutil

from geomgen.errors import BuildError, InputError

T = TypeVar("T")
_WATCH_EVERY = 0.1


@dataclass(frozen=True)
class WorkerLimits:
    seconds: float = 300.0
    megabytes: float = 3000.0


class Worker:
    """Started on first use. A plain subprocess, so that a user's script needs no `__main__` guard."""

    def __init__(self, limits: WorkerLimits) -> None:
        self._limits = limits
        self._process: subprocess.Popen[bytes] | None = None
        self._deadline: float | None = None
        self._killed_for = ""

    def call(self, function: Callable[..., T], arguments: tuple[Any, ...]) -> T:
        if self._process is None or self._process.poll() is not None:
            self._process, self._killed_for = _started(), ""
        process = self._process
        assert process.stdin
        assert process.stdout
        self._deadline = time.monotonic() + self._limits.seconds
        try:
            process.stdin.write(pickle.dumps((function, arguments, self._limits.seconds)))
            process.stdin.flush()
            status, answer = pickle.load(process.stdout)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            self.close()
            raise BuildError(self._killed_for or f"The worker crashed ({_ending(process.returncode)}).") from None
        finally:
            self._deadline = None
        if status == "done":
            return answer
        raise InputError(*answer) if status == "refused" else BuildError(answer)

    def watch(self) -> None:
        process, deadline = self._process, self._deadline
        if process is None or deadline is None:
            return
        with suppress(psutil.Error):
            if time.monotonic() > deadline:
                self.kill(f"It took longer than the time limit of {self._limits.seconds:g} s.")
            elif psutil.Process(process.pid).memory_info().rss > self._limits.megabytes * 1e6:
                self.kill(f"It needed more memory than the limit of {self._limits.megabytes:g} MB.")

    def kill(self, why: str) -> None:
        if process := self._process:
            self._killed_for = why
            process.kill()

    def close(self) -> None:
        process, self._process = self._process, None
        if process:
            with suppress(subprocess.TimeoutExpired):
                process.wait(0 if self._deadline is None else 1)  # a crashed one tells how it ended
            process.kill()
            process.wait()
            for pipe in (process.stdin, process.stdout):
                with suppress(OSError):
                    pipe and pipe.close()


class Pool:
    """`call` blocks until a worker is free and has answered; call it from as many threads as there are workers."""

    def __init__(self, size: int, limits: WorkerLimits) -> None:
        self.size = size
        self._workers = [Worker(limits) for _ in range(size)]
        self._idle: LifoQueue[Worker] = LifoQueue()
        for worker in self._workers:
            self._idle.put(worker)
        self._closed = threading.Event()
        threading.Thread(target=self._watch, daemon=True).start()

    def call(self, function: Callable[..., T], *arguments: Any, wanted: Callable[[], bool] = lambda: True) -> T:
        """`wanted` is asked when a worker is free: a request that has gone stale meanwhile is dropped."""
        worker = self._idle.get()
        try:
            if self._closed.is_set() or not wanted():
                raise Dropped
            return worker.call(function, arguments)
        finally:
            self._idle.put(worker)

    def close(self) -> None:
        self._closed.set()
        for worker in self._workers:
            worker.kill("It was stopped.")
        for worker in [self._idle.get() for _ in self._workers]:
            worker.close()
            self._idle.put(worker)

    def _watch(self) -> None:
        while not self._closed.wait(_WATCH_EVERY):
            for worker in self._workers:
                worker.watch()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class Dropped(BuildError):
    """Nobody waits for this answer any more."""


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _started() -> "subprocess.Popen[bytes]":
    # Each worker has a core, so its libraries need no threads. It finds the packages that its parent finds.
    own = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    command = [sys.executable, "-P", "-m", "geomgen.app.workers.child"]
    pipe, nowhere = subprocess.PIPE, subprocess.DEVNULL
    return subprocess.Popen(
        command, stdin=pipe, stdout=pipe, stderr=nowhere, env=os.environ | own, start_new_session=True
    )


def _ending(code: int) -> str:
    with suppress(ValueError):
        return signal.Signals(-code).name
    return f"exit status {code}"
