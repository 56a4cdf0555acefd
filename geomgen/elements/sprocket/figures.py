"""The figure of a tooth gap."""

from cmath import rect
from math import pi

from geomgen.calc import Message
from geomgen.elements.sprocket.tooth import ToothForm
from geomgen.parts.geometry import arc, arc_about, circle, mapped
from geomgen.parts.marks import AngularSize, Note, Radius
from geomgen.parts.views import View, curves


def gap_figure(form: ToothForm) -> View:
    gap = form.gap
    step = pi / form.teeth
    teeth = [edge for side in (-1, 1) for edge in mapped(form.outline, turn=rect(1, pi / 2 + side * step))]
    roller = circle(0.5j * gap.pitch_diameter, form.chain.roller_diameter)
    pitch_circle = arc(0j, gap.pitch_diameter / 2, pi / 2 - 2.2 * step, pi / 2 + 2.2 * step)
    seat, flank = mapped(gap.half(form.tip_diameter), turn=1j)
    other_end = -seat.end.conjugate()
    centre = gap.seat_centre * 1j
    marks = (
        AngularSize(centre, seat.end, other_end),
        Radius(arc_about(centre, other_end, seat.end)),
        Radius(flank),
        Note(
            roller[0].part(0.2, 0.5), Message("roller ⌀{roller_diameter:g}", roller_diameter=form.chain.roller_diameter)
        ),
        Note(pitch_circle.part(0, 0.1), f"⌀{gap.pitch_diameter:.2f}"),
    )
    return View((*curves(teeth), *curves(roller, "thin"), *curves([pitch_circle], "centre")), marks, paper_size=110)
