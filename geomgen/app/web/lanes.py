"""A worker for each speed of work, so that values never wait for a solid."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any, TypeVar

from geomgen.app.web.tasks import warm_up
from geomgen.app.workers.pool import Pool, WorkerLimits

T = TypeVar("T")


class Lane:
    def __init__(self, limits: WorkerLimits, *modules: str) -> None:
        self._pool, self._thread = Pool(1, limits), ThreadPoolExecutor(1)
        self._latest: dict[str, object] = {}
        self._thread.submit(self._pool.call, warm_up, *modules)

    async def run(self, asker: str, function: Callable[..., T], *arguments: Any) -> T:
        """Raises `Dropped` if the same asker has asked again before this one's turn came."""
        ticket = object()
        if asker:
            self._latest[asker] = ticket
        call = partial(
            self._pool.call, function, *arguments, wanted=lambda: not asker or self._latest.get(asker) is ticket
        )
        try:
            return await asyncio.wrap_future(self._thread.submit(call))
        finally:
            if self._latest.get(asker) is ticket:
                del self._latest[asker]

    def close(self) -> None:
        self._thread.shutdown(wait=False, cancel_futures=True)
        self._pool.close()
