"""A sized band brake, with its parts and its assembly."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from math import degrees, pi

from geomgen.calc import Message
from geomgen.components.brakes.brake import DrumBrake
from geomgen.components.brakes.parts import FROM_THE_LEFT, lining_part
from geomgen.components.rivets import rivet_part
from geomgen.elements.band_brake.checks import BandFastenings, BandForces
from geomgen.elements.band_brake.layout import Band, BandLayout
from geomgen.elements.band_brake.parts import lever
from geomgen.elements.band_brake.parts.band import band_end, flat_band, rolled_band
from geomgen.parts.anchors import between
from geomgen.parts.assembly import Projection
from geomgen.parts.marks import CircleSize, LinearSize, Mark
from geomgen.parts.mounting import Mounting
from geomgen.parts.part import Later, Part, later, make_all
from geomgen.parts.stacks import Span

_LISTED = ("drum", "band", "band-end", "lining", "lever", "weight", "bracket", "spacer", "foot")


@dataclass(frozen=True)
class BandBrake(DrumBrake):
    band: Band
    forces: BandForces
    layout: BandLayout | None  # this and the fastenings are missing where no lever fits
    fastenings: BandFastenings | None
    lever_cure: str = "use a wrap of 210° to 300°"  # what to change then

    @property
    def centre_height(self) -> float:
        return self.layout.centre_height if self.layout else self.drum.diameter

    @property
    def half_width(self) -> float:
        return self.layout.half_width if self.layout else self.drum.width / 2

    @cached_property
    def parts(self) -> dict[str, Later]:
        band = self.band
        layout = self.layout
        fastenings = self.fastenings
        ends = layout.ends if layout else (band.shortest_end, band.shortest_end)
        makers: dict[str, Callable[[], Part]] = {
            "brake-drum": lambda: self.drum.part,
            "brake-band": partial(rolled_band, band, ends),
            "brake-band-flat": partial(flat_band, band, ends),
            "brake-band-end": partial(band_end, band),
        }
        if band.lining:
            sizes = band.diameter / 2, band.lining, band.width, pi / 2, band.wrap
            makers["brake-lining"] = partial(lining_part, *sizes, self.lining)
        if layout and fastenings:
            makers |= {
                "brake-lever": partial(lever.lever, layout),
                "brake-weight": partial(lever.weight, layout),
                "brake-bracket": partial(lever.bracket, layout),
                "brake-foot": partial(lever.foot, layout),
                "brake-pin": lambda: fastenings.pin.part,
                "brake-pivot": lambda: fastenings.pivot.part,
                "brake-spacer": partial(lever.spacer, layout),
            }
        return later(makers)

    def assembly(self, name: str = "assembly") -> Part:
        band = self.band
        made = make_all(self.parts, prefix="brake-")
        brake = Mounting()
        self._fit_band(brake, made)

        summit = band.radius + band.thickness / 2
        front: list[Mark] = [CircleSize(0j, band.diameter)]
        side = [self.drum.hub.mark(-self.drum.hub.length / 2), Span.about(0, band.width).mark(summit, "top")]
        note = "Wrap {wrap:.4g}°. The drum turns clockwise, as seen in the main view, to lower the load."
        notes: list[str] = [Message(note, wrap=degrees(band.wrap))]
        bolts = []
        if self.layout and self.fastenings:
            foot = lever.fit_lever(brake, self.layout, self.fastenings, made)
            bolts = foot.each("bolt")
            pivot = self.layout.pivot
            weight = pivot + self.layout.lever
            front += [
                *(LinearSize(foot["first corner"].seen(), level, "left") for level in (pivot, 0j, 1j * summit)),
                between(bolts[0], bolts[-1]),
                LinearSize(pivot, weight),
                *([LinearSize(pivot, 0j, "top")] if abs(pivot.real) > 0.1 else []),
                self.fastenings.pin.mark(weight),
            ]
            side.append(between(bolts[-1], bolts[0], plane=FROM_THE_LEFT))
            notes.append(self.fastenings.welds.note("Weld the brackets to the foot: fillets a{throat:g}, all round."))
            notes.append(self.fastenings.bolts.foot_note)
        else:
            notes.append("Not a whole brake: the lever, pins, weight and anchors are not designed.")
        views = Projection(marks=tuple(front)), Projection(FROM_THE_LEFT, cut=True, marks=tuple(side), beside="right")
        shape = brake.assembly(*views, order=(f"brake-{key}" for key in _LISTED))
        return self.as_part(name, Message("Band brake ⌀{diameter:g}", diameter=band.diameter), shape, notes, bolts)

    def _fit_band(self, brake: Mounting, made: dict[str, Part]) -> None:
        band = brake.join(made["band"], brake.base(made["drum"])["origin"], "wrapped")
        if self.band.lining:
            brake.join(made["lining"], band["origin"], "bond", own="middle")
        rivet = rivet_part("brake-rivet", self.band.rivet, self.band.thickness + self.band.tongue)
        for pin in band.each("pin"):
            for hole in brake.join(made["band-end"], pin, "rivets").each("rivet"):
                brake.join(rivet, hole, "fit")
