"""Pins."""

from dataclasses import dataclass
from math import pi

from geomgen.calc import formula, rounded_up
from geomgen.components.hubs import chamfer_for
from geomgen.errors import InputError
from geomgen.parts import space
from geomgen.parts.assembly import Component
from geomgen.parts.geometry import Outline, Point, circle
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.surfaces import Surface
from geomgen.parts.turned import CrossHole, Turned


@formula("p", "MPa")
def seat_pressure(F: float, l: float, d: float, t: float) -> float:
    """Pressure at the mouth of the hole that holds a pin"""
    return F / (d * t) * (4 + 6 * l / t)


BRIGHT = material("C45E", (0.78, 0.79, 0.80))
# Our own permissible stresses, in MPa: low, for the shock of closing.
LEVER_STRESS, PIN_BENDING, PIN_PRESSURE = 100.0, 120.0, 40.0
PIVOT = Surface("pivot", fit="H9", roughness=3.2)
_PINS = (8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 120, 140, 160, 200)
THICKEST_PIN = _PINS[-1]


def pin_size(least: float) -> float:
    if least > _PINS[-1]:
        raise InputError(f"torque needs pins of {least:.0f} mm. Use a larger drum, or two brakes.", "torque")
    return float(next(size for size in _PINS if size >= least - 1e-9))


def pivot_hole(at: Point, diameter: float) -> Outline:
    return circle(at, diameter, PIVOT)


@dataclass(frozen=True)
class Pin:
    """A headed pin with a split pin, through a pack `grip` thick."""

    name: str
    diameter: float
    grip: float

    @property
    def hole(self) -> float:
        return next(size for size in (10, 8, 6.3, 5, 4, 3.2, 2) if size <= max(2, self.diameter / 3.7))

    @property
    def head(self) -> float:
        return rounded_up(0.2 * self.diameter + 1)

    @property
    def tail(self) -> float:
        return rounded_up(2.3 * self.hole + 2)

    @property
    def hole_position(self) -> float:
        return rounded_up(self.grip + self.hole / 2 + 0.5, 0.5)

    def part(self) -> Part:
        """The face under its head lies at z = 0."""
        radius, end, head = self.diameter / 2, self.grip + self.tail, rounded_up(1.35 * self.diameter + 1) / 2
        chamfer = min(chamfer_for(self.diameter), 0.4 * self.hole)
        profile = outline(
            (-self.head, 0),
            (end, 0),
            Corner(end, radius, Surface("seat", fit="d9", roughness=1.6), chamfer=chamfer),
            (0, radius),
            (0, head),
            Corner(-self.head, head, chamfer=chamfer),
        )
        shape = Turned(profile, cross_holes=(CrossHole(self.hole_position, self.hole),))
        return Part(self.name, "Pin", shape, BRIGHT, notes=("Surface hardened to 45-50 HRC.",), cut=False)

    def fitted(self, *places: space.Placement) -> list[Component]:
        length = rounded_up(1.35 * self.diameter, 2)
        name = f"split-pin-{self.hole:g}x{length:g}"
        wire = Turned(rectangle(complex(-length / 2), complex(length / 2, 0.45 * self.hole)))
        split = Part(name, "Split pin", wire, material("Steel"), f"ISO 1234 {self.hole:g}×{length:g}", cut=False)
        across, pin = space.at((0, 0, self.hole_position), space.X), self.part()
        return [one for place in places for one in (Component(pin, place), Component(split, place.holding(across)))]


@formula("p_p", "MPa")
def pin_pressure(F: float, d: float, w: float) -> float:
    """Pressure on the pin"""
    return F / (d * w)


@formula("sigma_p", "MPa")
def pin_bending(F: float, l: float, b: float, d: float) -> float:
    """Bending of the pin"""
    return 4 * F * (2 * l - b) / (pi * d**3)
