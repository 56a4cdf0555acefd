"""What a jib crane slews on: its journals or its pillar, and their bearings."""

from dataclasses import dataclass
from functools import partial
from math import cos, radians
from typing import Any

from geomgen.calc import Allowance, Calculation, Message, Proportion, sizes_from
from geomgen.components.bearings.life import BearingDuty, choose_bearing
from geomgen.components.bushes import loaded_bush
from geomgen.components.shafts.proof import NotchedSection, prove_sections
from geomgen.errors import blaming
from geomgen.machines.jib_crane import formulas as f
from geomgen.machines.jib_crane.layout import DataLines, JibCrane
from geomgen.mechanics.hoisting_loads import AXLE, SHAFT
from geomgen.mechanics.motion import collar_torque, rim_torque
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import Running, SectionForces
from geomgen.mechanics.stresses import cantilever_moment, line_contact_stress, ring_pressure
from geomgen.standards.bearings import bearings

_FRICTION = {"plain": (0.1, "plain bearings"), "rolling": (0.015, "rolling bearings")}
_STEEL = "C45E"
_MODULUS = 210_000.0
_PRESSURE = 12.0  # MPa; our own, on bronze
_ROLLER_STRESS = 750.0  # MPa; our own, for a roller on the tempered pillar
_SAG = 250.0  # the radius over the greatest drop of the tip that the pillar may cause
_ROLLER_ANGLE = radians(30)
_LIGHTER = "use a greater bearing_distance or a shorter radius"
_THINNEST_JOURNAL = Allowance("Thinnest plain journal", 20)
_JOURNAL_LENGTH = Proportion("Length of a plain journal", {"diameter": 1.2}, step=0)
_SHOULDER = Proportion("Shoulder of a journal, and the thinnest pillar", {"journal": 1.25}, step=5)
_PLAIN_FILLET = Proportion("Fillet of a plain journal", {"diameter": 0.05}, step=0.5)
_BEARING_FILLET = Proportion("Fillet beside a rolling bearing", {"corner_radius": 0.8}, step=0)
_THRUST_HOLE = Proportion("Hole in the thrust face", {"journal": 0.25}, step=5)
_THRUST_BORE = Proportion("Least bore of the thrust bearing", {"journal": 0.6}, step=0)
_ROLLER_WIDTH = Proportion("Width of a roller", {"diameter": 0.6}, step=0)


def design_bearings(crane: JibCrane, calc: Calculation) -> tuple[float, DataLines]:
    """They are sized with the dynamic factor. Gives their friction torque without it, and their sizes."""
    spec = crane.spec
    radial, thrust = _design_reactions(crane, calc)
    calc.section("Journals")
    friction, source = _FRICTION[spec.bearings]
    calc.state("Friction", friction, symbol="f", source=source)
    on_pillar = spec.type == "pillar"
    is_plain = spec.bearings == "plain"
    # A wall crane's journals turn with its load. A pillar stands, and the load goes round it.
    journal = _Journal(radial, SHAFT if on_pillar else AXLE)
    if is_plain:
        calc.list_proportions(_THINNEST_JOURNAL)
        upper = lower = calc.choose(sizes_from(_THINNEST_JOURNAL, 5), journal.in_bush)
    else:
        upper = lower = calc.choose(sorted({bearing.bore for bearing in bearings("spherical")}), journal.in_bearing)
        if not on_pillar:
            _lower_bearing(radial, lower, calc)
    calc.result("journal_diameter", upper, "mm")
    data = [("Journal", f"⌀{upper:g}, {_STEEL}")]
    if on_pillar:
        calc.section("Pillar")
        pillar = calc.choose(sizes_from(_SHOULDER(upper), 5), partial(_pillar, crane, radial, thrust))
        data.append(("Solid pillar", f"⌀{pillar:g}, {_STEEL}"))
        lower = pillar if is_plain else _round_the_pillar(radial, pillar, calc)
    calc.section("Thrust and friction")
    if is_plain:
        hole = calc.proportion(_THRUST_HOLE, upper)
        face = calc.choose(sizes_from(upper, 5), partial(_thrust_face, thrust, hole))
        collar = calc.step(collar_torque, F=crane.thrust, f=friction, d1=face, d0=hole)
    else:
        least = calc.proportion(_THRUST_BORE, upper)
        inner = calc.within("thrust_bearing", "Thrust bearing")
        with blaming("bearings"):
            bearing = choose_bearing(BearingDuty(0.0, thrust), least, "thrust", calc=inner)
        label = "Friction torque of the thrust bearing"
        collar = calc.step(rim_torque, symbol="T_c", label=label, F=friction * crane.thrust, d=bearing.bore)
    return collar + calc.step(f.journal_torque, R=crane.greatest_radial, f=friction, d_A=lower, d_B=upper), data


def _design_reactions(crane: JibCrane, calc: Calculation) -> tuple[float, float]:
    """The radial force and the thrust, with the dynamic factor."""
    spec = crane.spec
    source = Message("{duty} duty", duty=spec.duty)
    psi = calc.state("Dynamic factor", crane.dynamic_factor, symbol="psi", source=source)
    hoisted: dict[str, Any] = {"F": psi * spec.load, "F_h": psi * crane.block}
    weights: dict[str, Any] = hoisted | {"F_c": crane.own_weight, "F_w": crane.counterweight}
    arms: dict[str, Any] = {"L": spec.radius, "l_c": crane.own_arm, "l_w": crane.counterweight_arm, "h": crane.post}
    radial = calc.step(f.radial_reaction, label="Radial reactions with the dynamic factor", **weights, **arms)
    radial = calc.result("design_radial_force", max(abs(radial), crane.greatest_radial), "N")
    return radial, calc.step(f.thrust, label="Thrust with the dynamic factor", **weights)


@dataclass(frozen=True)
class _Journal:
    force: float
    running: Running

    def in_bush(self, diameter: float, calc: Calculation) -> float:
        calc.state("Journal", diameter, "mm", symbol="d_B")
        length = calc.proportion(_JOURNAL_LENGTH, diameter)
        name = "journal's pressure"
        loaded_bush(diameter, length, self.force, calc, most=_PRESSURE, cure=_LIGHTER, name=name, id="journal_pressure")
        fillet = calc.proportion(_PLAIN_FILLET, diameter)
        self._prove(diameter, length / 2 + fillet, fillet, calc)
        return diameter

    def in_bearing(self, diameter: float, calc: Calculation) -> float:
        upper = calc.within("upper", "Upper bearing")
        bearing = choose_bearing(BearingDuty(self.force), diameter, "spherical", largest_bore=diameter, calc=upper)
        self._prove(diameter, bearing.width / 2, calc.proportion(_BEARING_FILLET, bearing.corner_radius), calc)
        return diameter

    def _prove(self, diameter: float, arm: float, fillet: float, calc: Calculation) -> None:
        calc = calc.within("journal")
        shoulder = calc.proportion(_SHOULDER, diameter)
        remark = "The journal meets a shoulder of ⌀{shoulder:g} with a radius of {fillet:g}."
        calc.say(remark, shoulder=shoulder, fillet=fillet)
        moment = calc.step(cantilever_moment, F=self.force, l=arm)
        section = NotchedSection(arm, Notch("shoulder", diameter, shoulder, fillet), SectionForces(moment))
        prove_sections([section], _STEEL, shoulder, calc, cure=_LIGHTER, running=self.running)


def _lower_bearing(force: float, least_bore: float, calc: Calculation) -> float:
    """Gives its bore."""
    lower = calc.within("lower", "Lower bearing")
    with blaming("bearings"):
        return choose_bearing(BearingDuty(force), least_bore, "spherical", calc=lower).bore


def _pillar(crane: JibCrane, radial: float, thrust: float, diameter: float, calc: Calculation) -> float:
    spec = crane.spec
    label = "Solid pillar, which the lower bearing runs round"
    calc.state(label, diameter, "mm", symbol="d_A", key="pillar_diameter")
    drop = calc.step(f.tip_drop, "tip_drop", F=spec.load, L=spec.radius, h=crane.post, E=_MODULUS, d=diameter)
    cure = "use a smaller bearing_distance or a shorter radius"
    calc.check("pillar's stiffness", drop, "mm", at_most=spec.radius / _SAG, cure=cure, id="tip_drop")
    moment = calc.step(cantilever_moment, "foot_moment", label="Moment at the pillar's foot", F=radial, l=crane.post)
    foot = NotchedSection(0.0, Notch("press fit", diameter), SectionForces(moment, tension=-thrust))
    prove_sections([foot], _STEEL, diameter, calc.within("pillar"), cure="use a shorter radius", running=SHAFT)
    return diameter


def _round_the_pillar(force: float, pillar: float, calc: Calculation) -> float:
    """A roller bearing, or beyond the table a pair of rollers. Gives the diameter at which its friction acts."""
    if pillar <= max(bearing.bore for bearing in bearings("spherical")):
        return _lower_bearing(force, pillar, calc)
    calc = calc.within("lower", "Lower bearing: two rollers at 30° to each side, and two behind")
    each = calc.state("Force on one roller", force / (2 * cos(_ROLLER_ANGLE)), "N", symbol="F")

    def check_roller(roller: float, trial: Calculation) -> None:
        trial.state("Roller", roller, "mm", symbol="D", key="roller_diameter")
        width = trial.proportion(_ROLLER_WIDTH, roller)
        radius = roller * pillar / (2 * (roller + pillar))
        stress = trial.step(line_contact_stress, F=each, E=_MODULUS, b=width, rho=radius)
        trial.check("rollers", stress, "MPa", at_most=_ROLLER_STRESS, cure="use plain bearings", id="roller_stress")

    calc.choose(map(float, range(50, int(pillar), 10)), check_roller)  # two larger ones would meet each other
    return pillar  # the rollers' axles are thinner, but turn faster and carry more


def _thrust_face(thrust: float, hole: float, face: float, calc: Calculation) -> float:
    calc.state("Thrust face", face, "mm", symbol="d_1", key="thrust_diameter")
    pressure = calc.step(ring_pressure, F=thrust, D=face, d=hole)
    calc.check("thrust face", pressure, "MPa", at_most=_PRESSURE, cure="lower the load", id="thrust_pressure")
    return face
