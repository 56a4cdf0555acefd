"""Where the sprockets stand, and how many links go round them."""

from cmath import rect
from dataclasses import replace
from math import ceil, degrees

from geomgen.calc import Calculation, Message
from geomgen.errors import InputError
from geomgen.machines.chain_drive import formulas
from geomgen.machines.chain_drive.layout import CLEARANCE, DISTANCE_FOR_WRAP, ChainLayout, Gearing
from geomgen.machines.chain_drive.layout.path import ChainPath, PathWheel, loop_round, solved
from geomgen.machines.chain_drive.spec import MOST_LINKS, ChainDriveSpec
from geomgen.mechanics.chains.formulas import USUAL_PITCHES, pitch_diameter
from geomgen.parts.geometry import cross, dot, unit

_MOST_TRAVEL = 40  # pitches that a sprocket may move to make the chain taut


def lay_out(spec: ChainDriveSpec, gearing: Gearing, calc: Calculation) -> ChainLayout:
    chain, z1, z2 = gearing
    p = chain.pitch
    d1 = calc.step(pitch_diameter, symbol="d_01", label="Pitch diameter of the driver", p=p, z=z1)
    d2 = calc.step(pitch_diameter, symbol="d_02", label="Pitch diameter of the driven sprocket", p=p, z=z2)
    least = (d1 + d2) / 2 + 2 * CLEARANCE(p)
    wanted = spec.centre_distance
    if wanted is None and not spec.links:
        usual = max(USUAL_PITCHES * p, DISTANCE_FOR_WRAP(abs(d2 - d1)))
        wanted = calc.assume("Centre distance wanted", usual, "mm", symbol="a_0", why="40 pitches, or a wrap of 130°")
    if wanted is not None and wanted < least and (spec.sprockets or not spec.links):
        cause = "centre_distance = {wanted:g} mm lets the sprockets collide. Use {least} mm or more."
        raise InputError(cause, "centre_distance", wanted=wanted, least=ceil(least))
    driver = PathWheel("driver", 0j, d1 / 2, z1)
    driven = PathWheel("driven", rect(wanted or least, spec.incline), d2 / 2, z2)
    if spec.sprockets:
        return _with_further(spec, p, _in_order(spec, p, driver, driven), calc)
    fewest = formulas.links_for(least, p, z1, z2) + 0.01
    fewest_even = 2 * ceil(fewest / 2)
    if spec.links and spec.links < fewest:
        cause = "links = {links} do not reach round both sprockets. Use {fewest} or more."
        raise InputError(cause, "links", links=spec.links, fewest=fewest_even)
    links = spec.links or max(2 * round(calc.step(formulas.links_for, a0=wanted, p=p, z1=z1, z2=z2) / 2), fewest_even)
    _state_links(spec, links, calc)
    distance = calc.step(formulas.centre_distance, "centre_distance", X=links, p=p, z1=z1, z2=z2)
    loop = loop_round((driver, replace(driven, centre=rect(distance, spec.incline))), clearance=0)
    assert isinstance(loop, ChainPath)
    calc.step(formulas.wrap_angle, "wrap", d01=d1, d02=d2, a=distance)
    return ChainLayout(loop, links)


def _state_links(spec: ChainDriveSpec, links: int, calc: Calculation) -> None:
    if links > MOST_LINKS:
        cause = "centre_distance needs {links} links, and the limit is {most}. Shorten it, or use a larger chain."
        raise InputError(cause, "centre_distance", links=links, most=MOST_LINKS)
    calc.state("Links", links, symbol="X", source="given" if spec.links else "an even number", key="links")
    if links % 2:
        calc.warn("{links} links need a cranked link, which carries a fifth less. Prefer an even number.", links=links)


def _in_order(spec: ChainDriveSpec, pitch: float, driver: PathWheel, driven: PathWheel) -> list[PathWheel]:
    """Counter-clockwise: the driver, those below the line of centres, the driven sprocket, those above."""
    way = unit(driven.centre)
    below = list[PathWheel]()
    above = list[PathWheel]()
    for name, sprocket in spec.further.items():
        centre = complex(sprocket.x, sprocket.y)
        radius = pitch_diameter(pitch, sprocket.teeth) / 2
        is_outside = sprocket.side == "outside"
        if sprocket.side == "auto":
            share = dot(centre, way) / abs(driven.centre)
            beyond = abs(cross(way, centre)) - (driver.radius + (driven.radius - driver.radius) * share)
            # Across a span it could push either way: its centre tells from which side it comes.
            is_outside = 0 < beyond < radius and 0 < share < 1
        wheel = PathWheel(name, centre, radius, sprocket.teeth, sense=-1 if is_outside else 1)
        (above if cross(way, centre) > 0 else below).append(wheel)
    below.sort(key=lambda wheel: dot(wheel.centre, way))
    above.sort(key=lambda wheel: -dot(wheel.centre, way))
    return [driver, *below, driven, *above]


def _with_further(spec: ChainDriveSpec, pitch: float, wheels: list[PathWheel], calc: Calculation) -> ChainLayout:
    """The tensioner, or else the driven sprocket, moves until a whole number of links is taut."""
    given = loop_round(wheels, CLEARANCE(pitch))
    if isinstance(given, str):
        raise InputError("sprockets do not give a loop: {why}. Move it, or change its side.", "sprockets", why=given)
    exact = given.links(pitch)
    calc.state("Links along the spans and round the wraps", exact, symbol="X_0", source="from the layout")
    mover = spec.tensioner or "driven"
    longer = 2 * ceil(exact / 2)
    counts = [spec.links] if spec.links else [longer, longer - 2]
    options = [taut for links in counts if (taut := _made_taut(given, mover, pitch, links))]
    if not options:
        name = "links" if spec.links else "sprockets"
        cause = "{name} cannot be made taut by moving {mover}: the loop takes {exact:.1f} links."
        raise InputError(cause, name, cure="Change the positions.", name=name, mover=mover, exact=exact)
    travel, layout = min(options, key=lambda option: abs(option[0]))
    _state_links(spec, layout.links, calc)
    calc.state(Message("Move of {mover} that makes the chain taut", mover=mover), travel, "mm", key="adjustment")
    if not spec.tensioner:
        calc.warn("A drive with more than two sprockets needs a tensioner. The driven sprocket was moved instead.")
    calc.state("Centre distance", layout.centre_distance, "mm", symbol="a", key="centre_distance")
    rows = (
        (Message("{name}", name=wheel.name), wheel.teeth, wheel.centre.real, wheel.centre.imag, degrees(wrap))
        for wheel, wrap in zip(layout.loop.wheels, layout.loop.wraps, strict=True)
    )
    calc.table("The sprockets in the loop", ("Sprocket", "Teeth", "x, mm", "y, mm", "Wrap, °"), rows)
    calc.result("wrap", layout.least_wrap, "rad")
    return layout


def _made_taut(given: ChainPath, name: str, pitch: float, links: int) -> tuple[float, ChainLayout] | None:
    """How far the sprocket of this name must move, and the layout after that."""
    mover = given.wheel(name)
    way = unit(mover.centre if name == "driven" else given.mid_wrap(name) - mover.centre)
    clearance = CLEARANCE(pitch)

    def after(travel: float) -> ChainPath | str:
        moved = replace(mover, centre=mover.centre + way * travel)
        return loop_round([moved if wheel is mover else wheel for wheel in given.wheels], clearance)

    def error(travel: float) -> float:
        loop = after(travel)
        return travel if isinstance(loop, str) else loop.links(pitch) - links

    travel = solved(error, -_MOST_TRAVEL * pitch, _MOST_TRAVEL * pitch)
    loop = after(travel)
    if isinstance(loop, str) or abs(loop.links(pitch) - links) >= 1e-4:
        return None
    return travel, ChainLayout(loop, links)
