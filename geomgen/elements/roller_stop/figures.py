"""The force sketch of a roller stop."""

from cmath import rect
from math import degrees, pi, tan, tau

from geomgen.calc import Message
from geomgen.calc.sketches import Sketch, torque_text
from geomgen.elements.roller_stop.layout import Wedge
from geomgen.parts.geometry import arc, mapped, unit
from geomgen.parts.views import View


def force_figure(wedge: Wedge, torque: float) -> View:
    sketch = Sketch(5 * wedge.roller)
    out = unit(wedge.centre)
    sketch.draw(wedge.tooth[:2] + mapped(wedge.tooth[-1:], turn=rect(1, -tau / wedge.rollers)))
    sketch.draw([arc(0j, wedge.bore / 2, pi / 2 - 0.75, pi / 2 + 0.4)])
    sketch.wheel(wedge.centre, wedge.roller)
    on_ring = out * wedge.bore / 2
    on_flat = wedge.centre - 0.5j * wedge.roller
    grip = wedge.force * tan(wedge.angle / 2)
    sketch.force(on_ring, -out, "N", wedge.force)
    sketch.force(on_flat, 1j, "N", wedge.force)
    sketch.force(on_ring, -1j * out, "F", grip, pulls=True)
    sketch.force(on_flat, 1, "F", grip, pulls=True)
    sketch.label(
        1j * wedge.bore / 2 - wedge.roller, Message("fixed ring, α = {angle:.2f}°", angle=degrees(wedge.angle))
    )
    sketch.turn(0j, wedge.flat - 1.1 * wedge.roller, pi / 2 - 0.9, pi / 2 - 0.4, torque_text("T", torque))
    return sketch.view(paper_size=110)
