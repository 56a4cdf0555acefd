"""The kind `sheave`, and the sizing of sheaves with the axle that they share."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from math import pi, sin
from typing import ClassVar, Literal

from geomgen.calc import Calculation, Message, Radians, formula, rounded_up
from geomgen.calc.choices import without_effect
from geomgen.components.bearings.life import BearingDuty, rate_bearing
from geomgen.elements.sheave.axles import axle_part, sheave_assembly
from geomgen.elements.sheave.body import design_body
from geomgen.elements.sheave.checks import THICKER_AXLE, check_axle, check_thrust
from geomgen.elements.sheave.layout import Sheave, SheaveRim
from geomgen.errors import InputError, blaming
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import Angle, CraneVelocity, Flag, Length, Load
from geomgen.mechanics.hoisting_loads import Loading, LoadingKeys, design_loading
from geomgen.mechanics.motion import rim_speed, rolling_speed
from geomgen.mechanics.rim_speed import check_rim_speed
from geomgen.mechanics.rope_strength import PITCH_DIAMETERS, GivenRopeKeys, check_given_rope, least_pitch_diameter
from geomgen.mechanics.stresses import journal_pressure
from geomgen.parts.part import Later
from geomgen.registry import LIFTING_CAUTION, Kind
from geomgen.standards.bearings import Bearing, bearing_bores, bearings
from geomgen.standards.ropes import sheave_groove

_PLATE_PRESSURE = 60.0  # MPa
_BUSH_PRESSURE = 10.0
_ROCKING_PRESSURE = 25.0  # MPa, on bronze: an equaliser hardly turns
_BUSH_HEATING = 2.0  # MPa·m/s, for greased bronze; our own
_LONGEST_BUSH = 1.5  # axle diameters
_STATIC_SAFETY = 1.5


class SheaveKeys(Table):
    pitch_diameter: Length | None = key(
        "Diameter at the rope's middle; by duty if left out", None, symbol="D", least=40, most=4000
    )
    groove_depth: Length | None = key("Depth of the groove, for a deeper one than DIN 15061's", None, most=400)
    web: Literal["auto", "solid", "holes", "ribs"] = key("Web; auto has holes, and ribs too when large", "auto")
    material: Literal["auto", "EN-GJL-250", "EN-GJS-500", "GE240", "S355J2"] = key(
        "Auto is iron where it holds", "auto"
    )
    axle_diameter: Length | None = key("Diameter of the axle; chosen if left out", None, least=10, most=200)


class _SheaveRopeKeys(Table):
    rope_diameter: Length = key("Rope diameter", symbol="d", least=3, most=60)
    rope_force: Load = key("Force in the rope", symbol="S", least=0.01, most=2000)
    rope_speed: CraneVelocity = key("Speed of the rope", 30, symbol="v", most=1200)
    wrap: Angle = key("Angle of wrap", 180, symbol="alpha", least=5, most=180)
    equaliser: Flag = key("It only evens out twin ropes, and may be smaller", False)
    bearings: Literal["auto", "rolling", "plain"] = key("Bearings; auto is a bush for an equaliser", "auto")


class SheaveSpec(SheaveKeys, LoadingKeys, GivenRopeKeys, _SheaveRopeKeys, Spec):
    """A rope sheave or an equaliser, with its bearings and its axle.

    Method: the rope must bear its force with the duty's safety. The diameter follows from the duty, and the groove from
    DIN 15061-1. The axle is the thinnest that passes DIN 743 between two side plates, and on which a pair of bearings
    lasts the duty group's hours at full load, or a bush bears the pressure and p·v. The design load is the rope's force
    times the dynamic and amplifying factors of FEM 1.001. Under it, and with the rope 4° off the groove, the web, the
    groove's flanks, the spacers and the retaining rings are checked. Iron serves up to M6, if it holds.

    Limits: ropes of 3 to 60 mm and axles up to 200 mm. The permissible stresses of web and bush are our own, and ribs
    are not counted. The groove's wear is left to the duty's diameter. The side plates are assumed and not drawn, and
    there are no seals or grease ways.
    """

    kind: ClassVar[str] = "sheave"


@dataclass(frozen=True)
class Service:
    """What a sheave has to do, and how it is mounted."""

    rope: float
    force: float
    speed: float
    rolling: bool = True
    equaliser: bool = False
    wrap: float = pi
    count: int = 1  # on one axle


@formula("F", "N")
def sheave_load(S: float, alpha: Radians) -> float:
    """Load on a sheave"""
    return 2 * S * sin(alpha / 2)


@formula("pv")
def bush_heating(p: float, v: float) -> float:
    """Pressure times sliding speed, in MPa·m/s"""
    return p * v


def design_sheave(
    keys: SheaveKeys,
    service: Service,
    loading: Loading,
    calc: Calculation,
    mount: Callable[[Sheave, Calculation], object],
    name: str = "sheave",
) -> Sheave:
    """`mount` checks the axle as the caller holds it. Here it only chooses the axle; the caller records it."""
    duty = loading.duty
    calc = calc.of(name)
    rim = _rim(keys, service.rope, calc)
    ratio = duty.equaliser_ratio if service.equaliser else duty.sheave_ratio
    calc.state("Least diameter, in rope diameters", ratio, symbol="h", source=duty.row)
    least = calc.step(least_pitch_diameter, "least_pitch_diameter", h=ratio, d=service.rope)
    load = calc.step(sheave_load, "load", S=service.force, alpha=service.wrap)
    blank = Sheave(name, rim, 0.0, 0.0, None, 0.0, 0.0, "", keys.web, load)

    too_thin: set[float] = set()

    def suits(sheave: Sheave) -> bool:
        _check_bearings(sheave, service, loading, trial := Calculation())
        if trial.ok and sheave.axle not in too_thin:
            mount(sheave, trial)
            if trial.ok:
                return True
            too_thin.add(sheave.axle)  # heavier bearings would only lengthen it
        return False

    candidates = list(_candidates(keys, service, blank, least))
    sheave = next(filter(suits, candidates), None)
    if sheave is None:
        at_fault = "pitch_diameter" if keys.pitch_diameter else "axle_diameter" if keys.axle_diameter else None
        if not (candidates and at_fault):
            cure = "Use a larger sheave, another axle or more falls." if at_fault else "Lower the load or the speed."
            cause = "No axle in the table of bearings, which ends at 200 mm, suits this {name}. {advice}"
            raise InputError(cause, at_fault, name=name, advice=cure)
        sheave = candidates[-1]
    calc.state("Pitch diameter", sheave.diameter, "mm", symbol="D", key="pitch_diameter")
    cure = "use a larger one, or a thinner rope"
    calc.check(Message("{name} diameter", name=name), sheave.diameter, "mm", at_least=least, cure=cure, id="diameter")
    calc.state("Root diameter", sheave.root_diameter, "mm", key="root_diameter")
    calc.state("Outer diameter", sheave.outer_diameter, "mm", key="outer_diameter")
    calc.state("Axle diameter", sheave.axle, "mm", symbol="d_a", key="axle_diameter")
    calc.state("Length of the hub", sheave.length, "mm", key="hub_length")
    _check_bearings(sheave, service, loading, calc)
    usual = ["EN-GJL-250", "GE240"] if duty.number <= 6 else ["GE240"]
    sheave = design_body(sheave, usual if keys.material == "auto" else [keys.material], service.force, loading, calc)
    if not service.equaliser:
        speed = rolling_speed(service.speed, sheave.diameter)
        check_rim_speed(sheave.outer_diameter, speed, sheave.material, calc, "use steel, or a slower rope")
    if keys.web in ("holes", "ribs") and not sheave.has_holes:
        calc.warn("web has no effect where it is too narrow for {web}, and is left solid.", web=keys.web)
    return sheave


def _rim(keys: SheaveKeys, rope: float, calc: Calculation) -> SheaveRim:
    row = sheave_groove(rope)
    radius = calc.state("Groove radius", row.number("radius"), "mm", symbol="r", source=row, key="groove_radius")
    depth = keys.groove_depth or row.number("depth")
    if not 1.4 * rope <= depth <= 8 * rope:
        cause = "groove_depth = {depth:g} mm does not suit a rope of {rope:g} mm. Use {rope2:.4g} to {rope3:g} mm."
        raise InputError(cause, "groove_depth", depth=depth, rope=rope, rope2=1.4 * rope, rope3=8 * rope)
    calc.state("Groove depth", depth, "mm", source="given" if keys.groove_depth else row, key="groove_depth")
    angle = calc.state("Groove angle", row.number("angle") * pi / 180, "rad", source=row, key="groove_angle")
    return SheaveRim(rope, radius, depth, angle, row.number("rim"))


def _candidates(keys: SheaveKeys, service: Service, blank: Sheave, least: float) -> Iterator[Sheave]:
    """From the thinnest axle, and on each from the lightest bearing."""
    bores = bearing_bores()
    if keys.axle_diameter and keys.axle_diameter not in bores:
        nearest = min(bores, key=lambda bore: abs(bore - (keys.axle_diameter or 0)))
        cause = "axle_diameter = {axle_diameter:g} mm is no bearing's bore. The nearest is {nearest:g} mm."
        raise InputError(cause, "axle_diameter", axle_diameter=keys.axle_diameter, nearest=nearest)
    for bore in [keys.axle_diameter] if keys.axle_diameter else [bore for bore in bores if bore >= 1.2 * service.rope]:
        options: list[Bearing | None] = [None]
        if service.rolling:
            options = [one for one in bearings("deep-groove") if one.bore == bore]
            options += [one for one in bearings("spherical") if one.bore == bore >= 100]
        for bearing in options:
            plate = rounded_up(max(6, service.count * blank.load / 2 / bore / _PLATE_PRESSURE))
            sheave = replace(blank, axle=bore, bearing=bearing, plate=plate)
            sizes = (
                [keys.pitch_diameter]
                if keys.pitch_diameter
                else [size for size in PITCH_DIAMETERS if size >= least - 1e-9]
            )
            if diameter := next((size for size in sizes if size >= sheave.least_diameter), None):
                sheave = replace(sheave, diameter=diameter)
                inside = 2 * bearing.width + 10 + 0.06 * bore if bearing else _bush_length(sheave, service)
                yield replace(sheave, length=rounded_up(max(inside, blank.rim.width), 2))


def _bush_limit(service: Service) -> float:
    return _ROCKING_PRESSURE if service.equaliser else _BUSH_PRESSURE


def _bush_length(sheave: Sheave, service: Service) -> float:
    """What pressure and heat ask for, as far as a bush may be so long."""
    sliding = 0.0 if service.equaliser else service.speed * sheave.axle / sheave.diameter
    needed = sheave.load / sheave.axle * max(1 / _bush_limit(service), sliding / _BUSH_HEATING)
    return max(min(needed, _LONGEST_BUSH * sheave.axle), 0.6 * sheave.axle)


def _check_bearings(sheave: Sheave, service: Service, loading: Loading, calc: Calculation) -> None:
    speed = 0.0
    if not service.equaliser:
        speed = calc.step(rolling_speed, "speed", label="Speed of the sheave", v=service.speed, d=sheave.diameter)
    if sheave.bearing:
        duty = BearingDuty(sheave.load / 2, 0.0, speed, loading.duty.hours, max(_STATIC_SAFETY, loading.factor))
        rate_bearing(sheave.bearing, duty, calc.of(f"bearing-{sheave.bearing.name}"))
        return
    calc = calc.of(f"{sheave.name}-bush")
    pressure = calc.step(journal_pressure, "bush_pressure", F=sheave.load, d=sheave.axle, l=sheave.length)
    calc.check("bush", pressure, "MPa", at_most=_bush_limit(service), cure=THICKER_AXLE, id="bush")
    if speed:
        sliding = calc.step(rim_speed, label="Sliding speed", d=sheave.axle, n=speed)
        heating = calc.step(bush_heating, "bush_heating", p=pressure, v=sliding)
        cure = "use rolling bearings, or a larger sheave"
        calc.check("bush's p·v, in MPa·m/s", heating, at_most=_BUSH_HEATING, cure=cure, id="bush_heating")


@blaming("rope_force")  # what runs past the end of a table is the load
def size(spec: SheaveSpec, calc: Calculation) -> list[Later]:
    calc.section("Duty")
    loading = design_loading(spec, calc)
    duty = loading.duty
    calc.section("Rope")
    check_given_rope(spec, spec.rope_diameter, spec.rope_force, duty, calc)
    calc.section("Sheave and bearings")
    if spec.equaliser:
        without_effect(spec, "rope_speed", "on an equaliser, which only rocks", calc)
    rolling = not spec.equaliser if spec.bearings == "auto" else spec.bearings == "rolling"
    service = Service(spec.rope_diameter, spec.rope_force, spec.rope_speed, rolling, spec.equaliser, spec.wrap)

    def mount(sheave: Sheave, page: Calculation) -> None:
        page.section("Axle")
        span = sheave.room(1) + 2 * sheave.guard + sheave.plate  # with room for a guard on each side
        check_axle(sheave, [0.0], span, loading, page.of("axle"))
        check_thrust(sheave, 1, loading, page.of(*sheave.spacer_names))

    sheave = design_sheave(spec, service, loading, calc, mount)
    mount(sheave, calc)
    axle = partial(axle_part, "axle", sheave.axle, sheave.room(1) + 2 * sheave.plate)
    return [*sheave.parts(), Later("axle", axle), Later("assembly", partial(sheave_assembly, sheave))]


KIND = Kind(
    SheaveSpec, size, "Rope sheave", "A sheave or equaliser with its bearings and axle", caution=LIFTING_CAUTION
)
