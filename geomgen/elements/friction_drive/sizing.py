"""The kind `friction-drive`."""

from functools import partial
from math import cos, sin
from typing import Any, ClassVar, Literal

from geomgen.calc import Calculation, Message, rounded_up
from geomgen.components.friction_wheels.contact import Contact, ContactKeys, choose_contact, pressing_force
from geomgen.components.friction_wheels.parts import FrictionWheel, wheel_parts
from geomgen.components.friction_wheels.strength import check_track_speed, proved_wheel
from geomgen.components.keyed_hubs import size_hub
from geomgen.components.keys import KeywayKeys
from geomgen.elements.friction_drive import formulas as f
from geomgen.elements.friction_drive.parts import drive_assembly, force_figure
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import Length, Number, Power, Speed, Torque
from geomgen.mechanics.motion import power_from_torque, tangential_force, torque_from_power
from geomgen.parts.part import Part
from geomgen.registry import Kind

_LARGEST = 3000.0
_OVERHANG = 15.0  # from a wheel's edge to its bearing
_RATIOS = 0.2, 10.0
_BOOK_ROUNDING = 1.15  # a textbook rates wheels by a round width ratio, up to this much above their own


class _Drive(Table):
    type: Literal["cylindrical", "conical"] = key("Cylinders on parallel shafts, or cones at 90°", "cylindrical")
    diameters: tuple[Length, ...] = key(
        "Driver and driven wheel, at a cone's large end; sized if left out", (), least=20, most=_LARGEST, longest=2
    )
    width: Length | None = key("Width along the small wheel's axis", None, symbol="B", least=3, most=1000)
    ratio: Number | None = key(
        "Ratio, where the wheels are to be sized", None, symbol="i", least=_RATIOS[0], most=_RATIOS[1]
    )
    torque: Torque | None = key(
        "Driver's torque; found from the wheels if left out", None, symbol="T_1", least=0.01, most=1e5
    )
    power: Power | None = key("Power, in place of the torque", None, symbol="P", least=0.001, most=500)
    speed: Speed | None = key("Driver's speed", None, symbol="n_1", least=0.1, most=20_000)
    width_ratio: Number | None = key(
        "Contact length over centre distance or mean cone distance; the wheels' own, or 0.25, if left out",
        None, symbol="psi", least=0.05, most=0.6,
    )  # fmt: skip
    bores: tuple[Length, ...] = key("Bores of both wheels; chosen if left out", (), least=8, most=300, longest=2)


class FrictionDriveSpec(KeywayKeys, ContactKeys, _Drive, Spec):
    """Two wheels pressed together: sized for a torque, checked for one, or rated for the torque that they can carry.

    Method: the normal force keeps the friction force above the tangential one by the slip safety. Metal pairs are held
    to a Hertz pressure, and linings to a line load. Cones are reckoned at the middle of the contact. A lining goes on
    the driver, so that slipping wears it evenly. Rims and webs grow until they hold the pressing force.

    Limits: cones meet at 90°. Creep, heating and wear are not calculated, and the pressing device, shafts and bearings
    are not designed; the bores suit wheels that overhang their bearings by 15 mm. Hubs, webs and lining thickness
    are of our own proportions. The rim speed is checked only if `speed` is given. Wheels that are rated without a
    torque take `width_ratio` on trust, up to 15 % above their own.
    """

    kind: ClassVar[str] = "friction-drive"

    def check(self) -> None:
        for name in ("diameters", "bores"):
            if len(getattr(self, name)) == 1:
                cause = "{name} has one value. Give two: the driver's, then the driven wheel's."
                raise InputError(cause, name, name=name)
        if self.power and self.torque:
            raise InputError("power and torque are both given. Leave out one.", "power")
        if self.power and not self.speed:
            raise InputError("speed is missing, and the power needs it to give a torque. Add it.", "speed")
        if not self.diameters:
            if not (self.torque or self.power):
                raise InputError("torque is missing. Give it, or power and speed, or the wheels' diameters.", "torque")
            if not self.ratio:
                raise InputError("ratio is missing, and the wheels cannot be sized without it. Add it.", "ratio")
            if self.width:
                raise InputError("width is given without diameters. Add them, or give width_ratio instead.", "width")
        elif self.ratio:
            raise InputError("ratio is given, but the diameters fix it. Leave out one of the two.", "ratio")
        elif not _RATIOS[0] <= self.diameters[1] / self.diameters[0] <= _RATIOS[1]:
            raise InputError("diameters give a ratio outside 0.2 to 10. Use two stages.", "diameters")


def size(spec: FrictionDriveSpec, calc: Calculation) -> list[Part]:
    contact = choose_contact(spec, calc)
    calc.section("Wheels")
    torque = calc.step(torque_from_power, symbol="T_1", P=spec.power, n=spec.speed) if spec.power else spec.torque
    if spec.diameters:
        sizes = spec.diameters[0], spec.diameters[1], spec.width or _usual_width(spec, *spec.diameters)
    else:
        assert torque and spec.ratio
        sizes = _sized(spec, contact, torque, spec.ratio, calc)
    angles, length, distance = _geometry(spec, *sizes, calc)
    ratio = sizes[1] / sizes[0]
    k = calc.step(f.cone_factor if angles[0] else f.cylinder_factor, i=ratio)
    psi = spec.width_ratio if spec.diameters and spec.width_ratio else calc.step(f.width_ratio, b=length, a=distance)
    if abs(psi * distance / length - 1) > 0.05:
        warning = "width_ratio = {psi:g} rates the wheels, but their own is {length:.3g}."
        calc.warn(warning, psi=psi, length=length / distance)

    calc.section("Torque and forces")
    shared: dict[str, Any] = {"a": distance, "k": k, "mu": contact.friction, "psi": psi, "nu": contact.safety}
    if contact.lining:
        capacity = calc.step(f.torque_by_line_load, "torque_capacity", q_p=contact.limit, **shared)
    else:
        capacity = calc.step(
            f.torque_by_pressure, "torque_capacity", sigma_p=contact.limit, i=ratio, E=contact.modulus, **shared
        )
    carried = calc.state("Torque of the driver", torque or capacity, "N*mm", symbol="T_1", key="driver.torque")
    calc.state("Torque of the driven wheel", carried * ratio, "N*mm", symbol="T_2", key="driven.torque")
    radius = calc.state("Mean radius of the driver, a / k", distance / k, "mm", symbol="r_1")
    pull = calc.step(tangential_force, "tangential_force", T=carried, d=2 * radius)
    normal = calc.step(pressing_force, "normal_force", nu=contact.safety, T1=carried, mu=contact.friction, r1=radius)
    for number, name in enumerate(("driver", "driven") if angles[0] else ()):
        calc.step(f.axial_force, f"{name}.axial_force", symbol=f"F_a_{number + 1}", F_n=normal, delta=angles[number])
    tracks = calc.of("driver", "driven", "lining")
    if torque:
        contact.check_track(tracks, normal, length, calc.step(f.curvature_radius, r1=radius, i=ratio, k=k))
    elif spec.width_ratio and spec.width:
        cure = "leave out width_ratio"
        calc.check("width ratio", psi, at_most=_BOOK_ROUNDING * length / distance, cure=cure, id="width_ratio")
    if contact.lining and not (torque or spec.speed):
        calc.no_load_given("lining")
    if spec.speed:
        calc.result("driven.speed", spec.speed / ratio, "rpm")
        calc.step(power_from_torque, "power", T=carried, n=spec.speed)
        check_track_speed(sizes[0], spec.speed, tracks, "rim_speed")

    driver, driven = _wheels(spec, sizes, contact, carried, normal, calc)
    for name, wheel in (("driver", driver), ("driven", driven)):
        if not wheel.has_room:
            cause = "diameters leave the {name} no room for a hub of {diameter:g} mm."
            cure = "Use larger or narrower wheels, or smaller bores."
            raise InputError(cause, "diameters", cure=cure, name=name, diameter=wheel.hub.diameter)
    driver = proved_wheel(
        driver, contact.grade, normal, carried, calc.within("driver", "Body of the driver").of("driver")
    )
    page = calc.within("driven", "Body of the driven wheel").of("driven")
    driven = proved_wheel(driven, contact.grade, normal, carried * ratio, page)
    calc.figure(
        "The wheels and the forces on the driven one", partial(force_figure, driver, driven, normal, pull, carried)
    )
    parts = (
        wheel_parts("driver", "Driving wheel", driver, contact),
        wheel_parts("driven", "Driven wheel", driven, contact),
    )
    return [*parts[0], *parts[1], drive_assembly(driver, driven, *parts, carried, normal)]


def _usual_width(spec: FrictionDriveSpec, first: float, second: float) -> float:
    psi = spec.width_ratio or 0.25
    if spec.type == "cylindrical":
        return rounded_up(psi * f.centre_distance(first, second))
    return rounded_up(psi / (1 + psi / 2) * max(first, second) / 2)


def _sized(
    spec: FrictionDriveSpec, contact: Contact, torque: float, ratio: float, calc: Calculation
) -> tuple[float, float, float]:
    """The smallest wheels, in whole millimetres, that carry the torque and hold their hubs."""
    conical = spec.type == "conical"
    psi = spec.width_ratio or calc.assume("Width ratio", 0.25, symbol="psi", why="usual is 0.2 to 0.4")
    factor = f.cone_factor if conical else f.cylinder_factor
    shared: dict[str, Any] = {
        "k": calc.step(factor, i=ratio),
        "nu": contact.safety,
        "T1": torque,
        "mu": contact.friction,
        "psi": psi,
    }
    if contact.lining:
        least = calc.step(f.distance_by_line_load, q_p=contact.limit, **shared)
    else:
        least = calc.step(f.distance_by_pressure, sigma_p=contact.limit, E=contact.modulus, i=ratio, **shared)
    first = rounded_up(2 * least / factor(ratio) * (1 + conical * psi / 2))
    while max(first, first * ratio) <= _LARGEST:
        second = float(max(1, round(first * ratio)))
        page = Calculation()
        sizes = first, second, _usual_width(spec, first, second)
        if min(first, second) >= 20:
            _, length, distance = _geometry(spec, *sizes, page)
            radius = distance / factor(second / first)
            allowed = contact.greatest_force(length, f.curvature_radius(radius, second / first, distance / radius))
            normal = pressing_force(contact.safety, torque, contact.friction, radius)
            if allowed >= normal and all(
                wheel.has_room for wheel in _wheels(spec, sizes, contact, torque, normal, page)
            ):
                return sizes
        first += 1
    cause = "The wheels would be over {largest:g} mm across. Use a stronger pair, a wider wheel or a higher speed."
    raise InputError(cause, "power" if spec.power else "torque", largest=_LARGEST)


def _geometry(
    spec: FrictionDriveSpec, first: float, second: float, width: float, calc: Calculation
) -> tuple[tuple[float, float], float, float]:
    """The cone angles, the contact's length, and the centre or mean cone distance."""
    calc.state("Diameter of the driver", first, "mm", symbol="D_1", key="driver.diameter")
    calc.state("Diameter of the driven wheel", second, "mm", symbol="D_2", key="driven.diameter")
    calc.state("Width", width, "mm", symbol="B", key="width")
    ratio = calc.step(f.wheel_ratio, "ratio", D2=second, D1=first)
    if spec.type == "cylindrical":
        calc.result("driver.cone_angle", 0.0, "rad")
        return (0.0, 0.0), width, calc.step(f.centre_distance, "centre_distance", D1=first, D2=second)
    large = calc.step(f.driven_cone_angle, "driven.cone_angle", i=ratio)
    small = calc.step(f.driver_cone_angle, "driver.cone_angle", delta_2=large)
    outer = calc.step(f.cone_distance, "cone_distance", D1=first, D2=second)
    length = calc.step(f.contact_length, "contact_length", B=width, delta=min(small, large))
    if length > 0.6 * outer:
        cause = "width = {width:g} mm runs too near the cones' apex. Use {outer:.0f} mm or less."
        raise InputError(cause, "width", width=width, outer=0.6 * outer * width / length)
    return (small, large), length, calc.step(f.mean_cone_distance, "mean_cone_distance", R=outer, b=length)


def _wheels(
    spec: FrictionDriveSpec, sizes: tuple[float, ...], contact: Contact, torque: float, normal: float, calc: Calculation
) -> list[FrictionWheel]:
    """Each on the end of its shaft, which the normal force bends."""
    angles, length, _ = _geometry(spec, sizes[0], sizes[1], sizes[2], Calculation())
    wheels = []
    for index, name in enumerate(("driver", "driven")):
        page = calc.within(name, Message("Hub of the {name} wheel", name=name)).of(name)
        angle = angles[index]
        radius = (sizes[index] - length * sin(angle)) / 2
        arm = length * cos(angle) / 2 + _OVERHANG
        moment = page.step(f.shaft_moment, F_n=normal, l=arm, delta=angle, r=radius)
        bore = spec.bores[index] if spec.bores else None
        hub = size_hub(torque * sizes[index] / sizes[0], page, bore, "bores", moment=moment, standard=spec.key_standard)
        wheels.append(
            FrictionWheel(sizes[index], length, angle, hub, 0.0 if index else contact.lining_thickness(sizes[0]))
        )
    return wheels


KIND = Kind(FrictionDriveSpec, size, "Friction drive", "Cylindrical or conical friction wheels, metal or lined")
