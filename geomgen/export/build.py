"""A design's files, in memory. Each stage is imported only if a format needs it."""

import hashlib
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from functools import partial
from typing import TYPE_CHECKING, Any

from geomgen.export import clock
from geomgen.export.folder import RESULT
from geomgen.export.formats import SHEET_FORMATS, SOLID_FORMATS, Outputs
from geomgen.export.names import csv_bytes, distinct, file_name
from geomgen.export.sharing import shared
from geomgen.parts.assembly import Assembly
from geomgen.parts.flat import cutting_outlines
from geomgen.parts.part import Part, Scheme
from geomgen.sizing import Sized, result_text

if TYPE_CHECKING:
    from geomgen.drawing.sheet import Sheet
    from geomgen.solids.workshop import Workshop

_ENDINGS = {"outline": "-outline.dxf", "parts_list": "-parts.csv"}


def files_of(
    sized: Sized,
    outputs: Outputs,
    job: str,
    workshop: "Workshop | None" = None,
    second_hand: Callable[[str], dict[str, bytes]] | None = None,
) -> tuple[dict[str, bytes], dict[str, Any]]:
    """The files by name, and the result that lists them. `second_hand` does `sheet_files` in another process."""
    moment = clock.now()
    contents: dict[str, dict[str, bytes]] = {part.name: {} for part in sized.listed_parts}
    drawn = [
        part.name for part in sized.listed_parts if outputs.any_of(*SHEET_FORMATS) and outputs.only in (None, part.name)
    ]
    with shared(drawn, partial(sheet_files, sized, outputs, job), second_hand) as finish_sheets:
        if outputs.any_of(*SOLID_FORMATS) and not all(isinstance(part.shape, Scheme) for part in sized.parts):
            _add_solids(contents, sized, outputs, moment, workshop)
        report = report_of(sized, job, moment) if outputs.any_of("report") else None
        for name, sheets in finish_sheets().items():
            contents[name] |= sheets
    for part in _chosen(sized, outputs) if outputs.any_of("step", "dxf", "pdf") else ():
        if isinstance(part.shape, Assembly):
            contents[part.name]["parts_list"] = _parts_list(part.shape, drawing_numbers(sized))
    files: dict[str, bytes] = {}
    listed, taken = {}, {"report", "result"}
    for name, formats in contents.items():
        stem = distinct(file_name(name), taken)
        listed[name] = {form: stem + _ENDINGS.get(form, f".{form}") for form in formats}
        files |= {listed[name][form]: data for form, data in formats.items()}
    result = sized.result(listed)
    if outputs.any_of("pdf", "report"):
        from geomgen.export.pdf import font_warnings

        result["warnings"] += font_warnings(
            [job, *(one for *_, one, _ in sized.spec.entries() if isinstance(one, str))]
        )
    if report:
        files["report.pdf"], result["report"] = report, "report.pdf"
    return files, result


def with_result(files: dict[str, bytes], result: dict[str, Any]) -> dict[str, bytes]:
    """`result.json` goes last: where it stands, all that it lists is there."""
    return files | {RESULT: result_text(result).encode()}


def design_id(sized: Sized, job: str) -> str:
    """The same for two builds whose files may stand side by side."""
    stated = repr((sized.spec, job, sized.result()))
    return hashlib.sha256(stated.encode()).hexdigest()[:16]


def drawing_numbers(sized: Sized) -> dict[str, str]:
    base = sized.spec.drawing.number or sized.kind.name.upper()
    if len(sized.listed_parts) == 1:
        return {sized.listed_parts[0].name: base}
    others = [part.name for part in sized.listed_parts if part.name != "assembly"]
    return {"assembly": f"{base}-00"} | {name: f"{base}-{number:02d}" for number, name in enumerate(others, 1)}


def sheet_of(sized: Sized, part: Part, job: str, moment: datetime) -> "Sheet":
    from geomgen.drawing.sheet import SheetHeading, draw_sheet

    if failed := [check.name for check in sized.calculation.checks if not check.ok]:
        names = "; ".join(failed[:4]) + (f"; and {len(failed) - 4} more" if len(failed) > 4 else "")
        part = replace(part, notes=(f"NOT FOR MANUFACTURE. Failed checks: {names}.", *part.notes))
    return draw_sheet(part, SheetHeading(sized.spec.drawing, job, f"{moment:%Y-%m-%d}", drawing_numbers(sized)))


def report_of(sized: Sized, job: str, moment: datetime) -> bytes:
    from geomgen.export.pdf import report_pdf
    from geomgen.report.content import report_content

    return report_pdf(report_content(sized, job, f"{moment:%Y-%m-%d}"), moment)


def _chosen(sized: Sized, outputs: Outputs) -> list[Part]:
    return [part for part in sized.parts if outputs.only in (None, part.name)]


def _add_solids(
    contents: dict[str, dict[str, bytes]], sized: Sized, outputs: Outputs, moment: datetime, workshop: "Workshop | None"
) -> None:
    from geomgen.export.step import step_bytes
    from geomgen.solids.workshop import Workshop

    workshop = workshop or Workshop()
    parts = [part for part in _chosen(sized, outputs) if not isinstance(part.shape, Scheme)]
    for part in parts if outputs.any_of("step") else ():
        contents[part.name]["step"] = step_bytes(part, workshop, moment, outputs.step_schema, contents)
    if outputs.any_of("stl", "3mf", "glb"):
        from geomgen.export.meshes import Meshes

        meshes = Meshes(workshop, outputs.mesh_tolerance)
        writers = {"stl": meshes.stl, "3mf": meshes.three_mf, "glb": meshes.glb}
        for part in parts:
            contents[part.name] |= {form: write(part) for form, write in writers.items() if outputs.any_of(form)}


def sheet_files(sized: Sized, outputs: Outputs, job: str, name: str) -> dict[str, bytes]:
    """One part's, by format."""
    part, moment = next(part for part in sized.parts if part.name == name), clock.now()
    sheet, files = sheet_of(sized, part, job, moment), {}
    if outputs.any_of("dxf"):
        from geomgen.export.dxf import outline_dxf, sheet_dxf

        files["dxf"] = sheet_dxf(sheet, moment)
        if outlines := cutting_outlines(part):
            files["outline"] = outline_dxf(outlines, moment)
    if outputs.any_of("pdf", "svg"):
        from geomgen.drawing.svg import svg
        from geomgen.export.pdf import sheet_pdf

        picture = svg(sheet.items, 0j, sheet.size)
        if outputs.any_of("pdf"):
            files["pdf"] = sheet_pdf(sheet.title, picture, moment)
        if outputs.any_of("svg"):
            files["svg"] = picture.encode()
    return files


def _parts_list(assembly: Assembly, numbers: dict[str, str]) -> bytes:
    rows = [
        (
            item,
            count,
            part.name,
            part.title,
            numbers.get(part.name, part.standard),
            part.material.name,
            float(f"{part.mass:.4g}"),
        )
        for item, (part, count) in enumerate(assembly.parts_list, 1)
    ]
    return csv_bytes([("item", "quantity", "name", "description", "reference", "material", "mass [kg]"), *rows])
