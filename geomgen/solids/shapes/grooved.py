"""A drum from faces: the blank's barrel gives way to half turns of groove and land. No long boolean is needed."""

from collections.abc import Iterator
from math import cos, degrees, hypot, pi, sin

import cadquery as cq
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace
from OCP.BRepLib import BRepLib
from OCP.GCE2d import GCE2d_MakeSegment
from OCP.Geom import Geom_CylindricalSurface
from OCP.gp import gp_Ax3, gp_Pnt2d

from geomgen.parts.grooved import BEGINS, Grooved, RopeGroove
from geomgen.parts.turned import CrossHole
from geomgen.solids.helices import end_face, half_turn, screwed
from geomgen.solids.kernel import sewn
from geomgen.solids.shapes import turned

Edge = tuple[float, float]  # of a land: its heights where a half turn begins and where it ends
_TOLERANCE = 1e-3


def build(shape: Grooved) -> cq.Shape:
    blank = turned.build(shape.blank)
    faces = [face for face in blank.Faces() if not _is_barrel(face, shape)]
    for groove in shape.grooves:
        faces += _groove_faces(groove)
    for side in (0, 1):
        faces += _lands(shape, side)
    return sewn(faces, _TOLERANCE)


def _is_barrel(face: cq.Face, shape: Grooved) -> bool:
    vertices = face.Vertices()
    heights = [vertex.Z for vertex in vertices]
    on_it = all(abs(hypot(vertex.X, vertex.Y) - shape.radius) < _TOLERANCE for vertex in vertices)
    return on_it and min(heights) < shape.grooves[0].start < max(heights)


def _groove_faces(groove: RopeGroove) -> list[cq.Face]:
    rise = groove.lead / 2
    skin, end = [half_turn(segment, rise) for segment in groove.section], end_face(groove.closed_section)

    def placed(face: cq.Face, half: int) -> cq.Face:
        return screwed(face, degrees(BEGINS) + 180 * (half % 2), groove.start + half * rise)

    return [
        *(placed(face, half) for half in range(groove.halves) for face in skin),
        *(placed(end, half) for half in (0, groove.halves)),
    ]


def _lands(shape: Grooved, side: int) -> Iterator[cq.Face]:
    """What the grooves leave of one half of the barrel: true cylinder faces between one edge and the next."""
    first, last = shape.barrel
    edges: list[Edge] = [(first, first), (last, last)]
    for groove in shape.grooves:
        for half in range(side, groove.halves, 2):
            middle = groove.start + half * groove.lead / 2
            edges += [(z, z + groove.lead / 2) for z in (middle - groove.half_width, middle + groove.half_width)]
    edges.sort()
    made: dict[tuple[float, ...], cq.Face] = {}
    for low, high in zip(edges[::2], edges[1::2], strict=True):
        form = tuple(round(z - low[0], 9) for z in (low[1], *high))
        if form not in made:
            made[form] = _land(shape.radius, *form)
        face = screwed(made[form], degrees(BEGINS) + 180 * side, low[0])
        holes = [hole for hole in shape.blank.cross_holes if _pierces(hole, side, low, high)]
        yield face.cut(*(_drill(hole, shape.radius) for hole in holes)).Faces()[0] if holes else face


def _land(radius: float, low_end: float, high_start: float, high_end: float) -> cq.Face:
    cylinder = Geom_CylindricalSurface(gp_Ax3(), radius)
    corners = [(0.0, 0.0), (pi, low_end), (pi, high_end), (0.0, high_start)]
    edges = []
    for ends in zip(corners, corners[1:] + corners[:1], strict=True):
        edge = BRepBuilderAPI_MakeEdge(GCE2d_MakeSegment(*(gp_Pnt2d(*end) for end in ends)).Value(), cylinder).Edge()
        BRepLib.BuildCurves3d_s(edge, 1e-5)
        edges.append(cq.Edge(edge))
    return cq.Face(BRepBuilderAPI_MakeFace(cylinder, cq.Wire.assembleEdges(edges).wrapped).Face())


def _pierces(hole: CrossHole, side: int, low: Edge, high: Edge) -> bool:
    share = (hole.angle - BEGINS) % (2 * pi) / pi - side
    return 0 < share < 1 and low[0] + share * (low[1] - low[0]) < hole.position < high[0] + share * (high[1] - high[0])


def _drill(hole: CrossHole, radius: float) -> cq.Solid:
    way = cq.Vector(cos(hole.angle), sin(hole.angle), 0)
    return cq.Solid.makeCylinder(hole.diameter / 2, radius, way * (radius / 2) + cq.Vector(0, 0, hole.position), way)
