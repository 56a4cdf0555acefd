"""Roller chains to ISO 606, and the tables that size a drive."""

import re
from bisect import bisect
from dataclasses import dataclass, field

from geomgen.errors import InputError, shown, suggestion
from geomgen.standards.designations import squeezed
from geomgen.standards.tables import Row, cached, interpolated, table

FEWEST_TEETH = 6  # of a sprocket
MOST_TEETH = 150


@dataclass(frozen=True)
class Chain:
    """A chain given by its sizes has no row, and no load, area or mass."""

    name: str
    strands: int
    pitch: float
    roller_diameter: float
    inner_width: float
    plate_height: float
    transverse_pitch: float
    row: Row | None = field(default=None, compare=False, repr=False)

    @property
    def is_bush_chain(self) -> bool:
        return bool(self.row) and self.name[2:3] == "C"

    @property
    def is_ansi(self) -> bool:
        return bool(self.row) and self.name[2:4] in ("A-", "C-")

    def is_of_series(self, letter: str) -> bool:
        """A table has no column for the series: its letter stands in the name, as in 12B-1."""
        return letter in self.name

    @property
    def size(self) -> str:
        """The name without the strands."""
        return re.sub(r"-\d$", "", self.name)

    @property
    def designation(self) -> str:
        return (
            f"ISO 606 {self.name}"
            if self.row and re.fullmatch(r"\d\d[ABC]-\d", self.name) and self.row.checked != "not stated"
            else self.name
        )


@cached
def chains() -> tuple[Chain, ...]:
    return tuple(map(_chain, table("chains")))


@cached
def roller_chain(name: str, strands: int | None = None) -> Chain:
    """By any usual spelling: 12b-1, 12B1, DIN 8187 12B-1, 12B, or the ANSI number 60-2."""
    bare = re.sub(
        r"^(?:(?:DIN|ISO|BS|EN|R)(?:818[78]1?(?=\d\d[AB])|606|228)?|ANSI|ASA|NO|#|/|,|:)+", "", squeezed(name)
    )
    matches = []
    for chain in chains():
        assert chain.row
        family, ansi = squeezed(chain.size), chain.row.cells.get("ansi", "")
        stems = {family, family.lstrip("0"), ansi} - {""}
        if bare in stems:
            matches += [chain] if chain.strands == (strands or 1) else []
        elif bare in {f"{stem}{joint}{chain.strands}" for stem in stems for joint in ("", "X")}:
            matches.append(chain)
    if not matches:
        cure = suggestion(name, [chain.name for chain in chains()])
        cause = "chain = {value} is not in the table of chains. {advice}"
        raise InputError(cause, "chain", value=shown(name), advice=cure)
    if strands not in (None, matches[0].strands):
        cause = "strands = {strands} does not agree with the chain {name}. Leave it out."
        raise InputError(cause, "strands", strands=strands, name=matches[0].name)
    return matches[0]


def _chain(row: Row) -> Chain:
    name = row.text("name")
    strands = int(match[1]) if (match := re.search(r"-([1-3])$", name)) else 1
    sizes = [row.number(column) for column in ("pitch", "roller_diameter", "inner_width", "plate_height")]
    if min(sizes) <= 0 or sizes[1] >= sizes[0]:
        cause = "chains.csv, line {line}: sizes must be positive, and the roller below the pitch. Correct it."
        raise InputError(cause, line=row.line)
    pitch, roller, width, height = sizes
    return Chain(name, strands, pitch, roller, width, height, row.number("transverse_pitch") if strands > 1 else 0, row)


@cached
def strand_breaking_load(chain: Chain) -> float:
    """That of the chain of this size in one strand, or else an even share."""
    single = next((one for one in chains() if (one.size, one.strands) == (chain.size, 1)), chain)
    assert single.row
    return single.row.number("breaking_load") / single.strands


@cached
def roller_factor(chain: Chain) -> tuple[float, Row]:
    rows = table("chain_roller_factors")
    row = next((row for row in rows if row.text("name") == chain.size), rows[-1])
    return row.number("factor"), row


@cached
def strand_factor(strands: int) -> tuple[float, Row]:
    row = min(table("chain_strand_factors"), key=lambda row: abs(row.number("strands") - strands))
    return row.number("factor"), row


@cached
def _pressures(teeth: int) -> tuple[list[float], list[float], list[Row]]:
    column = f"z{min(max(teeth, 11), 25)}"
    rows = [row for row in table("chain_joint_pressure") if row.optional(column)]
    return [row.number("speed") for row in rows], [row.number(column) for row in rows], rows


def guide_pressure(speed: float, teeth: int) -> tuple[float, Row]:
    """p0 in MPa. Past the table it falls in step with fewer teeth, and inversely with the speed."""
    speeds, pressures, rows = _pressures(teeth)
    beyond = min(1.0, teeth / 11) * min(1.0, speeds[-1] / speed)
    return interpolated(speed, speeds, pressures) * beyond, rows[min(bisect(speeds, speed), len(rows) - 1)]


@cached
def _wear_factors() -> dict[float, list[Row]]:
    rows = table("chain_wear_factor")
    return {
        level: [r for r in rows if r.number("centre_pitches") == level]
        for level in sorted({r.number("centre_pitches") for r in rows})
    }


@cached
def friction_path_factor(centre_pitches: float, ratio: float) -> tuple[float, Row]:
    levels = _wear_factors()
    factors = [
        interpolated(ratio, *([r.number(c) for r in rows] for c in ("ratio", "factor"))) for rows in levels.values()
    ]
    nearest = min(levels, key=lambda level: abs(level - centre_pitches))
    return interpolated(centre_pitches, list(levels), factors), levels[nearest][0]


@cached
def lubrication_factor(state: str, speed: float) -> tuple[float, float, Row]:
    """The factor, and the highest chain speed that this state of lubrication allows."""
    row = next(row for row in table("chain_lubrication_factor") if row.text("name") == state)
    bands = [
        (top, row.number(c)) for top, c in ((4.0, "up_to_4"), (7.0, "up_to_7"), (1e3, "over_7")) if row.optional(c)
    ]
    return next((factor for top, factor in bands if speed <= top), bands[-1][1]), bands[-1][0], row


def lubrication_method(pitch: float, speed: float) -> tuple[str, Row]:
    row = min(table("chain_lubrication_method"), key=lambda row: abs(row.number("pitch") - pitch))
    if speed <= row.number("manual"):
        return ("by hand" if speed <= row.number("manual") / 2 else "drip"), row
    return ("oil bath" if speed <= row.number("bath") else "pressure spray"), row
