"""Textbook mechanics that several mechanisms share."""

from collections.abc import Sequence
from math import cbrt, pi, sqrt

from geomgen.calc import formula


@formula("sigma_H", "MPa", "Hertz")
def line_contact_stress(F: float, E: float, b: float, rho: float) -> float:
    """Contact stress"""
    return 0.418 * sqrt(F * E / (b * rho))


@formula("M", "N*mm", "statics")
def cantilever_moment(F: float, l: float) -> float:
    """Bending moment"""
    return F * l


@formula("M", "N*mm", "statics")
def midspan_moment(F: float, l: float) -> float:
    """Moment, with the load in the middle of the span"""
    return F * l / 4


@formula("d_min", "mm", "strength of materials")
def diameter_for_bending(M: float, sigma_p: float) -> float:
    """Diameter that bending needs"""
    return cbrt(32 * M / (pi * sigma_p))


@formula("sigma_b", "MPa", "strength of materials")
def round_bending(M: float, d: float) -> float:
    """Bending stress"""
    return 32 * M / (pi * d**3)


@formula("p", "MPa", "strength of materials")
def journal_pressure(F: float, d: float, l: float) -> float:
    """Pressure on the journal"""
    return F / (d * l)


@formula("p", "MPa", "strength of materials")
def ring_pressure(F: float, D: float, d: float) -> float:
    """Pressure on a ring"""
    return 4 * F / (pi * (D**2 - d**2))


@formula("S", source="statics")
def breaking_safety(F_b: float, F: float) -> float:
    """Safety against breaking"""
    return F_b / F


def beam(loads: Sequence[tuple[float, complex]], span: float) -> tuple[float, float, float]:
    """Both reactions and the greatest moment, of (position, force) pairs. A complex force lies in two planes."""
    right = sum(x * force for x, force in loads) / span
    left = sum(force for _, force in loads) - right
    moment = max(abs(left * at - sum(force * (at - x) for x, force in loads if x < at)) for at, _ in loads)
    return abs(left), abs(right), moment


@formula("sigma_v", "MPa", "von Mises")
def shaft_stress(M: float, T: float, d: float) -> float:
    """Bending with torsion"""
    return 32 * sqrt(M**2 + 0.75 * T**2) / (pi * d**3)


@formula("d_min", "mm", "strength of materials")
def diameter_for_torsion(T: float, tau_p: float) -> float:
    """Shaft diameter from torsion alone"""
    return cbrt(16 * T / (pi * tau_p))


@formula("sigma_e", "MPa", "our own")
def eye_stress(F: float, t: float, D: float, d: float) -> float:
    """Tension beside the hole of an eye, raised for its bending"""
    return 2.5 * F / (t * (D - d))


@formula("sigma_b", "MPa", "strength of materials")
def flat_bending(M: float, b: float, h: float) -> float:
    """Bending stress"""
    return 6 * M / (b * h**2)


@formula("sigma", "MPa", "strength of materials")
def flat_stress(F: float, M: float, b: float, h: float) -> float:
    """Tension with bending"""
    return F / (b * h) + 6 * M / (b * h**2)


@formula("sigma_t", "MPa", "strength of materials")
def round_tension(F: float, d: float) -> float:
    """Tensile stress"""
    return 4 * F / (pi * d**2)


@formula("tau", "MPa", "strength of materials")
def round_shear(F: float, d: float) -> float:
    """Shear in the bolt"""
    return 4 * F / (pi * d**2)


@formula("tau", "MPa", "strength of materials")
def thread_shear(F: float, d: float, k: float, m: float) -> float:
    """Shear in the thread, whose roots fill the share k of its length"""
    return F / (pi * d * k * m)


@formula("sigma_b", "MPa", "strength of materials")
def ring_bending(F: float, D: float, s: float, D_o: float, d: float, t: float) -> float:
    """Bending of a washer that is loaded at the diameter D and held at s"""
    return 3 * F * abs(D - s) / (pi * (D_o - d) * t**2)


@formula("sigma_v", "MPa", "von Mises")
def equivalent_stress(sigma: float, tau_: float) -> float:
    """Equivalent stress"""
    return sqrt(sigma**2 + 3 * tau_**2)


@formula("sigma_L", "MPa", "Lamé")
def thick_eye_stress(F: float, d: float, t: float, B: float) -> float:
    """Stress at the edge of a pin's hole"""
    return F / (d * t) * (B**2 + d**2) / (B**2 - d**2)


@formula("sigma_l", "MPa", "strength of materials")
def lever_stress(M_b: float, n: int, t: float, h: float, d: float) -> float:
    """Bending of the lever at its pin"""
    return 6 * M_b * h / (n * t * (h**3 - d**3))


@formula("q", "N/mm", "statics")
def line_load(F: float, b: float) -> float:
    """Line load"""
    return F / b
