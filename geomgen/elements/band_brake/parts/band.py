"""The band of a band brake, its flat pattern and its ends."""

from math import asin, pi

from geomgen.calc import Message, rounded_down
from geomgen.components.brakes.parts import FROM_ABOVE
from geomgen.components.pins import pivot_hole
from geomgen.elements.band_brake.layout import Band
from geomgen.parts import space
from geomgen.parts.anchors import numbered
from geomgen.parts.assembly import Body, Composite, Projection
from geomgen.parts.geometry import Segment, arc, circle
from geomgen.parts.marks import AngularSize, CircleSize, LinearSize, Mark, Radius
from geomgen.parts.materials import material
from geomgen.parts.outlines import polyline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate, cut_from_plate
from geomgen.parts.views import centre_cross, curves

_STEEL = material("S355J2", (0.42, 0.45, 0.50))


def _rivets_across(band: Band) -> list[float]:
    pitch = rounded_down(band.width / band.rivets_across)
    return [(index - (band.rivets_across - 1) / 2) * pitch for index in range(band.rivets_across)]


def _rivet_places(band: Band, level: float) -> list[space.Placement]:
    return [space.at((x, level, z), space.Y) for x in band.rivet_rows for z in _rivets_across(band)]


def _end_place(band: Band, side: int, length: float) -> space.Placement:
    """At an end's pin, with X along the band toward the drum and Y away from the drum."""
    way, out, pin = (
        (one.real, one.imag, 0.0) for one in (-band.heading(side), band.leaves(side), band.pin_at(side, length))
    )
    return space.looking(way, out, pin)


def rolled_band(band: Band, ends: tuple[float, float]) -> Part:
    half = band.thickness / 2
    first = (pi - band.wrap) / 2
    outer = arc(0j, band.radius + half, first, first + band.wrap)
    inner = arc(0j, band.radius - half, first + band.wrap, first)
    left, right = (band.heading(side) * (end - band.short_of_pin) for side, end in enumerate(ends))
    edge = (
        outer,
        *polyline(outer.end, outer.end + left, inner.start + left, inner.start),
        inner,
        *polyline(inner.end, inner.end + right, outer.start + right, outer.start),
    )
    places = [_end_place(band, side, end) for side, end in enumerate(ends)]
    drill = Plate(circle(0j, band.rivet), band.thickness)
    cuts = tuple(Body(drill, end.holding(rivet)) for end in places for rivet in _rivet_places(band, -half))
    marks = (
        Radius(inner),
        AngularSize(0j, outer.start, outer.end),
        LinearSize(outer.end, outer.end + left, "aligned", reference=True),
        LinearSize(outer.start + right, outer.start, "aligned", reference=True),
    )
    body = Body(Plate(edge, band.width), space.in_plan(0j, -band.width / 2))
    shape = Composite((body,), cuts, (Projection(marks=marks),))
    note = "Roll from the blank brake-band-flat, {width:g} × {thickness:g}, which has the rivet holes ⌀{rivet:g}."
    notes = (Message(note, width=band.width, thickness=band.thickness, rivet=band.rivet),)
    return Part("brake-band", "Band", shape, _STEEL, notes=notes, roughness=None, anchors=numbered("pin", places))


def flat_band(band: Band, ends: tuple[float, float]) -> Part:
    first = ends[0] - band.short_of_pin
    last = first + band.wrap * band.radius
    length = round(last + ends[1] - band.short_of_pin, 1)
    rows = [row - band.short_of_pin for row in band.rivet_rows]
    rows += [length - row for row in rows]
    holes = tuple(circle(complex(x, band.width / 2 + z), band.rivet) for x in rows for z in _rivets_across(band))
    bends = [Segment(complex(x), complex(x, band.width)) for x in (first, last)]
    marks = tuple(LinearSize(0j, bend.start, reference=True) for bend in bends)
    edge = rectangle(0j, complex(length, band.width))
    plate = Plate(edge, band.thickness, holes, marks=marks, guides=curves(bends, "thin"))
    note = "Developed length. Roll between the thin lines to an inner radius of {radius:g}."
    notes = (Message(note, radius=band.radius - band.thickness / 2),)
    return cut_from_plate("brake-band-flat", "Band, flat pattern", plate, _STEEL, notes=notes)


def band_end(band: Band) -> Part:
    """An eye on the band's own line, with a tongue that lies on the band's outside."""
    under = complex(band.lap, band.thickness / 2)  # the corners of the tongue's tip
    over = under + 1j * band.tongue
    half = band.width / 2
    eye = arc(0j, band.eye, asin(over.imag / band.eye), 2 * pi + asin(under.imag / band.eye))
    edge = (eye, *polyline(eye.end, under, over, eye.start))
    body = Body(Plate(edge, band.width, (pivot_hole(0j, band.pin),)), space.in_plan(0j, -half))
    cuts = tuple(Body(Plate(circle(0j, band.rivet), band.tongue), place) for place in _rivet_places(band, under.imag))
    side = (
        CircleSize(0j, band.pin, fit="H9"),
        Radius(eye),
        LinearSize(0j, over, "top"),
        LinearSize(0j, under, "right"),
        LinearSize(under, over, "right"),
    )
    across = _rivets_across(band)
    corner = complex(band.lap, -half)
    above: tuple[Mark, ...] = (
        *(LinearSize(-1j * half, complex(row, across[0])) for row in band.rivet_rows),
        *(LinearSize(corner, complex(band.rivet_rows[1], z), "right") for z in across),
        LinearSize(corner, corner.conjugate(), "right"),
        CircleSize(complex(band.rivet_rows[0], across[-1]), band.rivet, text=f"{2 * len(across)}× {{}}"),
    )
    crosses = tuple(line for x in band.rivet_rows for z in across for line in centre_cross(complex(x, z), band.rivet))
    views = Projection(marks=side), Projection(FROM_ABOVE, marks=above, guides=crosses, beside="bottom")
    steel = material("S355J2", (0.78, 0.62, 0.20))
    anchors = numbered("rivet", _rivet_places(band, -under.imag))
    return Part("brake-band-end", "Band end", Composite((body,), cuts, views), steel, anchors=anchors)
