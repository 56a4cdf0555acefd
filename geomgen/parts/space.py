"""Rigid placements in space."""

from dataclasses import dataclass
from math import cos, sin, sqrt

from geomgen.parts import space
from geomgen.parts.geometry import Point

Vector = tuple[float, float, float]
ORIGIN: Vector = (0.0, 0.0, 0.0)
X: Vector = (1.0, 0.0, 0.0)
Y: Vector = (0.0, 1.0, 0.0)
Z: Vector = (0.0, 0.0, 1.0)


def scaled(a: Vector, factor: float) -> Vector:
    return a[0] * factor, a[1] * factor, a[2] * factor


def added(a: Vector, b: Vector) -> Vector:
    return a[0] + b[0], a[1] + b[1], a[2] + b[2]


def dot3(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross3(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def normalised(a: Vector) -> Vector:
    return scaled(a, 1 / sqrt(dot3(a, a)))


@dataclass(frozen=True, slots=True)
class Placement:
    """Where a shape's own origin and axes lie. Make one with `at`, or `looking` for a view."""

    origin: Vector = ORIGIN
    x: Vector = X
    y: Vector = Y
    z: Vector = Z

    def direction(self, a: Vector) -> Vector:
        x, y, z = self.x, self.y, self.z
        return (
            a[0] * x[0] + a[1] * y[0] + a[2] * z[0],
            a[0] * x[1] + a[1] * y[1] + a[2] * z[1],
            a[0] * x[2] + a[1] * y[2] + a[2] * z[2],
        )

    def point(self, a: Vector) -> Vector:
        return added(self.origin, self.direction(a))

    def holding(self, inner: "Placement") -> "Placement":
        """Where `inner`, which is given in this placement's axes, lies outside it."""
        return Placement(self.point(inner.origin), *map(self.direction, (inner.x, inner.y, inner.z)))

    def inverse(self) -> "Placement":
        x, y, z = ((self.x[i], self.y[i], self.z[i]) for i in range(3))
        back = scaled(self.origin, -1)
        return Placement((dot3(back, self.x), dot3(back, self.y), dot3(back, self.z)), x, y, z)


def at(origin: Vector = ORIGIN, z: Vector = Z, x: Vector | None = None, spin: float = 0.0) -> Placement:
    """A shape at `origin` with its Z axis along `z` and its X axis toward `x`, then turned by `spin` about its Z."""
    if z == Z and x is None:
        return Placement(origin, (cos(spin), sin(spin), 0.0), (-sin(spin), cos(spin), 0.0), Z)
    z = normalised(z)
    y = normalised(cross3(z, x or (Y if abs(z[0]) > 0.9 else X)))
    x = added(scaled(cross3(y, z), cos(spin)), scaled(y, sin(spin)))
    return Placement(origin, x, cross3(z, x), z)


def looking(right: Vector, up: Vector, through: Vector = ORIGIN) -> Placement:
    """A view's plane: what points right and up on the sheet. Its Z axis points at the reader."""
    right, up = normalised(right), normalised(up)
    return Placement(through, right, up, cross3(right, up))


HOME = Placement()
ALONG_X = at(z=X, x=Y)  # a turned part lying as a shaft does, with its angle 0 on top


def in_plan(at: Point, z: float = 0.0, spin: float = 0.0) -> space.Placement:
    return space.at((at.real, at.imag, z), spin=spin)


def standing(level: float) -> space.Placement:
    """Where a plate lies flat, with its underside at y = `level`."""
    return space.at((0, level, 0), space.Y, space.X)
