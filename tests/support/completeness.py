"""Whether a sheet fixes its part: the solid's faces are held against the marks, with no help from the recipes.

Along each axis, the levels of flat faces and of cylinders' axes must hang together by sizes, and no sizes may close a
chain. Each cylinder's size must stand somewhere. Teeth are left to their table, and free-form faces to their sections.
"""

import re
from collections import defaultdict
from math import hypot

import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface

from geomgen.drawing.recipes import drawing_of
from geomgen.parts import marks
from geomgen.parts.assembly import Assembly
from geomgen.parts.part import Scheme
from geomgen.solids.kernel import corners_of
from tests.support.designs import described

NEAR = 0.021  # sizes are written to two decimals


class Levels:
    """The coordinates along one axis, and which of them hang together."""

    def __init__(self):
        self.leaders = {}

    def leader(self, value):
        key = next((known for known in self.leaders if abs(known - value) < NEAR), value)
        while self.leaders.setdefault(key, key) != key:
            key = self.leaders[key]
        return key

    def tie(self, a, b):
        first, second = self.leader(a), self.leader(b)
        self.leaders[first] = second
        return first != second


def faults_of(design):
    parts = [
        part for part in described(design).values() if not (isinstance(part.shape, Assembly | Scheme) or part.standard)
    ]
    return [f"{part.name}: {fault}" for part in parts for fault in part_faults(part, design._workshop.body(part))]


def part_faults(part, solid, drawing=None):
    drawing = drawing or drawing_of(part)
    sizes = [
        (view, mark)
        for view in drawing.views
        for mark in view.marks
        if isinstance(mark, marks.Size) and not mark.reference
    ]
    texts = [*part.notes, *drawing.notes, *(value for _, value in part.table), *(view.title for view in drawing.views)]
    texts += [getattr(mark, "text", "") for view in drawing.views for mark in view.marks]
    written = {float(number) for text in texts for number in re.findall(r"\d+(?:\.\d+)?", text)}
    # A detail or a counted size stands for every feature of its form, and a note may give a depth or a width.
    reusable = written | {mark.value for view, mark in sizes if view.paper_size or "×" in mark.text}
    levels, faults = defaultdict(Levels), []
    spans, in_plane = [], defaultdict(Levels)
    for view, mark in (size for size in sizes if size[0].plane):
        for axis, a, b in _spans(mark, view.plane):
            spans.append((axis, a, b, mark))
            if isinstance(mark, marks.LinearSize) and not mark.round:
                levels[axis].tie(a, b)
                # Cross-sections at different places show different features.
                if not in_plane[axis, view.plane.origin].tie(a, b):
                    faults.append(f"the size {mark.value:.2f} along {'xyz'[axis]} stands twice, or closes a chain")
    rounds = [
        (round(a, 2), round(b, 2), axis, mark.fit, mark.across)
        for axis, a, b, mark in spans
        if getattr(mark, "round", False) and not mark.fit
    ]
    faults += [f"the diameter {abs(one[1] - one[0]):.2f} stands twice" for one in set(rounds) if rounds.count(one) > 1]
    for axis, a, b, mark in spans:
        middle = (a + b) / 2
        is_centred = abs(middle) < NEAR or any(abs(known - middle) < NEAR for known in levels[axis].leaders)
        if is_centred or not isinstance(mark, marks.LinearSize) or mark.round:
            levels[axis].tie(a, middle)
            levels[axis].tie(b, middle)
        if getattr(mark, "round", False) and abs(middle) < NEAR and getattr(part.shape, "profile", None):
            levels[1 - axis].tie(a, 0.0)  # a diameter about Z holds along both x and y
            levels[1 - axis].tie(b, 0.0)
    _tie_shared_middles(spans, levels)
    planes, radii = _features(part, solid)
    for axis, needed in planes.items():
        faults += [
            f"nothing fixes the level {'xyz'[axis]} = {level:.2f}" for level in _loose(needed, levels[axis], reusable)
        ]
    known = written | {mark.value for _, mark in sizes}
    given = {mark.value / (1 if isinstance(mark, marks.Radius) else 2) for _, mark in sizes}
    depths = {mark.value for view, mark in sizes if view.paper_size or view.beside} | written
    for radius in radii:
        is_given = any(abs(size - factor * radius) < NEAR for size in known for factor in (1, 2))
        if not (is_given or any(abs(abs(radius - other) - depth) < NEAR for other in given for depth in depths)):
            faults.append(f"nothing gives the cylinder of diameter {2 * radius:.2f}")
    return faults


def _spans(mark, plane):
    """The stretches along the part's own axes that a size covers."""
    if isinstance(mark, marks.LinearSize):
        way = (
            (mark.b - mark.a) / abs(mark.b - mark.a)
            if mark.side == "aligned"
            else 1
            if mark.side in ("top", "bottom")
            else 1j
        )
        runs = [(way, mark.a, mark.b)]
    else:
        centre, radius = (
            (mark.arc.centre, mark.value) if isinstance(mark, marks.Radius) else (mark.centre, mark.value / 2)
        )
        runs = [(way, centre - way * radius, centre + way * radius) for way in (1, 1j)]
    for way, a, b in runs:
        if (axis := _axis(plane.direction((way.real, way.imag, 0)))) is not None:
            yield axis, *(plane.point((end.real, end.imag, 0))[axis] for end in (a, b))


def _tie_shared_middles(spans, levels):
    """Sizes about one centre line."""
    for axis, a, b, _ in spans:
        for other_axis, c, d, _ in spans:
            if axis == other_axis and abs(a + b - c - d) < 2 * NEAR:
                levels[axis].tie(a, c)


def _axis(direction):
    axis = int(np.argmax(np.abs(direction)))
    return axis if abs(direction[axis]) > 1 - 1e-9 else None


def _features(part, solid):
    shape = getattr(part.shape, "blank", part.shape)
    bodies = [shape, *(body.shape for body in getattr(shape, "bodies", ()))]
    rims = [(one.teeth.root_radius - 1e-3, one.radius + 1e-3) for one in bodies if getattr(one, "teeth", None)]
    threads = list(_threaded(shape))
    planes, radii = defaultdict(set), set()
    for face in solid.Faces():
        kind, surface, corners = face.geomType(), BRepAdaptor_Surface(face.wrapped, False), corners_of(face)
        if any(all(root < hypot(x, y) < tip for x, y, _ in corners) for root, tip in rims) and not (
            kind == "PLANE" and abs(surface.Plane().Axis().Direction().Z()) > 0.9
        ):
            continue
        if (
            kind == "PLANE"
            and (axis := _axis(surface.Plane().Axis().Direction().Coord())) is not None
            and face.Area() > 0.5
        ):
            planes[axis].add(round(corners[0][axis], 3))
        elif kind == "CYLINDER" and not any(abs(surface.Cylinder().Radius() - radius) < NEAR for radius in threads):
            radii.add(round(surface.Cylinder().Radius(), 3))
    return planes, sorted(radii)


def _threaded(shape):
    """The radii of tapped holes and threads: their designation gives them."""
    for edge in getattr(shape, "profile", ()):
        yield from [edge.start.imag] if edge.surface.thread else []
    for hole in (*getattr(shape, "holes", ()), *getattr(shape, "cross_holes", ())):
        surface, radius = (
            (hole[0].surface, hole[0].bulge and hole[0].radius)
            if isinstance(hole, tuple)
            else (hole.surface, hole.diameter / 2)
        )
        yield from [radius] if surface.thread else []
    for body in (*getattr(shape, "bodies", ()), *getattr(shape, "cuts", ())):
        yield from _threaded(body.shape)
    yield from _threaded(shape.shank) if hasattr(shape, "shank") else ()


def _loose(needed, levels, reusable):
    """The levels that do not hang together with most of the others."""
    leaders = [levels.leader(level) for level in sorted(needed)]
    main = max(
        [*leaders, levels.leader(0.0)],
        key=lambda leader: sum(levels.leader(known) == leader for known in list(levels.leaders)),
    )
    for _ in range(4):
        fixed = [known for known in list(levels.leaders) if levels.leader(known) == levels.leader(main)]
        for level in needed:
            if any(abs(abs(level - known) - size) < NEAR for known in fixed for size in reusable):
                levels.tie(level, main)
    return [level for level in sorted(needed) if levels.leader(level) != levels.leader(main)]
