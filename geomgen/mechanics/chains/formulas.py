"""The formulas of sprockets and chain drives."""

from math import asin, cbrt, cos, pi, radians, sin, sqrt, tan

from geomgen.calc import Radians, formula
from geomgen.inputs.units import GRAVITY

FORM = "ISO 606"
DRIVE = "DIN 8195"


@formula("d", "mm", FORM)
def pitch_diameter(p: float, z: int) -> float:
    """Pitch diameter"""
    return p / sin(pi / z)


@formula("d_f", "mm", FORM)
def root_diameter(d: float, d1: float) -> float:
    """Root diameter"""
    return d - d1


@formula("d_a_min", "mm", FORM)
def least_tip_diameter(d: float, p: float, z: int, d1: float) -> float:
    """Least tip diameter"""
    return d + (1 - 1.6 / z) * p - d1


@formula("d_a_max", "mm", FORM)
def largest_tip_diameter(d: float, p: float, d1: float) -> float:
    """Largest tip diameter"""
    return d + 1.25 * p - d1


@formula("r_i", "mm", FORM)
def seat_radius(d1: float, k: float) -> float:
    """Seat radius"""
    return 0.505 * d1 + k * 0.069 * cbrt(d1)


@formula("alpha", "rad", FORM)
def seat_angle(z: int, k: float) -> float:
    """Seat angle"""
    return radians(140 - 20 * k - 90 / z)


@formula("r_e", "mm", FORM)
def flank_radius(d1: float, z: int, k: float) -> float:
    """Flank radius"""
    return (1 - k) * 0.12 * d1 * (z + 2) + k * 0.008 * d1 * (z**2 + 180)


@formula("b_f", "mm", FORM)
def tooth_width(c: float, b1: float) -> float:
    """Tooth width"""
    return c * b1


@formula("d_g", "mm", FORM)
def shroud_diameter(p: float, z: int, h2: float) -> float:
    """Largest diameter that clears the chain's plates"""
    return p / tan(pi / z) - 1.04 * h2 - 0.76


@formula("M_R", "mm", FORM)
def over_pins_even(d: float, d1: float) -> float:
    """Size over pins of the roller's diameter"""
    return d + d1


@formula("M_R", "mm", FORM)
def over_pins_odd(d: float, z: int, d1: float) -> float:
    """Size over pins of the roller's diameter"""
    return d * cos(pi / (2 * z)) + d1


@formula("i")
def ratio(z1: int, z2: int) -> float:
    """Ratio"""
    return z2 / z1


@formula("n_2", "rpm")
def driven_speed(n1: float, i: float) -> float:
    """Speed of the driven sprocket"""
    return n1 / i


@formula("X_0", "", DRIVE)
def links_for(a0: float, p: float, z1: int, z2: int) -> float:
    """Links for the centre distance wanted"""
    return 2 * a0 / p + (z1 + z2) / 2 + ((z2 - z1) / (2 * pi)) ** 2 * p / a0


@formula("a", "mm", DRIVE)
def centre_distance(X: int, p: float, z1: int, z2: int) -> float:
    """Centre distance"""
    return p / 4 * (X - (z1 + z2) / 2 + sqrt((X - (z1 + z2) / 2) ** 2 - 2 * ((z2 - z1) / pi) ** 2))


@formula("beta", "rad")
def wrap_angle(d01: float, d02: float, a: float) -> float:
    """Wrap on the small sprocket"""
    return pi - 2 * asin(abs(d02 - d01) / (2 * a))


@formula("v", "m/s", DRIVE)
def chain_speed(z1: int, p: float, n1: float) -> float:
    """Mean chain speed"""
    return z1 * p * n1 / 60000


@formula("delta", "%")
def speed_variation(z: int) -> float:
    """Variation of the chain's speed"""
    return 100 * (1 - cos(pi / z))


@formula("a_max", "m/s2")
def peak_acceleration(p: float, n: float) -> float:
    """Peak acceleration of the chain"""
    return p / 2000 * (pi * n / 30) ** 2


@formula("F_c", "N", DRIVE)
def centrifugal_pull(q: float, v: float) -> float:
    """Centrifugal pull"""
    return q * v**2


@formula("F_G", "N")
def sag_pull(q: float, l: float, theta: Radians, f: float) -> float:
    """Sag pull; a steep span hangs by its whole weight"""
    return q * GRAVITY * l / 1000 * max(l * cos(theta) / (8 * f), 1)


@formula("F", "N", DRIVE)
def total_pull(C_A: float, F_t: float, F_c: float, F_G: float) -> float:
    """Total pull"""
    return C_A * F_t + F_c + F_G


@formula("F_W", "N")
def shaft_load(C_A: float, F_t: float, F_G: float) -> float:
    """Load on each shaft"""
    return C_A * (F_t + 2 * F_G)


@formula("S", "", DRIVE)
def breaking_safety(F_B: float, F: float) -> float:
    """Safety against breaking"""
    return F_B / F


@formula("p_j", "MPa", DRIVE)
def joint_pressure(F: float, A: float) -> float:
    """Joint pressure"""
    return F / A


@formula("K_t", "", DRIVE)
def life_factor(L_h: float) -> float:
    """Life factor"""
    return cbrt(15000 / L_h)


@formula("K_x", "", DRIVE)
def sprocket_factor(x: int) -> float:
    """Factor for the number of sprockets"""
    return 0.9 ** (x - 2)


@formula("p_p", "MPa", DRIVE)
def permissible_pressure(p0: float, K_w: float, K_t: float, K_p: float, K_L: float, K_x: float) -> float:
    """Permissible joint pressure"""
    return p0 * K_w * K_t * K_p * K_L * K_x


@formula("K_z", "", DRIVE)
def teeth_factor(z: int) -> float:
    """Teeth factor"""
    return (19 / z) ** 1.085


@formula("K_a", "", DRIVE)
def distance_factor(a: float, p: float) -> float:
    """Centre distance factor"""
    return 0.45 * (a / p) ** 0.215


@formula("P_D", "kW", DRIVE)
def chart_power(
    C_A: float, P: float, K_z: float, K_a: float, K_L: float, K_x: float, K_o: float, K_t: float, K_p: float
) -> float:
    """Power with which to enter a rating chart"""
    return C_A * P * K_z / (K_a * K_L * K_x * K_o * K_t * K_p)


@formula("J", "%")
def wear(L: float, m: int, p: float) -> float:
    """Wear"""
    return 100 * (L - m * p) / (m * p)


@formula("J_c", "%")
def climbing_wear(z2: int) -> float:
    """Wear at which the chain climbs the large sprocket"""
    return 200 / z2


@formula("t", "h/%")
def rated_hours_per_cent(L: float) -> float:
    """Hours for each per cent of wear"""
    return L / 3


@formula("t_c", "h/%", "constant recalled")
def hours_per_cent(K_w: float, z: int, K_d: float, p_j: float, u: float, a: float, p: float, v: float) -> float:
    """Hours for each per cent of wear, by the course"""
    return 4350 * K_w / sqrt(v) * sqrt(z) / (K_d * p_j) * cbrt(u * a / (p * v))


@formula("t", "h/%")
def measured_hours_per_cent(L_u: float, J: float) -> float:
    """Hours for each per cent of wear, so far"""
    return L_u / J


@formula("L", "h")
def hours_to(t: float, J: float) -> float:
    """Hours"""
    return t * J


@formula("L_r", "h")
def hours_left(L_h: float, L_u: float) -> float:
    """Hours left"""
    return max(L_h - L_u, 0)
