"""Rings of one section: face on, edge on, or askew."""

from dataclasses import replace

import shapely

from geomgen.drawing import clipping
from geomgen.drawing.pieces import NOTHING, PARALLEL, Piece, flat, hull_piece, picture
from geomgen.drawing.recipes import Drawing
from geomgen.parts import space
from geomgen.parts.geometry import Outline, Point, Segment, bounds, counter_clockwise, flattened, mapped, unit
from geomgen.parts.loop import Loop
from geomgen.parts.marks import LinearSize
from geomgen.parts.outlines import polyline
from geomgen.parts.part import Part
from geomgen.parts.space import Placement
from geomgen.parts.views import curves

_STEP = 1e-4


def project(shape: Loop, placement: Placement, cut: bool) -> list[Piece]:
    tilt = abs(placement.z[2])
    if tilt > 1 - PARALLEL:
        return _face_on(shape, placement, cut)
    return _edge_on(shape, placement, cut) if tilt < PARALLEL else [_askew(shape, placement)]


def _offset(path: Outline, distance: float) -> Outline:
    return tuple(Segment(e.start + e.normal(0) * distance, e.end + e.normal(1) * distance, e.bulge) for e in path)


def _face_on(shape: Loop, placement: Placement, cut: bool) -> list[Piece]:
    low, high = bounds(shape.section)
    back, front = sorted(placement.point((0, 0, z))[2] for z in (low.real, high.real))
    if cut and back > -_STEP:
        return []
    outer, inner = _offset(shape.path, high.imag), _offset(shape.path, low.imag)
    cover = clipping.difference(clipping.area_of(outer), clipping.area_of(inner))
    is_cut = cut and front > _STEP
    piece = Piece(0.0 if is_cut else front, cover, list(curves(outer + inner)), cover if is_cut else NOTHING)
    return [piece.moved(flat(placement.origin), unit(flat(placement.x)), placement.z[2] < 0)]


def _edge_on(shape: Loop, placement: Placement, cut: bool) -> list[Piece]:
    """Worked out with the ring's axis along x. In `path`, x runs along the sheet's y and y toward the reader."""
    along = unit(flat(placement.z))
    across = (-along.imag, along.real, 0.0)
    x_seen, y_seen = (complex(space.dot3(axis, across), axis[2]) for axis in (placement.x, placement.y))
    path = counter_clockwise(mapped(shape.path, 1j * placement.origin[2], x_seen, (y_seen / x_seen).imag < 0))
    low, high = bounds(path)
    if cut and low.imag > -_STEP:
        return []
    ends = mapped(shape.section, 1j * high.real), mapped(shape.section, 1j * low.real, mirror=True)
    cover = shapely.convex_hull(clipping.union_all([clipping.area_of(end) for end in ends]))
    widest = [pick(flattened(shape.section), key=lambda point: point.real) for pick in (min, max)]
    sides = [Segment(point + 1j * high.real, point.conjugate() + 1j * low.real) for point in widest]
    lines = clipping.on_edge(curves([*ends[0], *ends[1], *sides]), cover)
    if cut and high.imag > _STEP:
        faces = [(clipping.area_of(end), list(curves(end))) for end in ends]
        pieces = [Piece(low.imag, cover, lines), *(Piece(0.0, face, edge, face) for face, edge in faces)]
    else:
        pieces = [Piece(high.imag + bounds(shape.section)[1].imag, cover, lines)]
    return [piece.moved(flat(placement.origin), along) for piece in pieces]


def _askew(shape: Loop, placement: Placement) -> Piece:
    corners = flattened(shape.section, 0.02)
    hulls = []
    for stretch in shape.path:
        count = 12 if stretch.bulge else 1
        for step in range(count):
            rims = [(stretch.at(s), stretch.normal(s)) for s in (step / count, (step + 1) / count)]
            points = [(at + out * corner.imag, corner.real) for at, out in rims for corner in corners]
            hulls.append(hull_piece(placement.point((p.real, p.imag, z)) for p, z in points))
    cover = clipping.union_all([clipping.grown(hull.cover, clipping.SLACK) for hull in hulls]).simplify(clipping.SLACK)
    rings: list[tuple[Point, ...]] = [ring for region in clipping.regions(cover) for ring in region.rings]
    edges = [edge for ring in rings for edge in polyline(*ring, ring[0])]
    return Piece(min(placement.origin[2], 0.0) - _STEP, cover, list(curves(edges)))


def drawing(part: Part) -> Drawing:
    """Its outer sizes, and the section's."""
    shape = part.shape
    assert isinstance(shape, Loop)
    small, large = bounds(shape.section)
    low, high = bounds(_offset(shape.path, large.imag))
    middle = (low + high) / 2
    sizes = (
        LinearSize(complex(low.real, middle.imag), complex(high.real, middle.imag)),
        LinearSize(complex(middle.real, low.imag), complex(middle.real, high.imag), "left"),
    )
    face = replace(picture(project(shape, space.HOME, False)).view(space.HOME), marks=sizes)
    plane = space.looking(space.Z, space.Y, (middle.real, 0.0, 0.0))
    top = complex(small.real, high.imag), complex(large.real, high.imag)
    section = LinearSize(*top, "top"), LinearSize(top[1] - 1j * (large - small).imag, top[1], "right")
    return Drawing(
        (face, replace(picture(project(shape, plane.inverse(), True)).view(plane), marks=section, beside="right"))
    )
