"""Duty groups of hoisting mechanisms, by their ISO 4301, FEM and GOST 25835 names."""

import re
from dataclasses import dataclass, field
from typing import Literal

from geomgen.errors import InputError, shown
from geomgen.messages import Message, as_message
from geomgen.standards.designations import squeezed
from geomgen.standards.tables import Row, cached, table

Rules = Literal["auto", "iso", "gost", "classic"]
RULE_BOOKS = {
    "iso": "ISO 4308 and FEM 1.001",
    "gost": "GOST 33710",
    "classic": "the former Gosgortekhnadzor rules",
}
_CLASSIC_DRUM, _CLASSIC_EQUALISER = 0.85, 0.8  # shares of a sheave's ratio
_HEAVIEST = 8


@dataclass(frozen=True)
class Duty:
    name: str  # to ISO 4301
    fem: str
    gost: str
    severity: str  # light to very heavy
    rules: str
    rope_factor: float
    layered_rope_factor: float
    drum_ratio: float
    sheave_ratio: float
    equaliser_ratio: float
    brake_reserve: float
    running_share: float
    row: Row = field(compare=False, repr=False)  # of the rope factor and the ratios
    gost_row: Row = field(compare=False, repr=False)  # of the brake's reserve

    @property
    def number(self) -> int:
        """1 to 8. A group that the user has added counts as the heaviest."""
        return int(self.name[1]) if re.fullmatch("M[1-8]", self.name) else _HEAVIEST

    @property
    def group_row(self) -> Row:
        return next(row for row in table("duty_groups") if row.text("name") == self.name)

    @property
    def amplifying_row(self) -> Row:
        return self._own_or_greatest("duty_amplifying_factors", "amplifying_factor")

    @property
    def starts_row(self) -> Row:
        return self._own_or_greatest("duty_starts", "starts_per_hour")

    def _own_or_greatest(self, name: str, column: str) -> Row:
        own = [row for row in table(name) if row.text("name") == self.name]
        return max(own or table(name), key=lambda row: row.number(column))

    @property
    def amplifying_factor(self) -> float:
        return self.amplifying_row.number("amplifying_factor")

    @property
    def fatigue_row(self) -> Row:
        """A component is taken to be in the group of its mechanism's number: E5 for M5."""
        return table("crane_fatigue")[self.number - 1]

    @property
    def marking(self) -> str:
        """For a sheet or a stamp, with the group's name in the rules that apply."""
        if self.rules == "classic":
            return Message("{group} ({severity})", group=self.name, severity=as_message(self.severity))
        return f"{self.name} (GOST {self.gost})" if self.rules == "gost" else self.name

    @property
    def hours(self) -> float:
        """The time of use that the group stands for under the full load."""
        grid = table("duty_grid_iso")
        group = self.name if any(row.text("group") == self.name for row in grid) else f"M{self.number}"
        rows = [row for row in grid if row.text("group") == group]
        return min(row.number("hours") * row.number("spectrum_factor") for row in rows if row.number("hours") > 200)


@cached
def duty_group(written: str, rules: Rules = "auto") -> Duty:
    """`auto` takes the rules of the system that the name belongs to."""
    name, system = _read(written)
    row = next(row for row in table("duty_groups") if row.text("name") == name)
    gost = next(one for one in table("gost_duty_groups") if one.text("name") == row.text("gost_group"))
    book = system if rules == "auto" else rules
    factor, source = row.number("rope_factor"), row
    layered = row.optional("layered_rope_factor") or factor
    drum, sheave = row.number("drum_ratio"), row.number("sheave_ratio")
    equaliser = row.number("gost_equaliser_ratio" if book == "gost" else "equaliser_ratio")
    severity = "hand" if squeezed(written) == "HAND" else gost.text("duty")
    if book == "classic":
        source = next(one for one in table("gost_rope_factors") if one.text("name") == severity)
        factor = layered = source.number("rope_factor")
        sheave = source.number("diameter_ratio")
        drum, equaliser = _CLASSIC_DRUM * sheave, _CLASSIC_EQUALISER * sheave
    names = name, row.text("fem_group"), gost.text("name"), severity, book
    use = gost.number("brake_reserve"), gost.number("running_share")
    return Duty(*names, factor, layered, drum, sheave, equaliser, *use, source, gost)


def _read(written: str) -> tuple[str, str]:
    """The ISO group, and the rules that go with the way it was named. FEM's 2m is not GOST's 2M."""
    match = re.fullmatch(r"\s*(ISO|FEM|GOST|ГОСТ)?(?:\s*(?:4301|1\.001|9\.511|25835))?\s*(.*)", written, re.IGNORECASE)
    prefix, text = ((match[1] or "").upper(), match[2].strip()) if match else ("", written)
    plain = squeezed(text)
    groups, gost = table("duty_groups"), table("gost_duty_groups")
    if any(plain == row.text("name") for row in groups):
        return plain, "gost" if prefix in ("GOST", "ГОСТ") else "iso"
    by_fem = {squeezed(row.text("fem_group")): row.text("name") for row in groups}
    by_gost = {row.text("name"): row.text("iso_group") for row in gost}
    reads_as_fem = prefix == "FEM" or (not prefix and (text.endswith("m") or plain not in by_gost))
    if reads_as_fem and plain in by_fem:
        return by_fem[plain], "iso"
    if not reads_as_fem and plain in by_gost:
        return by_gost[plain], "gost"
    by_word = {"HAND": groups[0].text("name")} | {squeezed(row.text("duty")): row.text("iso_group") for row in gost}
    if plain in by_word:
        return by_word[plain], "classic"
    cause = "duty = {value} is not a duty group."
    cure = "Write M1 to M8 (ISO), 1Dm to 5m (FEM), 1M to 6M (GOST), or hand, light, medium, heavy or very heavy."
    raise InputError(cause, "duty", cure=cure, value=shown(written))


def grid_cell(system: Literal["iso", "gost"], hours: float, spectrum: float) -> Row | None:
    """The classes and the group for a time of use and a load spectrum factor, if the standard has a group for them."""
    rows = table(f"duty_grid_{system}")
    use = min((row.number("hours") for row in rows if hours <= row.number("hours") * (1 + 1e-9)), default=None)
    fitting = (row for row in rows if row.number("hours") == use and spectrum <= row.number("spectrum_factor") + 1e-9)
    return min(fitting, key=lambda row: row.number("spectrum_factor"), default=None)
