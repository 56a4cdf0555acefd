"""The force sketch of a slip clutch."""

from cmath import rect
from math import pi, sin

from geomgen.calc import Message
from geomgen.calc.sketches import Sketch, force_text
from geomgen.elements.slip_clutch.layout import Clutch
from geomgen.parts.views import View


def force_figure(clutch: Clutch, friction: float) -> View:
    cone = clutch.cone
    small = 0.5j * cone.small_diameter
    large = complex(cone.width, cone.diameter / 2)
    sketch = Sketch(cone.diameter)
    middle = (small + large) / 2
    normal = clutch.force / sin(cone.angle)
    sketch.polygon(small, large, large.conjugate(), small.conjugate())
    sketch.line(complex(-cone.width), complex(2 * cone.width), style="centre")
    sketch.force(large.real, -1, "N", clutch.force)
    sketch.force(middle, rect(1, cone.angle - pi / 2), "Fn", normal)
    sketch.label(middle.conjugate(), Message("{force}, round the cone", force=force_text("f·Fn", friction * normal)))
    sketch.length(middle, middle.conjugate(), "left", "dm")
    sketch.angle(small, small + cone.width, large, "α")
    return sketch.view(paper_size=70)
