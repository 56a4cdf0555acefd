"""The kind `slip-clutch`."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import count
from math import atan, cbrt, cos, degrees, pi, radians, sin, tan
from typing import ClassVar, Literal

from geomgen.calc import Calculation, Message, Radians, formula, rounded_up
from geomgen.calc.choices import given_or_listed, named_row, without_effect
from geomgen.components.friction_wheels.parts import FrictionWheel
from geomgen.components.keyed_hubs import SHAFT_SIZES, Hub, size_hub
from geomgen.components.keys import KeywayKeys
from geomgen.components.springs import Spring, design_spring
from geomgen.elements.slip_clutch.checks import proved_clutch, proved_cone
from geomgen.elements.slip_clutch.parts import Clutch, clutch_parts, force_figure
from geomgen.errors import InputError, blaming
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec
from geomgen.inputs.types import Angle, Force, Length, Number, Percent, Power, Speed, Stress, Torque
from geomgen.mechanics.motion import torque_from_power
from geomgen.parts.part import Part
from geomgen.parts.steps import Step
from geomgen.registry import Kind

_LARGEST = 1200.0
_USUAL_ANGLE = 20.0  # degrees
_HIGHEST_SETTING = 1.5  # a given spring's slip torque, over the one wanted
_TORSION = 50.0  # MPa at the greatest slip torque, from which the shaft starts
_LARGER_BORES = 5  # that are tried if the first does not hold


class SlipClutchSpec(KeywayKeys, Spec):
    """A cone clutch that a spring holds shut, and that slips when the torque passes its setting.

    Method: the mean diameter follows from the peak pressure under even wear, and the spring force from the slip
    torque, both at the lining's least friction. Or the slip torque is found for a given cone and spring force. The
    cone must be steep enough not to jam at the lining's greatest friction. The cup turns loose on the shaft and carries
    the user's sprocket or pulley; the shaft closes the spring's force. Cone, cup, screws and spring seat grow until
    they hold, and the shaft end is proved to DIN 743, under the pull of a pulley as large as the cup.

    Limits: slipping is brief, so heating is not checked: a switch must stop the drive. Friction varies, so set the nuts
    by trial; the cup's thrust face adds a few per cent. A given `friction` stands for both ends of the range. The rim
    speed is checked only if `speed` is given. The proportions and permissible stresses are our own.
    """

    kind: ClassVar[str] = "slip-clutch"
    torque: Torque | None = key("Rated torque", None, symbol="T", least=0.5, most=10_000)
    power: Power | None = key("Power, in place of the torque", None, symbol="P", least=0.005, most=500)
    speed: Speed | None = key("Speed, for the power and the rim speed", None, symbol="n", least=1, most=6000)
    reserve: Percent = key("How far above the rated torque it slips", 20, least=0, most=200)
    half_angle: Angle | None = key(
        "Half angle of the cone; 20°, or as much more as the lining needs, if left out",
        None,
        symbol="alpha",
        least=6,
        most=45,
    )
    lining: Literal["woven", "moulded", "steel"] = key("Lining of the cone; steel is none", "woven")
    friction: Number | None = key(
        "Friction coefficient; the lining's least if left out", None, symbol="f", least=0.04, most=0.7
    )
    permissible_pressure: Stress | None = key(
        "Permissible pressure; the lining's if left out", None, symbol="p_p", least=0.03, most=5
    )
    width_ratio: Number = key("Contact length over mean diameter", 0.2, symbol="psi", least=0.08, most=0.5)
    mean_diameter: Length | None = key("Mean diameter; chosen if left out", None, symbol="d_m", least=40, most=_LARGEST)
    spring_force: Force | None = key(
        "Spring force; found from the torque if left out", None, symbol="N", least=10, most=50_000
    )
    bore: Length | None = key("Shaft; chosen if left out", None, symbol="d_b", least=10, most=200)

    def check(self) -> None:
        if self.power and self.torque:
            raise InputError("power and torque are both given. Leave out one.", "power")
        if self.power and not self.speed:
            raise InputError("speed is missing, and the power needs it to give a torque. Add it.", "speed")
        if self.spring_force and not self.mean_diameter:
            raise InputError("mean_diameter is missing, and a given spring force needs it. Add it.", "mean_diameter")
        if not (self.torque or self.power or self.spring_force):
            raise InputError(
                "torque is missing. Give it, or power and speed, or mean_diameter and spring_force.", "torque"
            )


@formula("T_s", "N*mm")
def setting(T: float, r: float) -> float:
    """Slip torque wanted"""
    return T * (1 + r)


@formula("d_min", "mm")
def least_diameter(T_s: float, f: float, p_p: float, psi: float, alpha: Radians) -> float:
    """Mean diameter that the pressure needs"""
    return cbrt(2 * T_s / (pi * f * p_p * psi * (1 - psi * sin(alpha))))


@formula("N", "N")
def spring_force(T_s: float, alpha: Radians, f: float, d_m: float) -> float:
    """Spring force"""
    return 2 * T_s * sin(alpha) / (f * d_m)


@formula("T_s", "N*mm")
def slip_torque(N: float, f: float, d_m: float, alpha: Radians) -> float:
    """Slip torque"""
    return N * f * d_m / (2 * sin(alpha))


@formula("p_max", "MPa")
def peak_pressure(N: float, b: float, alpha: Radians, d_m: float) -> float:
    """Pressure at the small end, under even wear"""
    return N / (pi * b * sin(alpha) * (d_m - b * sin(alpha)))


@formula("alpha_min", "rad")
def friction_angle(f: float) -> float:
    """Half angle below which the cone jams"""
    return atan(f)


def _cones(angle: float, psi: float, least: float) -> Iterator[tuple[float, float]]:
    """Mean diameters from `least` on, with their widths, of cones whose large end is a whole number."""
    for large in count(int(least)):
        width = rounded_up(psi * large * cos(angle) / (1 + psi * sin(angle)))
        mean = large - width * tan(angle)
        if mean > _LARGEST:
            return
        if mean >= least:
            yield mean, width


@dataclass(frozen=True)
class _ClutchDuty:
    torque: float  # at which it slips
    friction: float
    greatest_friction: float
    pressure: float
    angle: float


def size(spec: SlipClutchSpec, calc: Calculation) -> list[Part]:
    duty = _duty(spec, calc)
    greatest = duty.torque * duty.greatest_friction / duty.friction

    def hub_for(bore: float | None, page: Calculation) -> Hub:
        return size_hub(greatest, page, bore, torsion=_TORSION, standard=spec.key_standard)

    def designed(bore: float | None, page: Calculation) -> tuple[Clutch, list[Step]]:
        page.section("Shaft and key")
        hub = hub_for(bore, page.of("cone", "shaft"))
        page.section("Cone")
        cone, spring, force = _fitted(spec, duty, hub, *_cone_sizes(spec, duty, hub, page), page)
        if not cone.has_room:
            cause = "mean_diameter = {mean_diameter:g} mm leaves no room for a hub of {diameter:g} mm."
            cure = "Use a larger cone."
            raise InputError(
                cause, "mean_diameter", cure=cure, mean_diameter=spec.mean_diameter, diameter=cone.hub.diameter
            )
        cone = proved_cone(cone, force, page.within("cone", "Body of the cone").of("cone"))
        clutch = Clutch.usual(cone, spring, spec.lining, force, duty.torque)
        return proved_clutch(clutch, greatest, spec.speed, page)

    def holds(bore: float | None) -> bool:
        """Whether all passes that a thicker shaft could mend."""
        try:
            designed(bore, trial := Calculation())
        except InputError:
            return False
        return all(check.ok for check in trial.checks if "shaft" in check.parts or check.id.endswith("bolted_torque"))

    bore = spec.bore
    if bore is None and not holds(None):
        usual = hub_for(None, Calculation()).bore
        bore = next(filter(holds, [float(size) for size in SHAFT_SIZES if size > usual][:_LARGER_BORES]), None)
    clutch, steps = designed(bore, calc)
    calc.figure("The forces on the cone", partial(force_figure, clutch, duty.friction))
    return clutch_parts(clutch, steps)


def _duty(spec: SlipClutchSpec, calc: Calculation) -> _ClutchDuty:
    calc.section("Torque")
    row = named_row("linings", spec.lining, "lining")
    friction = given_or_listed(calc, spec.friction, row, "least_friction", "Friction coefficient", symbol="f")
    most = given_or_listed(calc, spec.friction, row, "greatest_friction", "Greatest friction", symbol="f")
    limit = given_or_listed(
        calc, spec.permissible_pressure, row, "lowering_pressure", "Permissible pressure", "MPa", "p_p"
    )
    jamming = calc.step(friction_angle, f=most)
    angle = spec.half_angle or radians(max(_USUAL_ANGLE, rounded_up(degrees(jamming) + 0.5)))
    calc.state("Half angle", angle, "rad", symbol="alpha", key="half_angle")
    cure = "use a larger half_angle, or leave it out"
    calc.of("cone", "cup").check("cone does not jam", angle, "rad", at_least=jamming, cure=cure, id="jamming")
    rated = calc.step(torque_from_power, "torque", P=spec.power, n=spec.speed) if spec.power else spec.torque
    torque = wanted = calc.step(setting, T=rated, r=spec.reserve) if rated else 0.0
    if spec.spring_force:
        torque = calc.step(slip_torque, N=spec.spring_force, f=friction, d_m=spec.mean_diameter, alpha=angle)
    calc.result("slip_torque", torque, "N*mm")
    if not rated:
        without_effect(spec, "reserve", "without a rated torque", calc)
    elif spec.spring_force:
        cure = "use a stronger spring or a larger cone"
        calc.check("slip torque", torque, "N*mm", at_least=wanted, cure=cure, id="slip_torque")
        cure = "use a weaker spring, or leave out spring_force"
        calc.check("slips in time", torque, "N*mm", at_most=_HIGHEST_SETTING * wanted, cure=cure, id="slips_in_time")
    if not spec.friction:
        label = "Slip torque at the greatest friction, until the nuts are set by trial"
        calc.state(label, torque * most / friction, "N*mm", key="greatest_slip_torque")
    return _ClutchDuty(torque, friction, most, limit, angle)


def _cone_sizes(spec: SlipClutchSpec, duty: _ClutchDuty, hub: Hub, calc: Calculation) -> tuple[float, float]:
    """The mean diameter and the width."""

    def suits(mean: float, width: float) -> bool:
        try:
            return _fitted(spec, duty, hub, mean, width, Calculation())[0].has_room
        except InputError:  # no spring is strong enough, and a larger cone needs less
            return False

    angle = duty.angle
    psi = spec.width_ratio
    if spec.mean_diameter:
        return spec.mean_diameter, rounded_up(psi * spec.mean_diameter * cos(angle))
    least = calc.step(
        least_diameter, "least_diameter", T_s=duty.torque, f=duty.friction, p_p=duty.pressure, psi=psi, alpha=angle
    )
    found = next((one for one in _cones(angle, psi, max(least, 40.0)) if suits(*one)), None)
    if found is None:
        message = Message("The cone would be over {largest:g} mm. Put the clutch on a faster shaft.", largest=_LARGEST)
        raise InputError(message, "power" if spec.power else "torque")
    return found


def _fitted(
    spec: SlipClutchSpec, duty: _ClutchDuty, hub: Hub, mean: float, width: float, calc: Calculation
) -> tuple[FrictionWheel, Spring, float]:
    """The cone, its spring and the spring's force."""
    angle = duty.angle
    calc.state("Mean diameter", mean, "mm", symbol="d_m", key="mean_diameter")
    length = calc.state("Contact length", width / cos(angle), "mm", symbol="b", key="contact_length")
    force = spec.spring_force or calc.step(spring_force, T_s=duty.torque, alpha=angle, f=duty.friction, d_m=mean)
    pressure = calc.step(
        peak_pressure, "pressure", N=calc.result("spring_force", force, "N"), b=length, alpha=angle, d_m=mean
    )
    cure = "use a larger or wider cone"
    tracks = calc.of("lining", "cone", "cup")
    tracks.check("lining pressure", pressure, "MPa", at_most=duty.pressure, cure=cure, id="lining_pressure")
    page = calc.within("spring", "Spring").of("spring")
    # Soft enough that the lining's wear takes little of its force away.
    with blaming("mean_diameter"):
        spring = design_spring(force, max(10.0, 0.1 * mean), page, travel=2.0, bore=hub.bore + 3, index=4.5)
    seat = replace(hub, diameter=max(hub.diameter, rounded_up(spring.mean_diameter + 0.6 * spring.wire, 2)))
    lining = 0.0 if spec.lining == "steel" else rounded_up(min(6.0, 2 + mean / 100))
    return FrictionWheel(mean + length * sin(angle), length, angle, seat, lining), spring, force


KIND = Kind(SlipClutchSpec, size, "Cone slip clutch", "An overload clutch: cup, lined cone and spring")
