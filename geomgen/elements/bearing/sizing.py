"""The kind `bearing`."""

from dataclasses import replace
from functools import partial
from typing import ClassVar, Literal

from geomgen.calc import Calculation, formula
from geomgen.calc.choices import without_effect
from geomgen.components.bearings import life as bearing_life
from geomgen.components.bearings.life import BearingDuty, carries, lightest_of, rate_bearing
from geomgen.components.bearings.pairs import INDUCED_SHARE, pair_duties
from geomgen.components.bearings.part import bearing_part
from geomgen.components.shafts.duty import BearingFactors, ShaftSize
from geomgen.errors import InputError, blaming
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import Force, Hours, Number, Speed, Text
from geomgen.parts import marks, space
from geomgen.parts.assembly import Assembly, Projection
from geomgen.parts.part import Later, Part
from geomgen.registry import Kind
from geomgen.standards.bearings import Bearing, BearingType, bearings, find_bearing, largest_fillet

_MATCHED_SPEED = 0.8  # of the single bearing's limit, as makers give it


class Partner(Table):
    """The other bearing of an angular-contact or tapered pair. The outer axial force relieves it."""

    radial_load: Force = key("Its radial load", symbol="F_r2", least=0, most=1e8)
    bearing: Text = key("Its designation; the same bearing if left out", "")
    dynamic_rating: Force | None = key("Its maker's C, in place of the table's", None, least=100, most=1e8)


class _BearingKeys(Table):
    radial_load: Force = key("Radial load", 0, symbol="F_r", least=0, most=1e8)
    axial_load: Force = key("Axial load; of a pair, the outer force, which this one takes", 0, least=0, most=1e8)
    speed: Speed = key("Speed; 0 for a bearing at rest", symbol="n", least=0, most=100000)
    life: Hours = key("Life wanted", 10000, symbol="L_h", least=1, most=1e6)
    type: BearingType = key("Type to choose from", "deep-groove")
    bore: ShaftSize | None = key("Bore; the smallest that will do if left out", None, symbol="d", least=10, most=200)
    bearing: Text = key("Designation, such as 6208; chosen if left out", "")
    dynamic_rating: Force | None = key("The maker's C, in place of the table's", None, least=100, most=1e8)
    static_rating: Force | None = key("The maker's C0, in place of the table's", None, least=100, most=1e8)
    lubricant: Literal["grease", "oil"] = key("Lubricant, which sets the limiting speed", "grease")
    limiting_speed: Speed | None = key("The maker's limiting speed, in place of the table's", None, least=1, most=1e6)
    partner: Partner | None = key("The other bearing of an angular-contact or tapered pair", None)
    induced_share: Number = key("Induced axial force as a share of Fr / Y", INDUCED_SHARE, least=0.4, most=0.7)
    arrangement: Literal["single", "matched"] = key(
        "Matched: two angular-contact bearings side by side, back to back or face to face", "single"
    )


class BearingSpec(BearingFactors, _BearingKeys, Spec):
    """Method: the basic rating life of ISO 281 with P = X Fr + Y Fa, and the static safety of ISO 76, within the
    limiting speed. The shock factor counts in both. Without a designation, the lightest series on the smallest bore
    that passes is taken. In a pair, each bearing induces an axial force of 0.5 Fr / Y, and the radial loads are those
    at the pressure centres.

    Limits: bores of 10 to 200 mm. The ratings and limiting speeds are the least of several makers', so that an ordinary
    bearing meets them; a higher rating that you give is written into its order. A rubbing seal in the designation
    lowers the speed to 0.6 of that in grease. Dirt, preload and the least load are not checked. Cylindrical bearings
    are of type NU and take no axial load. The solid's inner sizes are in usual proportion, and it has no cage.
    """

    kind: ClassVar[str] = "bearing"

    def check(self) -> None:
        if not (self.radial_load or self.axial_load):
            raise InputError("radial_load is missing, and there is no axial load. Give at least one.", "radial_load")
        if not self.bearing and (self.dynamic_rating or self.static_rating or self.limiting_speed):
            raise InputError("bearing is missing, and a maker's rating needs it. Give its designation.", "bearing")
        if self.partner and self.arrangement == "matched":
            raise InputError("partner is given for a matched set, which needs none. Leave one out.", "partner")


@formula("C", "N", "ISO 281")
def matched_rating(C_1: float) -> float:
    """Dynamic load rating of the two together"""
    return 2**0.7 * C_1


def size(spec: BearingSpec, calc: Calculation) -> list[Later]:
    duty = spec.bearing_duty(spec.radial_load, spec.axial_load, spec.speed, spec.life)
    duty = replace(duty, in_oil=spec.lubricant == "oil")
    _warn_of_idle_keys(spec, calc)
    calc = calc.of("bearing")
    candidates = _candidates(spec)
    _refuse_wrong_type(spec, candidates[0])
    calc.section("Bearing")
    if spec.partner:
        chosen = _rate_pair(spec, spec.partner, candidates, duty, calc)
    elif spec.arrangement == "matched":
        chosen = [calc.choose(candidates, lambda one, trial: _rate_matched(one, duty, trial))]
    else:
        chosen = [lightest_of(candidates, duty, calc)]
        _list_alternatives(chosen[0], duty, calc)
        if chosen[0].is_one_way:
            calc.warn("This type needs a partner, whose induced force is not counted here. Give `partner` to count it.")
    for name in ("bore", "outer_diameter", "width"):
        calc.result(name, getattr(chosen[0], name), "mm")
    calc.state("Least diameter of the shaft's shoulder", chosen[0].shoulder, "mm", symbol="d_a", key="shoulder")
    named = zip(("bearing", "partner"), dict.fromkeys(chosen), strict=False)
    return [Later(name, partial(_drawn, name, one)) for name, one in named]


def _candidates(spec: BearingSpec) -> list[Bearing]:
    if not spec.bearing:
        found = [one for one in bearings(spec.type) if spec.bore in (None, one.bore)]
        if not found:
            nearest = min((one.bore for one in bearings(spec.type)), key=lambda bore: abs(bore - (spec.bore or 0)))
            cause = "bore = {bore:g} mm is no {type} bearing's. The nearest is {nearest:g}."
            raise InputError(cause, "bore", bore=spec.bore, type=spec.type, nearest=nearest)
        return found
    with blaming("bearing"):
        one = find_bearing(spec.bearing)
    for name in ("bore", "type"):
        if name in spec.model_fields_set and getattr(spec, name) != getattr(one, name):
            cause = "{name} does not agree with the bearing {name2}. Leave one out."
            raise InputError(cause, name, name=name, name2=one.name)
    ratings = spec.dynamic_rating or one.dynamic_rating, spec.static_rating or one.static_rating
    if speed := spec.limiting_speed:
        one = replace(one, grease_speed=speed, oil_speed=speed)
    return [replace(one, dynamic_rating=ratings[0], static_rating=ratings[1])]


def _warn_of_idle_keys(spec: BearingSpec, calc: Calculation) -> None:
    if not spec.partner:
        without_effect(spec, "induced_share", "without a partner", calc)
    if not spec.speed:
        names = "life lubricant limiting_speed temperature_factor reliability_factor"
        without_effect(spec, names, "on a bearing at rest", calc)
    elif spec.limiting_speed:
        without_effect(spec, "lubricant", "where the limiting speed is given", calc)


def _refuse_wrong_type(spec: BearingSpec, sample: Bearing) -> None:
    wrong = {
        "axial_load": sample.type == "cylindrical" and spec.axial_load,
        "radial_load": sample.type == "thrust" and spec.radial_load,
        "partner": spec.partner and not sample.is_one_way,
        "arrangement": spec.arrangement == "matched" and sample.type != "angular-contact",
    }
    if name := next((name for name, is_wrong in wrong.items() if is_wrong), None):
        cause = "{name} does not go with a {type} bearing. Leave it out, or use another type."
        raise InputError(cause, name, name=name, type=sample.type)


def _rate_pair(
    spec: BearingSpec, partner: Partner, candidates: list[Bearing], duty: BearingDuty, calc: Calculation
) -> list[Bearing]:
    with blaming("partner.bearing"):
        named = find_bearing(partner.bearing) if partner.bearing else None
    if named and not named.is_one_way:
        cause = "partner.bearing = {name} is neither angular-contact nor tapered. Name one that is."
        raise InputError(cause, "partner.bearing", name=named.name)
    duties = duty, replace(duty, radial=partner.radial_load, axial=0.0)

    def rated(one: Bearing, trial: Calculation) -> list[Bearing]:
        other = named or one
        pair = [one, replace(other, dynamic_rating=partner.dynamic_rating or other.dynamic_rating)]
        loaded = pair_duties(pair, duties, "12", trial, spec.induced_share)
        rate_bearing(pair[0], loaded[0], trial)
        trial.result("axial_load", loaded[0].axial, "N")
        second = trial.of("bearing" if pair[0] == pair[1] else "partner").within("partner", "Its partner")
        rate_bearing(pair[1], loaded[1], second)
        second.result("axial_load", loaded[1].axial, "N")
        return pair

    return calc.choose(candidates, rated)


def _rate_matched(bearing: Bearing, duty: BearingDuty, calc: Calculation) -> Bearing:
    """As one double-row bearing of 40°."""
    bearing_life.state_bearing(bearing, calc)
    if duty.speed:
        rating = calc.step(matched_rating, "dynamic_rating", C_1=bearing.dynamic_rating)
        x, y = (0.57, 0.93) if duty.axial > bearing.row.number("e") * duty.radial else (1.0, 0.55)
        load = calc.step(bearing_life.equivalent_load, "equivalent_load", X=x, F_r=duty.radial, Y=y, F_a=duty.axial)
        bearing_life.check_life(rating, bearing.type, load, duty, calc)
        bearing_life.check_speed(bearing, duty, calc, _MATCHED_SPEED)
    bearing_life.check_static(2 * bearing.static_rating, 1.0, 2 * bearing.row.number("y0"), duty, calc)
    return bearing


def _list_alternatives(chosen: Bearing, duty: BearingDuty, calc: Calculation) -> None:
    rows = []
    for one in bearings(chosen.type):
        if one.bore == chosen.bore and one.name != chosen.name:
            life = rate_bearing(one, duty, Calculation())
            rows.append((one.name, one.outer_diameter, one.dynamic_rating, life, carries(one, duty)))
    if rows:
        calc.table("Other series on this bore", ("Bearing", "D, mm", "C, N", "Life, h", "Passes"), rows)


def _drawn(name: str, bearing: Bearing) -> Part:
    part = bearing_part(bearing)
    assert isinstance(part.shape, Assembly)
    outer = 0.5j * bearing.outer_diameter
    sizes = (
        marks.diameter(0, bearing.bore),
        marks.diameter(bearing.width, bearing.outer_diameter, "right"),
        marks.LinearSize(complex(0, -bearing.bore / 2), bearing.width - outer),
    )
    table = (
        ("Dynamic rating C", f"{bearing.dynamic_rating / 1e3:g} kN"),
        ("Static rating C0", f"{bearing.static_rating / 1e3:g} kN"),
        ("Shaft's shoulder, least", f"⌀{bearing.shoulder:g}"),
        ("Housing's shoulder, most", f"⌀{bearing.housing_shoulder:g}"),
        ("Fillet, most", f"R{largest_fillet(bearing):g}"),
    )
    shape = replace(part.shape, projections=(Projection(space.looking(space.Z, space.X), True, sizes),))
    notes = ("A bought part. Its inner sizes are for illustration only.",)
    return replace(part, name=name, title=f"{part.title} {bearing.name}", shape=shape, table=table, notes=notes)


KIND = Kind(BearingSpec, size, "Rolling bearing", "A rolling bearing or a pair: choice, ISO 281 life and static safety")
