"""The report's figures: the loads in space, the diagrams, and the bent line."""

from cmath import rect
from collections.abc import Callable
from itertools import pairwise
from math import radians, tau

from geomgen.calc.sketches import Sketch
from geomgen.machines.shaft.layout import ShaftLayout
from geomgen.machines.shaft.layout.statics import Statics
from geomgen.mechanics.beam import BentLine
from geomgen.parts.outlines import rectangle
from geomgen.parts.plots import Panel, Plot, Series
from geomgen.parts.views import View

_DEPTH = rect(0.6, radians(215))  # where +z, toward the reader, points in the picture


def loads_in_space(statics: Statics) -> View:
    """An oblique view, with the stations evenly spaced and all wheels of one size."""
    loads = statics.loads
    pitch = 100.0
    sketch = Sketch(0.6 * pitch * len(loads))
    radius = 0.6 * pitch

    def seen(across: complex) -> complex:
        return 1j * across.real + _DEPTH * across.imag

    sketch.line(-0.3 * pitch, (len(loads) - 0.7) * pitch)
    for index, load in enumerate(loads):
        centre = complex(index * pitch)
        point = centre + (seen(load.arm / abs(load.arm) * radius) if load.arm else 0)
        if load.is_bearing:
            sketch.box(centre - 5 - 4j, centre + 5 + 4j)
            forces = [("Ry", complex(load.force.real)), ("Rz", 1j * load.force.imag)]
        else:
            size = radius if load.station.is_wheel else radius / 3
            sketch.polygon(*(centre + seen(rect(size, tau * i / 36)) for i in range(36)), style="thin")
            sketch.line(centre, point, style="thin")
            forces = list(load.parts)
        for symbol, force in forces:
            if abs(force) > 1e-6:
                sketch.force(centre if symbol == "G" else point, seen(force / abs(force)), symbol, pulls=symbol != "Fr")
        if load.axial:
            sketch.force(point, 1 if load.axial > 0 else -1, "Fa", pulls=True)
        sketch.label(centre + 1.75j * radius, load.name)
    origin = complex(0.1 * pitch, -3 * radius)
    for name, way in (("x", 1), ("y", 1j), ("z", _DEPTH)):
        sketch.force(origin, way, name, pulls=True)
    return sketch.view(paper_size=max(150.0, 30.0 * len(loads)), to_scale=False)


def plane_diagrams(statics: Statics, vertical: bool) -> Plot:
    def part(value: complex) -> float:
        return value.real if vertical else value.imag

    shear = _diagram(statics, lambda x, right: part(statics.shear(x, right)))
    moment = _diagram(statics, lambda x, right: part(statics.moment(x, right)) / 1e3)
    return _plot(statics, Panel("Shear force, N", (shear,)), Panel("Bending moment, N·m", (moment,)))


def resultant_diagrams(statics: Statics) -> Plot:
    panels = [
        Panel("Resultant moment, N·m", (_diagram(statics, lambda x, right: abs(statics.moment(x, right)) / 1e3, 12),)),
        Panel("Torque, N·m", (_diagram(statics, lambda x, right: statics.torque(x, right) / 1e3),)),
    ]
    if any(load.axial for load in statics.loads):
        panels.append(Panel("Axial force, N; tension is positive", (_diagram(statics, statics.tension),)))
    return _plot(statics, *panels)


def bent_line(statics: Statics, line: BentLine) -> Plot:
    vertical = Series(tuple((x, w.real) for x, w in zip(line.nodes, line.deflections, strict=True)), "in y")
    horizontal = Series(tuple((x, w.imag) for x, w in zip(line.nodes, line.deflections, strict=True)), "in z")
    return _plot(statics, Panel("Deflection, mm", (vertical, horizontal)))


def steps_figure(layout: ShaftLayout) -> View:
    sketch = Sketch(layout.length)
    for stretch in layout.stretches:
        corner = complex(stretch.step.length, stretch.step.diameter) / 2
        middle = stretch.start + corner.real
        sketch.draw(rectangle(middle - corner, middle + corner))
    sketch.line(complex(layout.start), complex(layout.start + layout.length), style="centre")
    for seat in layout.seats:
        sketch.label(complex(seat.load.x, seat.diameter / 2), f"{seat.name}: ⌀{seat.diameter:g}")
    for a, b in pairwise(layout.seats):
        sketch.length(complex(a.load.x, -a.diameter / 2), complex(b.load.x, -b.diameter / 2))
    return sketch.view(paper_size=230)


def _diagram(statics: Statics, value: Callable[[float, bool], float], pieces: int = 1) -> Series:
    xs = [load.x for load in statics.loads]
    between = [a + (b - a) * i / pieces for a, b in pairwise(xs) for i in range(1, pieces)]
    points = ((x, value(x, right)) for x in sorted(xs + between) for right in (False, True))
    return Series(tuple(dict.fromkeys(points)), filled=True)


def _plot(statics: Statics, *panels: Panel) -> Plot:
    return Plot("x, mm", panels, tuple((load.x, load.name) for load in statics.loads))
