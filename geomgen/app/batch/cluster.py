"""The same batch on a Dask cluster. Files come back as bytes, so no disk is shared."""

import threading
from collections.abc import Callable
from concurrent.futures import CancelledError
from contextlib import suppress
from time import monotonic
from typing import Any

from geomgen.app.workers.pool import Pool, WorkerLimits
from geomgen.errors import BuildError, InputError, shown

_CONNECT_SECONDS = 15
WORKER_SECONDS = 60.0  # how long a cluster may be without any, at the start or while one is replaced
_LOOK_SECONDS = 1.0
_DESERTED = "The cluster has no workers left. Start some, and run the batch again: it keeps the rows that are done."
_local = threading.local()


class Cluster:
    def __init__(self, address: str, limits: WorkerLimits) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise InputError('scheduler needs Dask. Install the extra: pip install ".[dask]".', "scheduler") from None
        try:
            self._client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, RuntimeError):
            message = f"scheduler = {shown(address)} does not answer. Check the address: tcp://host:8786."
            raise InputError(message, "scheduler") from None
        try:
            self._client.wait_for_workers(1, timeout=WORKER_SECONDS)
        except TimeoutError:
            self._client.close()
            cause = "scheduler = {value} has no workers. Start some."
            raise InputError(cause, "scheduler", value=shown(address)) from None
        self._limits = limits
        self._is_deserted = False
        self.size = 2 * sum(self._client.nthreads().values())  # a second task waits at each, to hide the network

    def call(self, function: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return self._awaited(_Sealed(function, arguments, self._limits))
        except (InputError, BuildError):
            raise
        except (Exception, CancelledError) as error:  # a lost worker or scheduler, or one without geomgen
            raise BuildError(f"The cluster could not run it: {error!r}.") from None

    def _awaited(self, task: "_Sealed") -> Any:
        """Dask keeps a task for ever while it has no worker, so we look for one as we wait."""
        if self._is_deserted:
            raise BuildError(_DESERTED)
        future, last_seen = self._client.submit(_guarded, task, pure=False), monotonic()
        while True:
            with suppress(TimeoutError):
                return future.result(timeout=_LOOK_SECONDS)
            if self._client.nthreads():
                last_seen = monotonic()
            elif self._is_deserted or monotonic() - last_seen > WORKER_SECONDS:
                self._is_deserted = True
                future.cancel()
                raise BuildError(_DESERTED)

    def close(self) -> None:
        self._client.close()


class _Sealed:
    """Dask looks into lists and dicts among a task's arguments, and would take a user's text for a task's key."""

    def __init__(self, function: Callable[..., Any], arguments: tuple[Any, ...], limits: WorkerLimits) -> None:
        self.function, self.arguments, self.limits = function, arguments, limits


def _guarded(task: _Sealed) -> Any:
    """Each of a Dask worker's threads keeps a process of ours, so that a crash costs one row and no Dask worker."""
    if getattr(_local, "limits", None) != task.limits:
        if hasattr(_local, "pool"):
            _local.pool.close()
        _local.pool, _local.limits = Pool(1, task.limits), task.limits
    return _local.pool.call(task.function, *task.arguments)
