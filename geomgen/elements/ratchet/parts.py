"""A ratchet's wheel, pawl and pin as parts, and put together."""

from cmath import phase, rect
from dataclasses import dataclass, replace
from functools import cached_property
from math import degrees, pi, tau

from geomgen.calc import Message, rounded_down, rounded_up
from geomgen.calc.sketches import Sketch, torque_text
from geomgen.components import fasteners
from geomgen.components.hubs import chamfer_for
from geomgen.components.keyed_hubs import Hub
from geomgen.components.rings import groove_corners, retaining_ring, ring_part
from geomgen.elements.ratchet.layout import Form
from geomgen.parts import space
from geomgen.parts.anchors import Anchor
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.geometry import Segment, circle, mapped, unit
from geomgen.parts.marks import AngularSize, CircleSize, Finish, LinearSize, Mark, Note
from geomgen.parts.materials import material
from geomgen.parts.mounting import Mounting
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.surfaces import FORM, Surface
from geomgen.parts.turned import Teeth, Turned
from geomgen.parts.views import Curve, Detail, View, centre_cross, curves

COLLAR = 3.0  # between the frame and the pawl
RING_BOLTS = 8
_GRADES = {"grey iron": "EN-GJL-200", "cast steel": "GE240", "mild steel": "S235JR"}
_HARD = "hardened to 45-50 HRC."


def collar_diameter(pin: float) -> float:
    return rounded_down(1.5 * pin)


@dataclass(frozen=True)
class RingFlange:
    """What lies outside the teeth of an internal ratchet."""

    hole: float
    circle: float
    outside: float


@dataclass(frozen=True)
class Ratchet:
    """About Z. The teeth and the pawl run from z = 0 to `width`; the frame's face lies a collar's length below."""

    form: Form
    width: float
    pin: float
    hub: Hub | None
    material: str
    torque: float
    flange: RingFlange | None = None

    @property
    def under_rim(self) -> float:
        """The diameter at which a wheel's web ends."""
        return rounded_down(2 * self.form.root_radius - 3 * self.form.module, 2)

    @property
    def grade(self) -> str:
        return _GRADES.get(self.material, self.material)

    @cached_property
    def wheel(self) -> Part:
        form = self.form
        shape = _ring(self) if self.hub is None else _disc(form, self.width, self.hub, self.under_rim)
        data = (("Module m", f"{form.module:g}"), ("Teeth z", str(form.teeth)), ("Tooth height", f"{form.module:g}"))
        notes = (Message("Teeth {hard}", hard=_HARD),) if self.material == "C45" else ()
        metal = material(self.grade, (0.33, 0.47, 0.62))
        return Part("wheel", "Ratchet wheel", shape, metal, notes=notes, table=data, flat=True)

    @cached_property
    def pawl(self) -> Part:
        edges = list(self.form.pawl)
        edges[2] = replace(edges[2], surface=Surface("nose", roughness=1.6))
        eye = circle(0j, self.pin, Surface("bore", fit="H8", roughness=1.6))
        steel = material("C45", (0.74, 0.42, 0.30))
        return Part(
            "pawl",
            "Pawl",
            Plate(tuple(edges), self.width, (eye,)),
            steel,
            notes=(Message("Nose {hard}", hard=_HARD),),
            flat=True,
        )

    @property
    def thrust(self) -> float:
        """Along the pawl."""
        return self.form.thrust(self.torque / self.form.radius)

    def pin_part(self, frame: float) -> Part:
        return self.pin_parts(frame)[0].part

    def fit_pawl(self, mounting: Mounting, hole: Anchor, frame: float) -> None:
        """`hole` is where the pin's axis meets the face of a frame of this thickness."""
        home = hole.along(COLLAR).aside(-self.form.pivot)
        for one in self.pin_parts(frame):
            mounting.join(one.part, home.holding(one.placement), "pin")

    def pin_parts(self, frame: float) -> list[Component]:
        """The pawl on its pin, with the ring, and the nut behind a frame of this thickness. The pin comes first."""
        thread = max((s for s in fasteners.bolt_sizes() if s.diameter <= 0.8 * self.pin), key=lambda s: s.diameter)
        ring = retaining_ring(self.pin)
        radius = self.pin / 2
        x = self.form.pivot.real
        y = self.form.pivot.imag
        back = -COLLAR - frame
        groove = self.width + 0.5
        tail = back - rounded_up(thread.washer_thickness + thread.nut_height + 2 * thread.pitch)
        end = rounded_up(groove + ring.groove_width + max(2.0, ring.edge_margin + 1))
        collar = collar_diameter(self.pin) / 2
        journal = Surface("journal", fit="f7", roughness=1.6)
        crest = Surface("thread", thread=thread.name, thread_depth=0.6134 * thread.pitch)
        profile = outline(
            (tail, 0),
            (end, 0),
            Corner(end, radius, journal, chamfer=min(1.0, chamfer_for(self.pin))),
            *groove_corners(ring, groove + ring.groove_width, 0, journal),
            (0, radius),
            (0, collar),
            (-COLLAR, collar),
            Corner(-COLLAR, radius, Surface("seat", fit="k6", roughness=1.6)),
            (back + 1, radius),
            Corner(back + 1, thread.diameter / 2, crest),
            Corner(tail, thread.diameter / 2, chamfer=round(0.7 * thread.pitch, 1)),
        )
        pin = Part(
            "pawl-pin",
            "Pawl pin",
            Turned(profile),
            material("C45"),
            notes=(Message("Journal {hard}", hard=_HARD),),
            cut=False,
        )
        along = rect(1, -self.form.slope)
        flipped = space.at((x, y, self.width), (0, 0, -1), (along.real, along.imag, 0))
        behind = back - thread.washer_thickness
        return [
            Component(pin, space.at((x, y, 0))),
            Component(self.pawl, flipped if self.form.internal else space.at((x, y, 0))),
            Component(ring_part(ring), space.at((x, y, groove))),
            Component(fasteners.washer(thread), space.at((x, y, behind))),
            Component(fasteners.nut(thread), space.at((x, y, behind - thread.nut_height))),
        ]


def _gap_detail(form: Form, turn: complex) -> Detail:
    root, tip, heel, land = (p * turn for p in (form.root, form.tip, form.heel, form.tip * rect(1, -tau / form.teeth)))
    face = Segment(tip, root) if form.internal else Segment(root, tip)
    radial = tip + unit(tip) * form.module * (1 if form.internal else -1)
    rays = (root, radial) if phase((radial - tip) / (root - tip)) > 0 else (radial, root)
    marks: list[Mark] = [LinearSize(*((land, heel) if form.internal else (heel, land)), "aligned"), Finish(face, 3.2)]
    if abs(degrees(phase((radial - tip) / (root - tip)))) > 0.5:
        marks.append(AngularSize(tip, *rays))
    return Detail((tip + land) / 2, 2.4 * form.module, tuple(marks))


def _disc(form: Form, width: float, hub: Hub, under_rim: float) -> Turned:
    rim = Corner(width, form.radius, Surface("tip")), Corner(0, form.radius)
    profile = hub.at_least(width).profile(rim, under_rim)
    detail = _gap_detail(form, 1j / unit(form.root))
    teeth = Teeth(form.teeth, form.tooth, 2 * form.radius, root=Surface("root", fit="h12"), detail=detail, handed=True)
    return Turned(profile, teeth, hub.keyways)


def _ring(ratchet: Ratchet) -> Plate:
    form = ratchet.form
    flange = ratchet.flange
    assert flange
    bolts = flange.circle
    outside = circle(0j, flange.outside, Surface("spigot", fit="h8", roughness=3.2))
    holes = [circle(rect(bolts / 2, tau * i / RING_BOLTS), flange.hole, FORM) for i in range(RING_BOLTS)]
    marks = (
        CircleSize(
            holes[1][0].centre, flange.hole, text=Message("{ring_bolts}× {{}}, equally spaced", ring_bolts=RING_BOLTS)
        ),
        *(CircleSize(0j, size) for size in (bolts, 2 * form.radius, 2 * form.root_radius)),
    )
    guides = (
        *curves(circle(0j, bolts), "centre"),
        *curves(circle(0j, 2 * form.radius) + circle(0j, 2 * form.root_radius), "thin"),
        *centre_cross(0j, 2 * outside[0].radius),
    )
    teeth = tuple(replace(edge, surface=FORM) for edge in form.rim)
    return Plate(outside, ratchet.width, (teeth, *holes), marks=marks, details=(_gap_detail(form, 1),), guides=guides)


def ratchet_assembly(ratchet: Ratchet, frame: float) -> list[Part]:
    """`frame` is the thickness of what holds the pin."""
    form = ratchet.form
    held = ratchet.pin_parts(frame)
    pivot = form.pivot
    marks: list[Mark] = [
        LinearSize(0j, pivot, "top"),
        LinearSize(0j, pivot, "right"),
        CircleSize(pivot, ratchet.pin, fit="H8/f7"),
        CircleSize(0j, 2 * form.radius, reference=True),
    ]
    guides: tuple[Curve, ...] = ()
    if ratchet.hub:
        marks.append(CircleSize(0j, ratchet.hub.bore, fit="H7"))
    else:
        ring = ratchet.wheel.shape
        assert isinstance(ring, Plate)
        outside = 2 * ring.outline[0].radius
        marks += [*ring.marks[:2], CircleSize(0j, outside, fit="h8")]
        guides = (*curves(circle(0j, 2 * abs(ring.holes[1][0].centre)), "centre"), *centre_cross(0j, outside))
    seat = complex(COLLAR, pivot.imag + ratchet.pin / 2)
    mounting = (
        LinearSize(seat, seat + frame, "top"),
        Note(seat + frame / 2, Message("frame, bored ⌀{pin:g} H7", pin=ratchet.pin)),
    )
    side = Projection(space.looking((0, 0, -1), space.Y), marks=mounting, beside="left")
    front = Projection(
        marks=tuple(marks), guides=guides, details=(Detail(form.tip + 0.8 * form.module, 2.6 * form.module),)
    )
    shape = Assembly((Component(ratchet.wheel), *held), (front, side))
    sense = "The wheel is held against turning clockwise, as seen in the face view."
    notes: tuple[str, ...] = sense, "Fit a light spring that keeps the pawl on the teeth."
    notes += ("Fix the ring with bolts of class 8.8, fully tightened.",) if ratchet.flange else ()
    data = (("Torque held", f"{ratchet.torque / 1e3:.4g} N·m"), ("Angle between stops", f"{360 / form.teeth:.3g}°"))
    whole = Part("assembly", "Ratchet and pawl", shape, notes=notes, table=data, sheet="A3")
    return [ratchet.wheel, ratchet.pawl, held[0].part, whole]


def force_figure(form: Form, pin: float, torque: float, thrust: float) -> View:
    sketch = Sketch(12 * form.module)
    for step in range(-2, 2):
        sketch.draw(mapped(form.tooth, turn=rect(1, tau * step / form.teeth)))
    sketch.draw(form.pawl_outline)
    sketch.wheel(form.pivot, pin)
    along = unit(form.pivot - form.tip)
    sketch.line(form.tip, form.pivot, style="centre")
    sketch.force(form.tip, along, "F", thrust)
    sketch.force(form.pivot + along * form.boss, -along, "F", thrust)
    sketch.length(form.tip, form.pivot, "aligned", "L")
    inside = form.radius + (2 if form.internal else -2) * form.module
    sketch.turn(0j, inside, pi / 2 + 1.5 * tau / form.teeth, pi / 2 + 0.3 * tau / form.teeth, torque_text("T", torque))
    return sketch.view(paper_size=120)
