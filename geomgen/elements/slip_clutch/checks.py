"""A slip clutch's cone, cup, spring seat and shaft, each made stouter until it holds."""

from dataclasses import replace

from geomgen.calc import Calculation, rounded_up
from geomgen.components.bolted_joints import bolt_circle
from geomgen.components.fasteners import BoltSize
from geomgen.components.friction_wheels.parts import FrictionWheel
from geomgen.components.friction_wheels.strength import check_dishing, stouter_wheels, thicker
from geomgen.components.hubs import chamfer_for
from geomgen.components.shafts.proof import prove_shaft
from geomgen.elements.slip_clutch import formulas as f
from geomgen.elements.slip_clutch.layout import IRON, SEAT_STEEL, SHAFT_STEEL, Clutch
from geomgen.mechanics.body_strength import permissible
from geomgen.mechanics.rim_speed import check_rim_speed
from geomgen.mechanics.shaft_loads import ROTATING, ShaftLoads
from geomgen.mechanics.stresses import ring_bending, ring_pressure

_THRUST_PRESSURE = 20.0  # MPa; our own, on a greased face that slides only while the clutch slips
_SIDE_PULL = 2.0  # of a belt on the cup, in tangential forces
_WIDER = (1.0, 1.08, 1.16, 1.3)  # collars to try
_SCREWS = 6


def proved_cone(cone: FrictionWheel, force: float, calc: Calculation) -> FrictionWheel:
    def checked(body: FrictionWheel, calc: Calculation) -> FrictionWheel:
        check_dishing(IRON, force, body.diameter - body.rise, body.hub.diameter, body.web, calc)
        return body

    return calc.choose(stouter_wheels(cone), checked)


def proved_clutch(clutch: Clutch, greatest_torque: float, speed: float | None, calc: Calculation) -> Clutch:
    """`greatest_torque` is what it may hold until it is set by trial."""

    def screwed(size: BoltSize, calc: Calculation) -> Clutch:
        screws = bolt_circle(size, _SCREWS, clutch.screw_circle, greatest_torque, calc, "use a larger cone")
        return replace(clutch, screws=screws)

    cup = calc.within("cup", "Cup").of("cup")
    clutch = cup.choose((replace(clutch, wall=wall) for wall in thicker(clutch.wall)), _check_cup)
    collars = (replace(clutch, collar=rounded_up(share * clutch.collar)) for share in _WIDER)
    clutch = cup.of("cup", "shaft").choose(collars, _check_thrust_face)
    clutch = cup.choose(clutch.screw_sizes, screwed)
    if speed:
        check_rim_speed(2 * clutch.cup_radius, speed, IRON, cup.of("cup", "cone"), "put the clutch on a slower shaft")
    seats = (replace(clutch, seat=seat) for seat in thicker(clutch.seat))
    clutch = calc.within("seat", "Spring seat").of("spring-seat").choose(seats, _check_seat)
    return _prove_shaft(clutch, greatest_torque, calc.within("shaft", "Shaft end").of("shaft"))


def _check_cup(clutch: Clutch, calc: Calculation) -> Clutch:
    cone = clutch.cone
    calc.state("Wall", clutch.wall, "mm", symbol="s", key="wall")
    stress = calc.step(f.hoop_stress, N=clutch.force, alpha=cone.angle, B=cone.width, s=clutch.wall)
    most = permissible(IRON).stress
    calc.check("wall's stress", stress, "MPa", at_most=most, cure="use a wider cone", id="wall_stress")
    check_dishing(IRON, clutch.force, cone.diameter, 2 * clutch.spigot, clutch.bottom, calc)
    return clutch


def _check_thrust_face(clutch: Clutch, calc: Calculation) -> Clutch:
    outer = min(clutch.collar, 2 * clutch.spigot)
    pressure = calc.step(ring_pressure, F=clutch.force, D=outer, d=clutch.bore + 2 * chamfer_for(clutch.bore))
    calc.check("thrust face", pressure, "MPa", at_most=_THRUST_PRESSURE, cure="use a larger bore", id="thrust_pressure")
    return clutch


def _check_seat(clutch: Clutch, calc: Calculation) -> Clutch:
    thread = clutch.thread
    stress = calc.step(
        ring_bending,
        label="Bending of the seat between the spring and the nut",
        F=clutch.force,
        D=clutch.spring.mean_diameter,
        s=(thread.across_flats + thread.hole) / 2,
        D_o=clutch.seat_diameter,
        d=thread.hole,
        t=calc.state("Thickness", clutch.seat, "mm", symbol="t", key="thickness"),
    )
    calc.check("bending", stress, "MPa", at_most=permissible(SEAT_STEEL).stress, cure="use a larger cone", id="stress")
    return clutch


def _prove_shaft(clutch: Clutch, greatest_torque: float, calc: Calculation) -> Clutch:
    """It overhangs the machine's bearing, and carries the torque from the cone's key to its collar."""
    collar = clutch.collar_length
    pull = calc.step(f.side_load, k=_SIDE_PULL, T_s=clutch.torque, D=2 * clutch.cup_radius)
    torque = 0.0, collar + clutch.key_start + clutch.cone.hub.key.length, clutch.torque
    pulley = collar + (clutch.floor - clutch.bottom) / 2
    loads = replace(ShaftLoads.on_supports((-collar, 0.0), [(pulley, pull)], [torque]), tension=clutch.force)
    running = replace(ROTATING, peak=max(ROTATING.peak, greatest_torque / clutch.torque))
    steps = prove_shaft(clutch.steps(), loads, SHAFT_STEEL, calc, cure="use a larger bore", running=running)
    return replace(clutch, proved_steps=tuple(steps))
