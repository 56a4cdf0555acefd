"""The formulas of hooks: curved beams, the shank and its nut."""

from math import atan, cos, log, pi, sin, sqrt, tan

from geomgen.calc import OUR_OWN, Radians, formula


@formula("A", "mm2", "geometry")
def section_area(b_i: float, b_o: float, h: float) -> float:
    """Area of the section"""
    return (b_i + b_o) * h / 2


@formula("e_i", "mm", "geometry")
def inner_distance(b_i: float, b_o: float, h: float) -> float:
    """From the centroid to the inner fibre"""
    return h * (b_i + 2 * b_o) / (3 * (b_i + b_o))


@formula("r", "mm", "geometry")
def centroid_radius(D: float, e_i: float) -> float:
    """Radius of the centroid"""
    return D / 2 + e_i


@formula("k", source="Winkler and Bach")
def curvature_factor(r: float, A: float, b_i: float, b_o: float, h: float, D: float) -> float:
    """Factor of the curved section"""
    return r / A * ((b_o + (b_i - b_o) * (D / 2 + h) / h) * log((D / 2 + h) / (D / 2)) - (b_i - b_o)) - 1


@formula("sigma_i", "MPa", "Winkler and Bach")
def inner_stress(F: float, e_i: float, k: float, A: float, D: float) -> float:
    """Stress in the inner fibre"""
    return 2 * F * e_i / (k * A * D)


@formula("sigma", "MPa", "Winkler and Bach")
def fibre_stress(N: float, M: float, A: float, r: float, k: float, r_f: float) -> float:
    """Stress in the fibre at the radius r_f, where M opens the curve"""
    return N / A - M / (A * r) * (1 + (r_f - r) / (k * r_f))


@formula("F", "N", "statics")
def opening_force(Q: float, gamma: Radians) -> float:
    """Force with which two slings open the hook"""
    return Q / 2 * tan(gamma)


@formula("F", "N", "machine elements, usual practice")
def horn_force(Q: float, gamma: Radians) -> float:
    """Force on one horn, with 1.2 for uneven sharing"""
    return 1.2 * Q / (2 * cos(gamma))


@formula("sigma_e", "MPa", "strength of materials")
def with_shear(sigma_i: float, V: float, A: float) -> float:
    """Equivalent stress, with the shear"""
    return sqrt(sigma_i**2 + 4 * (V / A) ** 2)


@formula("M", "N*mm", "beam theory")
def ring_moment(Q: float, r: float) -> float:
    """Moment in a closed ring, under the load"""
    return Q * r / pi


@formula("M", "N*mm", "beam theory")
def ring_side_moment(Q: float, r: float) -> float:
    """Moment in a closed ring, at its sides"""
    return Q * r * (1 / 2 - 1 / pi)


@formula("H_min", "mm", "machine elements, usual practice")
def least_nut_height(Q: float, P: float, d: float, d_3: float, p_p: float) -> float:
    """Height of thread that its pressure needs"""
    return 4 * Q * P / (pi * (d**2 - d_3**2) * p_p)


@formula("sigma_a", "MPa", "strength of materials")
def thread_amplitude(F_d: float, d_2: float, d_3: float) -> float:
    """Amplitude in the thread's stress area, as the load comes and goes"""
    return 8 * F_d / (pi * (d_2 + d_3) ** 2)


@formula("sigma_A", "MPa", "VDI 2230")
def thread_endurance(d: float) -> float:
    """Amplitude that a thread bears for ever"""
    return 0.85 * (150 / d + 45)


@formula("beta", "rad", "statics")
def tilt(c: float, l: float) -> float:
    """Tilt of the hook, with one horn loaded"""
    return atan(c / l)


@formula("sigma_n", "MPa", "von Mises")
def one_sided_stress(Q: float, beta: Radians, l_n: float, d: float) -> float:
    """Stress in the neck, with half the load on one horn"""
    return 2 * Q / (pi * d**2) * sqrt((cos(beta) + 8 * l_n * sin(beta) / d) ** 2 + 3 * sin(beta) ** 2)


@formula("Q_e", "N", OUR_OWN)
def counted_load(Q: float, psi: float, psi_0: float) -> float:
    """Load that counts, where the rating allows for the dynamic factor psi_0"""
    return Q * psi / psi_0


@formula("Q_r", "N", OUR_OWN)
def rating_by_stress(Q: float, sigma_r: float, sigma: float) -> float:
    """Rated load, at which this hook has that stress"""
    return Q * sigma_r / sigma
