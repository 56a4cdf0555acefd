"""What a jib crane slews on: its journals or its pillar, and their bearings."""

from dataclasses import dataclass
from functools import partial
from math import cos, pi, radians

from geomgen.calc import Calculation, Message, formula, rounded_up, sizes_from
from geomgen.components.bearings.life import BearingDuty, choose_bearing, rate_bearing
from geomgen.components.shafts.proof import NotchedSection, prove_sections
from geomgen.errors import blaming
from geomgen.machines.jib_crane.formulas import journal_torque
from geomgen.machines.jib_crane.spec import JibCraneSpec
from geomgen.mechanics import stresses as mechanics
from geomgen.mechanics.hoisting_loads import AXLE, SHAFT
from geomgen.mechanics.motion import collar_torque, rim_torque
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import Inner, Running
from geomgen.standards.bearings import Bearing, BearingType, bearings

_FRICTION = {"plain": 0.1, "rolling": 0.015}
_STEEL = "C45E"
_MODULUS = 210_000.0
_PRESSURE = 12.0
_ROLLER_STRESS = 750.0  # MPa, our own: on bronze, and of a roller on the tempered pillar
_JOURNAL = 1.2
_SHOULDER = 1.25
_FILLET = 0.05  # in diameters of the journal: its length, its shoulder and its fillet
_SAG = 250.0  # the radius over the greatest drop of the tip that the pillar may cause
_ROLLER_ANGLE = radians(30)
_ROLLER_WIDTH = 0.6  # the width is in the roller's diameters
_LIGHTER = "use a greater bearing_distance or a shorter radius"


@dataclass(frozen=True)
class Reactions:
    radial: float
    thrust: float


@formula("f_t", "mm")
def tip_drop(F: float, L: float, h: float, E: float, d: float) -> float:
    """Drop of the tip as the load bends the pillar"""
    return 64 * F * L**2 * h / (3 * E * pi * d**4)


def design_bearings(
    spec: JibCraneSpec, post: float, steady: Reactions, design: Reactions, calc: Calculation
) -> tuple[float, tuple[tuple[str, str], ...]]:
    """Sized for the `design` reactions. Gives their friction torque under the `steady` ones, and their sizes."""
    calc.section("Journals")
    friction = calc.state(
        "Friction", _FRICTION[spec.bearings], symbol="f", source=Message("{bearings} bearings", bearings=spec.bearings)
    )
    on_pillar = spec.type == "pillar"
    is_plain = spec.bearings == "plain"
    # A wall crane's journals turn with its load. A pillar stands, and the load goes round it.
    running = SHAFT if on_pillar else AXLE
    if is_plain:
        upper = lower = calc.choose(sizes_from(20, 5), partial(_plain_journal, design.radial, running))
    else:
        upper = lower = _rolling_journal(design.radial, running, calc)
        if not on_pillar:
            _rated("lower", BearingDuty(design.radial), lower, "spherical", calc)
    calc.result("journal_diameter", upper, "mm")
    data = [("Journal", f"⌀{upper:g}, {_STEEL}")]
    if on_pillar:
        calc.section("Pillar")
        pillar = calc.choose(sizes_from(_SHOULDER * upper, 5), partial(_pillar, spec, post, design))
        data.append(("Solid pillar", f"⌀{pillar:g}, {_STEEL}"))
        lower = pillar if is_plain else _round_the_pillar(design.radial, pillar, calc)
    calc.section("Thrust and friction")
    if is_plain:
        hole = rounded_up(0.25 * upper, 5)
        face = calc.choose(sizes_from(upper, 5), partial(_thrust_face, design.thrust, hole))
        collar = calc.step(collar_torque, F=steady.thrust, f=friction, d1=face, d0=hole)
    else:
        bore = _rated("thrust_bearing", BearingDuty(0.0, design.thrust), 0.6 * upper, "thrust", calc).bore
        label = "Friction torque of the thrust bearing"
        collar = calc.step(rim_torque, symbol="T_c", label=label, F=friction * steady.thrust, d=bore)
    return collar + calc.step(journal_torque, R=steady.radial, f=friction, d_A=lower, d_B=upper), tuple(data)


def _prove_journal(force: float, size: float, arm: float, fillet: float, running: Running, calc: Calculation) -> None:
    shoulder = rounded_up(_SHOULDER * size, 5)
    page = calc.within("journal")
    remark = "The journal meets a shoulder of ⌀{shoulder:g} with a radius of {fillet:g}."
    page.say(remark, shoulder=shoulder, fillet=fillet)
    moment = page.step(mechanics.cantilever_moment, F=force, l=arm)
    section = NotchedSection(arm, Notch("shoulder", size, shoulder, fillet), Inner(moment))
    prove_sections([section], _STEEL, shoulder, page, cure=_LIGHTER, running=running)


def _plain_journal(force: float, running: Running, size: float, calc: Calculation) -> float:
    calc.state("Journal", size, "mm", symbol="d_B")
    pressure = calc.step(mechanics.journal_pressure, F=force, d=size, l=_JOURNAL * size)
    if calc.check("journal's pressure", pressure, "MPa", at_most=_PRESSURE, cure=_LIGHTER, id="journal_pressure"):
        fillet = rounded_up(_FILLET * size, 0.5)
        _prove_journal(force, size, _JOURNAL * size / 2 + fillet, fillet, running, calc)
    return size


def _rolling_journal(force: float, running: Running, calc: Calculation) -> float:
    duty = BearingDuty(force)

    def worked(bore: float, page: Calculation) -> float:
        bearing = choose_bearing(duty, bore, "spherical", largest_bore=bore)
        rate_bearing(bearing, duty, page.within("upper", "Upper bearing"))
        _prove_journal(force, bore, bearing.width / 2, 0.8 * bearing.corner_radius, running, page)
        return bore

    return calc.choose(sorted({bearing.bore for bearing in bearings("spherical")}), worked)


def _rated(name: str, duty: BearingDuty, bore: float, type: BearingType, calc: Calculation) -> Bearing:
    with blaming("bearings"):
        bearing = choose_bearing(duty, bore, type)
    rate_bearing(bearing, duty, calc.within(name, Message("{split} bearing", split=name.split("_")[0].capitalize())))
    return bearing


def _pillar(spec: JibCraneSpec, post: float, design: Reactions, size: float, calc: Calculation) -> float:
    calc.state("Solid pillar, which the lower bearing runs round", size, "mm", symbol="d_A", key="pillar_diameter")
    drop = calc.step(tip_drop, "tip_drop", F=spec.load, L=spec.radius, h=post, E=_MODULUS, d=size)
    cure = "use a smaller bearing_distance or a shorter radius"
    calc.check("pillar's stiffness", drop, "mm", at_most=spec.radius / _SAG, cure=cure, id="tip_drop")
    moment = calc.step(mechanics.cantilever_moment, label="Moment at the pillar's foot", F=design.radial, l=post)
    calc.result("foot_moment", moment, "N*mm")
    foot = NotchedSection(0.0, Notch("press fit", size), Inner(moment, tension=-design.thrust))
    prove_sections([foot], _STEEL, size, calc.within("pillar"), cure="use a shorter radius", running=SHAFT)
    return size


def _round_the_pillar(force: float, pillar: float, calc: Calculation) -> float:
    """A roller bearing, or beyond the table a pair of rollers. Gives the diameter at which its friction acts."""
    if pillar <= max(bearing.bore for bearing in bearings("spherical")):
        return _rated("lower", BearingDuty(force), pillar, "spherical", calc).bore
    page = calc.within("lower", "Lower bearing: two rollers at 30° to each side, and two behind")
    each = page.state("Force on one roller", force / (2 * cos(_ROLLER_ANGLE)), "N", symbol="F")

    def checked(roller: float, trial: Calculation) -> float:
        trial.state("Roller", roller, "mm", symbol="D", key="roller_diameter")
        radius = roller * pillar / (2 * (roller + pillar))
        stress = trial.step(mechanics.line_contact_stress, F=each, E=_MODULUS, b=_ROLLER_WIDTH * roller, rho=radius)
        trial.check("rollers", stress, "MPa", at_most=_ROLLER_STRESS, cure="use plain bearings", id="roller_stress")
        return roller

    # Two larger ones would meet each other.
    page.choose(map(float, range(50, int(pillar), 10)), checked)
    return pillar  # their axles are thinner, but turn faster and carry more


def _thrust_face(thrust: float, hole: float, face: float, calc: Calculation) -> float:
    calc.state("Thrust face", face, "mm", symbol="d_1", key="thrust_diameter")
    pressure = calc.step(mechanics.ring_pressure, F=thrust, D=face, d=hole)
    calc.check("thrust face", pressure, "MPa", at_most=_PRESSURE, cure="lower the load", id="thrust_pressure")
    return face
