"""Springs as ISO 2162 draws them, with straight lines from turn to turn."""

from dataclasses import replace
from itertools import pairwise

import shapely

from geomgen.drawing import clipping
from geomgen.drawing.pieces import PARALLEL, Piece, flat, picture
from geomgen.drawing.recipes import Drawing, turned
from geomgen.parts.coil import Coil
from geomgen.parts.geometry import Segment, circle, unit
from geomgen.parts.marks import CircleSize, LinearSize, diameter
from geomgen.parts.outlines import rectangle, slot
from geomgen.parts.part import Part
from geomgen.parts.space import Placement
from geomgen.parts.turned import Turned
from geomgen.parts.views import Curve, curves


def project(shape: Coil, placement: Placement, cut: bool) -> list[Piece]:
    radius, height = shape.mean_diameter / 2, placement.origin[2]
    if abs(placement.z[2]) > PARALLEL:
        sleeve = rectangle(1j * (radius - shape.wire / 2), complex(shape.length, radius + shape.wire / 2))
        return [replace(piece, hatched=shapely.Polygon()) for piece in turned.project(Turned(sleeve), placement, cut)]
    if cut and height > 1e-4:
        return []
    through = cut and height > -1e-4
    centres = _centres(shape)
    pieces = [Piece(height - radius, shapely.Polygon(), [Curve(Segment(0j, complex(shape.length)), "centre")])]
    for index, (first, second) in enumerate(pairwise(centres)):
        in_front = index % 2 == 0
        if not (through and in_front):
            edge = slot(first, second, shape.wire)
            depth = height + radius if in_front else height - radius
            pieces.append(Piece(min(depth, -1e-4) if cut else depth, clipping.area_of(edge), list(curves(edge))))
    for centre in centres if through else ():
        wire = clipping.disc(centre, shape.wire / 2)
        pieces.append(Piece(0.0, wire, list(curves(circle(centre, shape.wire))), wire))
    return [piece.moved(flat(placement.origin), unit(flat(placement.z))) for piece in pieces]


def _centres(shape: Coil) -> list[complex]:
    return [complex(level, shape.mean_diameter / 2 * (-1) ** index) for index, level in enumerate(shape.levels)]


def drawing(part: Part) -> Drawing:
    shape = part.shape
    assert isinstance(shape, Coil)
    centres, outer = _centres(shape), shape.mean_diameter + shape.wire
    marks = (
        LinearSize(centres[0] - shape.wire / 2, centres[-1] + shape.wire / 2),
        diameter(centres[0].real, outer),
        CircleSize(centres[len(centres) // 4 * 2], shape.wire),
    )
    view = replace(picture(project(shape, turned.AXIAL.inverse(), True)).view(turned.AXIAL), marks=marks)
    note = f"Right-hand, {shape.turns:g} active turns of {shape.turns + 2:g}. Ends closed, not ground."
    return Drawing((view,), (note,))
