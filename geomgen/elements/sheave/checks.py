"""The axle that sheaves share, and what holds them in place along it."""

from collections.abc import Sequence

from geomgen.calc import Calculation, Message, formula
from geomgen.components.rings import retaining_ring
from geomgen.components.shafts.proof import NotchedSection, prove_sections
from geomgen.elements.sheave.axles import STEEL
from geomgen.elements.sheave.body import side_force
from geomgen.elements.sheave.layout import Sheave
from geomgen.mechanics.hoisting_loads import AXLE, FLEET_LIMIT, Loading, elastic_limit
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import Inner
from geomgen.mechanics.stresses import ring_pressure, round_bending

_AXLE_STRESS = 180.0  # MPa under the load at rest, for 42CrMo4 that does not turn
_RING_SAFETY = 1.5
THICKER_AXLE = "use a thicker axle"


@formula("M", "N*mm")
def axle_moment(z: int, F: float, l: float, x: tuple[float, ...]) -> float:
    """Moment in the axle's middle, with one half's bearings at x from it"""
    return z * F / 2 * l / 2 - F / 2 * sum(x)


def check_bending(moment: float, diameter: float, calc: Calculation) -> None:
    stress = calc.step(round_bending, "axle_stress", M=moment, d=diameter)
    calc.check("axle", stress, "MPa", at_most=_AXLE_STRESS, cure=THICKER_AXLE, id="axle")


def check_axle(sheave: Sheave, places: Sequence[float], span: float, loading: Loading, calc: Calculation) -> None:
    """`span` is between the middles of its plates. Its rings' grooves lie beyond them, where nothing bends it."""
    reach = (sheave.length - sheave.bearing.width) / 2 if sheave.bearing else sheave.length / 4
    seats = (x + side * reach for x in places for side in (-1, 1))
    moment = calc.step(axle_moment, z=len(places), F=sheave.load, l=span, x=tuple(x for x in seats if x > 0))
    check_bending(moment, sheave.axle, calc)
    middle = NotchedSection(span / 2, Notch("plain", sheave.axle), Inner(loading.moment(moment, calc)))
    prove_sections([middle], STEEL.name, sheave.axle, calc, cure=THICKER_AXLE, running=AXLE)


def check_thrust(sheave: Sheave, count: int, loading: Loading, calc: Calculation, *faces: tuple[float, float]) -> None:
    """`count` sheaves push along the axle, through spacers, onto a retaining ring.

    `faces` are the outer and inner diameters of spacers other than the sheave's own.
    """
    thrust = calc.step(side_force, F=loading.factor * count * sheave.load, gamma=FLEET_LIMIT)
    own = sheave.spacer_diameter, sheave.spacer_bore
    outer, inner = min((own, *faces), key=lambda face: face[0] ** 2 - face[1] ** 2)
    check_spacer(thrust, outer, inner, calc, THICKER_AXLE)
    ring = retaining_ring(sheave.axle)
    label = Message("Axial load that {name} and its groove take", name=ring.name)
    capacity = calc.state(label, ring.capacity, "N", source=ring.row)
    most = capacity / _RING_SAFETY
    calc.check("retaining rings", thrust, "N", at_most=most, cure=THICKER_AXLE, id="retaining_rings")


def check_spacer(thrust: float, outer: float, inner: float, calc: Calculation, cure: str) -> None:
    pressure = calc.step(ring_pressure, F=thrust, D=outer, d=inner)
    calc.check("spacers", pressure, "MPa", at_most=elastic_limit("S235JR"), cure=cure, id="spacers")
