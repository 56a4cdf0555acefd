"""A drum's solid and its sheets."""

from __future__ import annotations

from math import pi, sqrt
from typing import TYPE_CHECKING

from geomgen.calc import Message, rounded_down, rounded_up
from geomgen.components.hubs import bore_surface, chamfer_for
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Projection
from geomgen.parts.geometry import Outline, mapped
from geomgen.parts.grooved import Grooved
from geomgen.parts.marks import Finish, LinearSize, Mark, Note, Radius, diameter
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Part, Shape
from geomgen.parts.surfaces import Surface, Tolerance
from geomgen.parts.turned import CrossHole, HoleCircle, Turned
from geomgen.parts.views import Detail

if TYPE_CHECKING:
    from geomgen.elements.drum.layout import Drum

_COLOUR = (0.30, 0.43, 0.56)
_AXIAL = space.looking(space.Z, space.X)


def _profile(drum: Drum) -> Outline:
    length = drum.length
    disc = drum.disc
    hub = drum.hub
    bore = hub.bore / 2
    boss = hub.diameter / 2
    inner = drum.inner_diameter / 2
    outer = drum.winding.outer_diameter / 2
    flange = drum.flange_diameter / 2
    chamfer = min(chamfer_for(hub.bore), hub.key.size.hub_depth / 2)
    runout = Tolerance("runout", rounded_up(outer / 1500, 0.05), ("A-B",))
    barrel = Surface("barrel", tolerances=(runout,))
    if drum.has_inner_hubs:
        inside = [Corner(hub.length, bore), Corner(hub.length, boss), Corner(disc, boss, fillet=3)]
        inside.append(Corner(disc, inner, fillet=3))
    else:
        inside = [Corner(drum.solid_end, bore), Corner(drum.solid_end, inner)]
    far = [Corner(length - c.x, c.y, fillet=c.fillet) for c in reversed(inside)]
    far[-1] = Corner(far[-1].x, bore, Surface("far bore", fit="H7", roughness=1.6, datum="B"))
    rim = [Corner(length, outer, barrel), Corner(0, outer)]
    if drum.keys.flanges:
        rim = [Corner(length, flange, chamfer=1), Corner(length - disc, flange, chamfer=1)]
        rim += [Corner(length - disc, outer, barrel), Corner(disc, outer)]
        rim += [Corner(disc, flange, chamfer=1), Corner(0, flange, chamfer=1)]
    ends = Corner(0, bore, bore_surface(), chamfer=chamfer), Corner(length, bore, chamfer=chamfer)
    return outline(ends[0], *inside, *far, ends[1], *rim)


def drum_part(drum: Drum) -> Part:
    winding = drum.winding
    screw = drum.clamp.screw
    data = [("Chain bar ⌀" if winding.type == "chain" else "Rope ⌀", f"{winding.rope:g}")]
    welded = "Weld shell, discs and hubs with full penetration, then stress-relieve."
    notes = ["Cast, with the core holes shown." if drum.is_cast else welded]
    notes += ["Machine both bores and the barrel in one setting."]
    holes: tuple[HoleCircle, ...] = ()
    room = (drum.inner_diameter - drum.hub.diameter) / 2
    shape: Shape
    if winding.type == "plain":
        passage = rounded_up(1.4 * winding.rope)
        holes = (drum.face_screws, HoleCircle(1, passage, winding.outer_diameter + passage + 2, 0, (0.0, drum.disc)))
        shape = Turned(_profile(drum), hub_keyways=drum.hub.keyways, holes=holes)
        data += [("Layers", str(drum.keys.layers)), ("Turns in a layer", f"{winding.turns:g}")]
        notes += [Message("The rope leaves through ⌀{passage:g}: round its edges.", passage=passage)]
    else:
        if room >= 50 and drum.has_inner_hubs:
            holes = (HoleCircle(4, rounded_down(0.5 * room, 5), rounded_down(drum.hub.diameter + room), pi / 4),)
        through = sqrt(drum.inner_diameter**2 - min(screw.diameter, drum.inner_diameter) ** 2) / 2 - 0.5
        tapped = tuple(CrossHole(z, screw.diameter, through, angle, screw.tapped) for angle, z, _ in drum.screws)
        blank = Turned(_profile(drum), None, drum.hub.keyways, holes=holes, cross_holes=tapped, marks=_marks(drum))
        shape = Grooved(blank, drum.grooves, winding.diameter / 2, (_groove_detail(drum),))
        hands = " and ".join("right" if groove.lead > 0 else "left" for groove in drum.grooves)
        data += [("Hand", hands), ("Turns of each groove", f"{winding.turns:g}"), ("Pitch", f"{winding.pitch:g}")]
        data += [("Groove", "after DIN 15061")] if winding.type == "grooved" else []
        notes += ["Each groove begins 90° before the middle clamp hole. Round the crests R0.5; the tool may run out."]
        if winding.type == "grooved":
            notes += [
                Message(
                    "Clamp holes 45° apart along the helix, {reach:g} from the groove's middle.", reach=drum.clamp.reach
                )
            ]
    if drum.is_cast and not (holes and winding.type != "plain"):
        notes[0] = "Cast; the core is cleared through the bores."
    steel = material(drum.keys.material, _COLOUR)
    return Part("drum", "Drum", shape, steel, notes=tuple(notes), table=tuple(data), roughness=12.5, sheet="A3")


def _marks(drum: Drum) -> tuple[Mark, ...]:
    outer = drum.winding.outer_diameter / 2
    marks: list[Mark] = [diameter(drum.grooves[0].start, drum.pitch_diameter, reference=True)]
    count = len(drum.screws) // drum.ropes
    for groove, (_, hole, way) in zip(drum.grooves, drum.screws[count // 2 :: count], strict=True):
        end = complex(0 if way > 0 else drum.length, drum.flange_diameter / 2)
        crossings = groove.crossings(0)
        first = complex(crossings[0], outer)
        last = complex(crossings[-1], outer)
        hand = "right" if way > 0 else "left"
        marks += [
            LinearSize(end, complex(hole, outer), "top"),
            LinearSize(end, first, "top"),
            LinearSize(first, last, "top", text=f"{{}} {hand}-hand", reference=True),
            Note(complex(hole, outer - drum.wall / 2), f"{count}× " * (count > 1) + drum.clamp.screw.name),
        ]
    return tuple(marks)


def _groove_detail(drum: Drum) -> Detail:
    winding = drum.winding
    groove = drum.grooves[0]
    places = sorted(groove.crossings(0))
    left, right = places[(len(places) - 1) // 2 :][:2]
    notch, other = (mapped(winding.section, complex(place)) for place in (left, right))
    root = winding.root_diameter / 2
    outer = winding.outer_diameter / 2
    floor = other[len(other) // 2]
    form: Mark = Radius(notch[0]) if winding.type == "grooved" else LinearSize(notch[0].start, notch[-1].end, "top")
    marks = (
        form,
        LinearSize(complex(left, root), complex(right, root), "top"),
        LinearSize(complex(right, root), other[-1].end, "right"),
        Finish(floor.reversed(), 3.2),
    )
    return Detail(complex((left + right) / 2, (root + outer) / 2), 1.25 * winding.pitch, marks)


def drum_assembly(drum: Drum) -> Part:
    flange = drum.flange_diameter / 2
    marks = (
        LinearSize(complex(0, -flange), complex(drum.length, -flange)),
        diameter(drum.length, 2 * flange, "right"),
        diameter(0, drum.bore, fit="H7"),
    )
    screws = drum.screws[1:2] if drum.keys.type == "grooved" else []
    details = tuple(Detail(complex(z, drum.winding.outer_diameter / 2), 3 * drum.clamp.reach) for _, z, _ in screws)
    views = [Projection(_AXIAL, True, marks, details=details)]
    if drum.keys.type == "plain":
        views.append(Projection(space.looking(space.Y, space.X), beside="right"))
    notes = (
        Message(
            "Keep {dead_turns:g} turns on the drum with the hook at its lowest. Retighten the clamps.",
            dead_turns=drum.keys.dead_turns,
        ),
    )
    return Part(
        "assembly", "Drum with clamps", Assembly(tuple(drum.components()), tuple(views)), notes=notes, sheet="A3"
    )
