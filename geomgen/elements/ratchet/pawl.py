"""A ratchet's pawl and its pin, sized and checked."""

from dataclasses import dataclass
from math import atan, cos

from geomgen.calc import Calculation, Radians, formula, rounded_up
from geomgen.components.keyed_hubs import SHAFT_SIZES
from geomgen.components.pins import seat_pressure
from geomgen.components.shafts.proof import NotchedSection, prove_sections
from geomgen.elements.ratchet.layout import STEEPEST, Form
from geomgen.elements.ratchet.parts import COLLAR, collar_diameter
from geomgen.mechanics import stresses as mechanics
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import STANDING, Inner

# MPa, for hardened C45 that is struck at every stop
_PAWL_STRESS = 120.0
_PIN_STRESS = 80.0
_PIN_PRESSURE = 40.0
_SEAT_PRESSURE = 100.0  # MPa, in a frame of mild steel
_PINS = (8, *SHAFT_SIZES)
_SHARP = 0.1  # mm: the corner under the pin's collar


@dataclass(frozen=True)
class Pawl:
    form: Form
    width: float
    pin: float

    @property
    def arm(self) -> float:
        """From the frame to the middle of the pawl."""
        return self.width / 2 + COLLAR


@formula("F", "N")
def pawl_thrust(F_t: float, beta: Radians) -> float:
    """Thrust in the pawl"""
    return F_t / cos(beta)


@formula("sigma", "MPa")
def pawl_stress(F: float, b: float, delta: float, e: float) -> float:
    """Stress in the pawl"""
    return F / (b * delta) * (6 * e / delta + 1)


@formula("phi_min", "rad")
def least_rake(f: float, d: float, L: float) -> float:
    """Rake that draws the pawl in against friction"""
    return atan(f) + atan(f * d / (2 * L))


def slimmest_pawl(module: float, teeth: int, internal: bool, rake: float, width: float, force: float) -> Pawl | None:
    """The slimmest that is strong enough for the tangential `force`, if these teeth have room for it."""
    pins = iter(_PINS)
    boss = rounded_up(max(1.4 * module, 7))
    pin: int | None = next(pins)
    while pin and boss < 20 * module:
        pawl = Pawl(Form(module, teeth, internal, rake, boss), width, float(pin))
        if pawl.form.slope > STEEPEST:
            break
        thrust = pawl.form.thrust(force)
        trial = Calculation()
        if not _check_strut(pawl, thrust, trial):
            boss += 1
        elif _check_pin(pawl, thrust, trial) and _prove_pin(pawl, thrust, trial):
            return pawl
        elif pin := next(pins, None):
            boss = max(boss, rounded_up(0.85 * pin))
    return None


def check_pawl(pawl: Pawl, force: float, friction: float, calc: Calculation) -> float:
    """Returns the thrust."""
    form = pawl.form
    calc.section("Pawl and pin")
    calc.state("From the tooth's tip to the pivot", form.reach, "mm", symbol="L", key="pawl_length")
    calc.state("Angle of the thrust to the tangent", form.slope, "rad", symbol="beta")
    thrust = calc.step(pawl_thrust, "pawl_force", F_t=force, beta=form.slope)
    _check_strut(pawl, thrust, calc)
    _check_pin(pawl, thrust, calc)
    needed = calc.step(least_rake, f=friction, d=pawl.pin, L=form.reach)
    cure = "use more rake, or grease the pawl"
    calc.of("pawl").check("pawl slides in", form.rake, "rad", at_least=needed, cure=cure, id="pawl_slides_in")
    _prove_pin(pawl, thrust, calc.within("pin", "The pin's notch"))
    return thrust


def frame_thickness(pawl: Pawl, thrust: float, calc: Calculation) -> float:
    """The least of a frame of mild steel in which the pin does not work loose."""

    def checked(thickness: float, page: Calculation) -> float:
        page.state("Least thickness of the frame", thickness, "mm", symbol="t", key="frame_thickness")
        pressure = page.step(seat_pressure, F=thrust, l=pawl.arm, d=pawl.pin, t=thickness)
        page.check("pin's seat", pressure, "MPa", at_most=_SEAT_PRESSURE, cure="use more teeth", id="pin_seat")
        return thickness

    calc.section("The pin's seat")
    return calc.of("pawl-pin").choose((rounded_up(share * pawl.pin, 2) for share in (1, 1.2, 1.4, 1.7, 2)), checked)


def _check_strut(pawl: Pawl, thrust: float, calc: Calculation) -> bool:
    stress = calc.step(pawl_stress, "pawl_stress", F=thrust, b=pawl.width, delta=pawl.form.depth, e=pawl.form.offset)
    cure = "use a wider wheel"
    return calc.of("pawl").check("pawl's stress", stress, "MPa", at_most=_PAWL_STRESS, cure=cure, id="pawl_stress")


def _check_pin(pawl: Pawl, thrust: float, calc: Calculation) -> bool:
    cure = "use a larger wheel"
    calc.state("Pin", pawl.pin, "mm", symbol="d", key="pin_diameter")
    moment = calc.step(mechanics.cantilever_moment, F=thrust, l=pawl.arm)
    stress = calc.step(mechanics.round_bending, M=moment, d=pawl.pin)
    holds = calc.of("pawl-pin").check("pin's bending", stress, "MPa", at_most=_PIN_STRESS, cure=cure, id="pin_bending")
    pressure = calc.step(mechanics.journal_pressure, F=thrust, d=pawl.pin, l=pawl.width)
    both = calc.of("pawl", "pawl-pin")
    return both.check("pin's pressure", pressure, "MPa", at_most=_PIN_PRESSURE, cure=cure, id="pin_pressure") and holds


def _prove_pin(pawl: Pawl, thrust: float, calc: Calculation) -> bool:
    """At the frame's face, where the seat meets the collar."""
    collar = collar_diameter(pawl.pin)
    section = NotchedSection(0.0, Notch("shoulder", pawl.pin, collar, _SHARP), Inner(thrust * pawl.arm))
    return prove_sections([section], "C45E", collar, calc.of("pawl-pin"), cure="use a larger wheel", running=STANDING)
