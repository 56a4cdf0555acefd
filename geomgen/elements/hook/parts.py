"""A sized hook as a forging with its machined shank, and its nut."""

from dataclasses import dataclass
from functools import cached_property
from math import pi, tan

from geomgen.calc import Message, rounded_down, rounded_up
from geomgen.calc.sketches import Sketch
from geomgen.components.hubs import chamfer_for
from geomgen.elements.hook import contour as contours
from geomgen.elements.hook.checks import Trapezoid
from geomgen.elements.hook.sections import rounded, stations
from geomgen.inputs.units import GRAVITY
from geomgen.parts import space
from geomgen.parts.forged import Forged, LoftStation
from geomgen.parts.geometry import Segment
from geomgen.parts.marks import LinearSize, Mark, Radius
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Part
from geomgen.parts.surfaces import Surface, Tolerance
from geomgen.parts.turned import CrossHole, HoleCircle, Turned
from geomgen.parts.views import View
from geomgen.standards.hooks import Shank

UPRIGHT = space.looking(space.X, space.Z)  # a hook's own Y, along its shank, points up
_TITLES = {"single": "Single hook", "ramshorn": "Ramshorn hook", "eye": "Load eye"}
_LOCK_PINS = (2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 30.0)


@dataclass(frozen=True)
class Hook:
    type: str
    throat: float
    main: Trapezoid
    bottom: Trapezoid
    shank: Shank
    undercut: float  # its diameter
    engaged: float  # the length of thread that carries
    longer: float  # added to the neck
    steel: str
    load: float
    duty: str
    seat: float  # the diameter of the plain shank, which carries the thrust bearing
    grip: float  # from the shoulder to the nut
    nut_seat: float = 0.0  # the diameter that the nut must cover

    @property
    def half(self) -> int:
        return {"single": 0, "ramshorn": -1, "eye": 1}[self.type]

    @cached_property
    def contour(self) -> contours.Contour:
        sizes = self.throat, self.shank.neck, self.main.depth
        if self.type == "single":
            plain = contours.single_contour(*sizes, self.bottom.depth)
        else:
            plain = contours.ramshorn_contour(*sizes) if self.type == "ramshorn" else contours.eye_contour(*sizes)
        return plain.raised(plain.top + self.longer)

    @property
    def undercut_length(self) -> float:
        return rounded_up(2.5 * self.shank.pitch)

    @property
    def fillet(self) -> float:
        """Between the neck's shoulder and the plain shank."""
        return rounded_down(min(0.4 * (self.shank.neck - self.seat), 0.08 * self.shank.neck), 0.1)

    @property
    def relief(self) -> float:
        """The radius in both corners of the undercut."""
        return rounded_down(min(0.45 * (self.shank.diameter - self.undercut), 0.45 * self.undercut_length), 0.1)

    @property
    def lock_pin(self) -> float:
        return max(size for size in _LOCK_PINS if size <= max(2, self.shank.diameter / 6))

    @property
    def pin_height(self) -> float:
        """Above the nut's underside, beyond the thread that carries."""
        return self.undercut_length - 1 + self.engaged + rounded_up(self.lock_pin / 2)

    @property
    def nut_height(self) -> float:
        return self.pin_height + rounded_up(1.5 * self.lock_pin)

    @property
    def nut_diameter(self) -> float:
        return rounded_up(max(1.7 * self.shank.diameter, self.nut_seat), 2)

    @property
    def height(self) -> float:
        """From the throat's centre to the end of the shank."""
        return self.contour.top + self.grip + self.nut_height + 2


def _shank(hook: Hook) -> Turned:
    shank = hook.shank
    seat = hook.seat / 2
    floor = hook.undercut / 2
    first = hook.grip - 1
    end = hook.grip + hook.nut_height + 2
    fillet = hook.fillet
    relief = hook.relief
    thread = Surface(
        "thread", roughness=3.2, thread=shank.thread, thread_depth=(shank.diameter - shank.root_diameter) / 2
    )
    profile = outline(
        (0, 0),
        Corner(end, 0, Surface(roughness=12.5)),
        Corner(end, shank.diameter / 2, thread, chamfer=round(0.6 * shank.pitch, 1)),
        (first + hook.undercut_length, shank.diameter / 2),
        Corner(first + hook.undercut_length, floor, Surface("undercut", roughness=1.6), fillet=relief),
        Corner(first, floor, fillet=relief),
        Corner(first, seat, Surface("shank", fit="h9", roughness=1.6)),
        Corner(fillet, seat, Surface(role="fillet"), bulge=-tan(pi / 8)),
        (0, seat + fillet),
    )
    return Turned(profile, cross_holes=(CrossHole(hook.grip + hook.pin_height, hook.lock_pin),))


def _critical(hook: Hook) -> list[Segment]:
    return [Segment(stretch.inner[-1].end, stretch.outer[-1].end) for stretch in hook.contour.stretches[:2]]


def hook_part(hook: Hook) -> Part:
    contour = hook.contour
    cuts = _critical(hook)
    main, bottom = (
        rounded(one, hook.throat, cut.length) for one, cut in zip((hook.main, hook.bottom), cuts, strict=True)
    )
    shown = tuple(LoftStation(cut.start, cut.end, section) for cut, section in zip(cuts, (main, bottom), strict=True))
    along = stations(contour, main, bottom, hook.longer)
    shape = Forged(along, contours.rings(contour, hook.half), _shank(hook), hook.half, _marks(hook), shown)
    data = [("Rated load", f"{hook.load / GRAVITY / 1e3:.3g} t ({hook.load / 1e3:.4g} kN)"), ("Duty", hook.duty)]
    notes = (
        "Die-forge in one piece with the grain along the contour, and heat-treat. No welding or repair.",
        "Arcs are tangent and sections blend. Forged sections may be 3 % fuller, never less.",
        Message(
            "Proof load {load:.4g} kN for 10 minutes, with no lasting set; then test for cracks.",
            load=1.25 * hook.load / 1000.0,
        ),
        "Drill the cross hole with the nut fitted. Stamp the rated load on the flank.",
    )
    steel = material(hook.steel, (0.72, 0.14, 0.11))
    return Part("hook", _TITLES[hook.type], shape, steel, "", notes, tuple(data), None, False, pose=UPRIGHT, sheet="A3")


def _marks(hook: Hook) -> tuple[Mark, ...]:
    """Every radius once. An arc's centre is given where tangency does not fix it."""
    contour = hook.contour
    centre = hook.contour.centre
    (first, second, third) = contour.stretches
    top = contour.top
    shoulder = contour.inner[0].start
    far = contour.outer[0].start
    lowest = min((point for edge in contour.outer for point in edge.points(1e-3)), key=lambda point: point.imag)
    marks: list[Mark] = [
        Radius(second.inner[0]),
        LinearSize(shoulder, far, "top", text="⌀{}", across=(top - 0.15 * hook.shank.neck - hook.longer, top)),
        LinearSize(centre, shoulder, "left"),
        LinearSize(lowest, 1j * hook.height, "right", reference=True),
        Radius(second.outer[0]),
    ]
    if hook.type == "ramshorn":
        marks += [Radius(first.inner[1]), LinearSize(centre, -centre.conjugate())]
    else:
        marks += [Radius(first.outer[1])]
    if hook.type == "single":
        marks += [Radius(first.inner[1]), Radius(first.outer[2])]
        marks += [
            LinearSize(centre, one.centre, reference=True)
            for one in (second.outer[0], first.outer[2])
            if one.centre.real > 0.1
        ]
    if contour.nose:
        tip = contour.nose.centre
        gap = contour.gap
        marks += [
            Radius(contour.nose),
            Radius(third.outer[0], reference=True),
            LinearSize(tip, centre),
            LinearSize(centre, tip, "left"),
        ]
        marks += [LinearSize(gap.start, gap.end, "aligned", reference=True)]
    return tuple(marks)


def nut_part(hook: Hook) -> Part:
    """Its underside lies at z = 0."""
    bore = hook.shank.diameter / 2
    radius = hook.nut_diameter / 2
    height = hook.nut_height
    face = Surface("face", roughness=1.6, tolerances=(Tolerance("runout", rounded_up(radius / 1000, 0.05), ("A",)),))
    chamfer = min(chamfer_for(2 * radius), 0.4 * hook.lock_pin)
    depth = 0.88 * (bore - hook.shank.root_diameter / 2)  # a nut's core clears the screw's root
    profile = outline(
        Corner(0, bore, Surface("thread", roughness=3.2, datum="A", thread=hook.shank.thread, tap_depth=depth)),
        (height, bore),
        Corner(height, radius, chamfer=chamfer),
        Corner(0, radius, face, chamfer=chamfer),
    )
    spanner = HoleCircle(2, hook.lock_pin, rounded_down(bore + radius), pi / 2, (height - 2 * hook.lock_pin, height))
    shape = Turned(profile, holes=(spanner,), cross_holes=(CrossHole(hook.pin_height, hook.lock_pin),))
    notes = ("Drill the cross hole with the hook, and lock with a spring pin.",)
    return Part("hook-nut", "Hook nut", shape, material("C45E"), notes=notes)


def hook_figure(hook: Hook) -> View:
    contour = hook.contour
    sketch = Sketch(contour.top + hook.throat + hook.main.depth)
    for ring in contours.rings(contour, hook.half):
        sketch.draw(ring)
    for cut, name in zip(_critical(hook), ("A-A", "B-B"), strict=True):
        sketch.draw([cut], "centre")
        sketch.label(cut.end, name)
    sketch.mark(Radius(contour.stretches[1].inner[0]))
    sketch.force(1j * contour.top, 1j, "Q", hook.load, pulls=True)
    return sketch.view(paper_size=90)
