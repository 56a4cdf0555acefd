"""A sized shoe brake, with its parts and its assembly."""

from dataclasses import dataclass
from functools import cached_property, partial

from geomgen.components.brakes.drum import BrakeDrum
from geomgen.components.brakes.parts import Lining, lining_part
from geomgen.elements.shoe_brake.checks import Fastenings
from geomgen.elements.shoe_brake.layout import Linkage
from geomgen.elements.shoe_brake.parts import plates, rods
from geomgen.elements.shoe_brake.parts.assembly import brake_assembly
from geomgen.parts.part import Later, Part, later


@dataclass(frozen=True)
class ShoeBrake:
    linkage: Linkage
    drum: BrakeDrum
    lining: Lining
    fastenings: Fastenings
    torque: float  # at the least friction
    greatest_torque: float

    @property
    def centre_height(self) -> float:
        return self.linkage.centre_height

    @property
    def half_width(self) -> float:
        """Along the shaft, without the foot."""
        return max(self.linkage.thruster.number("width"), self.drum.width) / 2

    @cached_property
    def parts(self) -> dict[str, Later]:
        link = self.linkage
        shoes = link.shoes
        lining = partial(lining_part, shoes.diameter / 2, shoes.lining, shoes.width, 0.0, shoes.angle, self.lining)
        return later(
            {
                "brake-drum": lambda: self.drum.part,
                "brake-shoe": partial(plates.shoe, shoes),
                "brake-lining": lining,
                "brake-lever": partial(plates.lever, link),
                "brake-crank": partial(plates.crank, link),
                "brake-frame": partial(plates.frame, link),
                "brake-foot": partial(plates.foot, link),
                "brake-bridge": partial(plates.bridge, link),
                "brake-pin": lambda: self.fastenings.pin.part,
                "brake-link-pin": lambda: self.fastenings.link_pin.part,
                "brake-fork": partial(rods.fork, link),
                "brake-eye": partial(rods.eye, shoes),
                "brake-tie-rod": partial(rods.tie_rod, link),
                "brake-spring-rod": partial(rods.spring_rod, link),
                "brake-spring-seat": partial(rods.spring_seat, link),
            }
        )

    def assembly(self, name: str = "assembly") -> Part:
        made = {name.removeprefix("brake-"): part.make() for name, part in self.parts.items()}
        return brake_assembly(name, self.linkage, self.drum, self.fastenings, made, self.torque)
