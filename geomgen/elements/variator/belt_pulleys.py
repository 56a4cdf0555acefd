"""A pulley of two cones for a wide V-belt."""

from dataclasses import dataclass, replace
from math import radians, tan

from geomgen.calc import Calculation, Message, formula, rounded_down, rounded_up
from geomgen.components.friction_wheels.contact import track
from geomgen.components.friction_wheels.parts import COLOURS, sliding_keyways, slope_mark
from geomgen.components.hubs import bore_surface
from geomgen.components.keyed_hubs import Hub
from geomgen.mechanics.body_strength import check_web
from geomgen.parts.marks import diameter
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Part
from geomgen.parts.turned import Turned

FLANK = radians(13)
GUIDE_FRICTION = 0.15  # of a greased hub on its shaft
GUIDE_RESERVE = 1.5
IRON = "EN-GJL-250"


@formula("l_min", "mm")
def guide_length(k: float, f: float, x: float) -> float:
    """Hub that the belt's one-sided thrust does not jam on its shaft"""
    return 2 * k * f * x


@dataclass(frozen=True)
class Pulley:
    least: float  # working radii
    greatest: float
    hub: Hub
    width: float  # the belt's, at its pitch line
    height: float
    metal: str = IRON
    root_share: float = 1.0  # of a cone's usual thickness at its hub

    @property
    def nose(self) -> float:
        """The radius of a cone's flat middle. The two cones all but meet there when the belt runs highest."""
        least = max(self.greatest - (self.width / 2 - 0.5) / tan(FLANK), self.hub.keyways[0].top + 2)
        return self.rim - rounded_down((self.rim - least) * tan(FLANK), 0.1) / tan(FLANK)

    @property
    def has_room(self) -> bool:
        return self.nose <= self.least - 0.75 * self.height

    @property
    def rim(self) -> float:
        return rounded_up(max(self.greatest + 0.25 * self.height + 2, self.hub.diameter / 2 + 5))

    @property
    def guide(self) -> float:
        return rounded_up(max(1.5 * self.hub.bore, guide_length(GUIDE_RESERVE, GUIDE_FRICTION, self.greatest)))

    @property
    def depth(self) -> float:
        return (self.rim - self.nose) * tan(FLANK)

    @property
    def back(self) -> float:
        """Where a cone's back lies at its rim, from its flat middle."""
        return rounded_up(self.depth + max(4.0, 0.3 * self.height))

    @property
    def face_at_hub(self) -> float:
        return max(0.0, (self.hub.diameter / 2 - self.nose) * tan(FLANK))

    @property
    def root(self) -> float:
        """Where its back meets the hub."""
        return rounded_up(self.root_share * max(0.6 * self.back, self.face_at_hub + self.height))

    def half_gap(self, radius: float) -> float:
        return self.width / 2 - (radius - self.nose) * tan(FLANK)


def proved_pulley(pulley: Pulley, torque: float, clamping: float, calc: Calculation) -> Pulley:
    """With cones that the belt, at its greatest radius and on half their circle, does not break off their hubs."""

    def checked(share: float, page: Calculation) -> Pulley:
        one = replace(pulley, root_share=share)
        check_web(
            one.metal,
            page,
            hub=one.hub.diameter,
            rim=2 * one.greatest,
            thickness=page.state("Thickness of a cone at its hub", one.root - one.face_at_hub, "mm", symbol="t"),
            torque=torque / 2,
            tilt=clamping * one.greatest,
            cure="use a narrower range",
        )
        return one

    return calc.choose((1.0, 1.2, 1.5, 2.0, 2.5, 3.0), checked)


def cone_part(name: str, pulley: Pulley, slides: bool) -> Part:
    """Its flat middle is at z = 0, and it faces -Z."""
    hub = pulley.hub
    depth = pulley.depth
    back = pulley.back
    root = pulley.root
    length = max(hub.length, back + 4, root + 4, pulley.guide * slides)
    profile = outline(
        Corner(0, hub.bore / 2, bore_surface("H8" if slides else "H7")),
        Corner(length, hub.bore / 2, chamfer=1),
        (length, hub.diameter / 2),
        (root, hub.diameter / 2),
        (back, pulley.rim),
        Corner(depth, pulley.rim, track(2 * pulley.rim)),
        (0, pulley.nose),
    )
    keyways = sliding_keyways(hub) if slides else hub.keyways
    nose = 1j * pulley.nose
    edge = complex(depth, pulley.rim)
    marks = (slope_mark(nose, edge, 1j, " ±15'"), diameter(0, 2 * pulley.nose, reference=True))
    word = "sliding" if slides else "fixed"
    metal = material(pulley.metal, (0.8, 0.66, 0.36) if slides else COLOURS[name])
    title = Message("{value} cone, {word}", value="Driving" if name == "driver" else "Driven", word=word)
    return Part(f"{name}-{word}", title, Turned(profile, hub_keyways=keyways, marks=marks), metal)
