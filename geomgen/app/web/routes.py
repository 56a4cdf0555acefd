"""The routes. They serve the page alone and are no public interface. None takes a file's path."""

import json
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote

from fastapi import FastAPI, Request, Response
from fastapi.responses import FileResponse, JSONResponse
from fastapi.staticfiles import StaticFiles
from starlette.requests import ClientDisconnect

from geomgen import resources, textfiles
from geomgen.app import api, jobs
from geomgen.app.web import forms, guard, tasks
from geomgen.app.web.lanes import Lane
from geomgen.app.workers.pool import Dropped
from geomgen.app.workers.tasks import Setting
from geomgen.errors import BuildError, InputError, noticing
from geomgen.export.formats import SOLID_FORMATS, Outputs
from geomgen.registry import find_kind


@dataclass(frozen=True)
class PageLanes:
    values: Lane
    sheets: Lane
    kernel: Lane


def application(lanes: PageLanes, port: int) -> FastAPI:
    app = FastAPI(openapi_url=None)
    pages, setting = resources.bundled("templates") / "web", Setting.here(Outputs())
    encoding = textfiles.stated_encoding()
    app.add_middleware(guard.Guard, port=port)
    app.mount("/static", StaticFiles(directory=pages))
    app.mount("/fonts", StaticFiles(directory=pages.parent / "fonts"))
    app.exception_handler(InputError)(lambda _, error: guard.refusal(422, str(error), error.key))
    app.exception_handler(BuildError)(lambda _, error: guard.refusal(500, str(error)))
    app.exception_handler(Dropped)(lambda *_: guard.refusal(409, "A newer request has taken its place."))
    app.exception_handler(ClientDisconnect)(lambda *_: guard.refusal(400, "The request was cut short."))
    app.exception_handler(guard.TooLarge)(lambda *_: guard.too_large())

    @app.get("/")
    def page() -> FileResponse:
        return FileResponse(pages / "index.html")

    @app.get("/api/kinds")
    def kinds() -> list[dict[str, Any]]:
        pictured = {path.stem for path in (pages / "gallery").iterdir()}
        return [
            {"name": name, "summary": summary, "picture": name in pictured} for name, summary in api.kinds().items()
        ]

    @app.get("/api/kinds/{name}")
    def form(name: str) -> dict[str, Any]:
        return forms.form_of(find_kind(name))

    @app.post("/api/open")
    async def open_job(request: Request) -> JSONResponse:
        data, notices = await request.body(), list[str]()
        with textfiles.encoding(encoding), noticing(notices.append):
            job = forms.opened(textfiles.decode(data))
        return JSONResponse(job, headers={"Geomgen-Notice": quote(" ".join(notices))})

    @app.post("/api/values")
    async def values(request: Request, asker: str = "") -> JSONResponse:
        return JSONResponse(await lanes.values.run(asker, tasks.values, await _job(request), setting))

    @app.post("/api/sheet")
    async def sheet(request: Request, part: str, asker: str = "") -> Response:
        return JSONResponse(await lanes.sheets.run(asker, tasks.sheet, await _job(request), setting, part))

    @app.post("/api/file")
    async def file(request: Request, form: str, part: str = "", asker: str = "") -> Response:
        lane = lanes.kernel if form in (*SOLID_FORMATS, "zip") else lanes.sheets
        name, data = await lane.run(asker, tasks.one_file, await _job(request), setting, part, form)
        media = "application/pdf" if name.endswith(".pdf") else "application/octet-stream"
        return Response(
            data, media_type=media, headers={"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}"}
        )

    return app


async def _job(request: Request) -> jobs.Job:
    text = (await request.body()).decode(errors="replace")
    jobs.refuse_deep_nesting(text)
    try:
        job = json.loads(text)
    except (ValueError, RecursionError):
        job = None
    if not isinstance(job, dict):
        raise InputError("The request is not a job. Send its keys as a JSON object.")
    return job
