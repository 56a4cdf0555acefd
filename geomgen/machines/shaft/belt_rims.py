"""The section and the number of the V-belts of a pulley on a shaft, chosen so that they carry its power."""

from dataclasses import replace
from functools import partial
from math import asin, log10, pi

from geomgen.calc import Calculation, Radians, formula
from geomgen.calc.choices import named_row
from geomgen.machines.shaft.rims import PulleyRim
from geomgen.machines.shaft.stations import Station
from geomgen.mechanics.motion import pulling_power, rim_speed
from geomgen.mechanics.rim_speed import check_rim_speed, rim_speed_row
from geomgen.standards.tables import table

_USUAL_BELTS = 5
_MOST_BELTS = 10


@formula("x", "")
def speed_term(d: float, n: float) -> float:
    """Diameter times speed, in mm and 1000 rpm"""
    return d * n / 1000


@formula("P_1", "kW", "fitted to makers' tables")
def belt_rating(x: float, C_1: float, C_2: float, C_3: float, C_4: float, d: float) -> float:
    """Power of one belt over 180°, on the smaller pulley"""
    return max(x * (C_1 - C_2 / d - C_3 * x**2 - C_4 * log10(x)), 0)


@formula("beta", "rad")
def wrap_angle(D: float, d: float) -> float:
    """Wrap of the smaller pulley, at a centre distance of D + d"""
    return pi - 2 * asin((D - d) / (2 * (D + d)))


@formula("c_1", "", "ISO 5292")
def wrap_factor(beta: Radians) -> float:
    """Factor for the wrap"""
    return 1.25 * (1 - 5 ** (-beta / pi))


@formula("c_3", "", "fitted to makers' tables")
def length_factor(D: float, d: float, L_0: float) -> float:
    """Factor for the belt's length, at a centre distance of D + d"""
    return min(1 + 0.4 * log10((2 + pi / 2) * (D + d) / L_0), 1)


@formula("P_z", "kW")
def belts_power(z: int, P_1: float, c_1: float, c_3: float) -> float:
    """Power that the belts carry"""
    return z * P_1 * c_1 * c_3


def choose_pulley(station: Station, force: float, speed: float, calc: Calculation) -> PulleyRim:
    """The lightest section of which a few belts will do; or else more of the heaviest."""
    assert station.diameter
    smaller = min(station.diameter, station.mate_diameter or station.diameter)
    rows = [row for row in table("pulley_grooves") if station.belt in (None, row.text("name"))]
    rows = [row for row in rows if row.number("least_diameter") <= smaller] or rows[:1]
    candidates: list[PulleyRim] = []
    for row in rows:
        most = _MOST_BELTS if row is rows[-1] else _USUAL_BELTS
        counts = [station.grooves] if station.grooves else range(1, most + 1)
        candidates += [PulleyRim(station.diameter, belts, row) for belts in counts]
    rim = Calculation().choose(candidates, partial(_rate_power, station, force, speed))
    if rim_speed(rim.outer_diameter, speed) > rim_speed_row(rim.material).number("rim_speed"):
        rim = replace(rim, material="C45E")
    calc.state("V-belt section", rim.row.text("name"), source=rim.row, key="belt")
    calc.state("Number of belts", rim.grooves, symbol="z", key="grooves")
    if not station.mate_diameter:
        calc.assume("Diameter of the other pulley", station.diameter, "mm", why="the job gives no mate_diameter")
    return rim


def rate_pulley(station: Station, force: float, speed: float, rim: PulleyRim, calc: Calculation) -> None:
    _rate_power(station, force, speed, rim, calc)
    smaller = min(rim.diameter, station.mate_diameter or rim.diameter)
    least = rim.row.number("least_diameter")
    cure = "use a larger pulley or a lighter belt"
    calc.check("pulley for its belt", smaller, "mm", at_least=least, cure=cure, id="least_pulley")
    fastest = named_row("v_belt_ratings", rim.row.text("name"), "belt").number("highest_speed")
    cure = "use a smaller pulley"
    calc.check("belt speed", rim_speed(rim.diameter, speed), "m/s", at_most=fastest, cure=cure, id="belt_speed")
    check_rim_speed(rim.outer_diameter, speed, rim.material, calc, cure)


def _rate_power(station: Station, force: float, speed: float, rim: PulleyRim, calc: Calculation) -> PulleyRim:
    row = named_row("v_belt_ratings", rim.row.text("name"), "belt")
    calc.rests_on(row)
    small, large = sorted((rim.diameter, station.mate_diameter or rim.diameter))
    velocity = calc.step(rim_speed, label="Belt speed", d=rim.diameter, n=speed)
    power = calc.step(pulling_power, label="Power, with the application factor", F=force, v=velocity, eta=1)
    constants = {f"C_{number}": row.number(f"c{number}") for number in (1, 2, 3, 4)}
    x = calc.step(speed_term, d=rim.diameter, n=speed)
    rating = calc.step(belt_rating, "belt_rating", x=x, d=small, **constants)  # type: ignore[arg-type]
    wrap = calc.step(wrap_factor, beta=calc.step(wrap_angle, D=large, d=small))
    length = calc.step(length_factor, D=large, d=small, L_0=row.number("reference_length"))
    carried = calc.step(belts_power, z=rim.grooves, P_1=rating, c_1=wrap, c_3=length)
    cure = "use a larger pulley, more belts or a heavier section"
    calc.check("belts' power", carried, "kW", at_least=power, cure=cure, id="belt_power")
    return rim
