"""Laminated hooks: a riveted pack of plates that hangs from a bushed eye."""

from dataclasses import dataclass
from functools import partial

from geomgen.calc import Calculation, Message, rounded_up
from geomgen.calc.choices import named_row
from geomgen.components.hubs import chamfer_for
from geomgen.components.rivets import rivet_part
from geomgen.elements.hook.checks import Trapezoid, check_single
from geomgen.elements.hook.contour import Contour, single_contour
from geomgen.elements.hook.parts import UPRIGHT
from geomgen.elements.hook.rating import check_rating
from geomgen.elements.hook.sections import along
from geomgen.elements.hook.spec import HookKeys
from geomgen.errors import InputError
from geomgen.inputs.units import GRAVITY
from geomgen.mechanics.hoisting_loads import Loading, design_stress, permissible_stress
from geomgen.mechanics.stresses import journal_pressure, thick_eye_stress
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.geometry import Point, Segment, backwards, bounds, circle, counter_clockwise
from geomgen.parts.marks import CircleSize, LinearSize
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Later, Part
from geomgen.parts.plate import Plate
from geomgen.parts.surfaces import Surface
from geomgen.parts.turned import Turned
from geomgen.standards.tables import Row, table

_PERMISSIBLE = 120.0  # MPa
_BUSH_PRESSURE = 70.0  # MPa under the design load, steel that rocks on steel; our own


@dataclass(frozen=True)
class _Pack:
    row: Row
    contour: Contour
    load: float
    seat: float  # the bore for the bush
    duty: str

    @property
    def thickness(self) -> float:
        return self.row.number("b1")

    @property
    def rivet(self) -> float:
        return 20.0 if self.thickness <= 100 else 24.0 if self.thickness <= 200 else 30.0

    @property
    def rivets(self) -> list[Point]:
        """Along the middle of the pack."""
        places = zip(self.contour.stretches, ((0.3, 0.5, 0.7, 0.9), (0.5,), (0.15, 0.5, 0.85)), strict=True)
        middles = (
            (along(one.inner, share) + along(one.outer, share)) / 2 for one, shares in places for share in shares
        )
        return [complex(5 * round(point.real / 5), 5 * round(point.imag / 5)) for point in middles]


def design_laminated(keys: HookKeys, load: float, loading: Loading, calc: Calculation) -> list[Later]:
    rows = table("hooks_laminated")

    def holds(row: Row) -> bool:
        _worked(keys, row, load, loading, trial := Calculation())
        return trial.ok

    rated = [row for row in rows if load <= 1.02 * GRAVITY * row.number("capacity")]
    if not (keys.number or rated):
        cause = "load = {load:.4g} kN is past the table of laminated hooks, which ends at {capacity:g} t."
        cure = "Use two hooks."
        raise InputError(cause, "load", cure=cure, load=load / 1000.0, capacity=rows[-1].number("capacity") / 1000.0)
    row = named_row("hooks_laminated", keys.number, "number") if keys.number else next(filter(holds, rated), rows[-1])
    pack = _worked(keys, row, load, loading, calc)
    makers = ("hook", _hook), ("hook-bush", _bush), ("assembly", _assembly)
    return [Later(name, partial(make, pack)) for name, make in makers]


def _worked(keys: HookKeys, row: Row, load: float, loading: Loading, calc: Calculation) -> _Pack:
    calc.section("Size")
    calc.state("Laminated hook", row.text("name"), source=row, key="number")
    rating = calc.state("Rated load", GRAVITY * row.number("capacity"), "N", source=row, key="rated_load")
    check_rating(load, rating, loading, calc)
    throat = calc.state("Throat", 2 * row.number("a1"), "mm", symbol="D", source=row, key="throat")
    thickness = calc.state("Thickness of the pack", row.number("b1"), "mm", symbol="b", source=row, key="inner_width")
    limit = keys.permissible_stress or calc.assume("Permissible stress", _PERMISSIBLE, "MPa", why="rolled plate")
    most = permissible_stress("S355J2", "w2", loading, calc)
    cure = "use a larger hook"

    def body(depth: float, page: Calculation) -> float:
        page.state("Depth of the section", depth, "mm", symbol="h", source="for the stress", key="depth")
        main, bottom = (Trapezoid(share * depth, thickness, thickness) for share in (1, 0.9))
        stress = check_single(load, throat, main, bottom, keys.sling_angle, limit, page)
        highest = page.step(design_stress, k_d=loading.factor, sigma=stress)
        page.check("body in this duty", highest, "MPa", at_most=most, cure=cure, id="body_fatigue")
        return depth

    depth = calc.choose(map(float, range(round(rounded_up(0.9 * throat, 10)), round(1.8 * throat), 10)), body)
    calc.section("Eye")
    seat = rounded_up(1.15 * row.number("d1"), 5)
    stress = calc.step(thick_eye_stress, "eye_stress", F=load, d=seat, t=thickness, B=row.number("g1"))
    highest = calc.step(design_stress, k_d=loading.factor, sigma=stress)
    calc.check("eye", highest, "MPa", at_most=min(most, loading.factor * limit), cure=cure, id="eye")
    pressure = calc.step(journal_pressure, F=loading.on(load, calc), d=row.number("d1"), l=thickness)
    calc.of("hook-bush").check("bush", pressure, "MPa", at_most=_BUSH_PRESSURE, cure=cure, id="bush")
    contour = single_contour(throat, row.number("g1"), depth, 0.9 * depth)
    contour = contour.raised(max(row.number("l1"), contour.top + seat))
    calc.state("Opening", contour.gap.length, "mm", source="from the contour", key="opening")
    return _Pack(row, contour, load, seat, loading.duty.marking)


def _hook(pack: _Pack) -> Part:
    contour = pack.contour
    row = pack.row
    assert contour.nose
    head = Segment(contour.outer[0].start, contour.inner[0].start, 1.0)
    edge = counter_clockwise((*contour.inner, contour.nose, *backwards(contour.outer), head))
    eye = circle(1j * contour.top, pack.seat, Surface("eye", fit="H7", roughness=1.6))
    shape = Plate(edge, pack.thickness, (eye, *(circle(centre, pack.rivet) for centre in pack.rivets)))
    plates = Message("{plates:g} plates of {s1:g} mm", plates=row.number("plates"), s1=row.number("s1"))
    notes = (
        Message("A pack of {plates}, cut with the rolling direction along the shank. No welding.", plates=plates),
        "Rivet the pack, then bore the eye and grind the throat smooth.",
        Message(
            "Proof load {load:.4g} kN for 10 minutes, with no lasting set; then test for cracks.",
            load=1.25 * pack.load / 1000.0,
        ),
    )
    data = (("Rated load", f"{pack.load / GRAVITY / 1e3:.3g} t"), ("Duty", pack.duty), ("Pack", plates))
    steel = material("S355J2", (0.72, 0.14, 0.11))
    return Part("hook", "Laminated hook", shape, steel, "", notes, data, 25.0, flat=True, pose=UPRIGHT, sheet="A3")


def _bush(pack: _Pack) -> Part:
    bore = pack.row.number("d1") / 2
    seat = pack.seat / 2
    chamfer = chamfer_for(pack.seat)
    profile = outline(
        Corner(0, bore, Surface("bore", fit="E9", roughness=1.6), chamfer=chamfer),
        Corner(pack.thickness, bore, chamfer=chamfer),
        Corner(pack.thickness, seat, Surface("seat", fit="r6", roughness=1.6)),
        (0, seat),
    )
    return Part("hook-bush", "Bush", Turned(profile), material("C45E"))


def _assembly(pack: _Pack) -> Part:
    hook = _hook(pack)
    eye = 1j * pack.contour.top
    rivet = rivet_part("hook-rivet", pack.rivet, pack.thickness)
    assert isinstance(hook.shape, Plate)
    places = [(hook, 0j), (_bush(pack), eye), *((rivet, centre) for centre in pack.rivets)]
    low, high = bounds(hook.shape.outline)
    marks = (
        LinearSize(0j, eye, "left"),
        LinearSize(1j * low.imag, 1j * high.imag, "right"),
        CircleSize(eye, pack.seat, fit="H7/r6"),
        CircleSize(eye, pack.row.number("d1"), fit="E9"),
    )
    views = Projection(marks=marks), Projection(space.looking(space.Z, space.Y), True, beside="right")
    shape = Assembly(tuple(Component(part, space.at((at.real, at.imag, 0))) for part, at in places), views)
    return Part("assembly", "Laminated hook", shape, table=hook.table, pose=UPRIGHT, sheet="A3")
