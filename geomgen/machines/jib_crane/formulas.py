"""The formulas of a slewing jib crane."""

from math import pi

from geomgen.calc import formula
from geomgen.inputs.units import GRAVITY


@formula("F_w", "N")
def balancing_weight(F: float, F_h: float, L: float, F_c: float, l_c: float, l_w: float) -> float:
    """Counterweight that loads the bearings equally, loaded and empty"""
    return ((F + 2 * F_h) * L + 2 * F_c * l_c) / (2 * l_w)


@formula("R", "N")
def radial_reaction(F: float, F_h: float, L: float, F_c: float, l_c: float, F_w: float, l_w: float, h: float) -> float:
    """Radial reactions"""
    return ((F + F_h) * L + F_c * l_c - F_w * l_w) / h


@formula("V", "N")
def thrust(F: float, F_h: float, F_c: float, F_w: float) -> float:
    """Thrust"""
    return F + F_h + F_c + F_w


@formula("T_r", "N*mm")
def journal_torque(R: float, f: float, d_A: float, d_B: float) -> float:
    """Friction torque of the radial bearings"""
    return R * f * (d_A + d_B) / 2


@formula("T_w", "N*mm")
def wind_torque(p: float, A: float, l: float) -> float:
    """Wind torque"""
    return p * A * l


@formula("J", "kg*m2")
def slewing_inertia(F: float, L: float, F_c: float, l_c: float, F_w: float, l_w: float) -> float:
    """Moment of inertia, with lengths in m"""
    return (F * L**2 + 2 / 3 * F_c * l_c * L + F_w * l_w**2) / GRAVITY


@formula("T_a", "N*mm")
def starting_torque(J: float, n: float, t: float) -> float:
    """Torque to start"""
    return 1000 * J * pi * n / (30 * t)


@formula("P", "kW")
def slewing_power(T: float, n: float, eta: float) -> float:
    """Power at the motor"""
    return T * pi * n / (30e6 * eta)
