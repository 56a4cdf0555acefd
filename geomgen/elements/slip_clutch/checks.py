"""A slip clutch's cone, cup, spring seat and shaft, sized and checked. The permissible stresses are our own."""

from dataclasses import replace
from math import pi, tan

from geomgen.calc import Calculation, Radians, formula, rounded_up
from geomgen.components.bolted_joints import bolt_circle
from geomgen.components.fasteners import BoltSize
from geomgen.components.friction_wheels.parts import FrictionWheel
from geomgen.components.friction_wheels.strength import check_dishing, stouter_wheels
from geomgen.components.hubs import chamfer_for
from geomgen.components.shafts.proof import prove_shaft
from geomgen.elements.slip_clutch.parts import IRON, SCREWS, SEAT_STEEL, SHAFT_STEEL, Clutch
from geomgen.mechanics import stresses as mechanics
from geomgen.mechanics.body_strength import permissible
from geomgen.mechanics.rim_speed import check_rim_speed
from geomgen.mechanics.shaft_loads import ROTATING, ShaftLoads
from geomgen.parts.steps import Step

_THRUST_PRESSURE = 20.0  # MPa, on a greased face that slides only while the clutch slips
_SIDE_PULL = 2.0  # of a belt on the cup, in tangential forces
_THICKER = (1.0, 1.2, 1.4, 1.7, 2.0, 2.5, 3.0, 4.0)


@formula("sigma", "MPa")
def hoop_stress(N: float, alpha: Radians, B: float, s: float) -> float:
    """Hoop stress that the cone puts into the cup's wall"""
    return N / (2 * pi * tan(alpha) * B * s)


@formula("sigma", "MPa")
def seat_stress(N: float, D_s: float, D_n: float, D: float, d: float, t: float) -> float:
    """Bending of the seat between the spring and the nut"""
    return 3 * N * abs(D_s - D_n) / (pi * (D - d) * t**2)


@formula("F_W", "N")
def side_load(k: float, T_s: float, D: float) -> float:
    """Pull of a pulley as large as the cup"""
    return 2 * k * T_s / D


def proved_cone(cone: FrictionWheel, force: float, calc: Calculation) -> FrictionWheel:
    def checked(one: FrictionWheel, page: Calculation) -> FrictionWheel:
        check_dishing(IRON, force, (one.diameter + one.small_diameter) / 2, one.hub.diameter, one.web, page)
        return one

    return calc.choose(stouter_wheels(cone), checked)


def proved_clutch(
    clutch: Clutch, greatest_torque: float, speed: float | None, calc: Calculation
) -> tuple[Clutch, list[Step]]:
    """With the steps of its shaft. `greatest_torque` is what it may hold until it is set by trial."""
    page = calc.within("cup", "Cup").of("cup")
    clutch = page.choose((replace(clutch, wall=rounded_up(share * clutch.wall)) for share in _THICKER), _cup)
    collars = (replace(clutch, collar=rounded_up(share * clutch.collar)) for share in (1.0, 1.08, 1.16, 1.3))
    clutch = page.of("cup", "shaft").choose(collars, _thrust_face)

    def screwed(screw: BoltSize, trial: Calculation) -> Clutch:
        bolt_circle(screw, SCREWS, clutch.screw_circle, greatest_torque, trial, "use a larger cone")
        return replace(clutch, screw=screw)

    clutch = page.choose(clutch.screws(), screwed)
    if speed:
        check_rim_speed(2 * clutch.cup_radius, speed, IRON, page.of("cup", "cone"), "put the clutch on a slower shaft")
    seats = (replace(clutch, seat=rounded_up(share * clutch.seat)) for share in _THICKER)
    clutch = calc.within("seat", "Spring seat").of("spring-seat").choose(seats, _seat)
    return clutch, _shaft(clutch, greatest_torque, calc.within("shaft", "Shaft end").of("shaft"))


def _cup(clutch: Clutch, calc: Calculation) -> Clutch:
    cone = clutch.cone
    calc.state("Wall", clutch.wall, "mm", symbol="s", key="wall")
    stress = calc.step(hoop_stress, N=clutch.force, alpha=cone.angle, B=cone.width, s=clutch.wall)
    calc.check(
        "wall's stress", stress, "MPa", at_most=permissible(IRON).stress, cure="use a wider cone", id="wall_stress"
    )
    check_dishing(IRON, clutch.force, cone.diameter, 2 * clutch.spigot, 2 * clutch.wall, calc)
    return clutch


def _thrust_face(clutch: Clutch, calc: Calculation) -> Clutch:
    bore = clutch.cone.hub.bore
    outer = min(clutch.collar, 2 * clutch.spigot)
    pressure = calc.step(mechanics.ring_pressure, F=clutch.force, D=outer, d=bore + 2 * chamfer_for(bore))
    calc.check("thrust face", pressure, "MPa", at_most=_THRUST_PRESSURE, cure="use a larger bore", id="thrust_pressure")
    return clutch


def _seat(clutch: Clutch, calc: Calculation) -> Clutch:
    thread = clutch.thread
    stress = calc.step(
        seat_stress,
        N=clutch.force,
        D_s=clutch.spring.mean_diameter,
        D_n=(thread.across_flats + thread.hole) / 2,
        D=clutch.seat_diameter,
        d=thread.hole,
        t=calc.state("Thickness", clutch.seat, "mm", symbol="t", key="thickness"),
    )
    most = permissible(SEAT_STEEL).stress
    calc.check("bending", stress, "MPa", at_most=most, cure="use a larger cone", id="stress")
    return clutch


def _shaft(clutch: Clutch, greatest_torque: float, calc: Calculation) -> list[Step]:
    """It overhangs the machine's bearing, and carries the torque from the cone's key to its collar."""
    steps = clutch.steps()
    collar = steps[0].length
    key = clutch.cone.hub.key
    pull = calc.step(side_load, k=_SIDE_PULL, T_s=clutch.torque, D=2 * clutch.cup_radius)
    torque = (0.0, collar + clutch.nose + 1 + key.length, clutch.torque)
    pulley = collar + (clutch.floor - 2 * clutch.wall) / 2
    loads = replace(ShaftLoads.on_supports((-collar, 0.0), [(pulley, pull)], [torque]), tension=clutch.force)
    running = replace(ROTATING, peak=max(ROTATING.peak, greatest_torque / clutch.torque))
    return prove_shaft(steps, loads, SHAFT_STEEL, calc, cure="use a larger bore", running=running)
