"""The side contours of hooks, in tangent lines and arcs of our own proportions.

The shank's axis is x = 0. Each contour runs down from the neck and clockwise round the throat, to a tip on the left.
"""

from cmath import phase, rect
from dataclasses import dataclass, replace
from math import acos, cos, pi, radians, sin, sqrt

from geomgen.calc import Proportion, rounded_up
from geomgen.parts.geometry import Outline, Point, Segment, arc, arc_about, backwards, dot, mapped, unit
from geomgen.parts.outlines import polyline

_OPENING = Proportion("Least opening of a hook", {"throat": 0.75}, step=0)
_NOSE = Proportion("Radius of a hook's tip", {"depth": 0.16}, step=0.5)
STRAIGHT_NECK = Proportion("Straight length of a hook's neck", {"neck": 0.15}, step=0)
_INNER_FLARE = Proportion("Radius from a single hook's neck to its throat", {"throat": 1.5})
_BACK_CENTRE = Proportion("From a single hook's axis to the centre of its upper back", {"back": 0.22}, step=0)
_SINGLE_TIP = Proportion("Height of a single hook's tip above the throat's centre", {"throat": 0.2}, step=0)
_HORN_FLARE = Proportion(
    "Radius from a ramshorn's neck to its throat", {"throat": 2, "excess of section depth over neck diameter": 3}
)
_HORN_NECK = Proportion("Least height of a ramshorn's shoulder above the throat's centre", {"throat": 1.3}, step=0)
_HORN_TIP = Proportion("Height of a ramshorn's tip above the throat's centre", {"throat": 0.45}, step=0)


@dataclass(frozen=True)
class ContourStretch:
    """From one critical section to the next."""

    inner: Outline
    outer: Outline


@dataclass(frozen=True)
class Contour:
    stretches: tuple[ContourStretch, ...]  # to the first critical section, to the second, and on to the end
    nose: Segment | None  # from the inner contour round the tip to the outer
    centre: Point  # of the throat
    throat: float

    @property
    def inner(self) -> Outline:
        return tuple(edge for stretch in self.stretches for edge in stretch.inner)

    @property
    def outer(self) -> Outline:
        return tuple(edge for stretch in self.stretches for edge in stretch.outer)

    @property
    def top(self) -> float:
        return self.inner[0].start.imag

    @property
    def lowest(self) -> Point:
        return min((point for edge in self.outer for point in edge.points(1e-3)), key=lambda point: point.imag)

    @property
    def bowl(self) -> Segment:
        """An arc of the throat."""
        return self.stretches[1].inner[0]

    @property
    def critical(self) -> list[Segment]:
        """Across the main section and the bottom one."""
        return [Segment(stretch.inner[-1].end, stretch.outer[-1].end) for stretch in self.stretches[:2]]

    @property
    def gap(self) -> Segment:
        """The narrowest way in, from the tip to the neck."""
        assert self.nose
        tip = self.nose.centre
        ways = (_nearest(edge, tip) for edge in self.stretches[0].inner if edge.start.imag > self.centre.imag + 1e-6)
        across = min(ways, key=lambda point: abs(point - tip))
        return Segment(tip + unit(across - tip) * self.nose.radius, across)

    def raised(self, top: float) -> "Contour":
        """With its straight neck run up to a higher level."""
        first = self.stretches[0]
        inner, outer = ((Segment(complex(e[0].start.real, top), e[0].end), *e[1:]) for e in (first.inner, first.outer))
        return replace(self, stretches=(ContourStretch(inner, outer), *self.stretches[1:]))


def _nearest(edge: Segment, point: Point) -> Point:
    if not edge.bulge:
        return edge.at(min(1.0, max(0.0, ((point - edge.start) / (edge.end - edge.start)).real)))
    return edge.at(min(1.0, max(0.0, phase((point - edge.centre) / (edge.start - edge.centre)) / edge.sweep)))


def _flare(x: float, radius: float, centre: float, reach: float) -> tuple[Segment, float]:
    """An arc that leaves the line at `x` toward the right, and meets from outside a circle on the x axis."""
    across = x + radius - centre
    middle = complex(x + radius, sqrt((radius + reach) ** 2 - across**2))
    angle = phase(middle - centre)
    return arc(middle, radius, pi, pi + angle), angle


def _neck(throat: float, neck: float, inner_radius: float, back: float, shoulder: float) -> ContourStretch:
    """Down to the horizontal section. The back is an arc about x = `shoulder`, out to x = `back`."""
    inside, inner_angle = _flare(-neck / 2, inner_radius, 0.0, throat / 2)
    outside, outer_angle = _flare(neck / 2, rounded_up(min(neck, 2 * (back - neck / 2))), shoulder, back - shoulder)
    top = rounded_up(max(inside.start.imag, outside.start.imag) + STRAIGHT_NECK(neck))
    return ContourStretch(
        (Segment(complex(-neck / 2, top), inside.start), inside, arc(0j, throat / 2, inner_angle, 0)),
        (
            Segment(complex(neck / 2, top), outside.start),
            outside,
            arc(complex(shoulder), back - shoulder, outer_angle, 0),
        ),
    )


def _with_tip(first: ContourStretch, second: ContourStretch, throat: float, depth: float, height: float) -> Contour:
    """The tip leans outward just enough to leave the opening. It stands `height` above the throat's centre."""
    radius = throat / 2
    nose = _NOSE(depth)
    heel = second.outer[-1]
    for lean in map(radians, range(-6, 45, 3)):
        tip = complex(round(-(radius + nose + height * sin(lean)) / cos(lean) - 0.5), round(height))
        normal = phase(tip) + acos((radius + nose) / abs(tip)) - 2 * pi
        bowl = arc(0j, radius, -pi / 2, normal)
        flank = Segment(bowl.end, tip - rect(nose, normal))
        inward = unit(heel.centre - heel.end)
        chord = tip - heel.end
        centre = heel.end + inward * (abs(chord) ** 2 - nose**2) / (2 * (dot(inward, chord) - nose))
        horn = arc_about(centre, heel.end, tip + unit(tip - centre) * nose)
        stretches = first, second, ContourStretch((bowl, flank), (horn,))
        contour = Contour(stretches, arc_about(tip, flank.end, horn.end), 0j, throat)
        if contour.gap.length >= _OPENING(throat):
            break
    return contour


def single_contour(throat: float, neck: float, depth: float, bottom_depth: float) -> Contour:
    """The back's lower arc has a round centre, so the bottom section comes out a little deeper than asked."""
    radius = throat / 2
    back = radius + depth
    shift = (back**2 - (radius + bottom_depth) ** 2) / (2 * back) // 0.5 * 0.5
    first = _neck(throat, neck, _INNER_FLARE(throat), back, float(round(_BACK_CENTRE(back))))
    lowest = -1j * sqrt((back - shift) ** 2 - shift**2)
    second = ContourStretch((arc(0j, radius, 0, -pi / 2),), (arc_about(complex(shift), complex(back), lowest),))
    return _with_tip(first, second, throat, depth, _SINGLE_TIP(throat))


def ramshorn_contour(throat: float, neck: float, depth: float) -> Contour:
    """The left horn. Its back is concentric with its throat, and runs on past the axis to the neck's far side."""
    radius = throat / 2
    back = radius + depth
    axis = back - neck / 2
    sweep = _HORN_FLARE(throat, depth - neck)
    across = axis - neck / 2 - sweep
    flare = complex(across, sqrt((sweep - radius) ** 2 - across**2))
    angle = phase(-flare)
    inside = arc(flare, sweep, 0, angle)
    top = rounded_up(max(flare.imag + STRAIGHT_NECK(neck), _HORN_NECK(throat)))
    first = ContourStretch(
        (Segment(complex(axis - neck / 2, top), inside.start), inside, arc(0j, radius, angle, -pi / 4)),
        (Segment(complex(back, top), complex(back)), arc(0j, back, 0, -pi / 4)),
    )
    second = ContourStretch((arc(0j, radius, -pi / 4, -pi / 2),), (arc(0j, back, -pi / 4, -pi / 2),))
    horn = _with_tip(first, second, throat, depth, _HORN_TIP(throat))
    assert horn.nose
    stretches = tuple(ContourStretch(mapped(one.inner, -axis), mapped(one.outer, -axis)) for one in horn.stretches)
    return Contour(stretches, horn.nose.mapped(-axis), complex(-axis), throat)


def eye_contour(throat: float, neck: float, depth: float) -> Contour:
    """The right half of a round eye, run a little past the bottom."""
    radius = throat / 2
    back = throat / 2 + depth
    rest = ((0, -pi / 2), (-pi / 2, -0.6 * pi))
    second, third = (ContourStretch((arc(0j, radius, *span),), (arc(0j, back, *span),)) for span in rest)
    return Contour((_neck(throat, neck, neck / 2, back, 0.0), second, third), None, 0j, throat)


def side_outlines(contour: Contour, half: int) -> tuple[Outline, ...]:
    """The whole forging from the side, as closed outlines."""
    inner = contour.inner
    outer = contour.outer
    if not contour.nose:
        side = (*contour.stretches[0].outer, *contour.stretches[1].outer)
        hole = tuple(arc(0j, contour.throat / 2, start, start + pi) for start in (0, pi))
    elif half:
        back = contour.stretches[1].outer[0]
        meets = arc(back.centre, back.radius, -acos(-back.centre.real / back.radius), -pi / 2)
        side = (*inner, contour.nose, *backwards((meets, *contour.stretches[2].outer)))
    else:
        return ((*inner, contour.nose, *backwards(outer), *polyline(outer[0].start, inner[0].start)),)
    image = backwards(mapped(side, turn=-1, mirror=True))
    whole = (*side, *image, *polyline(image[-1].end, side[0].start))
    return (whole,) if contour.nose else (whole, hole)


def along(edges: Outline, share: float) -> Point:
    left = share * sum(edge.length for edge in edges)
    for edge in edges:
        if left <= edge.length:
            return edge.at(left / edge.length)
        left -= edge.length
    return edges[-1].end
