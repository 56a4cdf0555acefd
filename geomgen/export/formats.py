"""Which files a build makes."""

from collections.abc import Iterable
from dataclasses import dataclass

from geomgen.errors import InputError, shown, suggestion

FORMATS = ("step", "dxf", "pdf", "svg", "stl", "3mf", "glb", "report", "json")
DEFAULT_FORMATS = ("step", "dxf", "pdf", "report")
SOLID_FORMATS = ("step", "stl", "3mf", "glb")
SHEET_FORMATS = ("dxf", "pdf", "svg")
STEP_SCHEMAS = ("ap242", "ap214")
MESH_TOLERANCE = 0.05


@dataclass(frozen=True)
class Outputs:
    formats: tuple[str, ...] = DEFAULT_FORMATS
    step_schema: str = "ap242"
    mesh_tolerance: float = MESH_TOLERANCE
    only: str | None = None  # the one part to make files of

    @classmethod
    def of(
        cls, formats: str | Iterable[str], step_schema: str = "ap242", mesh_tolerance: float = MESH_TOLERANCE
    ) -> "Outputs":
        names = [name.strip().lower() for name in (formats.split(",") if isinstance(formats, str) else formats)]
        for name in filter(None, names) if any(names) else [""]:
            if name not in FORMATS:
                cause = "formats has {value}, which is not known. {suggestion}"
                raise InputError(cause, "formats", value=shown(name), suggestion=suggestion(name, FORMATS))
        if step_schema.lower() not in STEP_SCHEMAS:
            cause = "step_schema = {value} is not known. Use ap242 or ap214."
            raise InputError(cause, "step_schema", value=shown(step_schema))
        if not 0.002 <= mesh_tolerance <= 2:
            cause = "mesh_tolerance = {mesh_tolerance} is out of range. Use 0.002 to 2 mm."
            raise InputError(cause, "mesh_tolerance", mesh_tolerance=mesh_tolerance)
        return cls(tuple(name for name in FORMATS if name in names), step_schema.lower(), mesh_tolerance)

    def any_of(self, *names: str) -> bool:
        return any(name in self.formats for name in names)
