"""A sized sheave, with what sits on its axle."""

from dataclasses import dataclass
from functools import cached_property, partial
from math import cos, sin, tan

from geomgen.calc import rounded_down, rounded_up
from geomgen.components.bearings.part import bearing_part
from geomgen.components.hubs import chamfer_for
from geomgen.components.rings import Ring, ring_part, rings
from geomgen.elements.sheave.parts import sheave_part
from geomgen.parts import space
from geomgen.parts.assembly import Component
from geomgen.parts.geometry import cross
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Later, Part
from geomgen.parts.surfaces import Surface
from geomgen.parts.turned import Turned
from geomgen.standards.bearings import Bearing


@dataclass(frozen=True)
class SheaveRim:
    rope: float
    radius: float
    depth: float
    angle: float
    edge: float  # the land beside the groove

    @property
    def tangent(self) -> complex:
        """Where the groove's flank begins, from its bottom."""
        return self.radius * complex(cos(self.angle / 2), 1 - sin(self.angle / 2))

    @property
    def mouth(self) -> float:
        return 2 * (self.tangent.real + (self.depth - self.tangent.imag) * tan(self.angle / 2))

    @property
    def width(self) -> float:
        return rounded_up(self.mouth + 2 * self.edge)

    @property
    def floor(self) -> float:
        """The metal under the groove."""
        return rounded_up(max(0.7 * self.rope, self.edge + 1))

    @property
    def heel(self) -> float:
        """Half the rim's width where it meets the web."""
        return rounded_up(self.radius + 0.7 * self.edge)

    @property
    def lip(self) -> complex:
        """Where the rim's side turns parallel, from the groove's bottom."""
        return complex(self.width / 2, self.depth - rounded_up(0.8 * self.edge))

    @property
    def flank(self) -> float:
        """The metal beside the groove, where its flank begins."""
        heel = complex(self.heel, -self.floor)
        return cross(self.lip - heel, self.tangent - heel) / abs(self.lip - heel)

    @property
    def webs(self) -> list[float]:
        """The thicknesses that a web may have under it, from the usual one."""
        usual = rounded_up(max(5, 0.7 * self.rope))
        return [usual + more for more in range(max(1, round(2 * self.heel - 3 - usual)))]


@dataclass(frozen=True)
class Sheave:
    name: str
    rim: SheaveRim
    diameter: float
    axle: float
    bearing: Bearing | None  # a pair; without them, a bush
    length: float  # of the hub
    plate: float  # the thickness of the side plates that carry its axle
    material: str
    web: str
    load: float  # of its rope, at rest
    web_thickness: float = 0.0

    @property
    def root_diameter(self) -> float:
        return self.diameter - self.rim.rope

    @property
    def outer_diameter(self) -> float:
        return self.root_diameter + 2 * self.rim.depth

    @property
    def bore(self) -> float:
        return self.bearing.outer_diameter if self.bearing else self.axle + 2 * rounded_up(0.06 * self.axle + 2)

    @property
    def hub_diameter(self) -> float:
        return rounded_up(1.2 * self.bore + 10, 2)

    @property
    def least_diameter(self) -> float:
        """The pitch diameter that leaves a web between hub and rim."""
        return self.hub_diameter + 12 + 2 * self.rim.floor + self.rim.rope

    @property
    def web_room(self) -> float:
        return (self.root_diameter - self.hub_diameter) / 2 - self.rim.floor

    @property
    def has_holes(self) -> bool:
        return self.web != "solid" and self.web_room >= 30

    @property
    def under_rim(self) -> float:
        return self.root_diameter - 2 * self.rim.floor

    @property
    def web_fillet(self) -> float:
        return rounded_down(min(0.7 * (self.rim.heel - self.web_thickness / 2), self.web_room / 2.5, 8), 0.5)

    @property
    def hole_circle(self) -> float:
        return rounded_down((self.hub_diameter + self.under_rim) / 2)

    @property
    def hole(self) -> float:
        size = rounded_down(min(0.6 * (self.web_room - 2 * self.web_fillet), 0.32 * self.hole_circle))
        return size if self.has_holes else 0.0

    @property
    def gap(self) -> float:
        """Beside each sheave."""
        return rounded_up(3 + 0.03 * self.axle)

    @property
    def guard(self) -> float:
        return rounded_up(3 + self.diameter / 200)

    @property
    def pitch(self) -> float:
        return self.length + self.gap

    def positions(self, count: int) -> list[float]:
        return [(index - (count - 1) / 2) * self.pitch for index in range(count)]

    def room(self, count: int) -> float:
        return count * self.pitch + self.gap

    @property
    def ring(self) -> Ring | None:
        """Two stand between the bearings. Past their table, the hub has a shoulder there."""
        ring = rings(True).get(self.bore) if self.bearing else None
        return ring if ring and self.between >= 2 * ring.groove_width + 3 else None

    @property
    def between(self) -> float:
        return self.length - 2 * self.bearing.width if self.bearing else 0.0

    @cached_property
    def part(self) -> Part:
        return sheave_part(self)

    @property
    def spacer_diameter(self) -> float:
        """A spacer bears on an inner ring alone."""
        return rounded_up(max(self.bearing.shoulder, self.axle + 3) if self.bearing else self.bore - 1)

    @property
    def spacer_bore(self) -> float:
        return self.axle + 0.5

    @property
    def spacer_names(self) -> tuple[str, ...]:
        return (f"{self.name}-spacer", f"{self.name}-sleeve") if self.bearing else (f"{self.name}-spacer",)

    def spacer(self, name: str, length: float, chamfer: float = 0.0, diameter: float = 0.0) -> Part:
        """From z = 0, where its bore has the chamfer."""
        inner = self.spacer_bore / 2
        outer = (diameter or self.spacer_diameter) / 2
        profile = outline(Corner(0, inner, chamfer=chamfer), (length, inner), (length, outer), (0, outer))
        return Part(name, "Spacer", Turned(profile), material("S235JR"))

    def _inner_part(self) -> Part:
        if self.bearing:
            return self.spacer(f"{self.name}-sleeve", self.between)
        half = self.length / 2
        chamfer = min(1.0, chamfer_for(self.axle))
        profile = outline(
            Corner(-half, self.axle / 2, Surface("bore", fit="F8", roughness=0.8), chamfer=chamfer),
            Corner(half, self.axle / 2, chamfer=chamfer),
            Corner(half, self.bore / 2, Surface("seat", fit="r6", roughness=1.6)),
            (-half, self.bore / 2),
        )
        notes = ("Finish the bore after pressing in.",)
        return Part(f"{self.name}-bush", "Bush", Turned(profile), material("CuSn12-C"), notes=notes)

    def parts(self) -> list[Later]:
        spacer = f"{self.name}-spacer"
        return [
            Later(self.name, lambda: self.part),
            Later(f"{self.name}-{'sleeve' if self.bearing else 'bush'}", self._inner_part),
            Later(spacer, partial(self.spacer, spacer, self.gap)),
        ]

    def components(self, positions: list[float], axis: space.Placement, bare: float = 0.0) -> list[Component]:
        """Sheaves at these places along the Z of `axis`, with what is in them and a spacer on each side.

        No spacer has its middle within `bare` of z = 0.
        """
        inner = self._inner_part()
        half = self.between / 2
        unit = [(self.part, 0.0), (inner, -half)]
        if self.bearing:
            unit += [(bearing_part(self.bearing), z) for z in (-self.length / 2, half)]
        if self.ring:
            unit += [(ring_part(self.ring), z) for z in (-half, half - self.ring.thickness)]
        spacer = self.spacer(f"{self.name}-spacer", self.gap)
        gaps = {round(middle + z, 6) for middle in positions for z in (self.length / 2, -self.length / 2 - self.gap)}
        gaps = {z for z in gaps if abs(z + self.gap / 2) >= bare}
        placed = [(part, middle + z) for middle in positions for part, z in unit] + [(spacer, z) for z in sorted(gaps)]
        return [Component(part, axis.holding(space.at((0, 0, z)))) for part, z in placed]
