"""The force sketch of a friction drive."""

from cmath import rect
from math import pi

from geomgen.calc import Message
from geomgen.calc.sketches import Sketch, force_text, torque_text
from geomgen.components.friction_wheels.parts import FrictionWheel
from geomgen.parts.views import View


def force_figure(driver: FrictionWheel, driven: FrictionWheel, normal: float, pull: float, torque: float) -> View:
    first = driver.diameter / 2
    second = driven.diameter / 2
    sketch = Sketch(2 * (first + second))
    if not driver.angle:
        sketch.wheel(0j, 2 * first)
        sketch.wheel(complex(first + second), 2 * second)
        sketch.force(complex(first), 1, "Fn", normal, pulls=True)
        sketch.force(complex(first), -1j, "Ft", pull, pulls=True)
        sketch.turn(0j, 1.25 * first, 0.9 * pi, 0.55 * pi, torque_text("T1", torque))
        sketch.length(0j, complex(first + second), "bottom", "a")
        return sketch.view()
    outer = complex(-second, -first)
    inner = outer * (1 - driver.contact / abs(outer))
    sketch.polygon(outer, inner, inner.conjugate(), outer.conjugate())
    sketch.polygon(outer, inner, -inner.conjugate(), -outer.conjugate())
    for end in (1.25 * outer.real, 1.4j * outer.imag, inner, inner.conjugate(), -inner.conjugate()):
        sketch.line(0j, complex(end), style="centre")
    middle = (outer + inner) / 2
    across = rect(1, driver.angle - pi / 2)
    sketch.force(middle, across, "Fn", normal, pulls=True)
    sketch.force(complex(outer.real), 1, "Fa1", normal * across.real)
    sketch.force(1j * outer.imag, 1j, "Fa2", -normal * across.imag)
    sketch.label(middle, Message("{force}, out of the page", force=force_text("Ft", pull)))
    sketch.angle(0j, complex(inner.real / 2), inner / 2, "δ1")
    sketch.length(outer, outer.conjugate(), "left", "D1")
    sketch.length(outer, -outer.conjugate(), "bottom", "D2")
    return sketch.view()
