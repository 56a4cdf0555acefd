"""The strength of a pocket wheel's pockets, a Gall sprocket's teeth, and a sheave's web, bush and axle."""

from math import cos, pi, sin, sqrt

from geomgen.calc import Calculation, formula
from geomgen.components.shafts.proof import NotchedSection, prove_sections
from geomgen.components.wheels import HUB_DIAMETER, web_thickness
from geomgen.elements.chain_wheel.chain_sheave import IRON, ChainSheave
from geomgen.elements.chain_wheel.gall_wheel import GallWheel
from geomgen.elements.chain_wheel.laid_chain import slot_width
from geomgen.elements.chain_wheel.pocket_wheel import PocketWheel
from geomgen.mechanics import stresses as mechanics
from geomgen.mechanics.body_strength import check_web
from geomgen.mechanics.hoisting_loads import AXLE
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import Inner
from geomgen.mechanics.stresses import flat_bending

# Our own permissible figures, in MPa: for hardened C45, and for greased bronze with p·v in MPa·m/s.
_POCKET_PRESSURE = 300.0
_TOOTH_SHEAR = 120.0
_PIN_PRESSURE = 120.0
_TOOTH_BENDING = 110.0
BUSH_PRESSURE = 10.0
_BUSH_HEAT = 2.0
_STRIPS = 20


@formula("p", "MPa")
def pocket_pressure(F: float, B: float, s: float, h: float) -> float:
    """Pressure of a link's end on its pocket, beside the groove"""
    return F / ((B - s) * h)


@formula("tau", "MPa")
def tooth_shear(F: float, A: float) -> float:
    """Shear at the foot of the tooth between two pockets"""
    return F / A


@formula("M", "N*mm")
def axle_moment(R: float, l: float) -> float:
    """Bending moment of the axle, held 5 mm beside the bush"""
    return R * (l + 20) / 8


def _tooth_foot(wheel: PocketWheel) -> float:
    """The area at the pockets' floor, on both sides of the groove, between two round ends."""
    (length, width) = wheel.pocket
    groove = slot_width(wheel.chain) / 2
    half = pi / wheel.pockets
    strip = (width / 2 - groove) / _STRIPS
    ends = (
        (length - width) / 2 + sqrt(width**2 / 4 - (groove + (index + 0.5) * strip) ** 2) for index in range(_STRIPS)
    )
    return 2 * strip * sum(max(0.0, 2 * (wheel.floor * sin(half) - end * cos(half))) for end in ends)


def check_pockets(wheel: PocketWheel, pull: float, calc: Calculation) -> None:
    chain = wheel.chain
    cure = "use more pockets or a heavier chain"
    wall = sqrt(wheel.radius**2 - wheel.pocket[0] ** 2 / 4) - wheel.floor
    height = calc.state("Height of the pocket's end that the link meets", min(chain.bar, wall), "mm", symbol="h")
    pressure = calc.step(pocket_pressure, F=pull, B=chain.width, s=slot_width(chain), h=height)
    calc.check("pocket's pressure", pressure, "MPa", at_most=_POCKET_PRESSURE, cure=cure, id="pocket_pressure")
    shear = calc.step(tooth_shear, F=pull, A=_tooth_foot(wheel))
    calc.check("tooth's shear", shear, "MPa", at_most=_TOOTH_SHEAR, cure=cure, id="tooth_shear")


def check_teeth(wheel: GallWheel, pull: float, calc: Calculation) -> None:
    chain = wheel.chain
    cure = "use a heavier chain"
    label = "Pressure of a pin on its tooth"
    pressure = calc.step(mechanics.journal_pressure, label=label, F=pull, d=chain.pin, l=wheel.width)
    calc.check("tooth's pressure", pressure, "MPa", at_most=_PIN_PRESSURE, cure=cure, id="tooth_pressure")
    # A worn chain rides up by half a pin. The tooth is thinnest between the two seats.
    stress = calc.step(flat_bending, M=pull * chain.pin / 2, b=wheel.width, h=chain.pitch - 1.02 * chain.pin)
    calc.check("tooth's bending", stress, "MPa", at_most=_TOOTH_BENDING, cure=cure, id="tooth_bending")


def check_sheave(sheave: ChainSheave, force: float, speed: float, calc: Calculation) -> None:
    """`force` is on the axle, and `speed` is the chain's."""
    axle = sheave.axle
    page = calc.of("bush")
    cure = "use a thicker axle"
    pressure = page.step(mechanics.journal_pressure, F=force, d=axle, l=sheave.length)
    page.check("bush's pressure", pressure, "MPa", at_most=BUSH_PRESSURE, cure=cure, id="bush_pressure")
    sliding = page.state("Sliding speed", speed * axle / sheave.diameter, "m/s", symbol="v_s")
    share = pressure * sliding / _BUSH_HEAT
    page.check("share of the bush's permissible p·v", share, at_most=1, cure="use a larger sheave", id="pressure_speed")
    hub = HUB_DIAMETER(sheave.bush)
    web = web_thickness(hub, sheave.length, sheave.width, sheave.under_rim)
    check_web(IRON, calc.of("wheel"), hub=hub, rim=sheave.under_rim, thickness=web, torque=0, force=force, cure=cure)
    moment = calc.step(axle_moment, R=force, l=sheave.length)
    middle = NotchedSection(sheave.length / 2, Notch("plain", axle), Inner(moment))
    prove_sections([middle], "C45E", axle, calc.of().within("axle", "Axle"), cure=cure, running=AXLE)
