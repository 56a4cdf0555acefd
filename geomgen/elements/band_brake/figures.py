"""The force sketch of a band brake."""

from cmath import rect
from math import pi

from geomgen.calc.sketches import Sketch
from geomgen.elements.band_brake.layout import BandLayout
from geomgen.parts.geometry import arc
from geomgen.parts.views import View


def band_figure(layout: BandLayout, tight: float, slack: float) -> View:
    band = layout.band
    end = layout.pivot + layout.lever
    sketch = Sketch(layout.lever + band.diameter)
    sketch.wheel(0j, band.diameter, "thin")
    sketch.draw([arc(0j, band.radius, (pi - band.wrap) / 2, (pi + band.wrap) / 2)])
    sketch.turn(0j, 0.35 * band.diameter, 2 * pi / 3, pi / 3, "n")
    for side, (pin, symbol, force) in enumerate(zip(layout.pins, "Tt", (tight, slack), strict=True)):
        sketch.line(band.leaves(side), pin, layout.pivot)
        sketch.pin(pin)
        sketch.force(band.leaves(side), band.heading(side) * rect(1, pi), symbol, force, pulls=True)
    sketch.line(layout.pivot, end)
    sketch.pivot(layout.pivot)
    sketch.force(end, -1j, "G", pulls=True)
    sketch.length(layout.pivot, end, "bottom", "d")
    return sketch.view(paper_size=150)
