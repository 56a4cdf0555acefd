"""What carries a hand winch and turns it, in strength: bushes, frames, tie rods, pedestal and cranks."""

from dataclasses import replace
from functools import partial
from math import pi, sqrt

from geomgen.calc import Calculation, formula, rounded_up, sizes_from
from geomgen.components.brakes.lining import PEAK
from geomgen.components.fasteners import bolt_sizes
from geomgen.components.pins import seat_pressure
from geomgen.elements.ratchet import COLLAR
from geomgen.machines.winch import frame as winch_frame
from geomgen.machines.winch.layout import Winch
from geomgen.machines.winch.shafts import Efforts, crank_overhang, shaft_loads
from geomgen.mechanics import stresses as mechanics
from geomgen.mechanics.stresses import flat_bending, round_shear, round_tension

# Our own permissible figures, in MPa.
_BUSH_PRESSURE, _BUSH_HEAT = 15.0, 4.0  # greased bronze; p·v in MPa·m/s, for the minutes of a lowering
_PLATE_STRESS, _BOLT_SHEAR, _CRANK_STRESS = 140.0, 160.0, 140.0
_SEAT_PRESSURE = 100.0
_BUCKLING_SAFETY, _MODULUS = 3.0, 210_000.0
_SIDE_PULL = 0.07  # of the load: a rope that runs off at 4°
_JERK = 2.0  # on a crank, over the steady force of the hands


@formula("pv", "MPa*m/s")
def bush_heat(p: float, d: float, n: float) -> float:
    """Pressure times sliding speed"""
    return p * pi * d * n / 60000


@formula("F_s", "N")
def fixing_force(Q: float, h: float, s: float) -> float:
    """Force on a fixing bolt, with the whole pull on one frame"""
    return Q / 2 + Q * h / s


@formula("S_k", "", "Euler")
def plate_buckling(E: float, b: float, t: float, h: float, F: float) -> float:
    """Safety of a frame against buckling sideways"""
    return pi**2 * E * b * t**3 / (48 * h**2 * F)


@formula("M", "N*mm")
def racking_moment(H: float, h: float) -> float:
    """Moment at each end of three tie rods, which alone keep the frames upright"""
    return H * h / 6


@formula("sigma_v", "MPa")
def arm_stress(F: float, l: float, e: float, b: float, t: float) -> float:
    """Bending with torsion in the crank's arm"""
    return sqrt((6 * F * l / (t * b**2)) ** 2 + 3 * (F * e * (3 + 1.8 * t / b) / (b * t**2)) ** 2)


def design_frame(winch: Winch, efforts: Efforts, speeds: list[float], calc: Calculation) -> Winch:
    """With the thinnest tie rods, frames, pedestal and cranks that hold. `speeds` are the shafts' in lowering."""
    calc.section("Tie rods")
    least = min(30.0, max(12.0, 0.3 * winch.hubs[0].bore))
    rods = [size for size in bolt_sizes() if size.diameter >= least - 1e-9]
    winch = calc.choose(
        (replace(winch, rod=rod) for rod in rods), partial(_rods, max(efforts.load, efforts.stop.rope_force / PEAK))
    )
    calc.section("Frames and bushes")
    forces = [shaft_loads(winch, shaft, efforts).bearing_force for shaft in range(len(winch.hubs))]
    walls = (replace(winch, wall=wall) for wall in sizes_from(10, 2))
    winch = calc.choose(walls, partial(_frames, forces, speeds))
    calc.state("Between the frames", winch.span, "mm", key="frame_distance")
    if winch.brake.layout:
        calc.section("Pedestal of the brake")
        winch = calc.choose((replace(winch, pedestal=plate) for plate in (10.0, 12.0, 15.0, 20.0, 25.0)), _pedestal)
    calc.section("Cranks")
    arms = range(int(rounded_up(max(8.0, 0.4 * winch.end.bore))), int(winch.end.length) - 1)
    return calc.choose((replace(winch, arm=float(arm)) for arm in arms), partial(_crank, efforts.hand_force))


def _rods(load: float, winch: Winch, calc: Calculation) -> Winch:
    page, rod, cure = calc.of("tie-rod"), winch.rod, "lower the load"
    page.state("Thread of the tie rods, and fixing bolts of class 8.8", rod.name, source=rod.row, key="tie_rod")
    side = page.state("Side pull of a rope that runs off at 4°", _SIDE_PULL * load, "N", symbol="H")
    moment = page.step(racking_moment, H=side, h=winch.height)
    bending = page.step(mechanics.round_bending, M=moment, d=winch.rod_body)
    label = "Tension in its thread, as its shoulder tips on the frame"
    pull = page.step(round_tension, label=label, F=moment / (0.4 * winch.rod_body), d=rod.root_diameter)
    page.check("tie rods", max(bending, pull), "MPa", at_most=_PLATE_STRESS, cure=cure, id="tie_rod_stress")
    left, right = winch.fixings
    rope = winch.drum.flange_diameter / 2 - left.imag
    force = page.step(fixing_force, "fixing_force", Q=load, h=rope, s=right.real - left.real)
    shear = page.step(round_shear, F=force, d=rod.root_diameter)
    calc.of("frame").check("fixing bolts", shear, "MPa", at_most=_BOLT_SHEAR, cure=cure, id="fixing_shear")
    return winch


def _frames(forces: list[float], speeds: list[float], winch: Winch, calc: Calculation) -> Winch:
    wall, cure = (
        calc.state("Thickness of the frames", winch.wall, "mm", symbol="t", key="frame_thickness"),
        "lower the load",
    )
    for shaft, (force, speed) in enumerate(zip(forces, speeds, strict=True)):
        page, journal = calc.of(f"bush-{shaft}").within(f"bush{shaft}"), winch.journal(shaft)
        label = f"Pressure in the bushes of shaft {shaft}"
        pressure = page.step(mechanics.journal_pressure, label=label, F=force, d=journal, l=wall)
        page.check("pressure", pressure, "MPa", at_most=_BUSH_PRESSURE, cure=cure, id="pressure")
        share = page.step(bush_heat, p=pressure, d=journal, n=speed) / _BUSH_HEAT
        page.check("share of the permissible p·v", share, at_most=1, cure="lower more slowly", id="pressure_speed")
    page = calc.of("frame")
    ratchet = winch.ratchet
    thrust = ratchet.form.thrust(ratchet.torque / ratchet.form.radius)
    pressure = page.step(seat_pressure, F=thrust, l=ratchet.width / 2 + COLLAR, d=ratchet.pin, t=wall)
    page.check("seat of the pawl's pin", pressure, "MPa", at_most=_SEAT_PRESSURE, cure=cure, id="pawl_seat")
    # The drum's bearing loads a strip that is as wide as it is high.
    safety = page.step(plate_buckling, E=_MODULUS, b=winch.height, t=wall, h=winch.height, F=forces[0])
    page.check("frame's buckling", safety, at_least=_BUCKLING_SAFETY, cure=cure, id="frame_buckling")
    return winch


def _pedestal(winch: Winch, calc: Calculation) -> Winch:
    page, forces = calc.of("pedestal"), winch.brake.forces
    plate = page.state("Thickness of its plates", winch.pedestal, "mm", symbol="t")
    # The top spans between the walls, and the walls sway under the side force.
    moment = forces.upward * winch.pedestal_half / 2 + forces.sideways * winch.pedestal_height / 4
    stress = page.step(flat_bending, M=moment, b=winch.brake_width, h=plate)
    page.check("pedestal", stress, "MPa", at_most=_PLATE_STRESS, cure="use a higher ratio", id="pedestal_bending")
    return winch


def _crank(force: float, winch: Winch, calc: Calculation) -> Winch:
    page, grip, cure = calc.of("crank"), winch_frame.HANDLE / 2, "use a higher ratio or a longer crank"
    jerk = page.state("Twice the steady force on one crank", _JERK * force / winch.cranks, "N", symbol="F")
    moment = page.step(mechanics.cantilever_moment, F=force / winch.cranks, l=crank_overhang(winch))
    label = "Nominal stress in the shaft's end, whose proof follows"
    page.step(mechanics.shaft_stress, "crank.stress", label=label, M=moment, T=force * winch.crank, d=winch.end.bore)
    page.state("Thickness of the arm", winch.arm, "mm", symbol="t", key="crank_thickness")
    arm = page.step(arm_stress, F=jerk, l=winch.crank, e=grip, b=winch.end.diameter, t=winch.arm)
    handle = page.step(mechanics.round_bending, label="Bending of the handle", M=jerk * grip, d=winch_frame.GRIP)
    stress = page.result("crank_stress", max(arm, handle), "MPa")
    page.check("crank", stress, "MPa", at_most=_CRANK_STRESS, cure=cure, id="crank_stress")
    return winch
