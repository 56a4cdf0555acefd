"""The kind `luffing`."""

from cmath import phase, rect
from dataclasses import dataclass
from functools import partial
from math import acos, degrees
from typing import Any

from geomgen.calc import Calculation, Message, rounded_up
from geomgen.calc.choices import without_effect
from geomgen.calc.sketches import Sketch
from geomgen.elements.rope import block_efficiency, design_rope
from geomgen.errors import InputError
from geomgen.inputs.units import GRAVITY
from geomgen.machines.crane_drive import braking_efficiency, choose_brake, choose_motor
from geomgen.machines.luffing.formulas import (
    brake_torque,
    centrifugal_moment,
    rope_force,
    rope_speed,
    tackle_pull,
    weight_moment,
    wind_moment,
)
from geomgen.machines.luffing.spec import LuffingSpec
from geomgen.mechanics.duty import design_duty
from geomgen.mechanics.hoisting_loads import LEAST_DYNAMIC_FACTOR
from geomgen.mechanics.motion import pulling_power, rolling_speed, speed_ratio
from geomgen.mechanics.rope_strength import least_pitch_diameter
from geomgen.parts.geometry import Point, arc, cross, unit
from geomgen.parts.part import Part, Scheme
from geomgen.parts.plots import Panel, Plot, Series
from geomgen.parts.views import View
from geomgen.registry import LIFTING_CAUTION, Kind

_SHEAVE = 0.98
_STEPS = 24


@dataclass(frozen=True)
class _Rig:
    spec: LuffingSpec
    jib_weight: float
    anchor: Point
    sheave: Point

    def tip(self, radius: float) -> Point:
        return rect(self.spec.jib_length, acos(min(1.0, radius / self.spec.jib_length)))

    def arm(self, radius: float, toward: Point) -> float:
        tip = self.tip(radius)
        return cross(tip, unit(toward - tip))

    def pull(self, radius: float, calc: Calculation) -> float:
        spec = self.spec
        height = calc.state("Height of the tip", self.tip(radius).imag, "mm", symbol="H")
        weights: dict[str, Any] = {"Q": spec.load, "G": self.jib_weight, "r": radius}
        moments: dict[str, Any] = {
            "M_g": calc.step(weight_moment, psi=spec.dynamic_factor, **weights),
            "M_w": calc.step(
                wind_moment, p=spec.wind_pressure, A_Q=spec.wind_area, A_G=spec.jib_area, H=height, L=spec.jib_length
            ),
            "M_c": calc.step(centrifugal_moment, n=spec.slewing_speed, e=spec.foot_offset, H=height, **weights),
        }
        relief = calc.state("Pull of the hoist rope", self.relief, "N", symbol="S_h")
        lever = calc.state("Its arm", self.arm(radius, self.sheave), "mm", symbol="b")
        arm = calc.state("Arm of the tackle", self.arm(radius, self.anchor), "mm", symbol="a")
        return calc.step(tackle_pull, S_h=relief, b=lever, a=arm, **moments)

    @property
    def relief(self) -> float:
        return self.spec.load / self.spec.hoist_ratio if self.spec.hoist_ratio else 0.0

    def least_pull(self, radius: float) -> float:
        """With the wind from the front, and the hook empty or loaded."""
        spec = self.spec
        height = self.tip(radius).imag
        cases = (0.0, 0.0, 0.0), (spec.load, spec.wind_area, self.relief)
        return min(
            tackle_pull(
                weight_moment(1, load, self.jib_weight, radius),
                -wind_moment(spec.wind_pressure, area, spec.jib_area, height, spec.jib_length),
                0,
                relief,
                self.arm(radius, self.sheave),
                self.arm(radius, self.anchor),
            )
            for load, area, relief in cases
        )


def size(spec: LuffingSpec, calc: Calculation) -> list[Part]:
    _decline_idle_keys(spec, calc)
    if spec.dynamic_factor < LEAST_DYNAMIC_FACTOR:
        warning = "dynamic_factor = {dynamic_factor:g} is below the {least_dynamic_factor:g} that we would take."
        calc.warn(warning, dynamic_factor=spec.dynamic_factor, least_dynamic_factor=LEAST_DYNAMIC_FACTOR)
    calc.section("Pull of the tackle")
    weight = (
        calc.assume("Weight of the jib", 0.3 * spec.load, "N", symbol="G")
        if spec.jib_weight is None
        else spec.jib_weight
    )
    anchor = complex(-spec.anchor_offset, spec.anchor_height)
    sheave = anchor / 2 if spec.hoist_height is None else anchor * spec.hoist_height / spec.anchor_height
    rig = _Rig(spec, weight, anchor, sheave)
    radii = [
        spec.least_radius + (spec.greatest_radius - spec.least_radius) * step / _STEPS for step in range(_STEPS + 1)
    ]
    pulls = [rig.pull(radius, Calculation()) for radius in radii]
    worst = calc.state(
        "Radius with the greatest pull", radii[pulls.index(max(pulls))], "mm", symbol="r", key="worst_radius"
    )
    pull = calc.result("pull", rig.pull(worst, calc), "N")
    if pull < 1e-3 * spec.load:
        raise InputError("hoist_height lets the hoist rope lift the jib by itself. Lower its sheave.", "hoist_height")
    calc.figure("The jib and its forces", partial(_scheme, rig, worst, pull))
    rows = [
        (round(r), round(degrees(acos(min(1.0, r / spec.jib_length))), 1), round(rig.arm(r, anchor)), round(p / 1e3, 2))
        for r, p in zip(radii[::4], pulls[::4], strict=True)
    ]
    calc.table("Over the range", ("Radius, mm", "Jib angle, °", "Tackle's arm, mm", "Pull, kN"), rows)
    least = [rig.least_pull(radius) for radius in radii]
    curves = (
        Series(tuple((r / 1e3, p / 1e3) for r, p in zip(radii, values, strict=True)), name)
        for values, name in ((pulls, "greatest"), (least, "least"))
    )
    calc.figure("Pull of the tackle over the radius", partial(Plot, "Radius, m", (Panel("Pull, kN", tuple(curves)),)))
    slack = calc.state("Least pull, with the wind from the front", min(least), "N", key="least_pull")
    calc.check(
        "tackle stays taut",
        slack,
        "N",
        at_least=0,
        cure="use a larger least_radius, a lower hoist sheave or a back stop",
        id="tackle_taut",
    )

    calc.section("Rope and drum")
    duty = design_duty(spec.duty, spec.rules, calc)
    block = calc.step(
        block_efficiency,
        "block_efficiency",
        eta=calc.assume("Efficiency of a sheave", _SHEAVE, symbol="eta"),
        i=spec.ratio,
    )
    force = calc.step(rope_force, "rope_force", F=pull, i=spec.ratio, eta_b=block)
    rope = design_rope(force, duty, calc, spec)
    drum = rounded_up(calc.step(least_pitch_diameter, h=duty.drum_ratio, d=rope.diameter), 10)
    calc.state("Drum", drum, "mm", symbol="D", key="drum_diameter")
    longest, shortest = (abs(rig.tip(radius) - anchor) for radius in (spec.greatest_radius, spec.least_radius))
    wound = calc.state("Rope to wind", (longest - shortest) * spec.ratio, "mm", key="rope_length")

    calc.section("Motor and brake")
    speed = calc.step(rope_speed, "rope_speed", l1=longest, l2=shortest, i=spec.ratio, t=3600 * spec.time)
    motor = choose_motor(calc.step(pulling_power, F=force, v=speed, eta=spec.efficiency), 6, "time", calc)
    ratio = calc.step(
        speed_ratio,
        "gear_ratio",
        n1=motor.speed,
        n2=calc.step(rolling_speed, "drum_speed", v=speed, d=drum),
    )
    brake = calc.step(
        brake_torque,
        "brake_torque",
        beta=spec.brake_reserve,
        F=pull,
        D=drum,
        eta_b=block,
        eta=braking_efficiency(spec.efficiency, calc),
        i=spec.ratio,
        u=ratio,
    )
    swing = spec.jib_length / min(rig.arm(radius, anchor) for radius in radii) * drum / (2000 * spec.ratio * ratio)
    swinging = (spec.load + weight / 3) / GRAVITY * swing**2  # with `swing` the tip's way in m for the motor's radian
    shoes = choose_brake(brake, motor, duty, calc, inertia=swinging, load_torque=brake / spec.brake_reserve)
    data = (
        ("Tackle", Message("{ratio} falls", ratio=spec.ratio)),
        ("Rope", rope.name),
        ("Drum", Message("⌀{drum:g}, winds {wound:.1f} m", drum=drum, wound=wound / 1000.0)),
        ("Motor", motor.name),
        ("Gear ratio", f"{ratio:.1f}"),
        ("Brake", shoes),
    )
    return [Part("scheme", "Luffing gear", Scheme((_scheme(rig, worst, pull),)), table=data, sheet="A3")]


def _decline_idle_keys(spec: LuffingSpec, calc: Calculation) -> None:
    if not (spec.wind_area or spec.jib_area):
        without_effect(spec, "wind_pressure", "without a wind_area or a jib_area", calc)
    if not spec.slewing_speed:
        without_effect(spec, "foot_offset", "without a slewing_speed", calc)
    if not spec.hoist_ratio:
        without_effect(spec, "hoist_height", "where hoist_ratio is 0", calc)


def _scheme(rig: _Rig, worst: float, pull: float) -> View:
    spec = rig.spec
    sketch = Sketch(rig.spec.jib_length)
    tip = rig.tip(worst)
    low = rig.tip(spec.greatest_radius)
    high = rig.tip(spec.least_radius)
    sketch.line(rig.anchor, 0j, tip)
    sketch.pivot(0j)
    sketch.pin(rig.anchor)
    for end in {low, high, tip}:
        sketch.line(0j, end, rig.anchor, style="thin")
    sketch.draw([arc(0j, spec.jib_length, phase(low), phase(high))], "centre")
    sketch.force(tip, -1j, "Q", spec.load, pulls=True)
    sketch.force(tip + 0.3 * (rig.anchor - tip), rig.anchor - tip, "F", pull, pulls=True)
    if rig.jib_weight:
        sketch.force(tip / 2, -1j, "G", rig.jib_weight, pulls=True)
    if rig.relief:
        sketch.line(tip, rig.sheave, style="hidden")
        sketch.force(tip + 0.6 * (rig.sheave - tip), rig.sheave - tip, "Sh", rig.relief, pulls=True)
    sketch.length(0j, low, "bottom", "r max")
    sketch.length(0j, high, "top", "r min")
    sketch.length(0j, rig.anchor, "left", "y")
    sketch.length(rig.anchor, 0j, "bottom", "x")
    sketch.label(0.75 * high, f"L = {spec.jib_length:g}")
    return sketch.view()


KIND = Kind(
    LuffingSpec,
    size,
    "Luffing gear",
    "The jib tackle's pull over the radius, with rope, motor and brake",
    caution=LIFTING_CAUTION,
)
