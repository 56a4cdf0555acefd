"""Hooks and eyes: the side view in true arcs, the critical sections, and the shank as a turned part."""

from dataclasses import replace
from itertools import pairwise

import shapely

from geomgen.drawing import clipping
from geomgen.drawing.pieces import PARALLEL, Piece, flat, picture
from geomgen.drawing.recipes import Drawing, turned
from geomgen.parts import space
from geomgen.parts.forged import Forged, LoftStation
from geomgen.parts.geometry import Segment, flattened, unit
from geomgen.parts.marks import Label, LinearSize, Radius
from geomgen.parts.outlines import polyline
from geomgen.parts.part import Part
from geomgen.parts.space import Placement
from geomgen.parts.views import Curve, View, centre_cross, curves, region

_SHANK_ON_PAPER, _SECTION_ON_PAPER = 75.0, 32.0


def project(shape: Forged, placement: Placement, cut: bool) -> list[Piece]:
    """Never hatched: a section leaves a hook whole."""
    shank = turned.project(shape.shank, placement.holding(shape.shank_placement), False)
    if abs(placement.z[2]) < 1 - PARALLEL:
        return shank + _edge_on(shape, placement)
    outer, *holes = (clipping.area_of(ring) for ring in shape.contour)
    cover = clipping.difference(outer, clipping.union_all(holes)) if holes else outer
    lines = [line for ring in shape.contour for line in curves(ring)]
    side = Piece(placement.origin[2] + shape.stations[0].section.depth / 2, cover, lines)
    return [*shank, side.moved(flat(placement.origin), unit(flat(placement.x)), placement.z[2] < 0)]


def _edge_on(shape: Forged, placement: Placement) -> list[Piece]:
    """The silhouettes of the part that comes down from the neck, and of the part that rises to the tip."""
    lowest = min(range(len(shape.stations)), key=lambda index: shape.stations[index].outer.imag)
    pieces = []
    for run in (shape.stations[: lowest + 1], shape.stations[lowest:]):
        rings = [[one.lifted(p) for p in flattened(one.section.outline, one.section.depth / 300)] for one in run]
        for mirror in (1, -1) if shape.half else (1,):
            seen = [[placement.point((mirror * x, y, z)) for x, y, z in ring] for ring in rings]
            hulls = [shapely.MultiPoint([p[:2] for p in a + b]).convex_hull for a, b in pairwise(seen)]
            cover = clipping.union_all(hulls).simplify(run[0].section.depth / 1000)
            edges = [
                edge
                for part in clipping.polygons(cover)
                for edge in polyline(*(complex(*xy) for xy in part.exterior.coords))
            ]
            depth = sum(ring[0][2] for ring in seen) / len(seen)
            pieces.append(Piece(depth, cover, list(curves(edges))))
    return pieces


def drawing(part: Part) -> Drawing:
    shape = part.shape
    assert isinstance(shape, Forged)
    side = picture(project(shape, space.HOME, False)).view(space.HOME)
    neck, bottom = shape.stations[0], min(station.outer.imag for station in shape.stations)
    guides = [Curve(Segment(1j * bottom, 1j * neck.inner.imag), "centre")]
    for mark in shape.marks:
        if isinstance(mark, Radius) and abs(mark.arc.centre) < 1.2 * max(-bottom, neck.inner.imag):
            guides += centre_cross(mark.arc.centre, neck.section.depth / 10)
    named = list(zip(shape.sections, "ABCD", strict=False))
    labels = []
    for one, letter in named:  # the sections are symmetric, so their planes need no arrows
        stroke = unit(one.outer - one.inner) * neck.section.depth / 8
        guides += curves((Segment(one.inner - stroke, one.inner), Segment(one.outer, one.outer + stroke)))
        guides.append(Curve(Segment(one.inner, one.outer), "centre"))
        labels += [Label(one.inner - stroke, letter), Label(one.outer + stroke, letter)]
    main = replace(side, curves=(*side.curves, *guides), marks=(*shape.marks, *labels))
    machined = turned.drawing(replace(part, shape=shape.shank, roughness=None))
    shank = machined.views[0]
    plane = shape.shank_placement.holding(shank.plane or space.HOME)
    shank = replace(shank, title="Shank", plane=plane, paper_size=_SHANK_ON_PAPER)
    return Drawing((main, *(_section(one, letter) for one, letter in named), shank), machined.notes)


def _section(station: LoftStation, letter: str) -> View:
    section = station.section
    edge, near, far = section.outline, 0.5j * section.inner_width, section.depth + 0.5j * section.outer_width
    arcs = [segment for segment in edge if segment.bulge]
    marks = (
        LinearSize(0j, complex(section.depth)),
        LinearSize(near.conjugate(), near, "left"),
        LinearSize(far.conjugate(), far, "right"),
        Radius(arcs[3], text="2× {}"),
        Radius(arcs[2], text="2× {}"),
    )
    # Thin lines run out to the sharp corners, from which the widths count.
    corners = (near.conjugate(), far.conjugate(), far, near)
    sharp = [line for arc, corner in zip(arcs, corners, strict=True) for line in polyline(arc.start, corner, arc.end)]
    lines = (*curves(edge), *curves(sharp, "thin"), Curve(Segment(0j, complex(section.depth)), "centre"))
    return View(lines, marks, (region(edge),), title=f"{letter}-{letter}", paper_size=_SECTION_ON_PAPER)
