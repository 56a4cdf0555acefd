"""A forged hook's machined shank, and the thread that it shares with its nut."""

from dataclasses import replace
from typing import Any

from geomgen.calc import Calculation, rounded_down, rounded_up
from geomgen.components.shafts.proof import NotchedSection, prove_sections
from geomgen.elements.hook import formulas as f
from geomgen.elements.hook.parts import Hook
from geomgen.mechanics.hoisting_loads import AXLE, Loading
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import Inner
from geomgen.mechanics.stresses import round_tension
from geomgen.standards.hooks import Shank
from geomgen.standards.tables import Row, table

_THREAD_PRESSURE = 40.0  # MPa under the design load; our own
_ONE_SIDED_SAFETY = 1.5  # against yield
_TURNED = replace(AXLE, roughness=10.0)  # Ra 1.6
_CURE = "use a larger hook"


def undercut_of(shank: Shank) -> float:
    return rounded_down(shank.root_diameter - 0.05, 0.5 if shank.diameter > 20 else 0.1)


def design_shank(blank: Hook, most: float, strength: Row, loading: Loading, calc: Calculation) -> Hook:
    """Gives the hook the thread that its nut needs. `most` is the permissible stress under the load at rest."""
    shank = blank.shank
    both = calc.of("hook", "hook-nut")
    calc.section("Shank and nut")
    calc.state("Thread", shank.thread, source=shank.row, key="thread")
    label = "Tension in the shank's undercut"
    stress = calc.step(round_tension, "shank_stress", label=label, F=blank.load, d=blank.undercut)
    calc.check("shank", stress, "MPa", at_most=most, cure=_CURE, id="shank")
    load = loading.on(blank.load, calc)
    thread: dict[str, Any] = {"P": shank.pitch, "d": shank.diameter, "d_3": shank.root_diameter}
    least = calc.step(f.least_nut_height, Q=load, p_p=_THREAD_PRESSURE, **thread)
    engaged = rounded_up(max(0.8 * shank.diameter, min(least, 3 * shank.diameter)))
    calc.state("Length of thread in the nut", engaged, "mm", symbol="H", key="nut_height")
    both.check("thread in the nut", engaged, "mm", at_least=least, cure=_CURE, id="thread_in_the_nut")
    amplitude = calc.step(f.thread_amplitude, F_d=load, d_2=shank.pitch_diameter, d_3=shank.root_diameter)
    limit = calc.step(f.thread_endurance, d=shank.diameter)
    both.check("fatigue of the thread", amplitude, "MPa", at_most=limit, cure=_CURE, id="thread_fatigue")

    hook = replace(blank, engaged=engaged)
    pull = Inner(0.0, tension=load)
    notches = (
        NotchedSection(0.0, Notch("shoulder", hook.seat, shank.neck, hook.fillet), pull),
        NotchedSection(hook.grip - 1, Notch("shoulder", hook.undercut, hook.seat, hook.relief), pull),
    )
    prove_sections(notches, _proof_steel(strength, calc), shank.neck, calc, cure=_CURE, running=_TURNED)
    if hook.type == "ramshorn":
        _check_one_horn(hook, strength.number("yield_strength"), loading, calc)
    return hook


def _proof_steel(strength: Row, calc: Calculation) -> str:
    rows = sorted(table("hook_proof_steels"), key=lambda row: row.number("yield_strength"))
    reached = [row for row in rows if row.number("yield_strength") <= strength.number("yield_strength")]
    row = reached[-1] if reached else rows[0]
    return calc.state("Steel that stands in for the hook's", row.text("proof_steel"), source=row)


def _check_one_horn(hook: Hook, yield_strength: float, loading: Loading, calc: Calculation) -> None:
    neck = hook.shank.neck
    above = hook.grip / 2 + hook.longer  # from the crosshead's middle to the foot of the neck
    angle = calc.step(f.tilt, c=-hook.contour.centre.real, l=hook.grip / 2 + hook.contour.top)
    load = loading.dynamic_factor * hook.load  # it is rare, so the duty does not count
    stress = calc.step(f.one_sided_stress, "neck_stress", Q=load, beta=angle, l_n=above + neck, d=neck)
    most = yield_strength / _ONE_SIDED_SAFETY
    calc.check("neck, one horn loaded", stress, "MPa", at_most=most, cure=_CURE, id="one_horn")
