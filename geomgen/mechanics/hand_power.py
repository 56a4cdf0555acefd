"""Work by hand."""

from geomgen.calc import Calculation, formula

TOGETHER = {1: 1.0, 2: 0.8, 3: 0.75, 4: 0.7}  # people never push at quite the same time
LONGEST_HANDLE = 2500.0
_COMFORTABLE = 1200.0  # the longest handle for one person, before a second joins
_ROOM_FOR_TWO = 600.0


@formula("F_p", "N", "our own")
def team_force(m: int, phi: float, F_1: float) -> float:
    """Force that the people give"""
    return m * phi * F_1


def available_force(people: int, each: float, calc: Calculation) -> float:
    calc.state("People", people, symbol="m", key="people")
    return calc.step(team_force, m=people, phi=TOGETHER[people], F_1=each)


def people_for(needed: float, given: float | None) -> int:
    """`needed` is the handle that one person would need, and `given` the user's."""
    length = given or _COMFORTABLE
    return 2 if needed > length >= _ROOM_FOR_TWO else 1


@formula("u_min", source="statics")
def least_ratio(T: float, F_p: float, l: float, eta: float) -> float:
    """Ratio needed"""
    return T / (F_p * l * eta)


@formula("F", "N", "statics")
def crank_force(T: float, u: float, l: float, eta: float) -> float:
    """Force at the cranks"""
    return T / (u * l * eta)
