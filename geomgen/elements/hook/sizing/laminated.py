"""Sizing a laminated hook: the smallest of the table that holds, with the least depth that does."""

from functools import partial

from geomgen.calc import Calculation, Proportion
from geomgen.calc.choices import named_row
from geomgen.components.bushes import loaded_bush
from geomgen.elements.hook.checks.body import LARGER_HOOK, check_single
from geomgen.elements.hook.checks.rating import RATING_ROUNDING, check_rating
from geomgen.elements.hook.layout import PlatePack, Trapezoid
from geomgen.elements.hook.layout.contour import single_contour
from geomgen.elements.hook.spec import HookKeys
from geomgen.errors import InputError
from geomgen.inputs.units import GRAVITY
from geomgen.mechanics.hoisting_loads import Loading, permissible_stress
from geomgen.mechanics.stresses import thick_eye_stress
from geomgen.standards.tables import Row, table

_PERMISSIBLE = 120.0  # MPa
_BUSH_PRESSURE = 70.0  # MPa under the design load, steel that rocks on steel; our own
_LEAST_DEPTH = Proportion("Least depth of a laminated hook's section", {"throat": 0.9}, step=10)
_MOST_DEPTH = Proportion("Greatest depth of a laminated hook's section", {"throat": 1.8}, step=0)
_BOTTOM_DEPTH = Proportion("Depth of a laminated hook's bottom section", {"depth": 0.9}, step=0)
_BUSH_SEAT = Proportion("Outer diameter of a laminated hook's bush", {"bore": 1.15}, step=5)


def design_laminated(keys: HookKeys, load: float, loading: Loading, calc: Calculation) -> PlatePack:
    design = partial(_pack_of, keys, load, loading)
    if keys.number:
        return design(named_row("hooks_laminated", keys.number, "number"), calc)
    rows = table("hooks_laminated")
    rated = [row for row in rows if load <= RATING_ROUNDING * GRAVITY * row.number("capacity")]
    if not rated:
        cause = "load = {load:.4g} kN is past the table of laminated hooks, which ends at {capacity:g} t."
        most = rows[-1].number("capacity")
        raise InputError(cause, "load", cure="Use two hooks.", load=load / 1e3, capacity=most / 1e3)
    return calc.choose(rated, design)


def _pack_of(keys: HookKeys, load: float, loading: Loading, row: Row, calc: Calculation) -> PlatePack:
    calc.section("Size")
    calc.state("Laminated hook", row.text("name"), source=row, key="number")
    rating = calc.state("Rated load", GRAVITY * row.number("capacity"), "N", source=row, key="rated_load")
    check_rating(load, rating, loading, calc)
    throat = calc.state("Throat", 2 * row.number("a1"), "mm", symbol="D", source=row, key="throat")
    thickness = calc.state("Thickness of the pack", row.number("b1"), "mm", symbol="b", source=row, key="inner_width")
    limit = keys.permissible_stress or calc.assume("Permissible stress", _PERMISSIBLE, "MPa", why="rolled plate")
    most = permissible_stress("S355J2", "w2", loading, calc)

    def of_depth(depth: float, trial: Calculation) -> float:
        trial.state("Depth of the section", depth, "mm", symbol="h", source="for the stress", key="depth")
        main, bottom = (Trapezoid(size, thickness, thickness) for size in (depth, _BOTTOM_DEPTH(depth)))
        stress = loading.stress(check_single(load, throat, main, bottom, keys.sling_angle, limit, trial), trial)
        trial.check("body in this duty", stress, "MPa", at_most=most, cure=LARGER_HOOK, id="body_fatigue")
        return depth

    depths = range(round(calc.proportion(_LEAST_DEPTH, throat)), round(calc.proportion(_MOST_DEPTH, throat)), 10)
    depth = calc.choose(map(float, depths), of_depth)
    calc.section("Eye")
    bore = row.number("d1")
    neck = row.number("g1")
    seat = calc.proportion(_BUSH_SEAT, bore)
    stress = loading.stress(calc.step(thick_eye_stress, "eye_stress", F=load, d=seat, t=thickness, B=neck), calc)
    calc.check("eye", stress, "MPa", at_most=min(most, loading.factor * limit), cure=LARGER_HOOK, id="eye")
    force = loading.on(load, calc)
    bush = loaded_bush(
        bore, thickness, force, calc.of("hook-bush"), most=_BUSH_PRESSURE, cure=LARGER_HOOK, name="bush", id="bush"
    )
    contour = single_contour(throat, neck, depth, calc.proportion(_BOTTOM_DEPTH, depth))
    contour = contour.raised(max(row.number("l1"), contour.top + seat))
    calc.state("Opening", contour.gap.length, "mm", source="from the contour", key="opening")
    return PlatePack(row, contour, bush, seat, load, loading.duty.marking)
