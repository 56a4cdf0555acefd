"""A wide V-belt between two pairs of movable cones."""

from cmath import rect
from dataclasses import replace
from functools import partial
from math import asin, cos, exp, pi, sin, sqrt, tan
from typing import Any

from geomgen.calc import Calculation, Message, Radians, formula, rounded_up
from geomgen.calc.choices import named_row
from geomgen.calc.sketches import Sketch
from geomgen.components.friction_wheels.strength import SLIDING_KEY_PRESSURE
from geomgen.components.keyed_hubs import size_hub
from geomgen.elements.variator.belt_pulleys import (
    FLANK,
    GUIDE_FRICTION,
    GUIDE_RESERVE,
    IRON,
    Pulley,
    cone_part,
    guide_length,
    proved_pulley,
)
from geomgen.elements.variator.fast_wheels import metal_for_speed
from geomgen.elements.variator.spec import SETTINGS, Variator, VariatorSpec
from geomgen.elements.variator.wheel_variators import variator_assembly
from geomgen.errors import InputError
from geomgen.mechanics.motion import rim_speed, tangential_force
from geomgen.mechanics.stresses import cantilever_moment
from geomgen.parts import space
from geomgen.parts.assembly import Component, Projection
from geomgen.parts.geometry import Outline, Segment, arc
from geomgen.parts.loop import Loop
from geomgen.parts.marks import CircleSize, LinearSize
from geomgen.parts.materials import material
from geomgen.parts.outlines import outline
from geomgen.parts.part import Part
from geomgen.parts.views import View
from geomgen.standards.tables import Row, table

_LEAST_PULLEY = 5.0  # diameters in belt heights
_OVERHANG = 15.0  # from a pulley's hub to its bearing
_LENGTHS = [
    size * decade
    for decade in (10, 100)
    for size in (40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355)
]


@formula("L", "mm")
def belt_length(a: float, x1: float, x2: float) -> float:
    """Pitch length"""
    return 2 * sqrt(a**2 - (x2 - x1) ** 2) + pi * (x1 + x2) + 2 * (x2 - x1) * asin((x2 - x1) / a)


@formula("alpha", "rad")
def least_wrap(a: float, x1: float, x2: float) -> float:
    """Wrap on the smaller radius"""
    return pi - 2 * asin(abs(x2 - x1) / a)


@formula("sigma", "MPa")
def useful_stress(F_t: float, w: float, h: float, alpha: Radians) -> float:
    """Useful stress, with an allowance for the wrap"""
    return F_t / (w * h * (1.25 * (1 - 5 ** (-alpha / pi))))


@formula("k", "MPa", "our own, fitted to GOST 24848.3")
def permissible_stress(d: float, h: float, v: float) -> float:
    """Permissible useful stress"""
    return 0.052 * min(d / h, 13.5) * max(1.22 - 0.00058 * v**2, 0.01)


@formula("F_2", "N")
def slack_force(nu: float, F_t: float, mu: float, alpha: Radians, beta: Radians) -> float:
    """Force in the slack side"""
    return nu * F_t / (exp(mu * alpha / sin(beta)) - 1)


@formula("F_a", "N")
def clamping_force(nu: float, F_t: float, beta: Radians, mu: float) -> float:
    """Axial force on a sliding cone"""
    return nu * F_t * cos(beta) / (2 * mu)


def _solved(rising: "partial[float]", target: float, low: float, high: float) -> float:
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < target else (low, middle)
    return low


def _radii(distance: float, length: float, step_up: float) -> tuple[float, float]:
    """Where a belt of this length runs, for the output to turn `step_up` times as fast as the input."""
    span = partial(lambda x: belt_length(distance, step_up * x, x))
    second = _solved(span, length, 0.0, distance / max(1.0, step_up))
    return step_up * second, second


def _worked(
    spec: VariatorSpec, torque: float, row: Row, size: float, calc: Calculation
) -> tuple[list[Pulley], float, float, float, float]:
    """The pulleys, the centre distance, the belt's length, and the forces in its tight and slack sides."""
    calc.section("Belt")
    calc = calc.of("belt")
    calc.state("Belt", row.text("name"), source=row, key="belt")
    width = row.number("pitch_width")
    height = row.number("height")
    first, second, growth = spec.radii(size / 2)
    slowest = (first, second + growth)
    nearest = 1.15 * (first + second + 2 * growth) + 2 * height
    least = calc.step(belt_length, a=nearest, x1=slowest[0], x2=slowest[1])
    length = calc.state(
        "Length, from the R20 series",
        float(next((one for one in _LENGTHS if one >= least), rounded_up(least, 100))),
        "mm",
        key="belt_length",
    )
    distance = _solved(partial(lambda a: belt_length(a, *slowest)), length, nearest, length)
    calc.state("Centre distance", distance, "mm", symbol="a", key="centre_distance")
    fastest = _radii(distance, length, spec.greatest_speed / spec.speed)
    calc.table("Working radii", ("Output", "Driver, mm", "Driven, mm"), [("slowest", *slowest), ("fastest", *fastest)])
    smallest = calc.result("least_diameter", size, "mm")
    calc.check(
        "belt's bending: least diameter",
        smallest,
        "mm",
        at_least=_LEAST_PULLEY * height,
        cure="use larger cones or a thinner belt",
        id="belt_bending",
    )
    speed = calc.step(rim_speed, "belt_speed", d=2 * fastest[0], n=spec.speed)
    calc.check("belt speed", speed, "m/s", at_most=30, cure="lower the input speed or the range", id="belt_speed")

    def checked_pull(radii: tuple[float, float], page: Calculation) -> tuple[float, float]:
        pull = page.step(tangential_force, "pull", T=torque, d=2 * radii[0])
        wrap = page.step(least_wrap, "wrap", a=distance, x1=radii[0], x2=radii[1])
        stress = page.step(useful_stress, F_t=pull, w=width, h=height, alpha=wrap)
        velocity = rim_speed(2 * radii[0], spec.speed)
        most = spec.belt_stress or page.step(permissible_stress, d=2 * min(radii), h=height, v=velocity)
        cure = "use a wider belt or larger cones"
        page.check("belt's useful stress", stress, "MPa", at_most=most, cure=cure, id="belt_stress")
        return pull, wrap

    checked_pull(fastest, calc.within("fastest", "Forces at the greatest output speed"))
    calc.section("Forces at the least output speed")
    pull, wrap = checked_pull(slowest, calc)
    shared: dict[str, Any] = {"nu": spec.slip_safety, "F_t": pull, "beta": FLANK}
    friction = spec.friction or calc.assume("Friction of rubber on iron", 0.3, symbol="mu")
    slack = calc.step(slack_force, "slack_force", mu=friction, alpha=wrap, **shared)
    clamping = calc.step(clamping_force, "axial_force", mu=friction, **shared)
    pulleys = []
    for name, title, radii, carried, top_speed in (
        ("driver", "Driving pulley", (slowest[0], fastest[0]), torque, spec.speed),
        ("driven", "Driven pulley", (fastest[1], slowest[1]), pull * slowest[1], spec.greatest_speed),
    ):
        page = calc.within(name, title).of(f"{name}-fixed", f"{name}-sliding")
        moment = page.step(cantilever_moment, F=2 * slack + pull, l=width + _OVERHANG)
        page.say("The key is sized for the whole torque, so each of the two cones has half of this pressure.")
        hub = size_hub(carried, page, moment=moment, standard=spec.key_standard, pressure=2 * SLIDING_KEY_PRESSURE)
        pulley = Pulley(*radii, hub, width, height)
        pulley = replace(pulley, metal=metal_for_speed(IRON, 2 * pulley.rim, top_speed, page))
        pulleys.append(proved_pulley(pulley, carried, clamping, page))
    return pulleys, distance, length, slack + pull, slack


def _chosen(spec: VariatorSpec, torque: float) -> tuple[Row, float]:
    """The narrowest belt that passes, on its smallest cones; failing that, the fewest failed checks."""

    def may_carry(row: Row, size: float) -> bool:
        width = row.number("pitch_width")
        height = row.number("height")
        stress = useful_stress(torque / spec.radii(size / 2)[0], width, height, pi)
        return stress <= (spec.belt_stress or permissible_stress(size, height, 0.0))

    options = [
        (row, spec.least_diameter or rounded_up(_LEAST_PULLEY * row.number("height") * (1 + step / 8)))
        for row in ([named_row("variator_belts", spec.belt, "belt")] if spec.belt else table("variator_belts"))
        for step in range(1 if spec.least_diameter else 15)
    ]
    tried = []
    for row, size in sorted(options, key=lambda option: not may_carry(*option)):
        pulleys = _worked(spec, torque, row, size, trial := Calculation())[0]
        if all(pulley.has_room for pulley in pulleys):
            if trial.ok:
                return row, size
            tried.append((min(check.margin for check in trial.checks), row, size))
    if not tried:
        cause = "asks the belt to travel farther than its width allows between the cones"
        raise InputError(
            Message(
                "greatest_speed {cause}. Narrow the range, centre it on the input speed, or use a wider belt.",
                cause=cause,
            ),
            "greatest_speed",
        )
    return max(tried, key=lambda one: one[0])[1:]


def _path(distance: float, first: float, second: float) -> Outline:
    turn = pi / 2 + asin((second - first) / distance)
    small = arc(0j, first, turn, 2 * pi - turn)
    large = arc(complex(distance), second, -turn, turn)
    return small, Segment(small.end, large.start), large, Segment(large.end, small.start)


def belt_variator(spec: VariatorSpec, torque: float, calc: Calculation) -> Variator:
    row, size = _chosen(spec, torque)
    pulleys, distance, length, tight, slack = _worked(spec, torque, row, size, calc)
    radii = (pulleys[0].least, pulleys[1].greatest)
    width = pulleys[0].width
    height = pulleys[0].height
    path = _path(distance, *radii)
    edge = [(width / 2 - 0.01 + y * tan(FLANK), y) for y in (-0.75 * height, 0.25 * height)]
    section = outline(*edge, *((-x, y) for x, y in edge[::-1]))
    belt = Part(
        "belt", "Wide V-belt", Loop(path, section), material("Rubber"), f"ISO 1604 {row.text('name')} × {length:g}"
    )
    parts = []
    strokes = []
    components = [Component(belt)]
    for name, pulley, x, radius, way in zip(
        ("driver", "driven"), pulleys, (0.0, distance), radii, (1, -1), strict=True
    ):
        page = calc.within(name, Message("Sliding cone of the {name} pulley", name=name))
        stroke = 2 * (pulley.half_gap(pulley.least) - pulley.half_gap(pulley.greatest))
        strokes.append(page.state("Stroke", stroke, "mm", key="stroke"))
        page.step(guide_length, k=GUIDE_RESERVE, f=GUIDE_FRICTION, x=pulley.greatest)
        # The sliding cones stand on opposite sides, so that the belt stays in line as it shifts.
        for slides, side in ((False, -way), (True, way)):
            parts.append(cone_part(name, pulley, slides))
            components.append(
                Component(parts[-1], space.at((x, 0, side * pulley.half_gap(radius)), (0, 0, side), space.X))
            )
    face = [CircleSize(complex(x), 2 * pulley.rim) for x, pulley in zip((0.0, distance), pulleys, strict=True)]
    bores = [
        LinearSize(
            complex(x - p.hub.bore / 2, 0), complex(x + p.hub.bore / 2, 0), "bottom", text="⌀{}", fit="H7", round=True
        )
        for x, p in zip((0.0, distance), pulleys, strict=True)
    ]
    views = (
        Projection(marks=(LinearSize(0j, complex(distance), "top"), *face)),
        Projection(space.looking(space.X, (0, 0, -1)), True, tuple(bores), beside="bottom"),
    )
    note = Message(
        "Shift the driver's sliding cone by {strokes:.1f}; the driven one gives way by {strokes2:.1f}",
        strokes=strokes[0],
        strokes2=strokes[1],
    )
    whole = variator_assembly(spec, components, views, Message("{note} against a spring.", note=note))
    calc.figure("The belt at the least output speed", partial(_figure, path, distance, tight, slack))
    low = spec.least_speed / spec.speed
    high = spec.greatest_speed / spec.speed
    steps = [low + (high - low) * share for share in SETTINGS]
    return (
        [*parts, whole],
        "Working radius on the driver, mm",
        [(_radii(distance, length, up)[0], spec.speed * up) for up in steps],
    )


def _figure(path: Outline, distance: float, tight: float, slack: float) -> View:
    sketch = Sketch(2 * distance)
    sketch.draw(path)
    for bend in path[::2]:
        sketch.wheel(bend.centre, 2 * bend.radius, "thin")
    sketch.force(path[3].at(0.6), -path[3].tangent(0), "F1", tight, pulls=True)
    sketch.force(path[1].at(0.4), path[1].tangent(0), "F2", slack, pulls=True)
    sketch.turn(0j, 1.4 * path[0].radius, 0.75 * pi, 1.25 * pi, "n1")
    sketch.length(0j, rect(distance, 0), "bottom", "a")
    return sketch.view()
