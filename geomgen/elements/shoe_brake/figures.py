"""The force sketch of a shoe brake."""

from math import pi

from geomgen.calc.sketches import Sketch
from geomgen.components.brakes.parts import ring_sector
from geomgen.elements.shoe_brake.layout import Shoes
from geomgen.parts.views import View


def shoe_figure(
    shoes: Shoes, arm: float, length: float, offset: float, closing: float, leading: float, trailing: float
) -> View:
    sketch = Sketch(1.3 * length)
    radius = shoes.diameter / 2
    sketch.wheel(0j, shoes.diameter)
    # Turning counter-clockwise, the drum drags the right shoe up, which opens a lever whose pivot stands outside it.
    sketch.turn(0j, 0.75 * radius, pi / 3, 2 * pi / 3, "n")
    for way, symbol, force in ((1, "N2", trailing), (-1, "N1", leading))[: shoes.count]:
        pin = complex(way * shoes.pin_radius)
        pivot = complex(way * (shoes.pin_radius + offset), -arm)
        middle = pi * (way < 0)
        top = pivot + 1j * length
        sketch.solid(ring_sector(radius, radius + 2 * shoes.lining, middle - shoes.angle / 2, middle + shoes.angle / 2))
        sketch.line(pivot, pin, top)
        sketch.line(pin, complex(way * (radius + 2 * shoes.lining)))
        sketch.pivot(pivot)
        sketch.force(top, -way, "P", closing)
        sketch.force(complex(way * radius), -way, symbol, force, pulls=True)
    pivot = complex(shoes.pin_radius + offset, -arm)
    sketch.length(pivot, complex(shoes.pin_radius), "right", "l")
    sketch.length(pivot, pivot + 1j * length, "right", "L")
    sketch.length(complex(shoes.pin_radius), pivot, "bottom", "b")
    return sketch.view(paper_size=150)
