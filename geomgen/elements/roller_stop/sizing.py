"""The kind `roller-stop`."""

from dataclasses import dataclass
from functools import partial
from math import acos, atan, cbrt, cos, pi, sin, tan
from typing import ClassVar

from geomgen.calc import Calculation, Message, Radians, formula, rounded_up
from geomgen.components.bolted_joints import bolt_circle
from geomgen.components.fasteners import BoltSize, bolt_sizes
from geomgen.components.keyed_hubs import Hub, size_hub
from geomgen.components.keys import KeywayKeys
from geomgen.components.wheels import opening
from geomgen.elements.roller_stop.parts import HOLES, RollerStop, flat_tolerance, force_figure, stop_parts
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec
from geomgen.inputs.types import Angle, Count, Length, Number, Stress, Torque
from geomgen.mechanics.stresses import line_contact_stress
from geomgen.parts.part import Part
from geomgen.registry import LIFTING_CAUTION, Kind
from geomgen.standards.fits import limits

_MODULUS = 210_000.0  # MPa
_RING_STRESS = 200.0  # MPa, in the hardened ring and star
_BORE_RATIO = 8
_LARGEST_ROLLER = 100


class RollerStopSpec(KeywayKeys, Spec):
    """A freewheel that holds a shaft against running back: rollers wedge between a star's flats and a fixed ring.

    Method: the roller follows from the Hertz pressure on the flat, in a ring of eight roller diameters. The wedge
    must hold itself by friction, at its steepest within the tolerances. Ring and star are checked as hoops under the
    rollers' point loads. The key, and the bolts that hold the stop to its frame by friction, take the design torque.

    Limits: the rollers share the load evenly, over their whole length. Wear, the speed at which they lift off and the
    springs' force are not calculated. The covers, springs and bolt pattern are of our own proportions.
    """

    kind: ClassVar[str] = "roller-stop"
    torque: Torque = key("Torque to hold", symbol="T", least=0.5, most=30_000)
    service_factor: Number = key("Design torque over the torque held", 1.4, symbol="k", least=1, most=4)
    rollers: Count = key("Number of rollers", 4, symbol="z", least=3, most=5)
    roller_diameter: Length | None = key("Roller; chosen if left out", None, symbol="d", least=5, most=_LARGEST_ROLLER)
    length_ratio: Number = key("Roller length over diameter", 1.5, symbol="psi", least=1, most=3)
    wedge_angle: Angle = key("Wedge angle", 7, symbol="alpha", least=3, most=14)
    friction: Number = key("Friction coefficient", 0.08, symbol="f", least=0.02, most=0.3)
    permissible_pressure: Stress = key(
        "Permissible Hertz pressure at 60 HRC", 1500, symbol="sigma_p", least=300, most=2500
    )
    bore: Length | None = key("Bore of the star; chosen if left out", None, symbol="d_b", least=8, most=300)


@formula("T_d", "N*mm")
def design_torque(k: float, T: float) -> float:
    """Design torque"""
    return k * T


@formula("d_min", "mm")
def least_roller(sigma_p: float, E: float, T_d: float, z: int, psi: float, alpha: Radians) -> float:
    """Roller that the pressure on the flat needs, with D = 8 d"""
    return cbrt((0.418 / sigma_p) ** 2 * E * T_d / (2 * z * psi * tan(alpha / 2)))


@formula("a", "mm")
def flat_distance(D: float, d: float, alpha: Radians) -> float:
    """From the axis to a flat"""
    return ((D - d) * cos(alpha) - d) / 2


@formula("alpha", "rad")
def wedge_angle(a: float, d: float, D: float) -> float:
    """Wedge angle, as made"""
    return acos((2 * a + d) / (D - d))


@formula("alpha_max", "rad")
def gripping_angle(f: float) -> float:
    """Largest angle that grips"""
    return 2 * atan(f)


@formula("N", "N")
def normal_force(T_d: float, z: int, D: float, alpha: Radians) -> float:
    """Normal force on a roller"""
    return 2 * T_d / (z * D * tan(alpha / 2))


@formula("rho", "mm")
def radius_in_ring(D: float, d: float) -> float:
    """Reduced radius of a roller in the ring"""
    return D * d / (2 * (D - d))


@formula("sigma", "MPa")
def ring_stress(N: float, D: float, t: float, z: int, b: float, d_h: float) -> float:
    """Bending and tension of the ring, beside a bolt hole"""
    return 1.5 * N * (D + t) * (z / pi - 1 / tan(pi / z)) * t / (b * (t**3 - d_h**3)) + N / (
        2 * sin(pi / z) * b * (t - d_h)
    )


@dataclass(frozen=True)
class _Wedge:
    roller: float
    length: float
    flat: float
    angle: float
    force: float


def size(spec: RollerStopSpec, calc: Calculation) -> list[Part]:
    calc.section("Hub")
    torque = calc.step(design_torque, "design_torque", k=spec.service_factor, T=spec.torque)
    hub = size_hub(torque, calc.of("star"), spec.bore, standard=spec.key_standard)
    calc.section("Rollers and wedge")
    count = spec.rollers
    limit = spec.permissible_pressure
    least = calc.step(
        least_roller, sigma_p=limit, E=_MODULUS, T_d=torque, z=count, psi=spec.length_ratio, alpha=spec.wedge_angle
    )
    roomy = (hub.diameter + 2) / (2 * flat_distance(_BORE_RATIO, 1, spec.wedge_angle))
    if spec.roller_diameter and spec.roller_diameter < roomy:
        cause = "roller_diameter = {roller_diameter:g} mm gives a star too small for its hub. Use {roomy:g} mm or more."
        raise InputError(cause, "roller_diameter", roller_diameter=spec.roller_diameter, roomy=rounded_up(roomy))
    first = spec.roller_diameter or rounded_up(max(least, roomy, 5))
    if first > _LARGEST_ROLLER:
        cause = "torque needs rollers of {first:g} mm. Use more or longer rollers, or a faster shaft."
        raise InputError(cause, "torque", first=first)
    rollers = [first] if spec.roller_diameter else map(float, range(int(first), _LARGEST_ROLLER + 1))
    wedge = calc.choose(rollers, partial(_wedge, spec, torque, hub))
    roller = wedge.roller
    bore = _BORE_RATIO * wedge.roller
    steepest = calc.step(
        wedge_angle,
        label="Steepest wedge within the tolerances",
        a=wedge.flat - flat_tolerance(roller),
        d=roller + limits(roller, "h6").lower,
        D=bore + limits(bore, "H7").upper,
    )
    most = calc.step(gripping_angle, f=spec.friction)
    cure = "use a finer wedge angle"
    calc.of("roller").check("rollers grip", steepest, "rad", at_most=most, cure=cure, id="grip")

    calc.section("Ring")
    bolts = (size for size in bolt_sizes() if size.diameter >= 4)
    bolt, wall = calc.choose(bolts, partial(_ring, count, torque, wedge))
    calc.carries_no_load("spring")
    stop = RollerStop(count, roller, wedge.length, bore, wedge.flat, wedge.angle, wall, hub, bolt, spec.torque)
    calc.figure("A roller in its wedge, with the forces on it", partial(force_figure, stop, wedge.force))
    return stop_parts(stop)


def _wedge(spec: RollerStopSpec, torque: float, hub: Hub, roller: float, calc: Calculation) -> _Wedge:
    calc.state("Roller, with room for the hub", roller, "mm", symbol="d", key="roller_diameter")
    length = calc.state("Roller length", rounded_up(spec.length_ratio * roller), "mm", symbol="l", key="roller_length")
    bore = calc.state("Bore of the ring", _BORE_RATIO * roller, "mm", symbol="D", key="ring_bore")
    # Rounded toward the axis, so that the wedge is never finer, and the force never higher, than was asked.
    flat = -rounded_up(-calc.step(flat_distance, D=bore, d=roller, alpha=spec.wedge_angle), 0.01)
    angle = calc.step(wedge_angle, "wedge_angle", a=calc.result("flat_distance", flat, "mm"), d=roller, D=bore)
    force = calc.step(normal_force, "normal_force", T_d=torque, z=spec.rollers, D=bore, alpha=angle)
    cure = "use larger, longer or more rollers"
    in_ring = calc.step(radius_in_ring, D=bore, d=roller)
    for where, part, radius in (("ring", "ring", in_ring), ("flat", "star", roller / 2)):
        label = Message("Contact stress on the {where}", where=where)
        stress = calc.step(
            line_contact_stress, f"{where}_pressure", label=label, F=force, E=_MODULUS, b=length, rho=radius
        )
        name = Message("pressure on the {where}", where=where)
        calc.of(part, "roller").check(
            name,
            stress,
            "MPa",
            at_most=spec.permissible_pressure,
            cure=cure,
            id=f"{where}_pressure",
        )
    inside = opening(hub.bore, spec.key_standard)
    star_label = "Bending and compression of the star, between a flat and the keyway"
    stress = calc.step(
        ring_stress, label=star_label, N=force, D=inside, t=flat - inside / 2, z=spec.rollers, b=length, d_h=0
    )
    calc.of("star").check("star's stress", stress, "MPa", at_most=_RING_STRESS, cure=cure, id="star_stress")
    return _Wedge(roller, length, flat, angle, force)


def _ring(rollers: int, torque: float, wedge: _Wedge, bolt: BoltSize, calc: Calculation) -> tuple[BoltSize, float]:
    """The wall that holds with these bolts' holes in it."""
    bore = _BORE_RATIO * wedge.roller

    def checked(wall: float, page: Calculation) -> float:
        page.state("Wall", wall, "mm", symbol="t", key="ring_wall")
        stress = page.step(
            ring_stress, "ring_stress", N=wedge.force, D=bore, t=wall, z=rollers, b=wedge.length + 0.5, d_h=bolt.hole
        )
        cure = "use more or longer rollers"
        page.check("ring's stress", stress, "MPa", at_most=_RING_STRESS, cure=cure, id="ring_stress")
        return wall

    least = rounded_up(bolt.washer_diameter + 2)
    wall = calc.of("ring").choose((least + more for more in range(int(bore))), checked)
    # The covers are clamped between the ring and the frame, so the torque passes through one of them.
    bolt_circle(bolt, HOLES // 2, bore + wall, torque, calc.of("ring", "cover"), "use larger rollers")
    return bolt, wall


KIND = Kind(
    RollerStopSpec,
    size,
    "Roller stop",
    "A roller freewheel that holds a shaft: ring, star and rollers",
    caution=LIFTING_CAUTION,
)
