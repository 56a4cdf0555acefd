"""Friction wheels as parts: cylinders and cones, bare or lined."""

from dataclasses import dataclass, replace
from math import cos, sin

from geomgen.calc import Message, rounded_down, rounded_up
from geomgen.components.friction_wheels.contact import Contact, track
from geomgen.components.keyed_hubs import Hub
from geomgen.components.wheels import web_thickness
from geomgen.parts.geometry import Point, cross
from geomgen.parts.marks import AngularSize, Mark, diameter
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Part
from geomgen.parts.surfaces import Surface
from geomgen.parts.turned import HubKeyway, Turned

COLOURS = {"driver": (0.33, 0.47, 0.62), "driven": (0.55, 0.58, 0.62)}


@dataclass(frozen=True)
class FrictionWheel:
    """About Z, with the hub from z = 0. A cone narrows toward +Z."""

    diameter: float  # at the large end
    contact: float  # the track's length along its slope
    angle: float  # half the cone's; 0 for a cylinder
    hub: Hub
    lining: float = 0.0
    rim_share: float = 1.0  # of the usual thickness
    back_share: float = 1.0
    is_solid: bool = False

    @property
    def width(self) -> float:
        return round(self.contact * cos(self.angle), 9)

    @property
    def small_diameter(self) -> float:
        return self.diameter - 2 * self.contact * sin(self.angle)

    @property
    def under_lining(self) -> float:
        """The lining's thickness along a radius."""
        return rounded_up(self.lining / cos(self.angle), 0.5)

    @property
    def has_room(self) -> bool:
        return self.small_diameter - 2 * self.under_lining >= self.hub.diameter + 2

    @property
    def back(self) -> float:
        """The plain rim behind a cone's track, so that a flat cone has no knife edge."""
        return rounded_up(self.back_share * max(3.0, 0.35 * self.contact * sin(self.angle))) if self.angle else 0.0

    @property
    def length(self) -> float:
        return max(self.hub.length, rounded_up(self.width + self.back))

    @property
    def start(self) -> float:
        """Where the track's large end lies."""
        return self.length - self.width if self.angle else (self.length - self.width) / 2

    @property
    def rim_start(self) -> float:
        if not self.back:
            return self.start
        return rounded_down(self.start - self.back, 0.5) if self.start > self.back else 0.0

    @property
    def rim_width(self) -> float:
        return self.start + self.width - self.rim_start

    @property
    def under_rim(self) -> float:
        """The diameter at which the web ends; 0 for a solid wheel."""
        if self.is_solid or self.length - self.rim_start < 16:
            return 0.0
        small = self.small_diameter / 2 - self.under_lining
        return rounded_down(2 * small - 2 * self.rim_share * max(6.0, 0.2 * self.contact, 0.04 * small), 2)

    @property
    def rim(self) -> float:
        """Its least thickness, under the lining."""
        return (self.small_diameter - self.under_rim) / 2 - self.under_lining

    @property
    def web(self) -> float:
        return web_thickness(self.hub.diameter, self.length, self.rim_width, self.under_rim)

    @property
    def is_dished(self) -> bool:
        return self.web < min(self.rim_width, self.length)


def slope_mark(vertex: Point, end: Point, base: Point, tolerance: str = " ±5'") -> AngularSize:
    """A cone's angle to the direction `base`. Mating cones bear on one edge if it is left to their diameters."""
    rays = vertex + base * abs(end - vertex), end
    return AngularSize(vertex, *(rays if cross(base, end - vertex) > 0 else rays[::-1]), text="{}" + tolerance)


def cone_marks(large: Point, small: Point, tolerance: str = " ±5'") -> tuple[Mark, ...]:
    """An outer cone by its angle and its large end, as it is turned."""
    if abs(large.imag - small.imag) < 1e-9:
        return ()
    way = 1 if small.real > large.real else -1
    follows = diameter(small.real, 2 * small.imag, "right" if way > 0 else "left", reference=True)
    return slope_mark(large, small, way, tolerance), follows


def sliding_keyways(hub: Hub) -> tuple[HubKeyway, ...]:
    return tuple(replace(way, fit="D10") for way in hub.keyways)


def wheel_parts(name: str, title: str, wheel: FrictionWheel, contact: Contact, slides: bool = False) -> list[Part]:
    """The wheel, and its lining if it has one. Both lie in the same axes."""
    first = wheel.start
    last = wheel.start + wheel.width
    large, small = (size / 2 - wheel.under_lining for size in (wheel.diameter, wheel.small_diameter))
    face = Surface("lining seat") if wheel.lining else track(wheel.diameter)
    rim = [Corner(last, small, face), Corner(first, large)]
    if wheel.back:
        rim.append(Corner(wheel.rim_start, large))
    profile = wheel.hub.at_least(wheel.length).profile(rim, wheel.under_rim)
    ends = complex(first, large), complex(last, small)
    marks = cone_marks(*ends, "") if wheel.lining else cone_marks(*ends)
    shape = Turned(profile, hub_keyways=sliding_keyways(wheel.hub) if slides else wheel.hub.keyways, marks=marks)
    metal = contact.body_material(COLOURS.get(name, COLOURS["driver"]))
    body = Part(name, title, shape, metal, notes=() if wheel.lining else contact.notes)
    if not wheel.lining:
        return [body]
    outside = Corner(last, wheel.small_diameter / 2, Surface("track")), Corner(first, wheel.diameter / 2)
    marks = cone_marks(outside[1].at, outside[0].at)
    marks += (diameter(last, 2 * small, "right", reference=True),) if wheel.angle else ()
    ring = Turned(outline((first, large), (last, small), *outside), marks=marks)
    note = Message("Bond to the {title}, then finish the track true to its bore.", title=title.lower())
    return [body, Part("lining", "Lining", ring, contact.lining_material, notes=(note,))]
