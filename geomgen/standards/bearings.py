"""Rolling bearings: radial ones of five types, and thrust ball bearings."""

import re
from dataclasses import dataclass, field, replace
from typing import Literal, cast

from geomgen.errors import InputError, shown, suggestion
from geomgen.standards.designations import squeezed
from geomgen.standards.tables import Row, cached, interpolated, table

BearingType = Literal["deep-groove", "angular-contact", "cylindrical", "tapered", "spherical", "thrust"]
# Seals, cages and clearances change neither the sizes nor, here, the load ratings.
_SUFFIX = re.compile(r"(2?RS[H1R]?|2?Z|ZZ|2?RZ|E?C[A-Z]*|E1?|J2?|A|M|P|TN9?|C[2-5]|/.*)*")
_RUBBING_SEAL = re.compile(r"RS")
_SEALED_SHARE = 0.6  # of the speed with grease that a rubbing seal leaves
_LEAST_SPEED_FACTOR = 100_000  # rpm × mm of mean diameter, for a table that gives no speeds: any type reaches it


@dataclass(frozen=True)
class Bearing:
    name: str
    type: BearingType
    series: str
    bore: float
    outer_diameter: float
    width: float  # overall: T of a tapered bearing, H of a thrust bearing
    corner_radius: float
    shoulder: float  # the least diameter of the shaft's abutment
    housing_shoulder: float  # the largest bore of the housing's
    dynamic_rating: float
    static_rating: float
    mass: float
    grease_speed: float  # the limiting speeds, in rpm
    oil_speed: float
    row: Row = field(compare=False, repr=False)

    @property
    def has_balls(self) -> bool:
        return self.type in ("deep-groove", "angular-contact", "thrust")

    @property
    def is_one_way(self) -> bool:
        """Takes thrust in one sense only and makes some of its own, so it needs a partner."""
        return self.type in ("angular-contact", "tapered")

    @property
    def inner_width(self) -> float:
        return self.row.number("width") if self.type == "tapered" else self.width

    @property
    def outer_width(self) -> float:
        return self.row.number("cup_width") if self.type == "tapered" else self.width

    @property
    def pressure_offset(self) -> float:
        """From the middle to where the load meets the axis, away from the outer ring's back face."""
        return self.row.number("pressure_centre") - self.width / 2 if self.is_one_way else 0.0


@cached
def bearings(type: BearingType | None = None) -> tuple[Bearing, ...]:
    """By bore, and on each bore the weakest first."""
    found = [_bearing(row, cast(BearingType, row.text("type")), "total_width") for row in table("bearings")]
    if type in (None, "thrust"):
        found += [_bearing(row, "thrust", "height") for row in table("thrust_bearings")]
    wanted = (one for one in found if type in (None, one.type))
    return tuple(sorted(wanted, key=lambda one: (one.bore, one.dynamic_rating)))


def bearing_bores(type: BearingType = "deep-groove") -> list[float]:
    return sorted({one.bore for one in bearings(type)})


def find_bearing(name: str) -> Bearing:
    """By its designation, such as 6208, 6208-2RS, NU 208 or 7208 B."""
    typed = squeezed(name)
    for one in sorted(bearings(), key=lambda one: -len(one.name)):
        stem = squeezed(one.name).removesuffix("B")
        if typed.startswith(stem) and _SUFFIX.fullmatch(typed[len(stem) :].removeprefix("B" * one.name.endswith("B"))):
            sealed = round(_SEALED_SHARE * one.grease_speed, -1)
            is_sealed = _RUBBING_SEAL.search(typed)
            return replace(one, grease_speed=sealed, oil_speed=sealed) if is_sealed else one
    cause = "The bearing {value} is not in the table. {suggestion}"
    raise InputError(cause, value=shown(name), suggestion=suggestion(typed, (b.name for b in bearings())))


def deep_groove_factors(relative_load: float) -> tuple[float, float, float, Row]:
    """e, X and Y of ISO 281 at f0 Fa / C0, with the nearest row."""
    rows = table("bearing_factors")
    loads = [row.number("relative_axial_load") for row in rows]
    e, x, y = (interpolated(relative_load, loads, [row.number(name) for row in rows]) for name in "exy")
    return e, x, y, min(rows, key=lambda row: abs(row.number("relative_axial_load") - relative_load))


def largest_fillet(bearing: Bearing) -> float:
    """Of the shoulder that the bearing stands against (DIN 5418)."""
    rows = [row for row in table("bearing_shoulders") if row.number("corner_radius") <= bearing.corner_radius]
    return rows[-1].number("largest_fillet") if rows else bearing.corner_radius


def _bearing(row: Row, type: BearingType, overall: str) -> Bearing:
    mean = (row.number("bore") + row.number("outer_diameter")) / 2
    grease_speed = row.optional("limiting_speed") or round(_LEAST_SPEED_FACTOR / mean, -1)
    return Bearing(
        name=row.text("name"),
        type=type,
        series=row.text("series"),
        bore=row.number("bore"),
        outer_diameter=row.number("outer_diameter"),
        width=row.optional(overall) or row.number("width"),
        corner_radius=row.number("corner_radius"),
        shoulder=row.number("shoulder"),
        housing_shoulder=row.number("housing_shoulder"),
        dynamic_rating=row.number("dynamic_rating"),
        static_rating=row.number("static_rating"),
        mass=row.number("mass"),
        grease_speed=grease_speed,
        oil_speed=row.optional("limiting_speed_oil") or grease_speed,
        row=row,
    )
