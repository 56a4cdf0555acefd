"""Plates that stand on edge, welded to a hoist's deck: the hangers of its upper sheaves, and the drum's pedestal."""

from cmath import phase
from dataclasses import dataclass, replace
from math import asin, pi, sqrt

from geomgen.calc import Calculation, Message, formula, rounded_up
from geomgen.elements.sheave import Sheave, check_axle, check_thrust, side_force
from geomgen.mechanics.hoisting_loads import FLEET_LIMIT, Loading, elastic_limit, permissible_stress
from geomgen.mechanics.stresses import flat_stress, thick_eye_stress
from geomgen.parts.geometry import arc, circle
from geomgen.parts.materials import material
from geomgen.parts.outlines import polyline
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.surfaces import Surface

FRAME = material("S235JR", (0.86, 0.66, 0.14))
PLATES = tuple(map(float, (6, 8, 10, 12, 15, *range(20, 50, 5), *range(50, 251, 10))))
_THROATS = tuple(map(float, (3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40)))
_WELD_STRESS = elastic_limit("S235JR") / sqrt(2)  # FEM 1.001, for fillet welds
_LIGHTER = "use a lighter load or duty"


@dataclass(frozen=True)
class Lug:
    """Its hole lies at the origin, and its foot `height` below."""

    hole: float
    radius: float
    height: float
    thickness: float
    weld: float = 0.0  # the throat of the fillet on each face

    @property
    def toe(self) -> float:
        """Half the length of its foot."""
        return rounded_up(self.radius + 0.25 * self.height)

    def part(self, name: str, title: str, fit: str) -> Part:
        toe = complex(self.toe, -self.height)
        touch = phase(toe) + pi / 2 - asin(self.radius / abs(toe))
        top = arc(0j, self.radius, touch, pi - touch)
        edge = (top, *polyline(top.end, -toe.conjugate(), toe, top.start))
        bore = circle(0j, self.hole, Surface("bore", fit=fit, roughness=1.6))
        notes = (Message("Weld to the deck all round, with a fillet of a = {weld:g}.", weld=self.weld),)
        return Part(name, title, Plate(edge, self.thickness, (bore,)), FRAME, notes=notes, roughness=12.5, flat=True)


@formula("sigma_w", "MPa")
def weld_stress(F: float, M: float, a: float, l: float, t: float) -> float:
    """Stress in the fillet on each face of a plate, which M bends across its thickness"""
    return F / (2 * a * l) + M / (a * l * (t + a))


@formula("sigma_t", "MPa")
def joint_tension(F: float, a: float, l: float, t: float) -> float:
    """Tension in the welds or in the plate beside them, whichever is thinner"""
    return F / (min(2 * a, t) * l)


def design_weld(
    force: float, moment: float, length: float, thickness: float, loading: Loading, calc: Calculation
) -> float:
    """The throat of two fillets. The design `force` comes and goes with each lift; the `moment` is rare."""
    most = permissible_stress("S235JR", "k4", loading, calc)

    def worked(throat: float, page: Calculation) -> float:
        page.state("Throat of the fillet welds", throat, "mm", symbol="a", key="weld")
        stress = page.step(weld_stress, F=force, M=moment, a=throat, l=length, t=thickness)
        page.check("welds", stress, "MPa", at_most=_WELD_STRESS, cure=_LIGHTER, id="welds")
        stress = page.step(joint_tension, F=force, a=throat, l=length, t=thickness)
        page.check("welds in this duty", stress, "MPa", at_most=most, cure=_LIGHTER, id="weld_fatigue")
        return throat

    least = min(sqrt(thickness) - 0.5, 8)  # a thick plate chills a small weld
    return calc.choose([one for one in _THROATS if least <= one <= max(0.7 * thickness, 3)], worked)


def _welded(lug: Lug, force: float, thrust: float, loading: Loading, calc: Calculation) -> Lug:
    """`thrust` acts along the axis of its hole."""
    calc.state("Thickness", lug.thickness, "mm", symbol="t", key="thickness")
    moment = calc.state("Moment of the side force on the foot", thrust * lug.height, "N*mm", symbol="M")
    stress = calc.step(flat_stress, F=force, M=moment, b=2 * lug.toe, h=lug.thickness)
    calc.check("foot", stress, "MPa", at_most=elastic_limit("S235JR"), cure=_LIGHTER, id="foot")
    return replace(lug, weld=design_weld(force, moment, 2 * lug.toe, lug.thickness, loading, calc))


def design_pedestal(lug: Lug, load: float, rope_force: float, loading: Loading, calc: Calculation) -> Lug:
    thrust = calc.step(side_force, F=loading.factor * rope_force, gamma=FLEET_LIMIT)
    return _welded(lug, loading.on(load, calc), thrust, loading, calc.of("pedestal"))


def hanging_room(sheave: Sheave, places: list[float]) -> float:
    """Between two hangers."""
    return 2 * places[-1] + sheave.room(1)


def design_hangers(name: str, sheave: Sheave, places: list[float], loading: Loading, calc: Calculation) -> Lug:
    """The pair that holds sheaves at these places, and their axle. One of the two takes the whole side force."""
    page = calc.within("hanger", "Hangers").of(f"{name}-hanger")
    load = loading.on(len(places) * sheave.load, page)
    thrust = page.step(side_force, F=load, gamma=FLEET_LIMIT)
    most = permissible_stress("S235JR", "w2", loading, page)
    radius = rounded_up(0.9 * sheave.axle + 5)
    height = rounded_up(sheave.outer_diameter / 2 + 15, 5)

    def worked(thickness: float, sheet: Calculation) -> Lug:
        stress = sheet.step(thick_eye_stress, F=load / 2, d=sheave.axle, t=thickness, B=2 * radius)
        sheet.check("eye", stress, "MPa", at_most=most, cure=_LIGHTER, id="eye")
        return _welded(Lug(sheave.axle, radius, height, thickness), load / 2, thrust, loading, sheet)

    lug = page.choose([one for one in PLATES if one >= min(sheave.plate, PLATES[-1])], worked)
    page = calc.within("", "Axle")
    check_axle(sheave, places, hanging_room(sheave, places) + lug.thickness, loading, page.of(f"{name}-axle"))
    check_thrust(sheave, len(places), loading, page.of(*sheave.spacer_names, f"{name}-filler"))
    return lug
