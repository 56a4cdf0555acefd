"""The formulas of a screw jack."""

from math import atan, cos, pi, sqrt, tan

from geomgen.calc import Radians, formula


@formula("z")
def turns_needed(Q: float, d2: float, H1: float, p_p: float) -> float:
    """Turns that the nut needs"""
    return Q / (pi * d2 * H1 * p_p)


@formula("p", "MPa")
def flank_pressure(Q: float, P: float, d2: float, H1: float, m: float) -> float:
    """Pressure on the flanks"""
    return Q * P / (pi * d2 * H1 * m)


@formula("lam", "rad")
def lead_angle(P: float, d2: float) -> float:
    """Lead angle"""
    return atan(P / (pi * d2))


@formula("rho", "rad")
def friction_angle(f: float, beta: Radians) -> float:
    """Friction angle of the inclined flank"""
    return atan(f / cos(beta))


@formula("T_t", "N*mm")
def thread_torque(Q: float, d2: float, lam: Radians, rho: Radians) -> float:
    """Torque in the thread"""
    return Q * d2 / 2 * tan(lam + rho)


@formula("eta_t")
def thread_efficiency(lam: Radians, rho: Radians) -> float:
    """Efficiency of the thread"""
    return tan(lam) / tan(lam + rho)


@formula("sigma_v", "MPa")
def combined_stress(Q: float, d3: float, T_t: float) -> float:
    """Compression with torsion"""
    return sqrt((4 * Q / (pi * d3**2)) ** 2 + 3 * (16 * T_t / (pi * d3**3)) ** 2)


@formula("lam_k")
def slenderness(l: float, d3: float) -> float:
    """Slenderness, clamped in the nut and free on top"""
    return 2 * l / (d3 / 4)


@formula("sigma_k", "MPa", "Johnson and Euler")
def buckling_stress(R_e: float, lam_k: float, E: float) -> float:
    """Buckling stress"""
    return R_e - (R_e * lam_k / (2 * pi)) ** 2 / E if lam_k < pi * sqrt(2 * E / R_e) else pi**2 * E / lam_k**2


@formula("S_k")
def buckling_safety(sigma_k: float, d3: float, Q: float) -> float:
    """Safety against buckling"""
    return sigma_k * pi * d3**2 / (4 * Q)


@formula("tau", "MPa")
def flange_shear(Q: float, D: float, h: float) -> float:
    """Shear in the flange"""
    return Q / (pi * D * h)


@formula("tau", "MPa")
def thread_shear(Q: float, d: float, k: float, m: float) -> float:
    """Shear at the root of the nut's thread"""
    return Q / (pi * d * k * m)


@formula("tau", "MPa")
def dowel_shear(T_t: float, D: float, d: float) -> float:
    """Shear in the dowel that holds the nut against turning"""
    return 8 * T_t / (pi * D * d**2)


@formula("sigma_b", "MPa")
def brim_bending(p: float, D: float, d: float, t: float) -> float:
    """Bending of the foot's brim, under the ground's pressure"""
    return p * (D - d) ** 2 * (2 * D + d) / (4 * d * t**2)


@formula("F_s", "N")
def stop_thrust(Q: float, T_t: float, F: float, L: float, f: float, d: float) -> float:
    """Thrust of the empty jack on its stop, with the hand on the bare bar"""
    return F * L / (T_t / Q + f * d / 2)


@formula("T_c", "N*mm")
def bearing_torque(Q: float, f: float, d: float) -> float:
    """Friction torque of the ball bearing"""
    return Q * f * d / 2


@formula("T", "N*mm")
def handle_torque(T_t: float, T_c: float) -> float:
    """Torque at the handle"""
    return T_t + T_c


@formula("F", "N")
def hand_force(T: float, L: float) -> float:
    """Force at the handle"""
    return T / L


@formula("sigma_b", "MPa")
def tube_bending(M: float, D: float, d: float) -> float:
    """Bending stress of the tube"""
    return 32 * M * D / (pi * (D**4 - d**4))


@formula("eta")
def jack_efficiency(Q: float, P: float, T: float) -> float:
    """Efficiency of the jack"""
    return Q * P / (2 * pi * T)
