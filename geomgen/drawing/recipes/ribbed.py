"""Ribbed wheels: the blank's own sheet, with the ribs drawn in. A section leaves a rib unhatched."""

from cmath import rect
from dataclasses import replace
from math import sqrt, tau

from geomgen.drawing.pieces import PARALLEL, Piece, flat
from geomgen.drawing.recipes import Drawing, turned
from geomgen.parts.geometry import Outline, Segment, mapped, unit
from geomgen.parts.marks import LinearSize, Mark
from geomgen.parts.part import Part
from geomgen.parts.ribbed import Ribbed
from geomgen.parts.space import Placement
from geomgen.parts.views import curves


def _in_section(shape: Ribbed) -> Outline:
    edge = Segment(shape.root, shape.tip)
    return tuple(edge.mapped(turn=turn, mirror=mirror) for turn in (1, -1) for mirror in (False, True))


def _on_face(shape: Ribbed) -> Outline:
    half = shape.thickness / 2
    root, tip = (complex(sqrt(end.imag**2 - half**2), half) for end in (shape.root, shape.tip))
    flank = Segment(root, tip)
    turns = (rect(1, tau * i / shape.count) for i in range(shape.count))
    return tuple(flank.mapped(turn=turn, mirror=mirror) for turn in turns for mirror in (False, True))


def project(shape: Ribbed, placement: Placement, cut: bool) -> list[Piece]:
    pieces, tilt = turned.project(shape.blank, placement, cut), abs(placement.z[2])
    if not pieces or PARALLEL <= tilt <= 1 - PARALLEL or (tilt < PARALLEL and not cut):
        return pieces
    edges, way = (_in_section(shape), placement.z) if tilt < PARALLEL else (_on_face(shape), placement.x)
    nearest = max(range(len(pieces)), key=lambda index: pieces[index].depth)
    lines = curves(mapped(edges, flat(placement.origin), unit(flat(way))))
    pieces[nearest] = replace(pieces[nearest], lines=[*pieces[nearest].lines, *lines])
    return pieces


def drawing(part: Part) -> Drawing:
    shape = part.shape
    assert isinstance(shape, Ribbed)
    plain = turned.drawing(replace(part, shape=shape.blank))
    views = list(plain.views)
    widths = (LinearSize(-end.conjugate(), end, "top") for end in (shape.root, shape.tip))
    views[0] = replace(views[0], curves=views[0].curves + curves(_in_section(shape)), marks=(*views[0].marks, *widths))
    index = next(i for i, view in enumerate(views) if view.beside)
    flanks = mapped(_on_face(shape), turn=1j)
    thickness: Mark = LinearSize(flanks[0].at(0.5), flanks[1].at(0.5), "top", text=f"{shape.count}× {{}}")
    face = views[index]
    views[index] = replace(face, curves=face.curves + curves(flanks), marks=(*face.marks, thickness))
    return Drawing(tuple(views), plain.notes)
