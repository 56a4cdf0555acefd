"""A plain chain sheave as a part, with its bush and chain."""

from dataclasses import dataclass, replace
from math import asin, hypot, pi, sqrt

from geomgen.calc import rounded_down, rounded_up
from geomgen.components.wheels import HUB_DIAMETER, wheel_profile
from geomgen.elements.chain_wheel.laid_chain import WHEEL_COLOUR, chain_part, slot_width, wheel_assembly
from geomgen.parts.assembly import Component
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Part
from geomgen.parts.surfaces import Surface, Tolerance
from geomgen.parts.turned import Turned
from geomgen.standards.load_chains import RoundChain

IRON = "EN-GJL-250"


@dataclass(frozen=True)
class ChainSheave:
    """With a slot, its links lie flat and stand in turn. In a plain groove they lie crosswise, at 45°."""

    chain: RoundChain
    diameter: float
    slotted: bool
    axle: float

    @property
    def bush(self) -> float:
        return self.axle + 2 * rounded_up(max(2.0, 0.08 * self.axle))

    @property
    def width(self) -> float:
        return rounded_up(self.chain.width + (2.4 if self.slotted else 2) * self.chain.bar + self.slotted, 2)

    @property
    def length(self) -> float:
        return max(self.width, rounded_up(1.5 * self.axle, 2))

    @property
    def floor(self) -> float:
        bar = self.chain.bar
        return rounded_down(
            self.diameter / 2 - bar / 2 - (0 if self.slotted else (self.chain.width - bar) / sqrt(8)), 0.25
        )

    @property
    def bottom(self) -> float:
        return (
            rounded_down(self.diameter / 2 - self.chain.width / 2 - 0.2 * self.chain.bar, 0.5)
            if self.slotted
            else self.floor
        )

    @property
    def under_rim(self) -> float:
        return rounded_down(2 * self.bottom - 2 * max(6.0, self.chain.bar), 2)

    @property
    def has_room(self) -> bool:
        return 2 * self.bottom >= HUB_DIAMETER(self.bush) + 2 and self.diameter >= 12 * self.chain.bar

    def _wheel(self) -> Part:
        chain = self.chain
        middle = self.length / 2
        groove = rounded_up(chain.width + 5 * self.slotted) / 2
        top = rounded_up(self.floor + chain.width * (0.5 if self.slotted else 1), 0.5)
        right = [(self.width / 2, top), (groove, top), (groove, self.floor)]
        right += [(slot_width(chain) / 2, self.floor), (slot_width(chain) / 2, self.bottom)] if self.slotted else []
        rim = [Corner(middle + x, y) for x, y in (*right, *((-x, y) for x, y in right[::-1]))]
        seat = Surface("groove", roughness=3.2, tolerances=(Tolerance("runout", 0.2, ("A",)),))
        rim[2] = replace(rim[2], surface=seat)
        profile = wheel_profile(self.bush, HUB_DIAMETER(self.bush), self.length, rim, self.under_rim)
        data = ("Chain", chain.name), ("Diameter at the chain's axis", f"{self.diameter:g}")
        return Part("wheel", "Chain sheave", Turned(profile), material(IRON, WHEEL_COLOUR), table=data)

    def parts(self, pull: float) -> list[Part]:
        chain = self.chain
        radius = self.diameter / 2
        if self.slotted:
            joints = hypot(radius, (chain.pitch + chain.bar) / 2)
            step = asin((chain.pitch + chain.bar) / 2 / joints) + asin((chain.pitch - chain.bar) / 2 / joints)
            lies = (radius, 0.0), (sqrt(joints**2 - (chain.pitch - chain.bar) ** 2 / 4), pi / 2)
        else:
            # Crossed links that bend at their joint draw a little closer.
            half = (chain.pitch - 0.08 * chain.bar) / 2
            step = 2 * asin(half / hypot(radius, half))
            lies = ((radius, pi / 4), (radius, -pi / 4))
        count = round(pi / 2 / step)
        seats = [(pi / 2 - i * step, *lies[i % 2]) for i in range(-count, count + 1)]
        inside = Surface("bore", fit="F8", roughness=1.6)
        outside = Surface("seat", fit="s6", roughness=1.6)
        section = outline(
            Corner(0, self.axle / 2, inside),
            (self.length, self.axle / 2),
            Corner(self.length, self.bush / 2, outside, chamfer=0.5),
            (0, self.bush / 2),
        )
        note = "Finish the bore after pressing in, and cut a grease groove 3 wide and 1 deep along it."
        bush = Part("bush", "Bush", Turned(section), material("CuSn12"), notes=(note,))
        wheel = self._wheel()
        components = Component(wheel), Component(bush), Component(chain_part(chain, seats, self.length / 2))
        return [
            wheel,
            bush,
            wheel_assembly(
                "Chain sheave and chain",
                components,
                self.diameter,
                (self.axle, "F8"),
                self.length,
                self.length / 2 + 0.55 * chain.bar,
                pull,
            ),
        ]
