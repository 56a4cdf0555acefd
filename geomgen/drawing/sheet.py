"""A whole sheet: the smallest one on which the views are legible, at the largest standard scale that fits it."""

import logging
from dataclasses import dataclass, field
from itertools import product
from math import log, sqrt

from geomgen.drawing import packing, recipes, tables
from geomgen.drawing.border import SHEETS, border, drawing_space
from geomgen.drawing.graphics import Block, Item
from geomgen.drawing.layout import SCALES, extent, lay_out, least_margins, relieved, scale_text
from geomgen.drawing.packing import Rectangle
from geomgen.drawing.room import NoRoom
from geomgen.drawing.title_block import title_block
from geomgen.errors import BuildError
from geomgen.inputs.spec import DrawingOptions
from geomgen.parts.assembly import Assembly
from geomgen.parts.geometry import Point
from geomgen.parts.part import Part, Scheme
from geomgen.parts.views import View

_log = logging.getLogger(__name__)
_DETAIL_GROWTHS = (0.8, 1.15, 1.6)
_MANY_MARKS = 10


@dataclass(frozen=True)
class SheetHeading:
    """What a sheet says about the job that its part belongs to."""

    options: DrawingOptions
    job: str
    date: str
    numbers: dict[str, str] = field(default_factory=dict)  # drawing numbers by part name


@dataclass(frozen=True)
class Sheet:
    title: str
    name: str  # A4 to A0
    scale: float
    items: tuple[Item, ...]

    @property
    def size(self) -> complex:
        return SHEETS[self.name]


def draw_sheet(part: Part, heading: SheetHeading) -> Sheet:
    drawing = recipes.drawing_of(part)
    plain, eased = (_Views(drawing.views, heading.options.projection == "third", eased) for eased in (False, True))
    notes = (*part.notes, *drawing.notes)
    names = list(SHEETS)
    smallest = max(names.index(name) for name in (part.sheet, heading.options.sheet) if name in names)
    legible = _legible_scale(part, drawing.views)
    scales = SCALES[3:] if any(view.paper_size is None for view in drawing.views) else (1,)
    # If no sheet takes a legible scale, the largest sheet takes whatever scale it can.
    choices = [*((name, legible) for name in names[smallest:]), ("A0", 0.0)]
    for views, (name, least) in product((plain, eased), choices):
        space = drawing_space(name)
        room = (space.corner, space.corner + space.size)
        furniture = _furniture(part, heading, notes, name, 1.0, room)
        if furniture is None:
            continue
        taken = [(block.low + shift, block.high + shift) for block, shift in furniture]
        for scale in (scale for scale in scales if scale >= least):
            if placed := views.arranged(scale, room, taken):
                blocks = [*placed, *(_furniture(part, heading, notes, name, scale, room) or [])]
                items = (*border(name), *(item for block, shift in blocks for item in block.placed(shift)))
                return Sheet(part.title, name, scale, items)
    raise BuildError(f"The dimensions of {part.name} find no room, even on an A0 sheet.")


class _Views:
    """Lays each view out at most once for each scale."""

    def __init__(self, views: tuple[View, ...], third_angle: bool, eased: bool) -> None:
        self._views, self._third_angle, self._eased = views, third_angle, eased
        # A view with a title, such as a section, may leave its line of projection if the sheet has no room there.
        self._sides = [view.beside for view in views], [None if view.title else view.beside for view in views]
        self._extents = [extent(view) for view in views]
        self._blocks: dict[tuple[int, float, str], Block | None] = {}

    def arranged(self, scale: float, room: Rectangle, taken: list[Rectangle]) -> list[tuple[Block, Point]] | None:
        """With the details as large as the sheet lets them be."""
        placed, tried = None, []
        for growth in _DETAIL_GROWTHS:
            scales = [self._own_scales(index, scale, growth) for index in range(len(self._views))]
            if scales in tried:
                continue
            tried.append(scales)
            if not (larger := self._at(scales, scale, room, taken)):
                break
            placed = larger
        return placed

    def _at(
        self, scales: list[list[float]], scale: float, room: Rectangle, taken: list[Rectangle]
    ) -> list[tuple[Block, Point]] | None:
        halves = [
            (size * own[0] + least_margins(view)) / 2
            for view, size, own in zip(self._views, self._extents, scales, strict=True)
        ]
        if not any(
            packing.fit([(-h, h) for h in halves], sides, room, taken, self._third_angle) for sides in self._sides
        ):
            return None
        blocks = []
        for index, own in enumerate(scales):
            if (block := next(filter(None, (self._block(index, one, scale) for one in own)), None)) is None:
                return None
            blocks.append(block)
        for sides in self._sides:
            if shifts := packing.arrange([(b.low, b.high) for b in blocks], sides, room, taken, self._third_angle):
                return list(zip(blocks, shifts, strict=True))
        return None

    def _own_scales(self, index: int, scale: float, growth: float) -> list[float]:
        """The scale that a view wants on a sheet of this scale, then larger ones to fall back on."""
        view, size = self._views[index], self._extents[index]
        if view.paper_size is None:
            return [scale]
        wanted = view.paper_size / max(size.real, size.imag)
        if not view.to_scale:
            return [wanted, wanted * 1.3, wanted * 1.7]
        nearest = min(SCALES, key=lambda standard: abs(log(standard / (wanted * growth))))
        return [standard for standard in SCALES[::-1] if standard >= nearest and standard > scale][:3]

    def _block(self, index: int, own: float, scale: float) -> Block | None:
        view = relieved(self._views[index], own) if self._eased else self._views[index]
        title = view.title
        if own != scale and view.to_scale:
            letter, _, note = title.partition(" ") if view.title[1:2] in " 123" else (title, "", "")
            title = f"{letter} ({scale_text(own)}) {note}".strip()
        if (index, own, title) not in self._blocks:
            try:
                self._blocks[index, own, title] = lay_out(view, own, title, self._eased)
            except NoRoom as error:
                _log.debug("no room at %s for %s", scale_text(own), error)
                self._blocks[index, own, title] = None
        return self._blocks[index, own, title]


def _legible_scale(part: Part, views: tuple[View, ...]) -> float:
    sizes = [extent(view) for view in views if view.paper_size is None]
    if not sizes:
        return 1.0
    longest = max(max(size.real, size.imag) for size in sizes)
    mean = max(sqrt(size.real * size.imag) for size in sizes) or longest
    # A slender part spreads its marks along its length; a compact one needs a larger scale for them.
    is_crowded = len(views[0].marks) > _MANY_MARKS and longest < 2 * mean and not isinstance(part.shape, Scheme)
    wanted = 130 if isinstance(part.shape, Assembly) else 105 if is_crowded else 75
    return next((scale for scale in SCALES[::-1] if scale * mean >= wanted or scale >= 1), 1.0)


def _furniture(
    part: Part, heading: SheetHeading, notes: tuple[str, ...], name: str, scale: float, room: Rectangle
) -> list[tuple[Block, Point]] | None:
    """The title block, the parts list above it, the data table in the upper right corner, and the notes."""
    low, high = room
    title = _title_block(part, heading, name, scale)
    placed = [(title, complex(high.real - title.size.real, low.imag))]
    if part.table:
        table = tables.data_table(part.table)
        placed.append((table, high - table.size))
    if isinstance(part.shape, Assembly):
        tallest = min((high - low).imag / 2, (high - low).imag - sum(block.size.imag for block, _ in placed) - 10)
        for column, block in enumerate(tables.parts_list(part.shape, heading.numbers, tallest), 1):
            placed.append(
                (block, complex(high.real - column * tables.WIDTH, low.imag + title.size.imag * (column == 1)))
            )
        if placed[-1][1].real < low.real:
            return None
    if notes:
        block = tables.notes_block(notes)
        size = complex(max(block.size.real, tables.WIDTH - 8), block.size.imag)
        corner = packing.free_corner(size, room, [(one.low + shift, one.high + shift) for one, shift in placed], 4)
        if corner is None:
            return None
        placed.append((block, corner - block.low))
    return placed


def _title_block(part: Part, heading: SheetHeading, name: str, scale: float) -> Block:
    options = heading.options
    is_assembly, is_scheme = isinstance(part.shape, Assembly), isinstance(part.shape, Scheme)
    machined = not (is_assembly or is_scheme)
    own_views = part.shape.views if isinstance(part.shape, Scheme) else ()
    to_scale = not is_scheme or any(view.to_scale and view.paper_size is None for view in own_views)
    fields = {
        "title": part.title,
        "job": options.title or heading.job,
        "number": heading.numbers.get(part.name, ""),
        "material": part.material.name if machined else "",
        "mass": "" if is_scheme else tables.mass_text(part.mass),
        "scale": scale_text(scale) if to_scale else "none",
        "size": name,
        "author": options.author,
        "approved_by": options.approved_by,
        "company": options.company,
        "date": options.date or heading.date,
        "revision": options.revision,
        "document": "Assembly drawing" if is_assembly else "Diagram" if is_scheme else "Part drawing",
        "tolerances": "" if is_scheme else "ISO 2768-mK",
        "edges": "ISO 13715 -0.3/+0.3" if machined else "",
    }
    return title_block(fields, part.roughness, machined, options.projection == "third")
