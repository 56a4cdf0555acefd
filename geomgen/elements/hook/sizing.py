"""The kind `hook`."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from geomgen.calc import Calculation, rounded_up
from geomgen.calc.choices import named_row, without_effect
from geomgen.elements.hook import checks
from geomgen.elements.hook.checks import Trapezoid
from geomgen.elements.hook.laminated import design_laminated
from geomgen.elements.hook.parts import Hook, hook_figure, hook_part, nut_part
from geomgen.elements.hook.rating import check_rating, own_rating, tabled_rating, tabled_sections
from geomgen.elements.hook.shank import design_shank, undercut_of
from geomgen.elements.hook.spec import HookKeys, HookSpec
from geomgen.errors import InputError
from geomgen.mechanics.hoisting_loads import Loading, design_loading
from geomgen.mechanics.stresses import round_tension
from geomgen.parts.part import Later
from geomgen.registry import LIFTING_CAUTION, Kind
from geomgen.standards.hooks import Shank, shanks
from geomgen.standards.tables import Row, table

_PERMISSIBLE = 160.0  # MPa
_BOTTOM = 0.85  # a single hook's bottom section over its main one


@dataclass(frozen=True)
class _Candidate:
    shank: Shank
    throat: float
    main: Trapezoid
    bottom: Trapezoid
    row: Row | None  # of the table of forgings


def design_hook(
    keys: HookKeys,
    load: float,
    loading: Loading,
    calc: Calculation,
    *,
    seat_for: Callable[[Shank], float | None] = lambda shank: shank.diameter,
    longer: float = 0.0,
) -> Hook:
    """A forged hook or eye. `seat_for` gives a shank's plain diameter, if it can be mounted; `longer` is more neck."""
    if keys.type == "eye":
        without_effect(keys, "sling_angle", "on a closed eye", calc)
    classes = ("P", "S", "T", "V") if keys.strength_class == "auto" else (keys.strength_class,)
    usable = [(one, seat) for one in _candidates(keys, load) if (seat := seat_for(one.shank))]
    if not usable:
        raise InputError("load is past the table of thrust bearings for this hook's shank. Lower the load.", "load")

    def worked(chosen: _Candidate, seat: float, grade: str, page: Calculation, to_the_end: bool = True) -> Hook:
        strength = named_row("hook_classes", grade, "strength_class")
        shank = chosen.shank
        page.section("Size")
        page.state("Strength class", grade, source=strength, key="strength_class")
        _check_body(keys, chosen, grade, load, loading, page)
        hook = Hook(
            keys.type,
            chosen.throat,
            chosen.main,
            chosen.bottom,
            shank,
            undercut=undercut_of(shank),
            engaged=0.0,
            longer=rounded_up(longer),
            steel=strength.text("steel"),
            load=load,
            duty=loading.duty.marking,
            seat=seat,
            grip=rounded_up(1.5 * shank.neck),
        )
        return design_shank(hook, keys.shank_stress, strength, loading, page) if to_the_end or page.ok else hook

    def holds(option: tuple[_Candidate, float, str]) -> bool:
        worked(*option, trial := Calculation(), to_the_end=False)
        return trial.ok

    option = next(filter(holds, ((one, seat, grade) for grade in classes for one, seat in usable)), None)
    if option is None:
        if not (keys.number or keys.throat):
            largest = usable[-1][0].shank.number
            cause = "load = {load:.4g} kN is past the table of hooks in {name}: the largest that can be used is No."
            cure = "{largest}. Lower the load, or give a hook by its sizes."
            raise InputError(cause, "load", cure=cure, load=load / 1000.0, name=loading.duty.name, largest=largest)
        option = (*next((one for one in usable if _shank_holds(one[0].shank, load, keys)), usable[-1]), classes[0])
    hook = worked(*option, calc.of("hook"))
    if hook.contour.nose:
        calc.state("Opening", hook.contour.gap.length, "mm", source="from the contour", key="opening")
    calc.figure("The critical sections", partial(hook_figure, hook))
    return hook


def _shank_holds(shank: Shank, load: float, keys: HookKeys) -> bool:
    return round_tension(load, undercut_of(shank)) <= keys.shank_stress


def _candidates(keys: HookKeys, load: float) -> Iterator[_Candidate]:
    """From the smallest."""
    if keys.throat and keys.depth and keys.inner_width and keys.outer_width:
        main = Trapezoid(keys.depth, keys.inner_width, keys.outer_width)
        share = _BOTTOM if keys.type == "single" else 1.0
        bottom = Trapezoid(*(round(share * size, 1) for size in (main.depth, main.inner_width, main.outer_width)))
        # A ramshorn's critical section must lie wholly on its own side of the shank's axis.
        thickest = {"single": 1.1 * main.depth, "eye": 1.8 * main.depth}.get(keys.type) or min(
            0.92 * main.depth, 0.58 * (main.depth + keys.throat / 2)
        )
        suiting = [one for one in shanks().values() if one.neck <= min(thickest, 1.05 * keys.throat)]
        if not suiting:
            cause = "depth = {depth:g} mm is too little for any shank. Use a larger hook."
            raise InputError(cause, "depth", depth=main.depth)
        for shank in [one for one in suiting if one.neck >= 0.5 * main.depth] or suiting[-1:]:
            yield _Candidate(shank, keys.throat, main, bottom, None)
    elif keys.type == "eye":
        for shank in (one for one in shanks().values() if _shank_holds(one, load, keys)):
            for depth in (rounded_up(shank.neck * tenths / 20) for tenths in range(12, 27)):
                ring = Trapezoid(depth, depth, rounded_up(0.8 * depth))
                yield _Candidate(shank, rounded_up(2 * shank.neck, 5), ring, ring, None)
    else:
        name = f"hooks_{keys.type}"
        for row in [named_row(name, keys.number, "number")] if keys.number else table(name):
            main, bottom = tabled_sections(keys.type, row)
            yield _Candidate(shanks()[row.text("name")], row.number("a1"), main, bottom, row)


def _check_body(
    keys: HookKeys, chosen: _Candidate, grade: str, load: float, loading: Loading, calc: Calculation
) -> None:
    throat = chosen.throat
    main = chosen.main
    if chosen.row:
        calc.state("Hook number", chosen.shank.number, source=chosen.row, key="number")
        check_rating(load, tabled_rating(chosen.shank.number, grade, loading, calc), loading, calc)
    source = chosen.row or ("given" if keys.throat else "own size")
    calc.state("Throat", throat, "mm", symbol="D", source=source, key="throat")
    calc.state("Depth of the section", main.depth, "mm", symbol="h", source=source, key="depth")
    calc.state("Its inner width", main.inner_width, "mm", symbol="b_i", source=source, key="inner_width")
    calc.state("Its outer width", main.outer_width, "mm", symbol="b_o", key="outer_width")
    limit = keys.permissible_stress or calc.assume("Permissible stress", _PERMISSIBLE, "MPa", why="a forging")
    if keys.type == "single":
        stress = checks.check_single(load, throat, main, chosen.bottom, keys.sling_angle, limit, calc)
    elif keys.type == "ramshorn":
        stress = checks.check_ramshorn(load, throat, main, keys.sling_angle, limit, calc)
    else:
        stress = checks.check_eye(load, throat, main, limit, calc)
    if not chosen.row:
        calc.section("Rating in this duty")
        check_rating(load, own_rating(keys.type, main.depth, grade, load, stress, loading, calc), loading, calc)


def size(spec: HookSpec, calc: Calculation) -> list[Later]:
    calc.section("Duty")
    loading = design_loading(spec, calc)
    if spec.type == "laminated":
        return design_laminated(spec, spec.load, loading, calc.of("hook"))
    if spec.type == "eye" and not spec.throat and not _shank_holds([*shanks().values()][-1], spec.load, spec):
        cause = "load = {load:.4g} kN is past the table of shanks. Lower the load."
        raise InputError(cause, "load", load=spec.load / 1000.0)
    hook = design_hook(spec, spec.load, loading, calc)
    return [Later("hook", partial(hook_part, hook)), Later("hook-nut", partial(nut_part, hook))]


KIND = Kind(
    HookSpec, size, "Crane hook", "A single, ramshorn or laminated hook, or a load eye", caution=LIFTING_CAUTION
)
