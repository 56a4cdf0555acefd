"""The forgings that a job leaves to choose from, each series from its smallest."""

from collections.abc import Iterator
from dataclasses import astuple

from geomgen.calc import Proportion, rounded_up
from geomgen.calc.choices import named_row
from geomgen.elements.hook.layout import Forging, Trapezoid, tabled_sections, undercut_of
from geomgen.elements.hook.spec import HookKeys
from geomgen.errors import InputError
from geomgen.mechanics.stresses import round_tension
from geomgen.standards.hooks import Shank, shanks
from geomgen.standards.tables import table

_BOTTOM = Proportion("Bottom section of a single hook of your own", {"main section": 0.85}, step=0)
_THINNEST_NECK = Proportion("Thinnest neck of a hook of your own", {"depth": 0.5}, step=0)
_NECK_FOR_THROAT = Proportion("Thickest neck of a hook of your own, for its throat", {"throat": 1.05}, step=0)
_SINGLE_NECK = Proportion("Thickest neck of a single hook of your own", {"depth": 1.1}, step=0)
_EYE_NECK = Proportion("Thickest neck of an eye of your own", {"depth": 1.8}, step=0)
_RAMSHORN_NECK = Proportion("Thickest neck of a ramshorn of your own", {"depth": 0.92}, step=0)
_BETWEEN_HORNS = Proportion("Thickest neck that leaves each horn its whole section", {"back": 0.58}, step=0)
_EYE_THROAT = Proportion("Throat of an eye", {"neck": 2}, step=5)
_EYE_BACK = Proportion("Outer width of an eye's section", {"depth": 0.8})
_EYE_DEPTHS = range(12, 27)  # in twentieths of the neck


def shank_holds(shank: Shank, load: float, keys: HookKeys) -> bool:
    return round_tension(load, undercut_of(shank)) <= keys.shank_stress


def forgings_for(keys: HookKeys, load: float) -> Iterator[Forging]:
    if keys.throat and keys.depth and keys.inner_width and keys.outer_width:
        yield from _own_forgings(keys.type, keys.throat, Trapezoid(keys.depth, keys.inner_width, keys.outer_width))
    elif keys.type == "eye":
        for shank in (shank for shank in shanks().values() if shank_holds(shank, load, keys)):
            for depth in (rounded_up(shank.neck * share / 20) for share in _EYE_DEPTHS):
                ring = Trapezoid(depth, depth, _EYE_BACK(depth))
                yield Forging(shank, _EYE_THROAT(shank.neck), ring, ring)
    else:
        name = f"hooks_{keys.type}"
        for row in [named_row(name, keys.number, "number")] if keys.number else table(name):
            yield Forging(shanks()[row.text("name")], row.number("a1"), *tabled_sections(keys.type, row), row)


def _own_forgings(kind: str, throat: float, main: Trapezoid) -> list[Forging]:
    """The given body, with each shank that suits it."""
    bottom = Trapezoid(*(round(_BOTTOM(size) if kind == "single" else size, 1) for size in astuple(main)))
    thickest = {
        "single": _SINGLE_NECK(main.depth),
        "eye": _EYE_NECK(main.depth),
        "ramshorn": min(_RAMSHORN_NECK(main.depth), _BETWEEN_HORNS(main.depth + throat / 2)),
    }[kind]
    suiting = [shank for shank in shanks().values() if shank.neck <= min(thickest, _NECK_FOR_THROAT(throat))]
    if not suiting:
        cause = "depth = {depth:g} mm is too little for any shank. Use a larger hook."
        raise InputError(cause, "depth", depth=main.depth)
    stout = [shank for shank in suiting if shank.neck >= _THINNEST_NECK(main.depth)]
    return [Forging(shank, throat, main, bottom) for shank in stout or suiting[-1:]]
