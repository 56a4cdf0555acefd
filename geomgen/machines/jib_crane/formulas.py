"""The formulas of a slewing jib crane."""

from math import pi

from geomgen.calc import formula
from geomgen.inputs.units import GRAVITY


@formula("F_w", "N", "statics")
def balancing_weight(F: float, F_h: float, L: float, F_c: float, l_c: float, l_w: float) -> float:
    """Counterweight that loads the bearings equally, loaded and empty"""
    return ((F + 2 * F_h) * L + 2 * F_c * l_c) / (2 * l_w)


@formula("R", "N", "statics")
def radial_reaction(F: float, F_h: float, L: float, F_c: float, l_c: float, F_w: float, l_w: float, h: float) -> float:
    """Radial reactions"""
    return ((F + F_h) * L + F_c * l_c - F_w * l_w) / h


@formula("V", "N", "statics")
def thrust(F: float, F_h: float, F_c: float, F_w: float) -> float:
    """Thrust"""
    return F + F_h + F_c + F_w


@formula("T_r", "N*mm", "Coulomb friction")
def journal_torque(R: float, f: float, d_A: float, d_B: float) -> float:
    """Friction torque of the radial bearings"""
    return R * f * (d_A + d_B) / 2


@formula("T_w", "N*mm", "statics")
def wind_torque(p: float, A: float, l: float) -> float:
    """Wind torque"""
    return p * A * l


@formula("J", "kg*m2", "dynamics")
def slewing_inertia(F: float, L: float, F_c: float, l_c: float, F_w: float, l_w: float) -> float:
    """Moment of inertia, with lengths in m"""
    return (F * L**2 + 2 / 3 * F_c * l_c * L + F_w * l_w**2) / GRAVITY


@formula("P", "kW", "work and energy")
def slewing_power(T: float, n: float, eta: float) -> float:
    """Power at the motor"""
    return T * pi * n / (30e6 * eta)


@formula("f_t", "mm", "beam theory")
def tip_drop(F: float, L: float, h: float, E: float, d: float) -> float:
    """Drop of the tip as the load bends the pillar"""
    return 64 * F * L**2 * h / (3 * E * pi * d**4)


@formula("lam", source="geometry")
def slenderness(l: float, i: float) -> float:
    """Slenderness"""
    return l / i


@formula("sigma", "MPa", "strength of materials")
def strut_stress(N: float, phi: float, A: float) -> float:
    """Stress of the strut, raised for buckling"""
    return N / (phi * 2 * A)


@formula("sigma", "MPa", "strength of materials")
def tie_stress(N: float, A: float) -> float:
    """Stress of the tie"""
    return N / (2 * A)
