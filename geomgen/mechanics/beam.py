"""A stepped beam on two supports: its bent line, its twist, its buckling load and its first critical speed."""

from bisect import bisect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from math import ceil, inf, pi, sqrt

ELASTICITY = 210e3  # MPa
SHEAR_MODULUS = 81e3  # MPa
DENSITY = 7.85e-6  # kg/mm³
_PIECES = 60  # over the whole length: for the shaft's mass, and to find the largest deflection


@dataclass(frozen=True)
class BentLine:
    """Deflection and slope at the beam's nodes, each as y + iz."""

    nodes: list[float]
    deflections: list[complex]
    slopes: list[complex]

    def at(self, x: float) -> tuple[complex, complex]:
        index = nearest(self.nodes, x)
        return self.deflections[index], self.slopes[index]


def nearest(nodes: Sequence[float], x: float) -> int:
    after = min(bisect(nodes, x), len(nodes) - 1)
    return after - 1 if after and x - nodes[after - 1] < nodes[after] - x else after


@dataclass(frozen=True)
class Beam:
    start: float
    steps: tuple[tuple[float, float], ...]  # diameter and length
    supports: tuple[float, float]
    stations: tuple[float, ...]  # wherever a load acts, or a result is wanted
    elasticity: float = ELASTICITY
    density: float = DENSITY

    @cached_property
    def _faces(self) -> list[float]:
        return list(accumulate((length for _, length in self.steps), initial=self.start))

    @cached_property
    def nodes(self) -> list[float]:
        fixed = sorted({round(x, 6) for x in (*self._faces, *self.supports, *self.stations)})
        longest = (fixed[-1] - fixed[0]) / _PIECES
        nodes = fixed[:1]
        for a, b in pairwise(fixed):
            count = ceil((b - a) / longest)
            nodes += [a + (b - a) * i / count for i in range(1, count + 1)]
        return nodes

    @cached_property
    def _pieces(self) -> list[tuple[float, float]]:
        """The diameter and length between each two nodes."""
        inner = self._faces[1:-1]
        return [(self.steps[bisect(inner, (a + b) / 2)][0], b - a) for a, b in pairwise(self.nodes)]

    def bent(self, loads: Sequence[tuple[float, complex, complex]]) -> BentLine:
        """Under forces and couples, each given with its position. The moment is linear in a piece, so this is exact."""
        forces = [0j] * len(self.nodes)
        couples = [0j] * len(self.nodes)
        for x, force, couple in loads:
            forces[nearest(self.nodes, x)] += force
            couples[nearest(self.nodes, x)] += couple
        return self._bent(forces, couples)

    def _bent(self, forces: list[complex], couples: list[complex]) -> BentLine:
        nodes = self.nodes
        a, b = (nearest(nodes, x) for x in self.supports)
        span = nodes[b] - nodes[a]
        far = (sum(force * (nodes[a] - x) for force, x in zip(forces, nodes, strict=True)) + sum(couples)) / span
        forces = list(forces)
        forces[a] -= sum(forces) + far
        forces[b] += far
        deflections = [0j]
        slopes = [0j]
        shear = 0j
        moment = 0j
        for (diameter, length), force, couple in zip(self._pieces, forces, couples, strict=False):
            shear = shear + force
            first = moment + couple
            moment = first + shear * length
            give = length / (self.elasticity * pi * diameter**4 / 64)
            deflections.append(deflections[-1] + length * (slopes[-1] + give * (2 * first + moment) / 6))
            slopes.append(slopes[-1] + give * (first + moment) / 2)
        tilt = (deflections[b] - deflections[a]) / span
        base = deflections[a]
        held = [w - base - tilt * (x - nodes[a]) for w, x in zip(deflections, nodes, strict=True)]
        return BentLine(nodes, held, [slope - tilt for slope in slopes])

    def twist(self, torques: Sequence[tuple[float, float]]) -> tuple[float, float]:
        """The largest angle between two sections, and the length that carries torque."""
        angles = [0.0]
        loaded = 0.0
        dust = 1e-9 * sum(abs(torque) for _, torque in torques)
        for x, (diameter, length) in zip(self.nodes, self._pieces, strict=False):
            inner = sum(torque for at, torque in torques if at < x + length / 2)
            angles.append(angles[-1] + inner * length / (SHEAR_MODULUS * pi * diameter**4 / 32))
            loaded += length * (abs(inner) > dust)
        return max(angles) - min(angles), loaded

    def buckling_factor(self, compression: Callable[[float], float]) -> float:
        """By how much the axial force, given along the beam, may grow: Euler's load, iterated to the first mode."""
        middles = ((a + b) / 2 for a, b in pairwise(self.nodes))
        pushes = [max(compression(x), 0.0) / length for x, (_, length) in zip(middles, self._pieces, strict=True)]
        if not any(pushes):
            return inf
        none = [0j] * len(self.nodes)
        beyond = 2 * self.nodes[0] - self.nodes[-1]  # so that it starts lopsided
        mode = [complex((x - self.supports[0]) * (x - self.supports[1]) * (x - beyond)) for x in self.nodes]
        factor = inf
        for _ in range(100):
            shears = [0j, *(push * (b - a) for push, (a, b) in zip(pushes, pairwise(mode), strict=True)), 0j]
            forces = [before - after for before, after in pairwise(shears)]
            bent = self._bent(forces, none).deflections
            works = [sum((force * w).real for force, w in zip(forces, one, strict=True)) for one in (mode, bent)]
            before = factor
            factor = works[0] / works[1]
            if abs(factor - before) < 1e-3 * factor:
                break
            mode = [w * factor for w in bent]
        return factor

    def critical_speed(self, masses: Sequence[tuple[float, float]]) -> float:
        """In rpm, with its own mass and these (position, kg): Rayleigh's quotient, iterated to the first mode."""
        lumps = [0.0] * len(self.nodes)
        for index, (diameter, length) in enumerate(self._pieces):
            half = self.density * pi * diameter**2 * length / 8
            lumps[index] += half
            lumps[index + 1] += half
        for x, mass in masses:
            lumps[nearest(self.nodes, x)] += mass
        none = [0j] * len(lumps)
        mode = [complex(1 if self.supports[0] < x < self.supports[1] else -1) for x in self.nodes]
        square = 0.0
        for _ in range(200):
            forces = [mass * w for mass, w in zip(lumps, mode, strict=True)]
            bent = self._bent(forces, none).deflections
            work = sum((force * w).real for force, w in zip(forces, bent, strict=True))
            before = square
            square = work / sum(mass * abs(w) ** 2 for mass, w in zip(lumps, bent, strict=True))
            largest = max(map(abs, bent))
            mode = [w / largest for w in bent]
            if abs(square - before) < 1e-7 * square:
                break
        return sqrt(1000 * square) * 30 / pi  # N per mm and kg gives 1000 / s²
