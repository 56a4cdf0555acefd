"""A roller chain on its sprockets: sizes, pulls and the pressure in its joints."""

from math import cos, pi, sin

from geomgen.calc import Allowance, Calculation, Radians, formula
from geomgen.inputs.units import GRAVITY
from geomgen.standards.chains import Chain

DRIVE = "DIN 8195"
SAG = Allowance("Sag of a chain, over its span", 0.02, unit="")
USUAL_PITCHES = Allowance("Usual centre distance of a chain drive, in pitches", 40, unit="")


@formula("d", "mm", "ISO 606")
def pitch_diameter(p: float, z: int) -> float:
    """Pitch diameter"""
    return p / sin(pi / z)


@formula("v", "m/s", DRIVE)
def chain_speed(z1: int, p: float, n1: float) -> float:
    """Mean chain speed"""
    return z1 * p * n1 / 60000


@formula("F_c", "N", DRIVE)
def centrifugal_pull(q: float, v: float) -> float:
    """Centrifugal pull"""
    return q * v**2


@formula("F_G", "N", "statics")
def sag_pull(q: float, l: float, theta: Radians, f: float) -> float:
    """Sag pull; a steep span hangs by its whole weight"""
    return q * GRAVITY * l / 1000 * max(l * cos(theta) / (8 * f), 1)


@formula("F_W", "N", "machine elements, usual practice")
def shaft_load(C_A: float, F_t: float, F_G: float) -> float:
    """Load on each shaft"""
    return C_A * (F_t + 2 * F_G)


@formula("p_j", "MPa", DRIVE)
def joint_pressure(F: float, A: float) -> float:
    """Joint pressure"""
    return F / A


def record_joint_pressure(chain: Chain, pull: float, calc: Calculation) -> float:
    assert chain.row
    area = calc.state("Bearing area of a joint", chain.row.number("joint_area"), "mm2", symbol="A", source=chain.row)
    return calc.step(joint_pressure, "joint_pressure", F=pull, A=area)
