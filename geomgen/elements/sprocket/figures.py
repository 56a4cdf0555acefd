"""The figure of a tooth gap."""

from cmath import rect
from math import pi

from geomgen.calc import Message
from geomgen.elements.sprocket.layout import ToothForm
from geomgen.parts.geometry import Segment, arc, arc_about, circle, mapped
from geomgen.parts.marks import AngularSize, Mark, Note, Radius
from geomgen.parts.views import View, curves


def upright_gap(form: ToothForm) -> tuple[Segment, Segment, tuple[Mark, ...]]:
    """The whole seat and one flank of the gap on +y, and their dimensions."""
    half_seat, flank = mapped(form.gap.half(form.tip_diameter), turn=1j)
    other_end = -half_seat.end.conjugate()
    centre = form.gap.seat_centre * 1j
    seat = arc_about(centre, other_end, half_seat.end)
    return seat, flank, (AngularSize(centre, half_seat.end, other_end), Radius(seat), Radius(flank))


def gap_figure(form: ToothForm) -> View:
    diameter = form.gap.pitch_diameter
    step = pi / form.teeth
    teeth = [edge for side in (-1, 1) for edge in mapped(form.outline, turn=rect(1, pi / 2 + side * step))]
    roller = circle(0.5j * diameter, form.chain.roller_diameter)
    pitch_circle = arc(0j, diameter / 2, pi / 2 - 2.2 * step, pi / 2 + 2.2 * step)
    *_, sizes = upright_gap(form)
    marks = (
        *sizes,
        Note(roller[0].part(0.2, 0.5), Message("roller ⌀{diameter:g}", diameter=form.chain.roller_diameter)),
        Note(pitch_circle.part(0, 0.1), f"⌀{diameter:.2f}"),
    )
    return View((*curves(teeth), *curves(roller, "thin"), *curves([pitch_circle], "centre")), marks, paper_size=110)
