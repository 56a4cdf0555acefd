"""Shaft steels by their EN names, or by material number or the old DIN, GOST and JUS names."""

import re
from dataclasses import dataclass, field

from geomgen.errors import InputError, shown, suggestion
from geomgen.standards.designations import squeezed
from geomgen.standards.tables import Row, cached, table

_PREFIX = re.compile(r"^\s*(steel|stahl|сталь|čelik|celik|EN|DIN|GOST|ГОСТ|JUS)\s+", re.IGNORECASE)
_STATE = re.compile(r"\s*\+\s*[A-Za-z]{1,3}\s*$")  # the state of delivery, as in 42CrMo4+QT


@dataclass(frozen=True)
class Steel:
    """Strengths in MPa, of a bar of the reference diameter."""

    name: str
    group: str
    tensile_strength: float
    yield_strength: float
    row: Row = field(compare=False, repr=False)
    alias: Row | None = field(default=None, compare=False, repr=False)  # the other name that it was found by

    @property
    def rows(self) -> tuple[Row, ...]:
        return (self.row, self.alias) if self.alias else (self.row,)


@cached
def find_steel(name: str) -> Steel:
    typed = _plain(name)
    alias = None
    row = next((row for row in table("steels") if _plain(row.text("name")) == typed), None)
    if row is None:
        alias = next((row for row in table("steel_names") if _plain(row.text("alias")) == typed), None)
        own = alias.text("name") if alias else None
        # S235 and S355 are known without their impact class.
        matches = (
            row for row in table("steels") if own == row.text("name") or row.text("name").startswith(typed + "J")
        )
        row = next(matches, None)
    if row is None:
        known = [row.text("name") for row in table("steels")] + [row.text("alias") for row in table("steel_names")]
        cause = "The steel {value} is not in the table. {suggestion}"
        raise InputError(cause, value=shown(name), suggestion=suggestion(name, known))
    strengths = row.number("tensile_strength"), row.number("yield_strength")
    return Steel(row.text("name"), row.text("group"), *strengths, row, alias)


def classic_limits(steel: Steel) -> tuple[float, float, Row]:
    """The fatigue limits in reversed bending and in pulsating torsion, with their row."""
    for row in table("steels_classic"):
        if row.text("name") == steel.name:
            return row.number("bending_limit"), row.number("pulsating_torsion_limit"), row
    raise InputError("The table steels_classic.csv has no row for {name}. Add it.", name=steel.name)


def _plain(name: str) -> str:
    bare = _STATE.sub("", _PREFIX.sub("", name))
    return squeezed(bare).replace("Č", "C")
