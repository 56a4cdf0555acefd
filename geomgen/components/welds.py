"""Fillet welds."""

from geomgen.calc import formula

# Our own figures, in MPa, for loads that come and go.
WELD_STRESS = 80.0


@formula("sigma_w", "MPa")
def weld_stress(F: float, M: float, a: float, l: float) -> float:
    """Stress in two fillet welds, bent along their length"""
    return F / (2 * a * l) + 3 * M / (a * l**2)
