"""Listening on loopback, until Ctrl-C."""

import os
import signal
import socket
import threading
import webbrowser
from contextlib import ExitStack, closing, suppress

import uvicorn

from geomgen.app.web.lanes import Lane
from geomgen.app.web.routes import PageLanes, application
from geomgen.app.workers.pool import WorkerLimits
from geomgen.errors import InputError

_WORK = (
    (WorkerLimits(seconds=20), "geomgen.sizing"),
    (WorkerLimits(seconds=120), "geomgen.drawing.sheet"),
    (WorkerLimits(seconds=300), "geomgen.export.meshes"),
)


def serve(port: int, open_browser: bool) -> int:
    with ExitStack() as stack:
        listener = stack.enter_context(_listening(port))
        port = listener.getsockname()[1]
        lanes = PageLanes(*(stack.enter_context(closing(Lane(limits, module))) for limits, module in _WORK))
        config = uvicorn.Config(
            application(lanes, port), log_level="critical", lifespan="off", ws="none", timeout_graceful_shutdown=1
        )
        address = f"http://127.0.0.1:{port}/"
        print(f"geomgen is at {address} (Ctrl-C stops it)", flush=True)
        if open_browser and _has_screen():
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])
    return 0


def _listening(port: int) -> socket.socket:
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except (OSError, OverflowError):
        cause = "port = {port} is in use, or not allowed. Choose another, or 0 for any free one."
        raise InputError(cause, "port", port=port) from None
    listener.setsockopt(
        socket.IPPROTO_TCP, socket.TCP_NODELAY, 1
    )  # or each answer's body waits 40 ms for its head's receipt
    return listener


def _has_screen() -> bool:
    """Without one, `webbrowser` would start a text browser in the terminal."""
    return (
        os.name != "posix" or os.uname().sysname == "Darwin" or bool({"DISPLAY", "WAYLAND_DISPLAY"} & os.environ.keys())
    )
