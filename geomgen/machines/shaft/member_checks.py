"""The checks of all that sits on the chosen shaft: wheels, keys, retainers, bearings, housings and couplings."""

from itertools import takewhile
from math import pi

from geomgen.calc import Calculation, Message, formula
from geomgen.components.bearings.housing_strength import check_cover, check_housing
from geomgen.components.bearings.life import rate_bearing
from geomgen.components.bearings.pairs import pair_duties
from geomgen.components.bearings.part import bearing_name
from geomgen.components.rings import retaining_ring
from geomgen.components.wheels import web_thickness
from geomgen.elements.coupling import check_coupling, half_name
from geomgen.machines.shaft.belt_rims import rate_pulley
from geomgen.machines.shaft.chain_rims import rate_sprocket
from geomgen.machines.shaft.gear_rims import rate_gear
from geomgen.machines.shaft.layout import ShaftLayout
from geomgen.machines.shaft.part_names import coupling_name, fitting_names, wheel_name
from geomgen.machines.shaft.parts import coupling_of
from geomgen.machines.shaft.rims import PulleyRim, SprocketRim
from geomgen.machines.shaft.seating import outward_thrust
from geomgen.machines.shaft.seats import RING_SAFETY, Seat, duty_of, key_for
from geomgen.mechanics.body_strength import check_web, permissible
from geomgen.mechanics.motion import tangential_force
from geomgen.mechanics.rim_speed import check_rim_speed
from geomgen.mechanics.stresses import ring_pressure
from geomgen.standards.fits import limits

_TIGHTEST_SEAT = "r6"  # that makers name for any radial bearing
_NUT_SHEAR = 80.0  # MPa, our own figure for a lock nut's thread


@formula("tau", "MPa")
def thread_shear(F: float, d: float, m: float) -> float:
    """Shear in the thread, half of which bears"""
    return 2 * F / (pi * d * m)


def record_wheels(layout: ShaftLayout, calc: Calculation) -> set[str]:
    """Gives those that are too small for their seats."""
    too_small = set()
    for seat in layout.seats:
        load = seat.load
        rim = seat.load.rim
        if not (rim and seat.key and load.station.diameter):
            continue
        page = calc.of(wheel_name(seat)).within(seat.name, f"{seat.name}: {load.station.type.replace('-', ' ')}")
        force = tangential_force(abs(load.torque), load.station.diameter)
        speed = layout.spec.speed
        if isinstance(rim, PulleyRim):
            rate_pulley(load.station, force, speed, rim, page)
        elif isinstance(rim, SprocketRim):
            rate_sprocket(load.station, force, speed, rim, page)
        else:
            rate_gear(rim, page)
            check_rim_speed(load.station.diameter, speed, rim.material, page, "use a smaller gear")
        cure = "use a larger wheel, or a stronger steel for the shaft"
        if page.check(
            "rim clears the keyway", rim.inside, "mm", at_least=seat.opening, cure=cure, id="rim_over_keyway"
        ):
            _check_web(seat, page)
        else:
            too_small.add(seat.name)
    return too_small


def _check_web(seat: Seat, calc: Calculation) -> None:
    load = seat.load
    rim = seat.load.rim
    hub = seat.hub_diameter
    assert rim
    if isinstance(rim, SprocketRim):
        under_rim = rim.form.gap.root_diameter
        web = rim.form.rim_width
    else:
        under_rim = rim.under_rim
        web = web_thickness(hub, seat.length, rim.width, rim.under_rim)
    sizes = {"hub": hub, "rim": under_rim, "thickness": web}
    loads = {"torque": abs(load.torque), "force": abs(load.force), "tilt": abs(load.couple)}
    check_web(rim.material, calc, cure="use a wider wheel or a thicker seat", **sizes, **loads)


def record_keys(layout: ShaftLayout, calc: Calculation) -> None:
    if layout.spec.key_share < 1:
        calc.state("Share of the permissible stresses left under high peaks or reversing", layout.spec.key_share)
    for seat in layout.seats:
        if seat.key:
            coupling = coupling_name(seat, layout)
            hubs = (coupling, half_name(coupling, 0), half_name(coupling, 1)) if seat.coupling else (wheel_name(seat),)
            page = calc.of("shaft", seat.key.part_name, *hubs).within(
                seat.name, Message("Key of {name}", name=seat.name)
            )
            key_for(seat.load, seat.diameter, layout.spec, page, seat.length, chosen=seat.key)


def record_retainers(layout: ShaftLayout, calc: Calculation) -> None:
    """Each takes the axial forces that push its part, and those that stand against it, off their shoulder."""
    names = fitting_names(layout)
    for index, seat in enumerate(layout.seats):
        further = layout.seats[index + seat.way :: seat.way]
        joined = takewhile(lambda one, way=seat.way: one.retainer == "spacer" and one.way == way, further)  # type: ignore[misc]
        thrust = outward_thrust([one.load for one in (seat, *joined)], seat.way)
        page = calc.within(seat.name)
        if not thrust:
            continue
        if seat.retainer == "ring":
            ring = retaining_ring(seat.diameter)
            most = ring.capacity / RING_SAFETY
            page = page.of(ring.part_name)
            name = Message("thrust on the ring {name}", name=ring.name)
            page.check(name, thrust, "N", at_most=most, cure="use a nut", id="ring_thrust")
        elif nut := seat.nut:
            stress = page.step(thread_shear, F=thrust, d=nut.thread, m=nut.width)
            page = page.of(nut.part_name, "shaft")
            page.check(
                "lock nut's thread", stress, "MPa", at_most=_NUT_SHEAR, cure="use a thicker seat", id="nut_thread"
            )
        elif spacer := layout.spacers.get(seat.name):
            pressure = page.step(ring_pressure, F=thrust, D=spacer.diameter, d=spacer.bore)
            most = permissible(spacer.steel).pressure
            page = page.of(names[spacer])
            page.check("spacer's pressure", pressure, "MPa", at_most=most, cure="use a nut", id="spacer_pressure")


def record_bearings(layout: ShaftLayout, calc: Calculation) -> None:
    seats = [seat for seat in layout.seats if seat.bearing]
    bearings = [seat.bearing for seat in seats if seat.bearing]
    duties = [duty_of(seat.load, layout.spec) for seat in seats]
    if not layout.locating:
        duties = pair_duties(bearings, duties, [seat.name for seat in seats], calc)
    for seat, bearing, duty in zip(seats, bearings, duties, strict=True):
        role = {"": "set against the other", seat.name: "locating"}.get(layout.locating, "floating")
        page = calc.of(bearing_name(bearing)).within(
            seat.name, Message("Bearing {name}, {role}", name=seat.name, role=role)
        )
        page.state("Axial load", duty.axial, "N", symbol="F_a", key="axial_load")
        rate_bearing(bearing, duty, page)
        if "bearing_fit" in layout.spec.model_fields_set:
            _check_seat_fit(seat.diameter, layout.spec.bearing_fit, page)


def _check_seat_fit(diameter: float, fit: str, calc: Calculation) -> None:
    """A tighter seat takes up the bearing's clearance, and on a looser one the ring creeps."""
    zone = limits(diameter, fit)
    most = limits(diameter, _TIGHTEST_SEAT).upper
    deviation = max(abs(zone.upper), abs(zone.lower))
    cure = "use a bearing_fit such as k6"
    calc.check("seat's deviation from the bore", deviation, "mm", at_most=most, cure=cure, id="seat_fit")


def record_housings(layout: ShaftLayout, calc: Calculation) -> None:
    names = fitting_names(layout)
    for name, support in layout.supports.items():
        page = calc.within(name, Message("Housing {name}", name=name))
        check_housing(support.housing, support.load, page.of(names[support.housing]))
        if support.load.thrust:
            cover = support.outboard if support.is_pushed_out else support.inboard
            check_cover(cover, support.load.thrust, page.of(names[cover]))
    # What is left takes no axial force: it only seals, or keeps its distance.
    loaded = {part for check in calc.checks for part in check.parts}
    calc.carries_no_load(*(name for name in names.values() if name not in loaded))


def record_coupling(seat: Seat, layout: ShaftLayout, calc: Calculation) -> None:
    coupling = coupling_of(seat, layout)
    spec = layout.spec
    page = calc.of(coupling.name).within(seat.name, Message("Coupling {name}", name=seat.name))
    check_coupling(coupling.size, abs(seat.load.torque), spec.speed, spec, page, name=coupling.name)
    largest = coupling.size.largest_bore
    cure = "use a thinner seat"
    page.check("bore of the coupling", seat.diameter, "mm", at_most=largest, cure=cure, id="coupling_bore")
    least = seat.length - 2 * coupling.screw_at(0)
    cure = "use a longer key"
    page.check(
        "key under the set screw", coupling.keys[0].length, "mm", at_least=least, cure=cure, id="key_under_screw"
    )
    if not seat.is_end:
        page.warn("It is not at an end of the shaft, so the assembly shows only the half that sits on the shaft.")
