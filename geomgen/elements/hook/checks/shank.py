"""A forged hook's machined shank, and the thread that it shares with its nut."""

from dataclasses import replace

from geomgen.calc import Calculation, rounded_up
from geomgen.components.shafts.proof import NotchedSection, prove_sections
from geomgen.elements.hook import formulas as f
from geomgen.elements.hook.checks.body import LARGER_HOOK
from geomgen.elements.hook.layout import HookLayout
from geomgen.mechanics.hoisting_loads import AXLE, Loading
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import SectionForces
from geomgen.mechanics.stresses import round_tension
from geomgen.standards.tables import Row, table

_THREAD_PRESSURE = 40.0  # MPa under the design load; our own
_ONE_SIDED_SAFETY = 1.5  # against yield
_TURNED = replace(AXLE, roughness=10.0)  # Ra 1.6


def prove_shank(hook: HookLayout, most: float, strength: Row, loading: Loading, calc: Calculation) -> float:
    """Gives the length of thread that its nut needs. `most` is the permissible stress under the load at rest."""
    shank = hook.shank
    calc.section("Shank and nut")
    calc.state("Thread", shank.thread, source=shank.row, key="thread")
    label = "Tension in the shank's undercut"
    stress = calc.step(round_tension, "shank_stress", label=label, F=hook.load, d=hook.undercut)
    calc.check("shank", stress, "MPa", at_most=most, cure=LARGER_HOOK, id="shank")
    load = loading.on(hook.load, calc)
    engaged = _prove_thread(hook, load, calc.of("hook", "hook-nut"))
    pull = SectionForces(0.0, tension=load)
    notches = (
        NotchedSection(0.0, Notch("shoulder", hook.seat, shank.neck, hook.fillet), pull),
        NotchedSection(hook.grip - 1, Notch("shoulder", hook.undercut, hook.seat, hook.relief), pull),
    )
    prove_sections(notches, _proof_steel(strength, calc), shank.neck, calc, cure=LARGER_HOOK, running=_TURNED)
    if hook.type == "ramshorn":
        _check_one_horn(hook, strength.number("yield_strength"), loading, calc)
    return engaged


def _prove_thread(hook: HookLayout, load: float, calc: Calculation) -> float:
    shank = hook.shank
    root = shank.root_diameter
    least = calc.step(f.least_nut_height, Q=load, P=shank.pitch, d=shank.diameter, d_3=root, p_p=_THREAD_PRESSURE)
    engaged = rounded_up(max(hook.least_engaged, min(least, hook.most_engaged)))
    calc.state("Length of thread in the nut", engaged, "mm", symbol="H", key="nut_height")
    calc.check("thread in the nut", engaged, "mm", at_least=least, cure=LARGER_HOOK, id="thread_in_the_nut")
    amplitude = calc.step(f.thread_amplitude, F_d=load, d_2=shank.pitch_diameter, d_3=root)
    limit = calc.step(f.thread_endurance, d=shank.diameter)
    calc.check("fatigue of the thread", amplitude, "MPa", at_most=limit, cure=LARGER_HOOK, id="thread_fatigue")
    return engaged


def _proof_steel(strength: Row, calc: Calculation) -> str:
    rows = sorted(table("hook_proof_steels"), key=lambda row: row.number("yield_strength"))
    reached = [row for row in rows if row.number("yield_strength") <= strength.number("yield_strength")]
    row = reached[-1] if reached else rows[0]
    return calc.state("Steel that stands in for the hook's", row.text("proof_steel"), source=row)


def _check_one_horn(hook: HookLayout, yield_strength: float, loading: Loading, calc: Calculation) -> None:
    neck = hook.shank.neck
    above = hook.grip / 2 + hook.longer  # from the crosshead's middle to the foot of the neck
    angle = calc.step(f.tilt, c=-hook.contour.centre.real, l=hook.grip / 2 + hook.contour.top)
    load = loading.dynamic_factor * hook.load  # it is rare, so the duty does not count
    stress = calc.step(f.one_sided_stress, "neck_stress", Q=load, beta=angle, l_n=above + neck, d=neck)
    most = yield_strength / _ONE_SIDED_SAFETY
    calc.check("neck, one horn loaded", stress, "MPa", at_most=most, cure=LARGER_HOOK, id="one_horn")
