"""The forces of gears and belts on the shaft, and its reactions."""

from math import cos, hypot, pi, sin, tan

from geomgen.calc import Radians, formula


@formula("T", "N*mm", "work and energy")
def station_torque(K_A: float, P: float, n: float) -> float:
    """Torque, from P in kW and n in rpm"""
    return K_A * 30e6 * P / (pi * n)


@formula("F_r", "N", "statics")
def spur_radial(F_t: float, alpha: Radians) -> float:
    """Radial force"""
    return F_t * tan(alpha)


@formula("F_r", "N", "statics")
def helical_radial(F_t: float, alpha: Radians, beta: Radians) -> float:
    """Radial force"""
    return F_t * tan(alpha) / cos(beta)


@formula("F_a", "N", "statics")
def helical_axial(F_t: float, beta: Radians) -> float:
    """Axial force"""
    return F_t * tan(beta)


@formula("F_r", "N", "statics")
def bevel_radial(F_t: float, alpha: Radians, delta: Radians) -> float:
    """Radial force"""
    return F_t * tan(alpha) * cos(delta)


@formula("F_a", "N", "statics")
def bevel_axial(F_t: float, alpha: Radians, delta: Radians) -> float:
    """Axial force"""
    return F_t * tan(alpha) * sin(delta)


@formula("F_W", "N", "machine elements, usual practice")
def wheel_pull(k: float, F_t: float) -> float:
    """Pull on the shaft"""
    return k * F_t


@formula("R", "N", "statics")
def reaction_from_moments(M: tuple[float, ...], l: float) -> float:
    """Reaction, from the moments about the other bearing"""
    return sum(M) / l


@formula("R", "N", "statics")
def reaction_from_forces(F: tuple[float, ...]) -> float:
    """Reaction, from the sum of the forces"""
    return -sum(F)


@formula("F_r", "N", "statics")
def radial_load(R_y: float, R_z: float) -> float:
    """Radial load"""
    return hypot(R_y, R_z)
