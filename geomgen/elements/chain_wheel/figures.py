"""The forces on a chain wheel."""

from math import pi

from geomgen.calc import Message
from geomgen.calc.sketches import Sketch, torque_text
from geomgen.parts.views import View


def force_figure(diameter: float, pull: float, *, is_idle: bool) -> View:
    radius = diameter / 2
    sketch = Sketch(2 * diameter)
    sketch.wheel(0j, diameter)
    for side in (-1, 1):
        sketch.line(complex(side * radius), complex(side * radius, -1.2 * radius))
    sketch.force(complex(-radius, -1.2 * radius), -1j, "F", pull, pulls=True)
    sketch.force(0j, 1j, "R", 2 * pull if is_idle else pull)
    if is_idle:
        sketch.force(complex(radius, -1.2 * radius), -1j, "F", pull, pulls=True)
    else:
        sketch.label(complex(radius, -1.2 * radius), Message("slack"))
        sketch.turn(0j, 0.45 * radius, 0.85 * pi, 0.15 * pi, torque_text("T", pull * radius))
    sketch.length(complex(-radius), complex(radius), "top", "D")
    return sketch.view(paper_size=80)
