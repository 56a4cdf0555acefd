"""Two friction wheels put together, and the sketch of their forces."""

from cmath import rect
from math import pi

from geomgen.calc.sketches import Sketch, force_text, torque_text
from geomgen.components.friction_wheels.parts import FrictionWheel
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.geometry import Segment
from geomgen.parts.marks import AngularSize, LinearSize, Mark, diameter
from geomgen.parts.part import Part
from geomgen.parts.views import Curve, View, curves


def drive_assembly(
    driver: FrictionWheel,
    driven: FrictionWheel,
    driver_parts: list[Part],
    driven_parts: list[Part],
    torque: float,
    normal: float,
) -> Part:
    """The driver's axis is X. Cones have their apex at the origin, and the driven one lies below it."""
    first = driver.diameter / 2
    second = driven.diameter / 2
    guides: tuple[Curve, ...] = ()
    if driver.angle:
        back = -second - driver.start
        bottom = -first - driven.start
        place = space.at((0, bottom, 0), space.Y, space.X)
        guides = curves(
            [Segment(complex(back), 0j), Segment(1j * bottom, 0j), Segment(complex(-second, -first), 0j)], "centre"
        )
        bore = [complex(side * driven.hub.bore / 2, bottom) for side in (-1, 1)]
        marks: list[Mark] = [
            LinearSize(complex(back, driver.hub.diameter / 2), 0j, "top"),
            LinearSize(complex(driven.hub.diameter / 2, bottom), 0j, "right"),
            LinearSize(bore[0], bore[1], text="⌀{}", fit="H7", round=True),
            LinearSize(complex(-second, -first), complex(second, -first), text="⌀{}", reference=True),
            AngularSize(0j, complex(-second / 2), complex(-second, -first) / 2),
        ]
    else:
        back = -driver.length / 2
        distance = first + second
        place = space.at((-driven.length / 2, -distance, 0), space.X, space.Y)
        marks = [
            LinearSize(complex(driver.length / 2), complex(driven.length / 2, -distance), "right"),
            diameter(-driven.length / 2, driven.hub.bore, axis=-distance, fit="H7"),
            diameter(-driven.width / 2, driven.diameter, axis=-distance, reference=True),
            LinearSize(complex(-driver.width / 2, first), complex(driver.width / 2, first), "top", reference=True),
        ]
    marks += [diameter(back, driver.hub.bore, fit="H7"), diameter(back + driver.start, driver.diameter, reference=True)]
    components = [Component(part, space.at((back, 0, 0), space.X, space.Y)) for part in driver_parts]
    components += [Component(part, place) for part in driven_parts]
    data = (
        ("Ratio", f"{second / first:.4g}"),
        ("Driver's torque", f"{torque / 1e3:.4g} N·m"),
        ("Normal force", f"{normal:.0f} N"),
    )
    note = "Set the wheels so that their apexes meet." if driver.angle else "Set the shafts parallel."
    face = Projection(space.looking(space.Z, space.Y), beside="right")
    shape = Assembly(tuple(components), (Projection(cut=True, marks=tuple(marks), guides=guides), face))
    return Part(
        "assembly", "Friction drive", shape, notes=(note, "One shaft must be free to press on."), table=data, sheet="A3"
    )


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
    sketch.label(middle, force_text("Ft", pull) + ", out of the page")
    sketch.angle(0j, complex(inner.real / 2), inner / 2, "δ1")
    sketch.length(outer, outer.conjugate(), "left", "D1")
    sketch.length(outer, -outer.conjugate(), "bottom", "D2")
    return sketch.view()
