"""A Gall sprocket as a part, with its chain laid over it."""

from cmath import phase, rect
from dataclasses import dataclass
from itertools import pairwise
from math import cos, pi, tau

from geomgen.calc import rounded_down, rounded_up
from geomgen.components.keyed_hubs import Hub
from geomgen.elements.chain_wheel.laid_chain import HANGING, WHEEL_COLOUR, wheel_assembly
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Component
from geomgen.parts.geometry import Outline, arc_about, backwards, circle, circles_meet, mapped, unit
from geomgen.parts.marks import Finish, LinearSize, Radius
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline, slot
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.surfaces import Surface, Tolerance
from geomgen.parts.turned import Teeth, Turned
from geomgen.parts.views import Detail
from geomgen.standards.load_chains import GallChain


@dataclass(frozen=True)
class GallWheel:
    """A gap lies at the angle 0."""

    chain: GallChain
    teeth: int
    diameter: float
    hub: Hub

    @property
    def has_room(self) -> bool:
        """The plates run beside the teeth, and must clear the hub."""
        return self.diameter * cos(pi / self.teeth) - self.chain.plate_height >= self.hub.diameter + 2

    @property
    def width(self) -> float:
        return rounded_down(0.9 * self.chain.inner_width - 1)

    @property
    def length(self) -> float:
        return self.width + rounded_up(max(0.0, self.hub.length - self.width), 2)

    @property
    def tip(self) -> float:
        return rounded_down(self.diameter / 2 + 0.6 * self.chain.pin, 0.5)

    @property
    def flank(self) -> Outline:
        """From the gap's bottom: the seat, then the arc about the next pin that this one follows as it leaves."""
        pin = complex(self.diameter / 2)
        neighbour = rect(self.diameter / 2, tau / self.teeth)
        seat = rounded_up(0.51 * self.chain.pin, 0.1)
        joint = pin + unit(neighbour - pin) * seat
        crossings = circles_meet(0j, self.tip, neighbour, self.chain.pitch - seat)
        assert crossings
        return arc_about(pin, pin - seat, joint), arc_about(neighbour, joint, crossings[1])

    def _wheel(self) -> Part:
        other = backwards(mapped(self.flank, turn=rect(1, tau / self.teeth), mirror=True))
        tooth = (*self.flank, arc_about(0j, self.flank[1].end, other[0].start), *other)
        seat, flank = mapped(self.flank, turn=1j)
        detail = Detail(0.5j * self.diameter, 0.7 * self.chain.pitch, (Radius(seat), Radius(flank), Finish(flank, 3.2)))
        left = (self.length - self.width) / 2
        # The teeth taper, to find their way between the plates.
        crest = Surface("tip", tolerances=(Tolerance("runout", 0.2, ("A",)),))
        lead = rounded_up(0.08 * self.width, 0.5)
        rim = Corner(left + self.width, self.tip, crest, chamfer=lead), Corner(left, self.tip, chamfer=lead)
        width = LinearSize(
            complex(left, self.diameter / 2), complex(left + self.width, self.diameter / 2), "top", fit="h13"
        )
        teeth = Teeth(self.teeth, tooth, self.diameter, root=Surface("root", fit="h11"), detail=detail)
        shape = Turned(self.hub.at_least(self.length).profile(rim), teeth, self.hub.keyways, marks=(width,))
        data = ("Chain", self.chain.name), ("Pitch", f"{self.chain.pitch:g}"), ("Teeth z", str(self.teeth))
        notes = ("Each flank's centre is that of the next gap's seat.", "Teeth hardened to 45-50 HRC.")
        return Part("wheel", "Gall sprocket", shape, material("C45", WHEEL_COLOUR), notes=notes, table=data, flat=True)

    def _chain(self) -> Part:
        chain = self.chain
        steel = material("Chain steel", (0.70, 0.68, 0.60))
        inner = chain.inner_width / 2
        end = chain.inner_width / 2 + (chain.plates + 0.5) * chain.plate_thickness
        right = [(end, 0.0), (end, chain.journal / 2), (inner, chain.journal / 2), (inner, chain.pin / 2)]
        pin = Part("pin", "Pin", Turned(outline(*right, *((-x, y) for x, y in right[::-1]))), steel, cut=False)
        eyes = tuple(circle(complex(x), chain.journal) for x in (0, chain.pitch))
        plate = Part(
            "plate",
            "Plate",
            Plate(slot(0j, complex(chain.pitch), chain.plate_height), chain.plate_thickness, eyes),
            steel,
        )
        pins = [rect(self.diameter / 2, tau * i / self.teeth) for i in range(self.teeth // 2 + 1)]
        first = -1j * chain.pitch
        last = 1j * unit(pins[-1]) * chain.pitch
        for _ in range(HANGING - 1):
            pins = [pins[0] + first, *pins, pins[-1] + last]
        middle = self.length / 2
        components = [Component(pin, space.at((at.real, at.imag, middle))) for at in pins]
        for index, (a, b) in enumerate(pairwise(pins)):
            for layer in range(index % 2, chain.plates, 2):
                out = inner + layer * chain.plate_thickness
                levels = middle + out, middle - out - chain.plate_thickness
                components += [Component(plate, space.at((a.real, a.imag, z), spin=phase(b - a))) for z in levels]
        return Part("chain", "Load chain", Assembly(tuple(components)), steel, f"DIN 8150 {chain.name}")

    def parts(self, pull: float) -> list[Part]:
        wheel = self._wheel()
        components = Component(wheel), Component(self._chain())
        return [
            wheel,
            wheel_assembly(
                "Gall sprocket and chain",
                components,
                self.diameter,
                (self.hub.bore, "H7"),
                self.length,
                self.length / 2,
                pull,
            ),
        ]
