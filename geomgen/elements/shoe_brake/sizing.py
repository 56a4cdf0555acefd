"""The kind `shoe-brake`."""

from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

from geomgen.calc import Calculation
from geomgen.components.brakes.drum import BrakeDuty, check_drum, check_reserve, design_hub, faults_of, is_slow_enough
from geomgen.components.brakes.formulas import drum_inertia
from geomgen.components.brakes.heat import check_heating
from geomgen.components.brakes.lining import PEAK, Friction, lining_friction, lining_pressure, release_gap
from geomgen.components.brakes.parts import Lining, rim_thickness
from geomgen.components.keyed_hubs import Hub
from geomgen.elements.shoe_brake import parts as shoe_parts
from geomgen.elements.shoe_brake.checks import ShoeForces, check_linkage
from geomgen.elements.shoe_brake.figures import shoe_figure
from geomgen.elements.shoe_brake.formulas import (
    closing_force_of_one,
    closing_force_of_two,
    leading_force,
    long_shoe_friction,
    shaft_load,
    shoe_pressure,
    shoe_torque,
    trailing_force,
)
from geomgen.elements.shoe_brake.layout import Linkage, Shoes
from geomgen.elements.shoe_brake.release import design_release
from geomgen.elements.shoe_brake.sizes import design_levers, design_shoes, special_sizes, usual_width, widths
from geomgen.elements.shoe_brake.spec import ShoeBrakeKeys, ShoeBrakeSpec
from geomgen.errors import InputError
from geomgen.parts.part import Later, Part
from geomgen.registry import BRAKE_CAUTION, Kind
from geomgen.standards.tables import table

_NEAR_LOCKING = 0.7  # of f b / l
_STOUTER = 6  # how many sizes of pin are tried, each with a linkage in proportion


@dataclass(frozen=True)
class ShoeBrake:
    linkage: Linkage
    hub: Hub
    torque: float  # at the least friction
    lining: Lining
    greatest_torque: float

    @property
    def diameter(self) -> float:
        return self.linkage.shoes.diameter

    @property
    def centre_height(self) -> float:
        return self.linkage.centre_height

    @property
    def drum_width(self) -> float:
        return self.linkage.shoes.drum_width

    @property
    def half_width(self) -> float:
        """Along the shaft, without the foot."""
        return max(self.linkage.thruster.number("width"), self.drum_width) / 2

    @cached_property
    def _made(self) -> dict[str, Part]:
        return shoe_parts.made_parts(self.linkage, self.hub, self.lining)

    @property
    def parts(self) -> list[Later]:
        return [Later(name, partial(lambda name: self._made[name], name)) for name in shoe_parts.NAMES]

    def assembly(self, name: str = "assembly") -> Part:
        return shoe_parts.assembly(name, self.linkage, self.hub, self._made, self.torque)


def shoe_brake_for(
    keys: ShoeBrakeKeys,
    duty: BrakeDuty,
    calc: Calculation,
    *,
    closing_force: float | None = None,
    may_be_special: bool = True,
) -> ShoeBrake:
    """For the duty's torque, or for the `closing_force`. A special brake is wider or larger than the standard ones."""

    def suits(own: ShoeBrakeKeys, diameter: float, is_thorough: bool = True) -> bool:
        try:
            _worked(own, duty, closing_force, diameter, 0, trial := Calculation(), with_linkage=False)
            if is_thorough and not faults_of(trial):
                _stout(own, duty, closing_force, diameter, trial := Calculation())
        except InputError:
            return False
        return not faults_of(trial) if is_thorough else is_slow_enough(trial)

    sizes = (
        [keys.drum_diameter] if keys.drum_diameter else [row.number("drum_diameter") for row in table("shoe_brakes")]
    )
    if diameter := next((size for size in sizes if suits(keys, size)), None):
        return _stout(keys, duty, closing_force, diameter, calc)
    # Where none suits, the largest that would not burst comes nearest.
    nearest = next((size for size in sizes[::-1] if suits(keys, size, False)), sizes[0] if duty.speed else sizes[-1])
    for own, diameter in special_sizes(keys, nearest, sizes) if may_be_special else ():
        if suits(own, diameter):
            width = own.shoe_width or usual_width(diameter)
            calc.warn(f"No standard size will do, so the drum is ⌀{diameter:g} with shoes {width:g} mm wide.")
            return _stout(own, duty, closing_force, diameter, calc)
    return _stout(keys, duty, closing_force, nearest, calc)


def _stout(
    keys: ShoeBrakeKeys, duty: BrakeDuty, closing: float | None, diameter: float, calc: Calculation
) -> ShoeBrake:
    """With the thinnest pins that leave the fewest checks failing."""
    failures: list[int] = []
    for extra in range(_STOUTER):
        try:
            _worked(keys, duty, closing, diameter, extra, trial := Calculation())
        except InputError:
            break
        failures.append(len(faults_of(trial)))
        if not failures[-1]:
            break
    brake = _worked(keys, duty, closing, diameter, failures.index(min(failures)) if failures else 0, calc)
    assert brake
    return brake


def _worked(
    keys: ShoeBrakeKeys,
    duty: BrakeDuty,
    closing: float | None,
    diameter: float,
    extra: int,
    calc: Calculation,
    with_linkage: bool = True,
) -> ShoeBrake | None:
    """`extra` counts the sizes by which the pins are thicker than usual."""
    calc.section("Forces")
    calc.state("Drum diameter", diameter, "mm", symbol="D", key="drum_diameter")
    friction = lining_friction(keys, calc)
    lining = Lining(keys.lining, friction.least, friction.greatest)
    if keys.long_shoe:
        ends = (friction.least, friction.greatest)
        friction = Friction(*(calc.step(long_shoe_friction, f=one, theta=keys.shoe_angle) for one in ends))
    if duty.torque_for:
        width = widths(keys, diameter, Calculation())[1]
        needed = duty.torque_for(drum_inertia(1, diameter, width, rim_thickness(diameter)))
        if needed > duty.torque:
            label = "Torque, raised to stop in time with this drum"
            duty = replace(duty, torque=calc.state(label, needed, "N*mm", symbol="M"))
    # The pins' size comes first, from the force with straight levers, since the levers must clear them.
    if closing:
        rough = closing * (keys.lever_length or 0) / (keys.shoe_arm or 1)
    else:
        rough = 2 * duty.torque / friction.least / diameter / keys.shoes
    shoes = design_shoes(keys, diameter, rough, extra, calc)
    arm, length = design_levers(keys, shoes, calc)
    lever: dict[str, Any] = {"L": length, "l": arm, "b": keys.offset, "eta": keys.linkage_efficiency}
    if friction.least * keys.offset >= 0.95 * arm:
        cure = f"Use less than {_NEAR_LOCKING * arm / friction.greatest:.0f} mm."
        raise InputError(f"offset = {keys.offset:g} mm makes the brake lock itself, as f b reaches l. {cure}", "offset")
    closing, leading, torque = _forces(shoes, duty.torque, closing, lever | {"f": friction.least}, calc)
    calc.section("Lining")
    pressure = calc.step(shoe_pressure, "pressure", N_1=leading, B=shoes.width, D=diameter, theta=keys.shoe_angle)
    page, limit = calc.of("brake-lining"), lining_pressure(keys, calc)
    page.check("lining pressure", pressure, "MPa", at_most=limit, cure="use a larger drum", id="lining_pressure")
    check_heating(keys, replace(duty, torque=torque), pressure, diameter, shoes.drum_width, calc)
    if not with_linkage:
        return None
    calc.section("At the greatest friction")
    forces = _greatest_forces(shoes, closing, friction, lever, calc)
    calc.section("Release, levers, pins and rods")
    gap = release_gap(keys, diameter, round(0.6 + diameter / 900, 1), "by the drum", calc)
    linkage = design_release(shoes, arm, length, keys.offset, closing, gap, calc)
    calc.result("centre_height", linkage.centre_height, "mm")
    check_linkage(linkage, forces, calc)
    calc.section("Drum")
    carried = max(torque, forces.torque / PEAK)
    hub = design_hub(keys, duty, carried, diameter, calc)
    check_drum(diameter, shoes.drum_width, hub, calc, torque=carried, force=forces.on_shaft, pressure=forces.pressure)
    return ShoeBrake(linkage, hub, torque, lining, forces.torque)


def _forces(
    shoes: Shoes, torque: float, closing: float | None, lever: dict[str, Any], calc: Calculation
) -> tuple[float, float, float]:
    """At the least friction: the closing force, the force on the leading shoe, and the torque."""
    friction, diameter = lever["f"], shoes.diameter
    if closing is None:
        rule = closing_force_of_two if shoes.count == 2 else closing_force_of_one
        closing = calc.step(rule, M=torque, D=diameter, **lever)
    calc.result("closing_force", closing, "N")
    leading = calc.step(leading_force, "leading_force", P=closing, **lever)
    trailing = calc.step(trailing_force, "trailing_force", P=closing, **lever)
    acting = (leading, trailing)[2 - shoes.count :]
    calc.result("shoe_force", sum(acting) / len(acting), "N")
    torque = calc.step(shoe_torque, "torque", f=friction, N=acting, D=diameter)
    if shoes.count == 1:
        label = "Braking torque in the other sense"
        calc.step(shoe_torque, "reverse_torque", label=label, f=friction, N=(leading,), D=diameter)
    calc.step(shaft_load, "shaft_load", N_1=leading, N_2=trailing * (shoes.count - 1), f=friction)
    figure = partial(shoe_figure, shoes, lever["l"], lever["L"], lever["b"], closing, leading, trailing)
    calc.figure("Forces on the levers", figure)
    return closing, leading, torque


def _greatest_forces(
    shoes: Shoes, closing: float, friction: Friction, lever: dict[str, Any], calc: Calculation
) -> ShoeForces:
    most = friction.greatest
    if offset := lever["b"]:
        share, page = most * offset / lever["l"], calc.of("brake-lever")
        page.check(
            "self-locking, f b / l", share, at_most=_NEAR_LOCKING, cure="use a smaller offset", id="self_locking"
        )
        most = max(friction.least, min(most, _NEAR_LOCKING * lever["l"] / offset))  # a locked brake has no finite force
    leading = calc.step(leading_force, P=closing, f=most, **lever)
    trailing = calc.step(trailing_force, P=closing, f=most, **lever) if shoes.count == 2 else 0.0
    acting = (leading, trailing)[: shoes.count]
    return ShoeForces(
        closing=closing,
        normal=leading,
        friction=most,
        pressure=calc.step(shoe_pressure, N_1=leading, B=shoes.width, D=shoes.diameter, theta=shoes.angle),
        torque=calc.step(shoe_torque, "greatest_torque", symbol="M_max", f=most, N=acting, D=shoes.diameter),
        on_shaft=calc.step(shaft_load, "greatest_shaft_load", N_1=leading, N_2=trailing, f=most),
    )


def size(spec: ShoeBrakeSpec, calc: Calculation) -> list[Later]:
    duty = BrakeDuty(spec.torque or 0.0, spec.speed, spec.key_standard, load_torque=spec.load_torque)
    brake = shoe_brake_for(spec, duty, calc, closing_force=spec.closing_force)
    check_reserve(brake.torque, spec.load_torque, calc)
    return [*brake.parts, Later("assembly", brake.assembly)]


KIND = Kind(
    ShoeBrakeSpec, size, "Shoe brake", "A spring-closed drum brake with one or two shoes", caution=BRAKE_CAUTION
)
