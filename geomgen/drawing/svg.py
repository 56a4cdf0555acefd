"""Items as SVG at true paper size, with real text."""

import re
import unicodedata
from cmath import phase, rect
from collections.abc import Iterable
from math import degrees, radians
from typing import Any
from xml.sax.saxutils import escape, unescape

from geomgen.drawing import font
from geomgen.drawing.graphics import DASHES, THICK, THIN, Block, Fill, Hatch, Item, SheetText, Stroke, simple_items
from geomgen.parts.geometry import Point

_TEXT = re.compile(
    r'<text transform="translate\((\S+) (\S+)\)(?: rotate\((\S+)\))?[^"]*" font-size="(\S+)">(.*)</text>'
)


def svg(items: Iterable[Item], low: Point, high: Point) -> str:
    kept, size = list(items), high - low
    strokes: dict[tuple[bool, str], list[str]] = {}
    marks = []
    for item in simple_items(kept):
        if isinstance(item, Stroke):
            dashes = " ".join(map(str, DASHES.get(item.layer, ())))
            strokes.setdefault((item.thick, dashes), []).append(_path(item))
        else:
            marks.append(_fill(item) if isinstance(item, Fill) else _text(item))
    hatching = "".join(_hatch_lines(item) for item in kept if isinstance(item, Hatch))
    paths = [f'<path stroke-width="0.18" d="{hatching}"/>'] if hatching else []
    for (thick, dashes), data in strokes.items():
        dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
        paths.append(f'<path stroke-width="{THICK if thick else THIN}"{dashed} d="{"".join(data)}"/>')
    corner, extent = f'x="{low.real:.2f}" y="{-high.imag:.2f}"', f'width="{size.real:.2f}" height="{size.imag:.2f}"'
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{size.real:.2f}mm" height="{size.imag:.2f}mm" '
            f'viewBox="{low.real:.2f} {-high.imag:.2f} {size.real:.2f} {size.imag:.2f}">',
            f'<rect {corner} {extent} fill="#fff"/>',
            '<g fill="none" stroke="#000" stroke-linecap="round" stroke-linejoin="round">',
            *paths,
            f'</g><g font-family="{font.FAMILY}, Verdana, sans-serif" style="font-kerning:none">',
            *marks,
            "</g></svg>\n",
        ]
    )


def block_svg(block: Block, margin: float = 2.0) -> str:
    return svg(block.items, block.low - margin * (1 + 1j), block.high + margin * (1 + 1j))


def for_typesetting(picture: str) -> dict[str, Any]:
    """What `templates/picture.typ` takes. Its SVG reader fails on text that runs from right to left, and sets no
    letter of another font well, so such texts are taken out and listed."""
    left, top, width, height = map(float, picture.partition('viewBox="')[2].partition('"')[0].split())
    texts = []

    def lifted(match: re.Match[str]) -> str:
        x, y, turn, size, text = match.groups("0")
        if font.has_letters(text) and not any(unicodedata.bidirectional(char) in ("R", "AL", "AN") for char in text):
            return match[0]
        place = {"x": float(x) - left, "y": float(y) - top, "turn": float(turn)}
        texts.append(place | {"size": float(size), "narrowing": font.NARROWING, "text": unescape(text)})
        return ""

    return {"svg": _TEXT.sub(lifted, picture), "width": width, "height": height, "font": font.FAMILY, "texts": texts}


def _xy(point: Point) -> str:
    return f"{point.real:.3f} {-point.imag:.3f}"


def _path(stroke: Stroke) -> str:
    edge = stroke.segment
    if not edge.bulge:
        return f"M{_xy(edge.start)}L{_xy(edge.end)}"
    # Two halves: rounding the ends of a half circle would move its centre.
    arc = f"A{edge.radius:.3f} {edge.radius:.3f} 0 0 {int(edge.bulge < 0)} "
    return f"M{_xy(edge.start)}{arc}{_xy(edge.at(0.5))}{arc}{_xy(edge.end)}"


def _fill(fill: Fill) -> str:
    return f'<path d="M{"L".join(map(_xy, fill.points))}Z"/>'


def _text(text: SheetText) -> str:
    turn = f" rotate({-degrees(phase(text.along)):.2f})" if text.along != 1 else ""
    where = f"translate({_xy(text.at)}){turn} scale({font.NARROWING} 1)"
    content = escape(text.text.replace("⌀", "Ø"))
    return f'<text transform="{where}" font-size="{text.height / font.CAP_HEIGHT:.3f}">{content}</text>'


def _hatch_lines(hatch: Hatch) -> str:
    way = rect(1, radians(hatch.degrees))
    hits: dict[int, list[float]] = {}
    for ring in hatch.rings:
        turned = [point / way / hatch.spacing for point in ring]
        for a, b in zip(turned, turned[1:] + turned[:1], strict=True):
            for row in range(int(min(a.imag, b.imag) // 1) + 1, int(max(a.imag, b.imag) // 1) + 1):
                hits.setdefault(row, []).append(a.real + (row - a.imag) * (b.real - a.real) / (b.imag - a.imag))
    data = []
    for row, xs in sorted(hits.items()):
        ends = [_xy(complex(x, row) * way * hatch.spacing) for x in sorted(xs)]
        data += [f"M{a}L{b}" for a, b in zip(ends[::2], ends[1::2], strict=True)]
    return "".join(data)
