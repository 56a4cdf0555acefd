"""What the hand works: a screw's handle, or the lever of a rack or a pump."""

from math import pi

from geomgen.calc import Allowance, Calculation, Message, Proportion, rounded_up
from geomgen.elements.jack import formulas as f
from geomgen.elements.jack.layout import JackHandle
from geomgen.elements.jack.spec import JackSpec
from geomgen.errors import InputError
from geomgen.mechanics import hand_power
from geomgen.mechanics.efficiency import doubt_efficiency

USUAL_ARM = Allowance("Usual arm of a lever's load", 30)
_WIDEST_SWING = pi / 2
SHORTEST_ARM = Proportion("Shortest arm, for a swing of 90°", {"travel": 1 / _WIDEST_SWING}, least=10)
_SHORTEST_LEVER = Proportion("Shortest lever", {"arm": 5}, least=300, step=10)


def design_handle(
    spec: JackSpec, torque: float, shortest: float, calc: Calculation, *, label: str, cure: str
) -> JackHandle:
    people = spec.people or hand_power.people_for(torque / spec.hand_force, spec.handle_length)
    available = hand_power.available_force(people, spec.hand_force, calc)
    length = spec.handle_length or min(hand_power.LONGEST_HANDLE, max(rounded_up(torque / available, 10), shortest))
    calc.state(label, float(length), "mm", symbol="L", key="handle_length")
    force = calc.step(f.hand_force, "hand_force", T=torque, L=length)
    calc.check("hand force", force, "N", at_most=available, cure=cure, id="hand_force")
    calc.list_proportions(hand_power)
    return JackHandle(length, force)


def design_lever(
    spec: JackSpec, arm: float, calc: Calculation, *, load: float, travel: float, efficiency: float
) -> JackHandle:
    """`arm` is that of the load, which one stroke moves by `travel`."""
    if spec.handle_length and spec.handle_length < arm:
        raise InputError("handle_length is shorter than load_arm. Use a longer lever.", "handle_length")
    calc.state("Arm of the load", float(arm), "mm", symbol="l", key="load_arm")
    torque = calc.step(f.lever_torque, Q=load, l=arm, eta=efficiency)
    cure = "use a longer handle_length, a shorter load_arm or another type of jack"
    lever = design_handle(spec, torque, calc.proportion(_SHORTEST_LEVER, arm), calc, label="Lever", cure=cure)
    cure = "use a longer load_arm"
    calc.check("lever's swing", travel / arm, "rad", at_most=_WIDEST_SWING, cure=cure, id="lever_swing")
    calc.list_proportions(USUAL_ARM, SHORTEST_ARM)
    return lever


def efficiency_of(spec: JackSpec, usual: float, calc: Calculation) -> float:
    doubt_efficiency("efficiency", spec.efficiency, usual, calc)
    why = Message("usual for a {type} jack", type=spec.type)
    return spec.efficiency or calc.assume("Efficiency", usual, symbol="eta", why=why)
