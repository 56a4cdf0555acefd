"""A hoist's deck, and what is welded to it. Each of those has its y upward, and an anchor at its foot."""

from cmath import phase
from collections.abc import Callable
from functools import partial
from math import asin, pi

from geomgen.calc import rounded_down, rounded_up
from geomgen.machines.hoist.layout import Hoist
from geomgen.machines.hoist.layout.falls import drawn_spans
from geomgen.machines.hoist.layout.frame import FRAME_STEEL, HoistFrame, HungSheaves, Lug, Ribs, Stool
from geomgen.parts import space
from geomgen.parts.anchors import numbered
from geomgen.parts.geometry import Outline, arc, circle
from geomgen.parts.outlines import outline, polyline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate, cut_from_plate
from geomgen.parts.surfaces import Surface

_DOWN = (0.0, 0.0, -1.0)


def deck(hoist: Hoist, frame: HoistFrame) -> Part:
    """In the hoist's own plan, from its underside at z = 0."""
    shape = Plate(rectangle(*hoist.deck_corners(frame.ribs)), hoist.deck_thickness, (_window(hoist),))
    note = "Lay it on beams that run across the drum: under the pedestal, the gearbox, the brakes and the ribs' ends."
    return Part("deck", "Deck", shape, FRAME_STEEL, notes=(note,), roughness=25, anchors=_stations(hoist, frame))


def _window(hoist: Hoist) -> Outline:
    """For the ropes that come down from the drum."""
    drum = hoist.drum
    spans = drawn_spans(hoist)
    through = (
        top[1] + (foot[1] - top[1]) * (level - top[2]) / (foot[2] - top[2])
        for top, foot in (spans[0], spans[-1])[: drum.winding.ropes]
        for level in (hoist.deck, hoist.ceiling)
    )
    near = rounded_down(drum.pitch_diameter / 2 - hoist.beside_rope)
    far = rounded_up(max(through) + drum.keys.layers * hoist.beside_rope)
    return rectangle(complex(-drum.length / 2, near), complex(drum.length / 2, far))


def _stations(hoist: Hoist, frame: HoistFrame) -> dict[str, space.Placement]:
    """Where the foot of each part stands on the deck, or hangs from it."""

    def on_top(x: float, y: float, right: space.Vector = space.Y) -> space.Placement:
        return space.looking(right, space.Z, (x, y, hoist.deck_thickness))

    stations = {
        "pedestal": on_top(hoist.mount.line["bearing"].start, 0.0),
        "gearbox": on_top(hoist.mount.line["gearbox"].start, 0.0),
        "motor stool": on_top(hoist.motor_line["motor"].end - hoist.stool_setback, -hoist.motor_offset),
    }
    if hoist.brake_foot:
        low, high = hoist.brake_foot
        middle = (low + high).real / 2 - hoist.motor_offset
        stations |= numbered("brake stool", (on_top(x - high.imag, middle) for x in hoist.brake_places))
    if ribs := frame.ribs:
        stations |= numbered("rib", (on_top(ribs.span.start, y + ribs.thickness, space.X) for y in ribs.places))
    if hoist.upper:
        stations["upper"] = space.looking((0, -1, 0), _DOWN, (*hoist.upper_centre[:2], 0.0))
    if hoist.equaliser:
        stations["equaliser"] = space.looking(space.X, _DOWN, (*hoist.equaliser_centre[:2], 0.0))
    return stations


def lug(sized: Lug, name: str, title: str, fit: str) -> Part:
    assert sized.welds
    toe = complex(sized.toe, -sized.height)
    touch = phase(toe) + pi / 2 - asin(sized.radius / abs(toe))
    top = arc(0j, sized.radius, touch, pi - touch)
    bore = circle(0j, sized.hole, Surface("bore", fit=fit, roughness=1.6))
    shape = Plate((top, *polyline(top.end, -toe.conjugate(), toe, top.start)), sized.thickness, (bore,))
    note = sized.welds.note("Weld to the deck all round, with a fillet of a = {throat:g}.")
    return cut_from_plate(name, title, shape, FRAME_STEEL, notes=(note,), anchors={"foot": complex(0, -sized.height)})


def hanging_parts(hung: HungSheaves) -> dict[str, Callable[[], Part]]:
    """All but the sheaves' own."""
    hanger = f"{hung.name}-hanger"
    filler = f"{hung.name}-filler"
    makers: dict[str, Callable[[], Part]] = {
        hung.axle.name: lambda: hung.axle.part,
        hanger: partial(lug, hung.hanger, hanger, "Hanger", fit="H8"),
    }
    if hung.has_filler:
        makers[filler] = partial(hung.sheave.spacer.part, filler, hung.sheave.length)
    return makers


def stool(sized: Stool, name: str) -> Part:
    """With its top at y = 0, about x = 0."""
    wall = sized.wall
    half = sized.width / 2
    height = sized.height
    under = [(half - wall, -height), (half - wall, -wall), (wall - half, -wall), (wall - half, -height)]
    edge = outline((-half, 0), (half, 0), (half, -height), *([] if sized.is_solid else under), (-half, -height))
    notes = ("Weld to the deck all round. Drill the top to suit what stands on it.",)
    anchors = {"foot": complex(0, -height)}
    return Part(name, "Stool", Plate(edge, sized.length), FRAME_STEEL, notes=notes, roughness=12.5, anchors=anchors)


def rib(ribs: Ribs) -> Part:
    """From the origin, standing on y = 0."""
    shape = Plate(rectangle(0j, complex(ribs.span.length, ribs.height)), ribs.thickness)
    note = ribs.welds.note("Weld to the deck along both faces without a break, with a fillet of a = {throat:g}.")
    return cut_from_plate("deck-rib", "Rib of the deck", shape, FRAME_STEEL, notes=(note,))
