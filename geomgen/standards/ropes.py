"""Wire ropes, and the grooves of drums and sheaves that take them."""

from dataclasses import dataclass, field

from geomgen.errors import InputError
from geomgen.standards.tables import Row, cached, table


@dataclass(frozen=True)
class Rope:
    name: str
    diameter: float
    breaking_force: float
    mass: float  # kg/m
    row: Row = field(compare=False, repr=False)


@cached
def ropes(construction: str, core: str, grade: float) -> tuple[Rope, ...]:
    """From the thinnest."""
    found = [
        Rope(row.text("name"), row.number("diameter"), row.number("breaking_force"), row.number("mass"), row)
        for row in table("ropes")
        if (row.text("construction"), row.text("core"), row.number("grade")) == (construction, core, grade)
    ]
    if not found:
        grades = ", ".join(sorted({row.text("grade") for row in table("ropes")}))
        cause = "grade = {grade:g} MPa has no {construction} rope in the table. Use {grades}."
        raise InputError(cause, "grade", grade=grade, construction=construction, grades=grades)
    return tuple(sorted(found, key=lambda rope: rope.diameter))


def drum_groove(rope_diameter: float) -> Row:
    return _groove("rope_grooves", rope_diameter)


def sheave_groove(rope_diameter: float) -> Row:
    return _groove("sheave_grooves", rope_diameter)


def _groove(name: str, diameter: float) -> Row:
    """A rope between two sizes takes the larger one's groove."""
    for row in table(name):
        if diameter <= row.number("rope_diameter") + 1e-9:
            return row
    cause = "rope_diameter = {diameter:g} mm is past the table of grooves, which ends at {rope_diameter:g} mm."
    cure = "Use more falls of a thinner rope."
    raise InputError(cause, "rope_diameter", cure=cure, diameter=diameter, rope_diameter=row.number("rope_diameter"))
