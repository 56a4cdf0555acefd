"""The ISO 606 tooth form: a concave seat, tangent to two convex flanks."""

from cmath import phase, rect
from dataclasses import dataclass
from math import pi, sqrt

from geomgen.calc import Calculation, rounded_down
from geomgen.errors import InputError
from geomgen.mechanics.chains import formulas
from geomgen.parts.geometry import Outline, Point, arc_about, backwards, circles_meet, mapped
from geomgen.standards.chains import Chain

_OPENNESS = {"narrowest": 0.0, "middle": 0.5, "widest": 1.0}
_LEAST_LAND = 0.02  # of the pitch, at the tip


@dataclass(frozen=True)
class ToothGap:
    """The half of a gap on the side of +y, with the roller's centre on +x."""

    pitch_diameter: float
    root_diameter: float
    seat_radius: float
    seat_angle: float
    flank_radius: float

    @property
    def seat_centre(self) -> Point:
        """The seat is wider than the roller, so its centre lies outside the pitch circle: the root stays d − d1."""
        return complex(self.root_diameter / 2 + self.seat_radius)

    @property
    def seat_end(self) -> Point:
        return self.seat_centre + rect(self.seat_radius, pi - self.seat_angle / 2)

    @property
    def flank_centre(self) -> Point:
        return self.seat_centre + rect(self.seat_radius + self.flank_radius, pi - self.seat_angle / 2)

    def flank_at(self, diameter: float) -> Point | None:
        points = circles_meet(0j, diameter / 2, self.flank_centre, self.flank_radius)
        return points and points[1]

    def half(self, tip_diameter: float) -> Outline:
        top = self.flank_at(tip_diameter)
        assert top is not None
        seat = arc_about(self.seat_centre, complex(self.root_diameter / 2), self.seat_end)
        return seat, arc_about(self.flank_centre, self.seat_end, top)


@dataclass(frozen=True)
class ToothForm:
    chain: Chain
    teeth: int
    gap: ToothGap
    tip_diameter: float
    width: float
    shroud_diameter: float
    over_pins: float

    @property
    def outline(self) -> Outline:
        """One tooth, centred on +x."""
        rising = mapped(self.gap.half(self.tip_diameter), turn=rect(1, -pi / self.teeth))
        falling = backwards(mapped(rising, mirror=True))
        return (*rising, arc_about(0j, rising[-1].end, falling[0].start), *falling)

    @property
    def rim_width(self) -> float:
        return self.width + (self.chain.strands - 1) * self.chain.transverse_pitch

    @property
    def relief(self) -> tuple[float, float]:
        """How far the side is relieved, and how far below the tip that starts. Its radius is the pitch."""
        pitch = self.chain.pitch
        height = (self.tip_diameter - self.gap.root_diameter) / 2
        deepest = pitch - sqrt(pitch**2 - min(0.93 * height, pitch) ** 2)
        depth = rounded_down(min(0.125 * pitch, deepest, 0.4 * self.width), 0.01) or 0.01
        return depth, sqrt(2 * pitch * depth - depth**2)


def tooth_form(chain: Chain, teeth: int, form: str, tip_diameter: float | None, calc: Calculation) -> ToothForm:
    p = chain.pitch
    d1 = chain.roller_diameter
    z = teeth
    d = calc.step(formulas.pitch_diameter, "pitch_diameter", p=p, z=z)
    root = calc.step(formulas.root_diameter, "root_diameter", d=d, d1=d1)
    k = calc.state("Place between the narrowest gap (0) and the widest (1)", _OPENNESS[form], symbol="k")
    seat = calc.step(formulas.seat_radius, "seat_radius", d1=d1, k=k)
    angle = calc.step(formulas.seat_angle, "seat_angle", z=z, k=k)
    gap = ToothGap(d, root, seat, angle, calc.step(formulas.flank_radius, "flank_radius", d1=d1, z=z, k=k))
    tip = _tip_diameter(chain, teeth, gap, tip_diameter, calc)
    share = (0.93 if p <= 12.7 else 0.95) - 0.02 * (chain.strands > 1)
    width = calc.step(formulas.tooth_width, "tooth_width", c=share, b1=chain.inner_width)
    shroud = calc.step(formulas.shroud_diameter, "shroud_diameter", p=p, z=z, h2=chain.plate_height)
    if z % 2:
        pins = calc.step(formulas.over_pins_odd, "over_pins", d=d, z=z, d1=d1)
    else:
        pins = calc.step(formulas.over_pins_even, "over_pins", d=d, d1=d1)
    return ToothForm(chain, teeth, gap, tip, width, min(shroud, root - 0.1 * p), pins)


def _tip_diameter(chain: Chain, teeth: int, gap: ToothGap, given: float | None, calc: Calculation) -> float:
    p = chain.pitch
    d1 = chain.roller_diameter
    d = gap.pitch_diameter
    least = calc.step(formulas.least_tip_diameter, d=d, p=p, z=teeth, d1=d1)
    largest = calc.step(formulas.largest_tip_diameter, d=d, p=p, d1=d1)

    def has_land(diameter: float) -> bool:
        top = gap.flank_at(diameter)
        return top is not None and (pi / teeth - phase(top)) * diameter >= _LEAST_LAND * p

    lowest = 2 * abs(gap.seat_end) + 0.05 * p
    if given is not None:
        if given < lowest or not has_land(given):
            cause = "leaves no flank" if given < lowest else "lies above where the flanks meet"
            text = "tip_diameter = {given:g} mm {cause}. Use {least:.1f} to {largest:.1f} mm."
            raise InputError(text, "tip_diameter", given=given, cause=cause, least=least, largest=largest)
        calc.check(
            "tip diameter, least",
            given,
            "mm",
            at_least=least,
            cure="use a larger tip diameter",
            id="least_tip_diameter",
        )
        calc.check(
            "tip diameter, largest",
            given,
            "mm",
            at_most=largest,
            cure="use a smaller tip diameter",
            id="largest_tip_diameter",
        )
        return calc.state("Tip diameter", given, "mm", symbol="d_a", source="given", key="tip_diameter")
    tip = round((least + largest) / 2, 1)
    why = "middle of the range"
    while not has_land(tip):
        tip = round(tip - 0.1, 1)
        why = "lowered: the flanks meet"
        if tip < lowest:
            raise InputError(
                "roller_diameter leaves no tooth between the rollers. Use a smaller one.", "roller_diameter"
            )
    return calc.state("Tip diameter", tip, "mm", symbol="d_a", source=why, key="tip_diameter")
