"""The formulas of a roller stop."""

from math import acos, atan, cbrt, cos, pi, sin, tan

from geomgen.calc import Radians, formula


@formula("T_d", "N*mm", "machine elements, usual practice")
def design_torque(k: float, T: float) -> float:
    """Design torque"""
    return k * T


@formula("d_min", "mm", "Hertz")
def least_roller(sigma_p: float, E: float, T_d: float, z: int, psi: float, alpha: Radians) -> float:
    """Roller that the pressure on the flat needs, with D = 8 d"""
    return cbrt((0.418 / sigma_p) ** 2 * E * T_d / (2 * z * psi * tan(alpha / 2)))


@formula("a", "mm", "geometry")
def flat_distance(D: float, d: float, alpha: Radians) -> float:
    """From the axis to a flat"""
    return ((D - d) * cos(alpha) - d) / 2


@formula("alpha", "rad", "geometry")
def wedge_angle(a: float, d: float, D: float) -> float:
    """Wedge angle, as made"""
    return acos((2 * a + d) / (D - d))


@formula("alpha_max", "rad", "Coulomb friction")
def gripping_angle(f: float) -> float:
    """Largest angle that grips"""
    return 2 * atan(f)


@formula("N", "N", "statics")
def normal_force(T_d: float, z: int, D: float, alpha: Radians) -> float:
    """Normal force on a roller"""
    return 2 * T_d / (z * D * tan(alpha / 2))


@formula("rho", "mm", "Hertz")
def radius_in_ring(D: float, d: float) -> float:
    """Reduced radius of a roller in the ring"""
    return D * d / (2 * (D - d))


@formula("sigma", "MPa", "beam theory")
def ring_stress(N: float, D: float, t: float, z: int, b: float, d_h: float) -> float:
    """Bending and tension of the ring, beside a bolt hole"""
    return 1.5 * N * (D + t) * (z / pi - 1 / tan(pi / z)) * t / (b * (t**3 - d_h**3)) + N / (
        2 * sin(pi / z) * b * (t - d_h)
    )
