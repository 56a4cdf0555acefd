"""An axle that stands still in its side plates, held by a retaining ring at each end, and the spacers on it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from geomgen.calc import Calculation, Message, formula, rounded_up
from geomgen.components.hubs import chamfer_for
from geomgen.components.rings import fit_rings, groove_corners, retaining_ring
from geomgen.components.shafts.proof import NotchedSection, prove_sections
from geomgen.mechanics.hoisting_loads import AXLE, Loading, elastic_limit
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import SectionForces
from geomgen.mechanics.stresses import ring_pressure, round_bending
from geomgen.parts.anchors import Anchor
from geomgen.parts.materials import material
from geomgen.parts.mounting import Mounting
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Part
from geomgen.parts.stacks import Span
from geomgen.parts.surfaces import Surface
from geomgen.parts.turned import Turned

AXLE_STEEL = material("42CrMo4", (0.78, 0.79, 0.80))
THICKER_AXLE = "use a thicker axle"
_SEAT = Surface("seat", fit="g6", roughness=0.8)  # an inner ring under a standing load may slide
_BENDING = 180.0  # MPa under the load at rest, for 42CrMo4 that does not turn
_RING_SAFETY = 1.5


@formula("M", "N*mm", "statics")
def axle_moment(z: int, F: float, l: float, x: tuple[float, ...]) -> float:
    """Moment in the axle's middle, with one half's bearings at x from it"""
    return z * F / 2 * l / 2 - F / 2 * sum(x)


@dataclass(frozen=True)
class AxleSpacer:
    diameter: float
    bore: float

    def part(self, name: str, length: float, chamfer: float = 0.0) -> Part:
        """From z = 0, where its bore has the chamfer."""
        inner = self.bore / 2
        outer = self.diameter / 2
        profile = outline(Corner(0, inner, chamfer=chamfer), (length, inner), (length, outer), (0, outer))
        return Part(name, "Spacer", Turned(profile), material("S235JR"))

    def check_pressure(self, thrust: float, calc: Calculation, cure: str) -> None:
        pressure = calc.step(ring_pressure, F=thrust, D=self.diameter, d=self.bore)
        calc.check("spacers", pressure, "MPa", at_most=elastic_limit("S235JR"), cure=cure, id="spacers")


@dataclass(frozen=True)
class RingedAxle:
    """About z = 0. It also stands for a pair of trunnions that end in the same way."""

    name: str
    diameter: float
    grip: float  # between its rings

    @property
    def length(self) -> float:
        ring = retaining_ring(self.diameter)
        return self.grip + 2 * rounded_up(ring.groove_width + ring.edge_margin + chamfer_for(self.diameter))

    @property
    def end(self) -> list[Corner]:
        """A profile's corners, from the far face back over the ring's groove to the seat."""
        ring = retaining_ring(self.diameter)
        face = Corner(self.length / 2, self.diameter / 2, _SEAT, chamfer=chamfer_for(self.diameter))
        return [face, *groove_corners(ring, self.grip / 2 + ring.groove_width, 0, _SEAT)]

    @cached_property
    def part(self) -> Part:
        ring = retaining_ring(self.diameter)
        half = self.length / 2
        near_groove = groove_corners(ring, -self.grip / 2, -half, _SEAT)
        near_face = Corner(-half, self.diameter / 2, chamfer=chamfer_for(self.diameter))
        # The rings bear on the grooves' outer flanks.
        held = Span.about(0, self.grip + 2 * ring.groove_width).mark(-self.diameter / 2, deviations=(0.2, 0.0))
        shape = Turned(outline((-half, 0), (half, 0), *self.end, *near_groove, near_face), marks=(held,))
        return Part(self.name, "Axle", shape, AXLE_STEEL, notes=("Quenched and tempered.",), cut=False)

    def fit_rings(self, mounting: Mounting, middle: Anchor) -> None:
        fit_rings(mounting, retaining_ring(self.diameter), middle, Span.about(0, self.grip))


def standing_axle(
    name: str,
    diameter: float,
    calc: Calculation,
    *,
    grip: float,
    span: float,
    load: float,
    seats: Sequence[float],
    loading: Loading,
) -> RingedAxle:
    """Wheels that each put `load` on two of the `seats`, which lie alike on both sides of the middle.

    `span` is between the middles of its plates. The rings' grooves lie beyond them, where nothing bends the axle.
    """
    calc = calc.of(name)
    moment = calc.step(axle_moment, z=len(seats) // 2, F=load, l=span, x=tuple(x for x in seats if x > 0))
    check_axle_bending(moment, diameter, calc)
    middle = NotchedSection(span / 2, Notch("plain", diameter), SectionForces(loading.moment(moment, calc)))
    prove_sections([middle], AXLE_STEEL.name, diameter, calc, cure=THICKER_AXLE, running=AXLE)
    return RingedAxle(name, diameter, grip)


def check_axle_bending(moment: float, diameter: float, calc: Calculation) -> None:
    stress = calc.step(round_bending, "axle_stress", M=moment, d=diameter)
    calc.check("axle", stress, "MPa", at_most=_BENDING, cure=THICKER_AXLE, id="axle")


def check_axle_thrust(thrust: float, diameter: float, spacers: Sequence[AxleSpacer], calc: Calculation) -> None:
    """It passes through the spacers onto a retaining ring."""
    min(spacers, key=lambda spacer: spacer.diameter**2 - spacer.bore**2).check_pressure(thrust, calc, THICKER_AXLE)
    ring = retaining_ring(diameter)
    label = Message("Axial load that {ring} and its groove take", ring=ring.name)
    most = calc.state(label, ring.capacity, "N", source=ring.row) / _RING_SAFETY
    calc.check("retaining rings", thrust, "N", at_most=most, cure=THICKER_AXLE, id="retaining_rings")
