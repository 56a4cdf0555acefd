"""The force sketch of a ratchet."""

from cmath import rect
from math import pi, tau

from geomgen.calc.sketches import Sketch, torque_text
from geomgen.elements.ratchet.layout import RatchetLayout
from geomgen.parts.geometry import mapped, unit
from geomgen.parts.views import View


def force_figure(ratchet: RatchetLayout) -> View:
    form = ratchet.form
    sketch = Sketch(12 * form.module)
    for step in range(-2, 2):
        sketch.draw(mapped(form.tooth, turn=rect(1, tau * step / form.teeth)))
    sketch.draw(form.pawl_outline)
    sketch.wheel(form.pivot, ratchet.pin)
    along = unit(form.pivot - form.tip)
    sketch.line(form.tip, form.pivot, style="centre")
    sketch.force(form.tip, along, "F", ratchet.thrust)
    sketch.force(form.pivot + along * form.boss, -along, "F", ratchet.thrust)
    sketch.length(form.tip, form.pivot, "aligned", "L")
    inside = form.radius + (2 if form.internal else -2) * form.module
    sketch.turn(
        0j, inside, pi / 2 + 1.5 * tau / form.teeth, pi / 2 + 0.3 * tau / form.teeth, torque_text("T", ratchet.torque)
    )
    return sketch.view(paper_size=120)
