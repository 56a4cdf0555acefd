"""The formulas of a luffing gear."""

from math import pi

from geomgen.calc import formula
from geomgen.inputs.units import GRAVITY


@formula("M_g", "N*mm", "statics")
def weight_moment(psi: float, Q: float, G: float, r: float) -> float:
    """Moment of the weights"""
    return psi * (Q + G / 2) * r


@formula("M_w", "N*mm", "statics")
def wind_moment(p: float, A_Q: float, A_G: float, H: float, L: float) -> float:
    """Moment of the wind"""
    return p * (A_Q + A_G * H / (2 * L)) * H


@formula("M_c", "N*mm", "dynamics")
def centrifugal_moment(n: float, Q: float, G: float, e: float, r: float, H: float) -> float:
    """Moment of the centrifugal forces"""
    return (pi * n / 30) ** 2 / (1000 * GRAVITY) * (Q * (e + r) + G * (e / 2 + r / 3)) * H


@formula("F", "N", "statics")
def tackle_pull(M_g: float, M_w: float, M_c: float, S_h: float, b: float, a: float) -> float:
    """Pull of the tackle"""
    return (M_g + M_w + M_c - S_h * b) / a


@formula("v", "m/s", "kinematics")
def rope_speed(l1: float, l2: float, i: int, t: float) -> float:
    """Speed of the rope"""
    return (l1 - l2) * i / (1000 * t)
