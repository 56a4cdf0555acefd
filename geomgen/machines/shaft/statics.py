"""Reactions, and the forces and moments inside the shaft. A moment is positive where the shaft sags in its plane."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from math import hypot

from geomgen.calc import Calculation, Message, formula
from geomgen.calc.choices import without_effect
from geomgen.errors import InputError, blaming
from geomgen.machines.shaft.loads import StationLoad
from geomgen.machines.shaft.spec import ShaftSpec
from geomgen.mechanics.shaft_loads import Inner
from geomgen.standards.bearings import BearingType, find_bearing

_AT = 1e-6


@dataclass(frozen=True)
class Statics:
    loads: tuple[StationLoad, ...]  # in balance: the bearings carry their reactions
    types: dict[str, BearingType]  # of the bearings
    locating: str  # empty where two bearings are set against each other

    @property
    def bearings(self) -> list[StationLoad]:
        return [load for load in self.loads if load.is_bearing]

    def shear(self, x: float, right: bool) -> complex:
        return self._sum(x, right, lambda load: load.force)

    def moment(self, x: float, right: bool) -> complex:
        return self._sum(x, right, lambda load: load.force * (x - load.x) + load.couple)

    def torque(self, x: float, right: bool) -> float:
        return self._sum(x, right, lambda load: load.torque).real

    def tension(self, x: float, right: bool) -> float:
        return -self._sum(x, right, lambda load: load.axial).real

    def inner(self, first: float, last: float | None = None) -> Inner:
        """At one place, or the most over a stretch."""
        places = [first] if last is None else [first, last, *(one.x for one in self.loads if first < one.x < last)]
        sides = [(x, right) for x in places for right in (False, True)]
        return Inner(
            max(abs(self.moment(*side)) for side in sides),
            max(abs(self.torque(*side)) for side in sides),
            max((self.tension(*side) for side in sides), key=abs),
        )

    def _sum(self, x: float, right: bool, term: Callable[[StationLoad], complex]) -> complex:
        terms = [term(load) for load in self.loads if load.x < x + (_AT if right else -_AT)]
        total = complex(sum(terms))
        return total if abs(total) > 1e-10 * sum(map(abs, terms)) else 0j  # no rounding dust beyond the last load


@formula("R", "N")
def reaction_from_moments(M: tuple[float, ...], l: float) -> float:
    """Reaction, from the moments about the other bearing"""
    return sum(M) / l


@formula("R", "N")
def reaction_from_forces(F: tuple[float, ...]) -> float:
    """Reaction, from the sum of the forces"""
    return -sum(F)


@formula("F_r", "N")
def radial_load(R_y: float, R_z: float) -> float:
    """Radial load"""
    return hypot(R_y, R_z)


def solve(spec: ShaftSpec, loads: list[StationLoad], calc: Calculation) -> Statics:
    first, second = (load for load in loads if load.is_bearing)
    applied = [load for load in loads if not load.is_bearing]
    rows = [(one.name, one.x, one.force.real, one.force.imag, one.axial, *_in_metres(one.couple)) for one in applied]
    header = ("Station", "x, mm", "Fy, N", "Fz, N", "Fx, N", "Couple in xy, N·m", "Couple in xz, N·m")
    calc.table("Forces on the shaft, with the weights", header, rows)
    moments = [term for one in applied for term in (one.force * (first.x - one.x), one.couple)]
    found: dict[str, list[float]] = {first.name: [], second.name: []}
    for axis, plane, turn in (("y", "vertical", 1), ("z", "horizontal", -1j)):
        about, forces = (_along(terms, turn) for terms in (moments, [one.force for one in applied]))
        label = Message(
            "Reaction at {name} in the {plane} plane, from the moments about {name2}",
            name=second.name,
            plane=plane,
            name2=first.name,
        )
        far = calc.step(reaction_from_moments, label=label, symbol=f"R_{axis}", M=about, l=second.x - first.x)
        label = Message(
            "Reaction at {name} in the {plane} plane, from the sum of the forces", name=first.name, plane=plane
        )
        near = calc.step(reaction_from_forces, label=label, symbol=f"R_{axis}", F=(*forces, far))
        found[first.name].append(near)
        found[second.name].append(far)
    radial = {}
    for name, (y, z) in found.items():
        page = calc.within(name)
        page.result("reaction_y", y, "N")
        page.result("reaction_z", z, "N")
        radial[name] = page.step(
            radial_load, "radial_load", label=Message("Radial load on {name}", name=name), R_y=y, R_z=z
        )
    types = _bearing_types(spec, first, second)
    locating = _locating(first, second, types, radial, calc)
    thrust = calc.state("Sum of the axial forces", float(sum(one.axial for one in applied)), "N", symbol="F_x")
    for name in found if locating else ():
        calc.within(name).result("locating", name == locating)
    taker = locating or (second if thrust > 0 else first).name
    balanced = tuple(
        replace(one, force=complex(*found[one.name]), axial=-thrust * (one.name == taker)) if one.is_bearing else one
        for one in loads
    )
    return Statics(balanced, types, locating)


def record_moments(statics: Statics, calc: Calculation) -> None:
    rows = []
    for load in statics.loads:
        inner = statics.inner(load.x)
        page = calc.within(load.name)
        page.result("position", load.x, "mm")
        page.result("moment", inner.moment, "N*mm")
        page.result("torque", inner.torque, "N*mm")
        jumps = bool(load.couple or load.torque)
        for right, side in ((False, ", left"), (True, ", right")) if jumps else ((True, ""),):
            moment = statics.moment(load.x, right)
            torque = abs(statics.torque(load.x, right))
            rows.append((load.name + side, load.x, *_in_metres(moment), abs(moment) / 1e3, torque / 1e3))
    header = ("Station", "x, mm", "Vertical, N·m", "Horizontal, N·m", "Resultant M, N·m", "Torque T, N·m")
    calc.table("Bending moments and torque in the shaft", header, rows)


def _in_metres(moment: complex) -> tuple[float, float]:
    return moment.real / 1e3, moment.imag / 1e3


def _along(terms: list[complex], turn: complex) -> tuple[float, ...]:
    """Their parts in one plane, without those that are none."""
    return tuple((term * turn).real for term in terms if abs((term * turn).real) > 1e-12 * abs(term))


def _bearing_types(spec: ShaftSpec, *bearings: StationLoad) -> dict[str, BearingType]:
    types: dict[str, BearingType] = {}
    for load in bearings:
        types[load.name] = load.station.bearing_type or spec.bearing_type
        if load.station.bearing:
            with blaming(f"{load.path}.bearing"):
                types[load.name] = find_bearing(load.station.bearing).type
        if types[load.name] == "thrust":
            cause = "{path}.bearing is a thrust bearing. Name a radial one."
            raise InputError(cause, f"{load.path}.bearing", path=load.path)
    if sum(type in ("angular-contact", "tapered") for type in types.values()) == 1:
        cause = "has one angular-contact or tapered bearing, which needs another set against it"
        raise InputError(Message("stations {cause}. Make both so, or neither.", cause=cause), "stations")
    return types


def _locating(
    first: StationLoad, second: StationLoad, types: dict[str, BearingType], radial: dict[str, float], calc: Calculation
) -> str:
    if types[first.name] in ("angular-contact", "tapered"):
        calc.say("The bearings stand face to face, and each takes the axial force that points toward it.")
        for one in (first, second):
            without_effect(one.station, "locating", "in a pair that is set face to face", calc.within(one.name))
        return ""
    marked = next((one for one in (first, second) if one.station.locating), None)
    able = [one for one in ((marked,) if marked else (first, second)) if types[one.name] != "cylindrical"]
    if not able:
        path = f"{(marked or first).path}.bearing_type"
        cause = "{path} is cylindrical, which cannot locate the shaft. Give it another, such as deep-groove."
        raise InputError(cause, path, path=path)
    able = [one for one in able if one is marked or "locating" not in one.station.model_fields_set] or able
    name = min(able, key=lambda one: radial[one.name]).name
    return name if marked else calc.assume("Locating bearing", name, why="it has the smaller radial load")
