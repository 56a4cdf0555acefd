"""The parts of a band brake, and the brake put together."""

from cmath import phase
from math import asin, pi

from geomgen.calc import Message, rounded_down, rounded_up
from geomgen.components.bolted_joints import Bolts
from geomgen.components.brakes import parts as hardware
from geomgen.components.brakes.drum import BrakeDrum
from geomgen.components.brakes.parts import DARK, PAINTED
from geomgen.components.keyed_hubs import Hub
from geomgen.components.pins import BRIGHT, HeadedPin, pivot_hole
from geomgen.components.rivets import rivet_part
from geomgen.elements.band_brake.layout import Band, BandLayout
from geomgen.parts import space
from geomgen.parts.anchors import Anchor
from geomgen.parts.assembly import Assembly, Body, Component, Composite, Projection
from geomgen.parts.geometry import Segment, arc, bounds, circle
from geomgen.parts.marks import AngularSize, CircleSize, LinearSize, Mark, Radius, diameter
from geomgen.parts.materials import material
from geomgen.parts.mounting import Mounting
from geomgen.parts.outlines import link_outline, polyline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.space import in_plan, standing
from geomgen.parts.turned import Turned
from geomgen.parts.views import centre_cross, curves

_FROM_ABOVE = space.looking(space.X, (0.0, 0.0, -1.0))
DRUM_MARGIN = 10.0  # by which the drum is wider than the band
_BAND = material("S355J2", (0.42, 0.45, 0.50))


def names(band: Band, layout: BandLayout | None) -> list[str]:
    found = ["drum", "band", "band-flat", "band-end", *(["lining"] if band.lining else [])]
    found += ["lever", "weight", "bracket", "foot", "pin", "pivot", "spacer"] if layout else []
    return [f"brake-{name}" for name in found]


def drum_width(band: Band) -> float:
    return band.width + DRUM_MARGIN


def centre_height(layout: BandLayout, weight: float) -> float:
    """Low enough that the weight can sink as the lining wears."""
    lowest = min(*(pin.imag - layout.boss for pin in layout.pins), layout.pivot.imag - max(weight / 2, layout.boss))
    return rounded_up(max(-lowest, layout.band.radius + layout.band.thickness) + layout.foot + 0.08 * layout.lever, 5)


def bracket_toe(layout: BandLayout, weight: float) -> complex:
    """A lower corner of a bracket, from the pivot."""
    drop = centre_height(layout, weight) - layout.foot + layout.pivot.imag
    return complex(rounded_up(layout.boss + 0.35 * drop), -drop)


def foot_reach(layout: BandLayout, weight: float) -> float:
    """From under the pivot to a pair of bolts."""
    return rounded_up(bracket_toe(layout, weight).real + 2 * layout.bolt.hole, 5)


def _ends(band: Band, layout: BandLayout | None) -> tuple[float, float]:
    return layout.ends if layout else (band.shortest_end, band.shortest_end)


def lever_plate(layout: BandLayout) -> Plate:
    """Its pivot is the origin."""
    joints = [0j, *(pin - layout.pivot for pin in layout.pins[layout.is_simple :]), complex(layout.lever)]
    holes = tuple(pivot_hole(joint, layout.band.pin) for joint in joints)
    return Plate(link_outline(*((joint, layout.boss) for joint in joints)), layout.plate, holes)


def _rivets_across(band: Band) -> list[float]:
    pitch = rounded_down(band.width / band.rivets_across)
    return [(index - (band.rivets_across - 1) / 2) * pitch for index in range(band.rivets_across)]


def _end_frame(band: Band, ends: tuple[float, float], side: int) -> space.Placement:
    """At an end's pin, with X along the band toward the drum and Y away from the drum."""
    pin = band.leaves(side) + band.heading(side) * ends[side]
    way = -band.heading(side)
    out = band.leaves(side)
    return space.looking((way.real, way.imag, 0), (out.real, out.imag, 0), (pin.real, pin.imag, 0))


def _rivet_places(band: Band, level: float) -> list[space.Placement]:
    return [space.at((x, level, z), space.Y) for x in band.rivet_rows for z in _rivets_across(band)]


def _band(band: Band, ends: tuple[float, float]) -> Part:
    half = band.thickness / 2
    first = (pi - band.wrap) / 2
    last = (pi + band.wrap) / 2
    outer = arc(0j, band.radius + half, first, last)
    inner = arc(0j, band.radius - half, last, first)
    left, right = (band.heading(side) * (ends[side] - band.eye - 1) for side in (0, 1))
    edge = (
        outer,
        *polyline(outer.end, outer.end + left, inner.start + left, inner.start),
        inner,
        *polyline(inner.end, inner.end + right, outer.start + right, outer.start),
    )
    drill = Plate(circle(0j, band.rivet), band.thickness)
    cuts = [
        Body(drill, _end_frame(band, ends, side).holding(at)) for side in (0, 1) for at in _rivet_places(band, -half)
    ]
    marks = (
        Radius(inner),
        AngularSize(0j, outer.start, outer.end),
        LinearSize(outer.end, outer.end + left, "aligned", reference=True),
        LinearSize(outer.start + right, outer.start, "aligned", reference=True),
    )
    body = Body(Plate(edge, band.width), in_plan(0j, -band.width / 2))
    shape = Composite((body,), tuple(cuts), (Projection(marks=marks),))
    blank = Message("brake-band-flat, {width:g} × {thickness:g}", width=band.width, thickness=band.thickness)
    notes = (
        Message("Roll from the blank {blank}, which has the rivet holes ⌀{rivet:g}.", blank=blank, rivet=band.rivet),
    )
    return Part("brake-band", "Band", shape, _BAND, notes=notes, roughness=None)


def _flat_band(band: Band, ends: tuple[float, float]) -> Part:
    first = ends[0] - band.eye - 1
    bent = first + band.wrap * band.radius
    length = round(bent + ends[1] - band.eye - 1, 1)
    rows = [row - band.eye - 1 for row in band.rivet_rows]
    holes = tuple(
        circle(complex(x, band.width / 2 + z), band.rivet)
        for x in (*rows, *(length - row for row in rows))
        for z in _rivets_across(band)
    )
    bends = [Segment(complex(x), complex(x, band.width)) for x in (first, bent)]
    marks = tuple(LinearSize(0j, bend.start, reference=True) for bend in bends)
    plate = Plate(
        rectangle(0j, complex(length, band.width)), band.thickness, holes, marks=marks, guides=curves(bends, "thin")
    )
    notes = (
        Message(
            "Developed length. Roll between the thin lines to an inner radius of {radius:g}.",
            radius=band.radius - band.thickness / 2,
        ),
    )
    return Part("brake-band-flat", "Band, flat pattern", plate, _BAND, notes=notes, roughness=12.5, flat=True)


def _band_end(band: Band) -> Part:
    """An eye on the band's own line, with a tongue that lies on the band's outside."""
    under = band.thickness / 2
    over = band.thickness / 2 + band.tongue
    half = band.width / 2
    eye = arc(0j, band.eye, asin(over / band.eye), 2 * pi + asin(under / band.eye))
    edge = (eye, *polyline(eye.end, complex(band.lap, under), complex(band.lap, over), eye.start))
    body = Body(Plate(edge, band.width, (pivot_hole(0j, band.pin),)), in_plan(0j, -half))
    cuts = tuple(Body(Plate(circle(0j, band.rivet), band.tongue), place) for place in _rivet_places(band, under))
    tip = complex(band.lap, under)
    across = _rivets_across(band)
    side = (
        CircleSize(0j, band.pin, fit="H9"),
        Radius(eye),
        LinearSize(0j, tip + 1j * band.tongue, "top"),
        LinearSize(0j, tip, "right"),
        LinearSize(tip, tip + 1j * band.tongue, "right"),
    )
    corner = complex(band.lap, -half)
    above: list[Mark] = [LinearSize(-1j * half, complex(row, across[0])) for row in band.rivet_rows]
    above += [LinearSize(corner, complex(band.rivet_rows[1], z), "right") for z in across]
    above += [LinearSize(corner, corner.conjugate(), "right")]
    above += [CircleSize(complex(band.rivet_rows[0], across[-1]), band.rivet, text=f"{2 * len(across)}× {{}}")]
    crosses = tuple(line for x in band.rivet_rows for z in across for line in centre_cross(complex(x, z), band.rivet))
    views = Projection(marks=side), Projection(_FROM_ABOVE, marks=tuple(above), guides=crosses, beside="bottom")
    return Part("brake-band-end", "Band end", Composite((body,), cuts, views), material("S355J2", (0.78, 0.62, 0.20)))


def _pins(layout: BandLayout) -> tuple[HeadedPin, HeadedPin]:
    """Through both levers; and the pivot, which is one pin if the band hangs on it and else one on each side."""
    pin = layout.band.pin
    outside = layout.bracket + layout.foot
    pivot = 2 * outside if layout.is_simple else outside - layout.span / 2
    return HeadedPin("brake-pin", pin, layout.span + 2 * layout.plate), HeadedPin("brake-pivot", pin, pivot)


def _fitted(pin: HeadedPin, *places: space.Placement) -> list[Component]:
    mounting = Mounting()
    pin.fit(mounting, *(Anchor(place, "brake-lever") for place in places))
    return mounting.components


def made_parts(
    band: Band, layout: BandLayout | None, hub: Hub, weight: float, lining: hardware.Lining
) -> dict[str, Part]:
    ends = _ends(band, layout)
    parts = [BrakeDrum(band.diameter, drum_width(band), hub).part, _band(band, ends), _flat_band(band, ends)]
    parts.append(_band_end(band))
    if band.lining:
        parts.append(hardware.lining_part(band.diameter / 2, band.lining, band.width, pi / 2, band.wrap, lining))
    if layout:
        foot = layout.foot
        boss = layout.boss
        toe = bracket_toe(layout, weight)
        touch = phase(toe) + pi / 2 - asin(boss / abs(toe))
        top = arc(0j, boss, touch, pi - touch)
        bracket = Plate((top, *polyline(top.end, -toe.conjugate(), toe, top.start)), foot, (pivot_hole(0j, band.pin),))
        hole = layout.bolt.hole
        reach = foot_reach(layout, weight)
        x = round(layout.pivot.real)
        width = rounded_up(2 * (layout.bracket + foot) + 2 * hole, 10)
        mass = rectangle(0.5j * band.pin, complex(layout.span, weight / 2), chamfer=1)
        gap = layout.bracket - layout.span / 2 - layout.plate
        spacer = rectangle(0.5j * (band.pin + 0.5), complex(gap, rounded_up(1.4 * band.pin) / 2))
        parts += [
            Part("brake-lever", "Lever", lever_plate(layout), PAINTED, roughness=12.5, flat=True),
            Part("brake-weight", "Weight", Turned(mass), material("EN-GJL-200", (0.62, 0.14, 0.12)), roughness=12.5),
            Part("brake-bracket", "Bracket", bracket, DARK, roughness=12.5, flat=True),
            hardware.foot_plate(x - reach - 2 * hole, x + reach + 2 * hole, width, foot, hole, (x - reach, x + reach)),
            *(pin.part for pin in _pins(layout)),
            Part("brake-spacer", "Spacer", Turned(spacer), BRIGHT),
        ]
    return {part.name: part for part in parts}


def assembly(
    name: str, band: Band, layout: BandLayout | None, hub: Hub, weight: float, made: dict[str, Part], torque: float
) -> Part:
    def put(key: str, *places: space.Placement) -> list[Component]:
        return [Component(made[f"brake-{key}"], place) for place in places]

    frames = [_end_frame(band, _ends(band, layout), side) for side in (0, 1)]
    rivet = rivet_part("brake-rivet", band.rivet, band.thickness + band.tongue)
    components = [*put("drum", space.HOME), *put("band", space.HOME), *put("band-end", *frames)]
    components += put("lining", in_plan(0j, -band.width / 2)) if band.lining else []
    seats = _rivet_places(band, -band.thickness / 2)
    components += [Component(rivet, frame.holding(seat)) for frame in frames for seat in seats]
    summit = 1j * (band.radius + band.thickness / 2)
    front: list[Mark] = [CircleSize(0j, band.diameter)]
    side: list[Mark] = [diameter(-hub.length / 2, hub.bore, fit="H7")]
    side.append(LinearSize(summit - band.width / 2, summit + band.width / 2, "top"))
    notes: list[str] = [
        Message(
            "Wrap {wrap:.4g}°. The drum turns clockwise, as seen in the main view, to lower the load.",
            wrap=band.wrap * 180 / pi,
        )
    ]
    if layout:
        pivot = layout.pivot
        inside = layout.span / 2
        foot = layout.foot
        ground = -centre_height(layout, weight)
        end = pivot + layout.lever
        outside = inside + layout.plate
        pin, axle = _pins(layout)
        stubs = [in_plan(pivot, inside), space.at((pivot.real, pivot.imag, -inside), (0, 0, -1))]
        components += [
            *put("lever", in_plan(pivot, inside), in_plan(pivot, -outside)),
            *put("weight", in_plan(end, -inside)),
            *put("bracket", in_plan(pivot, layout.bracket), in_plan(pivot, -layout.bracket - foot)),
            *put("spacer", in_plan(pivot, outside), in_plan(pivot, -layout.bracket)),
            *put("foot", standing(ground)),
            *_fitted(pin, *(in_plan(joint, -outside) for joint in (*layout.pins[layout.is_simple :], end))),
            *_fitted(axle, *([in_plan(pivot, -layout.bracket - foot)] if layout.is_simple else stubs)),
        ]
        plate = made["brake-foot"].shape
        assert isinstance(plate, Plate)
        first = plate.holes[0][0].centre
        last = plate.holes[-1][0].centre
        low = bounds(plate.outline)[0]
        corner = complex(low.real, ground)
        front += [
            LinearSize(corner, pivot, "left"),
            LinearSize(corner, 0j, "left"),
            LinearSize(corner, summit, "left"),
            LinearSize(complex(first.real, ground), complex(last.real, ground)),
            LinearSize(pivot, end),
            *([LinearSize(pivot, 0j, "top")] if abs(pivot.real) > 0.1 else []),
            CircleSize(end, band.pin, fit="H9/d9"),
        ]
        side.append(LinearSize(complex(first.imag, ground), complex(last.imag, ground)))
        notes.append(Message("Weld the brackets to the foot: fillets a{weld:g}, all round.", weld=layout.weld))
        notes.append(Bolts(layout.bolt, 4).foot_note)
    else:
        notes.append("Not a whole brake: the lever, pins, weight and anchors are not designed.")
    views = (
        Projection(marks=tuple(front)),
        Projection(space.looking(space.Z, space.Y), True, tuple(side), beside="right"),
    )
    data = (("Braking torque", f"{torque / 1e3:.4g} N·m"),)
    title = Message("Band brake ⌀{diameter:g}", diameter=band.diameter)
    return Part(name, title, Assembly(tuple(components), views), notes=tuple(notes), table=data, sheet="A2")
