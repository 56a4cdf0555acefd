"""Sizing a screw jack."""

from dataclasses import dataclass
from functools import partial
from math import radians
from typing import Any

from geomgen.calc import Calculation, Message, rounded_up, sizes_from
from geomgen.calc.choices import named_row, without_effect
from geomgen.components.bearings.life import BearingDuty, choose_bearing, rate_bearing
from geomgen.components.keyed_hubs import shaft_size
from geomgen.elements.jack import formulas as f
from geomgen.elements.jack.screw_jack_parts import force_figure, jack_parts
from geomgen.elements.jack.screw_jack_sizes import GRIP, Head, ScrewJack, Thread, Tube
from geomgen.elements.jack.screw_jack_strength import BRONZE_SHEAR, design_nut, design_stand, design_stop
from geomgen.elements.jack.spec import JackSpec
from geomgen.errors import InputError, blaming
from geomgen.mechanics import stresses as mechanics
from geomgen.mechanics.din743 import blank_strength
from geomgen.mechanics.hand_power import LONGEST_HANDLE, available_force, people_for
from geomgen.mechanics.motion import collar_torque
from geomgen.parts.part import Part
from geomgen.standards.steels import find_steel
from geomgen.standards.tables import Row, table

_MODULUS = 210_000.0
_YIELD_SAFETY = 2.5
_BUCKLING_SAFETY = 3.0
_MOST_TURNS = 12  # those beyond carry next to nothing
_THINNEST = 16.0
_COMFORTABLE = 1200.0
_SLIPPERY = 0.8  # of the friction, once the thread is run in and freshly greased
_STEELS = ("C45E", "42CrMo4", "34CrNiMo6")
_COLLAR = 40.0
_BEARING_SEAT = 140.0
_HANDLE = 160.0  # MPa, our own


@dataclass(frozen=True)
class _Screw:
    thread: Thread
    nut_height: float
    torque: float
    head: Head
    handle_length: float
    hand_force: float


def screw_jack(spec: JackSpec, calc: Calculation) -> list[Part]:
    if spec.thread:
        without_effect(spec, "thread_form", "where the thread is given", calc)
    screw = _screw(spec, _thread_row(spec), calc)
    steel = _steel(spec, screw.head, calc)
    tube = _tube(screw, calc)
    nut = design_nut(spec.load, screw.thread, screw.nut_height, screw.torque, calc)
    stand = design_stand(spec.load, spec.lift, screw.thread, nut, calc)
    calc.section("Stop")
    arm = min(screw.handle_length, screw.head.reach - GRIP if tube else screw.handle_length)
    thrust = calc.step(
        f.stop_thrust, Q=spec.load, T_t=screw.torque, F=spec.hand_force, L=arm, f=spec.friction, d=screw.thread.diameter
    )
    stop = design_stop(thrust, screw.thread, calc)
    jack = ScrewJack(spec.load, spec.lift, screw.thread, nut, stand, screw.head, screw.handle_length, tube, stop, steel)
    calc.result("lowered_height", jack.lowered_height, "mm")
    calc.figure("The forces on the jack at full lift", partial(force_figure, jack, screw.hand_force, screw.torque))
    return jack_parts(jack)


def _thread_row(spec: JackSpec) -> Row:
    if spec.thread:
        row = named_row(
            "buttress_threads" if spec.thread.upper().startswith("S") else "trapezoidal_threads", spec.thread, "thread"
        )
        if row.number("diameter") < _THINNEST:
            cause = "thread is too thin for a jack's fittings. Use {thinnest:g} mm or more."
            raise InputError(cause, "thread", thinnest=_THINNEST)
        return row
    rows = [row for row in table(f"{spec.thread_form}_threads") if row.number("diameter") >= _THINNEST]
    strong = None
    for row in rows:
        _screw(spec, row, trial := Calculation())
        failing = {check.id for check in trial.checks if not check.ok} - {"hand_force"}
        if not failing:
            return row
        if failing == {"self_locking"}:
            strong = strong or row
    if strong is None:
        cause = "load needs a screw above {name}, where the table ends. Use a hydraulic jack."
        raise InputError(cause, "load", name=rows[-1].text("name"))
    return strong


def _steel(spec: JackSpec, head: Head, calc: Calculation) -> str:
    """The plainest that has the yield strength which the screw is reckoned with."""

    def checked(name: str, page: Calculation) -> str:
        steel = find_steel(name)
        page.state("Steel of the screw", name, source=steel.row, key="screw_steel")
        reached = blank_strength(steel, head.diameter, Calculation()).yielding
        cure = "give a lower yield_strength"
        page.check(
            "yield strength of the bar", reached, "MPa", at_least=spec.yield_strength, cure=cure, id="screw_steel"
        )
        return name

    return calc.of("screw").choose(_STEELS, checked)


def _screw(spec: JackSpec, row: Row, calc: Calculation) -> _Screw:
    calc.section("Thread")
    thread = Thread.of(row)
    load = spec.load
    calc.state("Thread", thread.name, source=row, key="thread")
    calc.result("thread_diameter", thread.diameter, "mm")
    flank: dict[str, Any] = {"Q": load, "d2": thread.pitch_diameter, "H1": (thread.diameter - thread.nut_bore) / 2}
    fullness = 0.75 if thread.is_buttress else 0.65  # the root of a turn, as a share of the pitch
    by_shear = f.thread_shear(load, thread.diameter, fullness, thread.pitch) / BRONZE_SHEAR
    turns = min(max(calc.step(f.turns_needed, p_p=spec.thread_pressure, **flank), by_shear), _MOST_TURNS)
    height = rounded_up(max(turns * thread.pitch, 1.2 * thread.diameter))
    calc.state(
        Message("Nut height, of at most {most_turns} turns", most_turns=_MOST_TURNS),
        height,
        "mm",
        symbol="m",
        key="nut_height",
    )
    pressure = calc.step(f.flank_pressure, "thread_pressure", P=thread.pitch, m=height, **flank)
    thicker = "use a thicker screw"
    pair = calc.of("screw", "nut")
    pair.check("thread pressure", pressure, "MPa", at_most=spec.thread_pressure, cure=thicker, id="thread_pressure")
    shear = calc.step(f.thread_shear, Q=load, d=thread.diameter, k=fullness, m=height)
    calc.of("nut").check("nut's thread", shear, "MPa", at_most=BRONZE_SHEAR, cure=thicker, id="thread_shear")
    lead = calc.step(f.lead_angle, "lead_angle", P=thread.pitch, d2=thread.pitch_diameter)
    flank_angle = radians(3 if thread.is_buttress else 15)
    label = Message("Least friction angle, with {slippery:g} of the friction", slippery=_SLIPPERY)
    least = calc.step(f.friction_angle, symbol="rho_min", label=label, f=_SLIPPERY * spec.friction, beta=flank_angle)
    cure = "use a finer pitch or a thicker screw"
    pair.check("screw holds itself", lead, "rad", at_most=least, cure=cure, id="self_locking")
    friction = calc.step(f.friction_angle, f=spec.friction, beta=flank_angle)
    torque = calc.step(f.thread_torque, "thread_torque", Q=load, d2=thread.pitch_diameter, lam=lead, rho=friction)
    calc.step(f.thread_efficiency, "thread_efficiency", lam=lead, rho=friction)
    head, length, force = _head(spec, thread, torque, calc)

    calc.section("Screw")
    calc = calc.of("screw")
    stress = calc.step(f.combined_stress, "screw_stress", Q=load, d3=thread.root_diameter, T_t=torque)
    calc.check(
        "screw's stress", stress, "MPa", at_most=spec.yield_strength / _YIELD_SAFETY, cure=thicker, id="screw_stress"
    )
    free = calc.state(
        "Free length at full lift", spec.lift + height / 2 + thread.pitch + head.overall, "mm", symbol="l"
    )
    slender = calc.step(f.slenderness, l=free, d3=thread.root_diameter)
    critical = calc.step(f.buckling_stress, R_e=spec.yield_strength, lam_k=slender, E=_MODULUS)
    safety = calc.step(f.buckling_safety, "buckling_safety", sigma_k=critical, d3=thread.root_diameter, Q=load)
    calc.check(
        "buckling",
        safety,
        at_least=_BUCKLING_SAFETY,
        cure=Message("{thicker}, or less lift", thicker=thicker),
        id="buckling",
    )
    return _Screw(thread, height, torque, head, length, force)


def _head(spec: JackSpec, thread: Thread, in_thread: float, calc: Calculation) -> tuple[Head, float, float]:
    """The head, the handle's length and the force on it."""
    calc.section("Head and handle")
    load = spec.load
    spigot = shaft_size(0.4 * thread.diameter)
    plain = partial(_collar, load, spigot + 2, _COLLAR)
    across = Calculation().choose(sizes_from(1.5 * thread.diameter, 2), plain)
    rubbing: dict[str, Any] = {"F": load, "f": spec.friction, "d1": across - 2, "d0": spigot + 2}
    is_hard_work = (in_thread + collar_torque(**rubbing)) / spec.hand_force > _COMFORTABLE
    bearing = None
    if spec.collar == "ball" or (spec.collar == "auto" and is_hard_work):
        duty = BearingDuty(0.0, load)
        with blaming("collar"):
            bearing = choose_bearing(duty, 0.6 * thread.diameter, "thrust")
        rate_bearing(bearing, duty, calc.of("head"))
        spigot = bearing.bore
        least = max(1.5 * thread.diameter, bearing.shoulder + 2, bearing.bore + 8)
        across = calc.choose(sizes_from(least, 2), partial(_collar, load, spigot + 2, _BEARING_SEAT))
        collar = calc.step(
            f.bearing_torque, Q=load, f=calc.assume("Friction of the bearing", 0.005, symbol="f"), d=spigot
        )
    else:
        plain(across, calc)
        collar = calc.step(collar_torque, **rubbing)
    torque = calc.step(f.handle_torque, "torque", T_t=in_thread, T_c=collar)
    calc.step(f.jack_efficiency, "efficiency", Q=load, P=thread.pitch, T=torque)
    people = spec.people or people_for(torque / spec.hand_force, spec.handle_length)
    available = available_force(people, spec.hand_force, calc)
    length = spec.handle_length or min(LONGEST_HANDLE, rounded_up(max(torque / available, 2 * across), 10))
    force = calc.step(
        f.hand_force, "hand_force", T=torque, L=calc.state("Handle", length, "mm", symbol="L", key="handle_length")
    )
    calc.check(
        "hand force", force, "N", at_most=available, cure="use a longer handle, or a hydraulic jack", id="hand_force"
    )
    bar = calc.of("handle").choose(sizes_from(8), partial(_bar, torque))
    return Head(max(across, rounded_up(1.8 * bar, 2)), spigot, bar, bearing), length, force


def _collar(load: float, inside: float, limit: float, across: float, calc: Calculation) -> float:
    pressure = calc.step(mechanics.ring_pressure, label="Pressure under the head", F=load, D=across - 2, d=inside)
    page = calc.of("head", "screw")
    page.check("pressure under the head", pressure, "MPa", at_most=limit, cure="lower the load", id="collar_pressure")
    return across


def _bar(torque: float, bar: float, calc: Calculation) -> float:
    calc.state("Handle's bar", bar, "mm", symbol="d_h", key="handle_diameter")
    stress = calc.step(mechanics.round_bending, M=torque, d=bar)
    calc.check("handle's bending", stress, "MPa", at_most=_HANDLE, cure="lower the load", id="handle_bending")
    return bar


def _tube(screw: _Screw, calc: Calculation) -> Tube | None:
    """It covers the outer half of the bar, and is bent most at the bar's end."""
    head = screw.head
    if screw.handle_length + GRIP <= head.reach:
        return None
    calc.section("Tube over the handle")
    arm = max(GRIP, screw.handle_length - head.reach)
    moment = calc.step(mechanics.cantilever_moment, F=screw.hand_force, l=arm)
    bore = head.bar + 1

    def checked(outside: float, page: Calculation) -> Tube:
        stress = page.step(f.tube_bending, "tube_stress", M=moment, D=outside, d=bore)
        page.check("tube's bending", stress, "MPa", at_most=_HANDLE, cure="use a shorter handle", id="tube_bending")
        return Tube(outside, bore, rounded_up(screw.handle_length + GRIP - head.reach / 2, 10))

    return calc.of("tube").choose(sizes_from(bore + 5), checked)
