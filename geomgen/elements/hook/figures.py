"""The sketch of a hook's critical sections."""

from geomgen.calc.sketches import Sketch
from geomgen.elements.hook.layout import HookLayout
from geomgen.elements.hook.layout.contour import side_outlines
from geomgen.parts.marks import Radius
from geomgen.parts.views import View


def hook_figure(hook: HookLayout) -> View:
    contour = hook.contour
    sketch = Sketch(contour.top + contour.throat + hook.forging.main.depth)
    for outline in side_outlines(contour, hook.half):
        sketch.draw(outline)
    for cut, name in zip(contour.critical, ("A-A", "B-B"), strict=True):
        sketch.draw([cut], "centre")
        sketch.label(cut.end, name)
    sketch.mark(Radius(contour.bowl))
    sketch.force(1j * contour.top, 1j, "Q", hook.load, pulls=True)
    return sketch.view(paper_size=90)
