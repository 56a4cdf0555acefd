"""What the jacks that are given as a scheme share: the lever, the strut that carries the load, and the sheet."""

from math import pi

from geomgen.calc import Calculation, Message, formula, rounded_up
from geomgen.calc.sketches import Sketch
from geomgen.elements.jack.formulas import buckling_stress
from geomgen.elements.jack.spec import JackSpec
from geomgen.errors import InputError
from geomgen.mechanics.efficiency import doubt_efficiency
from geomgen.mechanics.hand_power import LONGEST_HANDLE, available_force, people_for
from geomgen.parts.part import Part, Scheme

USUAL_ARM = 30.0  # mm, from a lever's pivot to its load
_SHORTEST_ARM = 10.0
_WIDEST_SWING = pi / 2
_MODULUS = 210_000.0
_BUCKLING_SAFETY = 3.0


@formula("F", "N")
def lever_force(Q: float, l: float, L: float, eta: float) -> float:
    """Force at the lever"""
    return Q * l / (L * eta)


@formula("lam_k")
def strut_slenderness(l: float, i: float) -> float:
    """Slenderness at full lift, guided below and free on top"""
    return 2 * l / i


@formula("S_k")
def strut_safety(sigma_k: float, A: float, Q: float) -> float:
    """Safety against buckling"""
    return sigma_k * A / Q


def check_buckling(
    load: float, length: float, area: float, gyration: float, strength: float, calc: Calculation
) -> None:
    slender = calc.step(strut_slenderness, l=length, i=gyration)
    critical = calc.step(buckling_stress, R_e=strength, lam_k=slender, E=_MODULUS)
    safety = calc.step(strut_safety, "buckling_safety", sigma_k=critical, A=area, Q=load)
    calc.check("buckling", safety, at_least=_BUCKLING_SAFETY, cure="use less lift, or a thicker ram", id="buckling")


def efficiency_of(spec: JackSpec, usual: float, calc: Calculation) -> float:
    doubt_efficiency("efficiency", spec.efficiency, usual, calc)
    return spec.efficiency or calc.assume(
        "Efficiency", usual, symbol="eta", why=Message("usual for a {type} jack", type=spec.type)
    )


def shortest_arm(travel: float) -> float:
    """On which one swing of the lever moves its load so far."""
    return max(rounded_up(travel / _WIDEST_SWING), _SHORTEST_ARM)


def design_lever(
    spec: JackSpec, load: float, arm: float, travel: float, efficiency: float, calc: Calculation
) -> tuple[float, float]:
    """Its length, and the force at its end. `arm` is that of the load, which one stroke moves by `travel`."""
    moment = load * arm / efficiency
    people = spec.people or people_for(moment / spec.hand_force, spec.handle_length)
    available = available_force(people, spec.hand_force, calc)
    length = spec.handle_length or min(LONGEST_HANDLE, rounded_up(max(moment / available, 5 * arm, 300), 10))
    if length < arm:
        raise InputError("handle_length is shorter than load_arm. Use a longer lever.", "handle_length")
    calc.state("Arm of the load", arm, "mm", symbol="l", key="load_arm")
    calc.state("Lever", length, "mm", symbol="L", key="handle_length")
    force = calc.step(lever_force, "hand_force", Q=load, l=arm, L=length, eta=efficiency)
    cure = "use a longer handle_length, a shorter load_arm or another type of jack"
    calc.check("hand force", force, "N", at_most=available, cure=cure, id="hand_force")
    calc.check(
        "lever's swing", travel / arm, "rad", at_most=_WIDEST_SWING, cure="use a longer load_arm", id="lever_swing"
    )
    return length, force


def scheme(title: str, sketch: Sketch, spec: JackSpec, calc: Calculation, *data: tuple[str, str]) -> list[Part]:
    calc.figure(Message("The {title} and its forces", title=title.lower()), sketch.view)
    table = (("Load", f"{spec.load / 1e3:.4g} kN"), *data)
    return [Part("scheme", title, Scheme((sketch.view(),)), table=table, sheet="A3")]
