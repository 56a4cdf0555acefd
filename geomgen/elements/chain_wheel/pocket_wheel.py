"""A pocket wheel as a part, with its chain."""

from cmath import rect
from dataclasses import dataclass
from math import pi, sqrt, tau

from geomgen.calc import Message, rounded_down, rounded_up
from geomgen.components.hubs import bore_surface
from geomgen.components.keyed_hubs import Hub
from geomgen.components.wheels import opening, wheel_profile
from geomgen.elements.chain_wheel.laid_chain import WHEEL_COLOUR, chain_part, slot_width, wheel_assembly
from geomgen.parts import space
from geomgen.parts.assembly import Body, Component, Composite, Projection
from geomgen.parts.geometry import Segment, circle
from geomgen.parts.marks import Control, CuttingPlane, Finish, LinearSize, Mark, Note, diameter
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, slot
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.surfaces import Tolerance
from geomgen.parts.turned import Turned
from geomgen.parts.views import curves
from geomgen.standards.load_chains import RoundChain


@dataclass(frozen=True)
class PocketWheel:
    chain: RoundChain
    pockets: int
    diameter: float
    floor: float  # of a pocket, from the axis
    hub: Hub

    @property
    def standing(self) -> float:
        """From the axis to the middle of a standing link."""
        return sqrt(self.diameter**2 - (self.chain.pitch - self.chain.bar) ** 2) / 2

    @property
    def groove(self) -> float:
        """The radius of the groove's bottom."""
        return rounded_down(self.standing - self.chain.width / 2 - 0.1 * self.chain.bar, 0.5)

    @property
    def has_room(self) -> bool:
        return 2 * self.groove >= opening(self.hub.bore, self.hub.key.standard) + max(6.0, 0.2 * self.hub.bore)

    @property
    def radius(self) -> float:
        return rounded_up(self.diameter / 2 + 0.4 * self.chain.bar, 0.5)

    @property
    def pocket(self) -> tuple[float, float]:
        """Its length and width."""
        spare = 0.2 * self.chain.bar
        return rounded_up(self.chain.pitch + 2 * self.chain.bar + spare, 0.1), rounded_up(self.chain.width + spare, 0.1)

    @property
    def width(self) -> float:
        return rounded_up(self.pocket[1] + 1.6 * self.chain.bar, 2)

    @property
    def length(self) -> float:
        return max(self.width, rounded_up(self.hub.length, 2))

    def _pocket_volume(self) -> float:
        """The metal that one pocket takes: both sides of the groove, from the floor to the rim."""
        (length, width) = self.pocket
        steps = 200
        volume = 0.0
        for x in ((i + 0.5) * length / 2 / steps for i in range(steps)):
            across = 2 * sqrt(width**2 / 4 - max(0.0, x - (length - width) / 2) ** 2)
            volume += max(0.0, across - slot_width(self.chain)) * max(0.0, sqrt(self.radius**2 - x**2) - self.floor)
        return volume * length / steps

    def _wheel(self) -> Part:
        middle = self.length / 2
        half = slot_width(self.chain) / 2
        side = self.width / 2
        hub = self.hub
        right = [(middle + side, self.radius), (middle + half, self.radius), (middle + half, self.groove)]
        rim = [Corner(x, y) for x, y in (*right, *((self.length - x, y) for x, y in right[::-1]))]
        hub_diameter = min(hub.diameter, rounded_down(2 * self.radius - 4))
        blank = Turned(wheel_profile(hub.bore, hub_diameter, self.length, rim, 0.0), hub_keyways=hub.keyways)
        (length, width) = self.pocket
        floor = rounded_down(self.floor, 0.01)
        ends = (length - width) / 2
        cutter = Plate(slot(-1j * ends, 1j * ends, width), self.radius + 1 - floor)
        rays = [rect(1, tau * i / self.pockets) for i in range(self.pockets)]
        cuts = tuple(
            Body(cutter, space.at((floor * ray.real, floor * ray.imag, middle), (ray.real, ray.imag, 0.0), space.Z))
            for ray in rays
        )
        in_air = self.pockets * (cutter.volume - self._pocket_volume())
        shape = Composite((Body(blank),), cuts, self._views(hub_diameter, floor), overlap=-in_air)
        data = ("Chain", self.chain.name), ("Pockets z", str(self.pockets)), ("Pitch diameter", f"{self.diameter:.2f}")
        notes = (
            "Pockets hardened to 45-50 HRC; round their edges.",
            "Keyway in line with a pocket" + (", and a second one at 120°." if self.hub.key.count > 1 else "."),
        )
        return Part("wheel", "Pocket wheel", shape, material("C45", WHEEL_COLOUR), notes=notes, table=data)

    def _views(self, hub_diameter: float, floor: float) -> tuple[Projection, ...]:
        middle = self.length / 2
        half = slot_width(self.chain) / 2
        (length, width) = self.pocket
        way = self.hub.keyways[0]

        def centred(size: float, y: float, side: str = "top") -> LinearSize:
            return LinearSize(complex(middle - size / 2, y), complex(middle + size / 2, y), side)  # type: ignore[arg-type]

        bore = Segment(complex(self.length, -way.bore / 2), -0.5j * way.bore)
        crest = Segment(complex(middle - self.width / 2, -self.radius), complex(middle - width / 2, -self.radius))
        axial: list[Mark] = [
            centred(2 * half, floor), centred(width, self.radius), centred(self.width, -self.radius, "bottom"),
            diameter(middle - self.width / 2, 2 * self.radius), diameter(middle + half, 2 * self.groove, "right"),
            diameter(0, way.bore, fit="H7", datum="A"), Finish(bore, bore_surface().roughness or 1.6),
            Control(crest, (Tolerance("runout", 0.2, ("A",)),)),
            CuttingPlane(complex(self.level, self.radius), complex(self.level, -self.radius), -1, "B"),
        ]  # fmt: skip
        if self.length > self.width:
            axial += [centred(self.length, -hub_diameter / 2, "bottom"), diameter(self.length, hub_diameter, "right")]
        top = complex(way.width / 2, way.top)
        across = (
            LinearSize(-top.conjugate(), top, "top", fit=way.fit, tolerances=way.tolerances),
            LinearSize(top, -0.5j * way.bore, "right", deviations=(way.depth_tolerance, 0.0)),
            LinearSize(1j * floor, 0j, "left", text=f"{self.pockets}× {{}}", deviations=(0.0, -0.2)),
            Note(
                complex(0.2 * length, floor),
                Message(
                    "{pockets} pockets equally spaced, {length:g} long, ends round", pockets=self.pockets, length=length
                ),
            ),
        )
        plane = space.looking((0.0, -1.0, 0.0), space.X, (0.0, 0.0, self.level))
        return (
            Projection(space.looking(space.Z, space.X), True, tuple(axial)),
            Projection(plane, True, across, curves(circle(0j, self.diameter), "centre"), title="B-B", beside="left"),
        )

    @property
    def level(self) -> float:
        """Just beside the groove, where a section shows the teeth between the pockets."""
        return self.length / 2 + slot_width(self.chain) / 2 + 0.1

    def parts(self, pull: float) -> list[Part]:
        lying = self.floor + self.chain.bar / 2
        seats = [
            (pi - pi * i / self.pockets, self.standing if i % 2 else lying, i % 2 * pi / 2)
            for i in range(self.pockets + 1)
        ]
        wheel = self._wheel()
        chain = chain_part(self.chain, seats, self.length / 2)
        components = Component(wheel, space.at(spin=pi)), Component(chain)
        return [
            wheel,
            wheel_assembly(
                "Pocket wheel and chain",
                components,
                self.diameter,
                (self.hub.bore, "H7"),
                self.length,
                self.level,
                pull,
            ),
        ]
