"""Where the sprockets stand, and how many links go round them."""

from cmath import rect
from dataclasses import dataclass, replace
from math import ceil, pi

from geomgen.calc import Calculation, Message
from geomgen.errors import InputError
from geomgen.machines.chain_drive.loop import ChainPath, PathWheel, loop_round, solved
from geomgen.machines.chain_drive.spec import ChainDriveSpec
from geomgen.mechanics.chains import formulas
from geomgen.parts.geometry import cross, dot, unit
from geomgen.standards.chains import MOST_LINKS

_CLEARANCE = 0.4  # pitches that a tip stands above the pitch circle, with a little room


@dataclass(frozen=True)
class ChainLayout:
    loop: ChainPath
    links: int
    centre_distance: float

    def wheel(self, name: str) -> PathWheel:
        return next(wheel for wheel in self.loop.wheels if wheel.name == name)

    def wrap(self, name: str) -> float:
        return self.loop.wraps[self.loop.wheels.index(self.wheel(name))]


def further_names(spec: ChainDriveSpec) -> list[str]:
    names = [one.name or f"{one.type}{number}" for number, one in enumerate(spec.sprockets, 1)]
    for name in names:
        if names.count(name) > 1 or name in ("driver", "driven", "assembly", "chain"):
            cause = "sprockets uses the name {name}, which is taken. Give each its own."
            raise InputError(cause, "sprockets", name=name)
    return names


def lay_out(spec: ChainDriveSpec, pitch: float, z1: int, z2: int, calc: Calculation) -> ChainLayout:
    d1 = calc.step(formulas.pitch_diameter, symbol="d_01", label="Pitch diameter of the driver", p=pitch, z=z1)
    d2 = calc.step(formulas.pitch_diameter, symbol="d_02", label="Pitch diameter of the driven sprocket", p=pitch, z=z2)
    least = (d1 + d2) / 2 + 2 * _CLEARANCE * pitch
    wanted = spec.centre_distance
    if wanted is None and not spec.links:
        wanted = calc.assume(
            "Centre distance wanted",
            max(40 * pitch, 1.2 * abs(d2 - d1)),
            "mm",
            symbol="a_0",
            why="40 pitches, or a wrap of 130°",
        )
    if wanted is not None and wanted < least and (spec.sprockets or not spec.links):
        cause = "centre_distance = {wanted:g} mm lets the sprockets collide. Use {least} mm or more."
        raise InputError(cause, "centre_distance", wanted=wanted, least=ceil(least))
    driver = PathWheel("driver", 0j, d1 / 2, z1)
    driven = PathWheel("driven", rect(wanted or least, spec.incline), d2 / 2, z2)
    if spec.sprockets:
        return _with_further(spec, pitch, _in_order(spec, pitch, driver, driven), calc)
    fewest = formulas.links_for(least, pitch, z1, z2) + 0.01
    if spec.links and spec.links < fewest:
        cause = "links = {links} do not reach round both sprockets. Use {fewest} or more."
        raise InputError(cause, "links", links=spec.links, fewest=2 * ceil(fewest / 2))
    links = spec.links or max(
        2 * round(calc.step(formulas.links_for, a0=wanted, p=pitch, z1=z1, z2=z2) / 2), 2 * ceil(fewest / 2)
    )
    _state_links(spec, links, calc)
    distance = calc.step(formulas.centre_distance, "centre_distance", X=links, p=pitch, z1=z1, z2=z2)
    loop = loop_round((driver, replace(driven, centre=rect(distance, spec.incline))), 0)
    assert isinstance(loop, ChainPath)
    calc.step(formulas.wrap_angle, "wrap", d01=d1, d02=d2, a=distance)
    return ChainLayout(loop, links, distance)


def _state_links(spec: ChainDriveSpec, links: int, calc: Calculation) -> None:
    if links > MOST_LINKS:
        cause = "centre_distance needs {links} links, and the limit is {most_links}. Shorten it, or use a larger chain."
        raise InputError(cause, "centre_distance", links=links, most_links=MOST_LINKS)
    calc.state("Links", links, symbol="X", source="given" if spec.links else "an even number", key="links")
    if links % 2:
        calc.warn("{links} links need a cranked link, which carries a fifth less. Prefer an even number.", links=links)


def _in_order(spec: ChainDriveSpec, pitch: float, driver: PathWheel, driven: PathWheel) -> list[PathWheel]:
    """Counter-clockwise: the driver, those below the line of centres, the driven sprocket, those above."""
    way = unit(driven.centre)
    below = list[PathWheel]()
    above = list[PathWheel]()
    for name, one in zip(further_names(spec), spec.sprockets, strict=True):
        wheel = PathWheel(
            name,
            complex(one.x, one.y),
            formulas.pitch_diameter(pitch, one.teeth) / 2,
            one.teeth,
            -1 if one.side == "outside" else 1,
        )
        if one.side == "auto":
            share = dot(wheel.centre, way) / abs(driven.centre)
            beyond = abs(cross(way, wheel.centre)) - (driver.radius + (driven.radius - driver.radius) * share)
            # Across a span it could push either way: its centre tells from which side it comes.
            wheel = replace(wheel, sense=-1 if 0 < beyond < wheel.radius and 0 < share < 1 else 1)
        (above if cross(way, wheel.centre) > 0 else below).append(wheel)
    return [
        driver,
        *sorted(below, key=lambda w: dot(w.centre, way)),
        driven,
        *sorted(above, key=lambda w: -dot(w.centre, way)),
    ]


def _with_further(spec: ChainDriveSpec, pitch: float, wheels: list[PathWheel], calc: Calculation) -> ChainLayout:
    """The tensioner, or else the driven sprocket, moves until a whole number of links is taut."""
    given = loop_round(wheels, _CLEARANCE * pitch)
    if isinstance(given, str):
        cause = "sprockets do not give a loop: {given}. Move it, or change its side."
        raise InputError(cause, "sprockets", given=given)
    exact = calc.state(
        "Links along the spans and round the wraps", given.links(pitch), symbol="X_0", source="from the layout"
    )
    names = further_names(spec)
    mover = next((name for name, one in zip(names, spec.sprockets, strict=True) if one.type == "tensioner"), "driven")
    index = [wheel.name for wheel in wheels].index(mover)
    way = unit(wheels[index].centre) if mover == "driven" else unit(given.arc_on(index).at(0.5) - wheels[index].centre)

    def moved(travel: float) -> ChainPath | str:
        return loop_round(
            [replace(w, centre=w.centre + way * travel) if w.name == mover else w for w in wheels], _CLEARANCE * pitch
        )

    def taut_with(links: int) -> tuple[float, ChainPath] | None:
        def error(travel: float) -> float:
            loop = moved(travel)
            return travel if isinstance(loop, str) else loop.links(pitch) - links

        travel = solved(error, -40 * pitch, 40 * pitch)
        loop = moved(travel)
        return (travel, loop) if isinstance(loop, ChainPath) and abs(loop.links(pitch) - links) < 1e-4 else None

    longer = 2 * ceil(exact / 2)
    options = {
        links: fit for links in ([spec.links] if spec.links else [longer, longer - 2]) if (fit := taut_with(links))
    }
    if not options:
        culprit = "links" if spec.links else "sprockets"
        cause = "{culprit} cannot be made taut by moving {mover}: the loop takes {exact:.1f} links."
        raise InputError(cause, culprit, cure="Change the positions.", culprit=culprit, mover=mover, exact=exact)
    links = min(options, key=lambda links: abs(options[links][0]))
    travel, loop = options[links]
    _state_links(spec, links, calc)
    calc.state(Message("Move of {mover} that makes the chain taut", mover=mover), travel, "mm", key="adjustment")
    if mover == "driven":
        calc.warn("A drive with more than two sprockets needs a tensioner. The driven sprocket was moved instead.")
    distance = abs(next(wheel.centre for wheel in loop.wheels if wheel.name == "driven"))
    layout = ChainLayout(loop, links, calc.state("Centre distance", distance, "mm", symbol="a", key="centre_distance"))
    rows = [
        (w.name, w.teeth, w.centre.real, w.centre.imag, wrap * 180 / pi)
        for w, wrap in zip(loop.wheels, loop.wraps, strict=True)
    ]
    calc.table("The sprockets in the loop", ("Sprocket", "Teeth", "x, mm", "y, mm", "Wrap, °"), rows)
    calc.result("wrap", min(layout.wrap("driver"), layout.wrap("driven")), "rad")
    return layout
