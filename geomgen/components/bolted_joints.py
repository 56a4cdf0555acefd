"""Nominal stresses in eyes, flat bars, fillet welds and the bolts that hold a foot down."""

from math import pi

from geomgen.calc import Calculation, formula
from geomgen.components.fasteners import BoltSize

BOLT_STRESS = 400.0  # in the root of a tightened 8.8 bolt
JOINT_FRICTION = 0.15  # under a bolted foot


@formula("F_t", "N")
def bolt_pull(V: float, M: float, s: float) -> float:
    """Pull on one of four bolts, whose pairs stand s apart"""
    return V / 4 + M / (2 * s)


@formula("sigma_s", "MPa")
def bolt_stress(F_t: float, H: float, mu: float, d_3: float) -> float:
    """Stress in one of four bolts, tight enough that the foot neither lifts nor slides"""
    return 4 * (F_t + H / (4 * mu)) / (pi * d_3**2)


@formula("sigma_f", "MPa", "our own")
def foot_bending(F_t: float, t: float) -> float:
    """Bending of the foot, where a bolt's pull spreads at 45°"""
    return 3 * F_t / t**2


_PRELOAD = 450.0  # MPa in the core of a bolt of class 8.8, 70 % of its proof stress
_FRICTION = 0.12


@formula("T_b", "N*mm")
def bolted_torque(j: int, mu: float, sigma_V: float, d_3: float, D: float) -> float:
    """Torque that the bolts hold by friction"""
    return j * mu * sigma_V * pi * d_3**2 / 4 * D / 2


def check_bolt_circle(bolt: BoltSize, count: int, circle: float, torque: float, calc: Calculation, cure: str) -> bool:
    calc.state("Bolts, of class 8.8", bolt.name, source=bolt.row, key="bolt")
    held = calc.step(bolted_torque, j=count, mu=_FRICTION, sigma_V=_PRELOAD, d_3=bolt.root_diameter, D=circle)
    return calc.check("torque that the bolts hold", held, "N*mm", at_least=torque, cure=cure, id="bolted_torque")
