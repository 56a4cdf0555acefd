"""A roller stop as parts. The first flat lies square to +Y, and its wedge narrows toward +X."""

from cmath import phase, rect
from dataclasses import dataclass, replace
from math import degrees, pi, sin, sqrt, tan, tau

from geomgen.calc import Message, rounded_down, rounded_up
from geomgen.calc.sketches import Sketch, torque_text
from geomgen.components import fasteners
from geomgen.components.keyed_hubs import Hub
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.geometry import Outline, Point, Segment, arc, arc_about, mapped, unit
from geomgen.parts.marks import CircleSize, CuttingPlane, Finish, LinearSize, diameter
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline, polyline
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.surfaces import FORM, Surface, Tolerance
from geomgen.parts.turned import HoleCircle, Teeth, Turned
from geomgen.parts.views import Detail, View

HOLES = 8  # every other one holds the covers; the rest fix the stop to its frame
_HARD = "Hardened to 58-62 HRC."
_PLAY = 0.25  # at each end of the rollers and the star's flats


@dataclass(frozen=True)
class RollerStop:
    rollers: int
    roller: float
    length: float
    bore: float
    flat: float
    angle: float
    wall: float
    hub: Hub
    bolt: fasteners.BoltSize
    torque: float

    @property
    def centre(self) -> Point:
        """Of the first roller."""
        return complex((self.bore - self.roller) / 2 * sin(self.angle), self.flat + self.roller / 2)

    @property
    def back(self) -> float:
        """The x of the wall that the spring stands against."""
        return rounded_down(self.centre.real - self.roller, 0.5)

    @property
    def star_radius(self) -> float:
        return self.bore / 2 - rounded_up(0.05 * self.roller, 0.25)

    @property
    def cover(self) -> float:
        return rounded_up(max(3.0, 0.25 * self.roller))

    @property
    def spigot(self) -> float:
        """How far a cover reaches into the ring. The covers bear the star, so bolts alone would leave it off centre."""
        return rounded_up(max(1.5, 0.1 * self.roller), 0.5)

    @property
    def ring_width(self) -> float:
        return self.length + 2 * (_PLAY + self.spigot)

    @property
    def holes(self) -> HoleCircle:
        return HoleCircle(HOLES, self.bolt.hole, self.bore + self.wall)

    @property
    def tooth(self) -> Outline:
        """From the foot of one flat, over the spring's wall and the next lobe, to the foot of the next flat."""
        radius = self.star_radius
        step = rect(1, tau / self.rollers)
        foot = 1j * self.flat
        corner = complex(self.back, self.flat)
        top = complex(self.back, sqrt(radius**2 - self.back**2))
        end = complex(sqrt(radius**2 - self.flat**2), self.flat) * step
        return (*polyline(foot, corner, top), arc_about(0j, top, end), Segment(end, foot * step))


def flat_tolerance(roller: float) -> float:
    """This moves the wedge angle by about 0.3°."""
    return max(0.01, round(0.002 * roller, 2))


def _star(stop: RollerStop, length: float) -> Part:
    left = (length - stop.length) / 2
    rim = Corner(left + stop.length, stop.star_radius), Corner(left, stop.star_radius)
    journal = Surface("journal", fit="f7", roughness=1.6, tolerances=(Tolerance("runout", 0.02, ("A",)),))
    profile = tuple(
        replace(edge, surface=journal) if edge.is_horizontal and edge.start.imag == stop.hub.diameter / 2 else edge
        for edge in stop.hub.at_least(length).profile(rim)
    )
    flat = Segment(complex(stop.roller, stop.flat), 1j * stop.flat)
    wall = LinearSize(complex(stop.back, stop.flat + stop.roller / 2), 1j * (stop.flat + stop.roller / 2), "top")
    detail = Detail(1j * (stop.flat + 0.3 * stop.roller), 1.5 * stop.roller, (wall, Finish(flat, 0.4)))
    teeth = Teeth(stop.rollers, stop.tooth, 2 * stop.star_radius, detail=detail, handed=True)
    slack = flat_tolerance(stop.roller)
    data = (("Flats z", str(stop.rollers)), ("From the axis to each flat", f"{stop.flat:.2f} ±{slack:g}"))
    steel = material("16MnCr5", (0.33, 0.47, 0.62))
    note = "Flats case hardened to 58-62 HRC, parallel to the bore within 0.01."
    width = LinearSize(rim[1].at, rim[0].at, "top", fit="h11")
    shape = Turned(profile, teeth, stop.hub.keyways, marks=(width,))
    return Part("star", "Star", shape, steel, notes=(note,), table=data)


def _ring(stop: RollerStop) -> Part:
    inner = stop.bore / 2
    outer = stop.bore / 2 + stop.wall
    width = stop.ring_width
    race = Surface("race", fit="H7", roughness=0.4, datum="A", tolerances=(Tolerance("cylindricity", 0.01),))
    face = Surface("face", roughness=1.6, tolerances=(Tolerance("runout", 0.03, ("A",)),))
    profile = outline(Corner(0, inner, race), Corner(width, inner, face), (width, outer), (0, outer))
    marks = (LinearSize(-1j * outer, complex(width, -outer), deviations=(0.1, 0.0)),)
    return Part("ring", "Ring", Turned(profile, holes=(stop.holes,), marks=marks), material("100Cr6"), notes=(_HARD,))


def _cover(stop: RollerStop) -> Part:
    inner = stop.hub.diameter / 2
    outer = stop.bore / 2 + stop.wall
    bore = Surface("bore", fit="H8", roughness=1.6, datum="A")
    end = stop.cover + stop.spigot
    spigot = Surface("spigot", fit="h6", roughness=1.6, tolerances=(Tolerance("runout", 0.02, ("A",)),))
    step = complex(end, stop.bore / 2), complex(stop.cover, outer)
    profile = outline(
        Corner(0, inner, bore),
        Corner(end, inner, Surface("inner face", roughness=1.6)),
        Corner(end, stop.bore / 2, spigot, chamfer=0.5),
        (stop.cover, stop.bore / 2),
        step[1],
        (0, outer),
    )
    marks = (LinearSize(*step, "top", deviations=(0.0, -0.1)),)
    return Part("cover", "Cover", Turned(profile, holes=(stop.holes,), marks=marks), material("EN-GJL-250"))


def _roller(stop: RollerStop) -> Part:
    radius = stop.roller / 2
    edge = round(0.04 * stop.roller, 1)
    mantle = Surface("mantle", fit="h6", roughness=0.4)
    profile = outline(
        (0, 0), (stop.length, 0), Corner(stop.length, radius, mantle, chamfer=edge), Corner(0, radius, chamfer=edge)
    )
    shape = Turned(profile, marks=(LinearSize(-1j * radius, complex(stop.length, -radius), fit="h11"),))
    return Part("roller", "Roller", shape, material("100Cr6", (0.8, 0.66, 0.36)), notes=(_HARD,), cut=False)


def _spring(stop: RollerStop) -> Part:
    """A strip folded to a Z, as it stands between the wall and the roller."""
    span = rounded_down(stop.centre.real - stop.roller / 2 - stop.back, 0.1)
    height = rounded_down(0.7 * stop.roller, 0.5)
    strip = max(0.1, round(0.015 * stop.roller, 1))
    rise = strip * abs(complex(span, height)) / span
    half = [(0.0, height), (0.0, 0.0), (strip, 0.0), (strip, height - rise), (span - strip, 0.0)]
    corners = [*half, *((span - x, height - y) for x, y in half)]
    sizes = LinearSize(0j, complex(span), text="{} fitted"), LinearSize(0j, 1j * height, "left")
    edge = outline(*(Corner(x, y, FORM) for x, y in corners))
    notes = (Message("Fold from strip {strip:g} thick, {span:.1f} wide when free.", strip=strip, span=1.3 * span),)
    return Part("spring", "Folded spring", Plate(edge, stop.length - 1, marks=sizes), material("C75S"), notes=notes)


def stop_parts(stop: RollerStop) -> list[Part]:
    """The star's flats run from z = 0 to the rollers' length."""
    outside = stop.ring_width + 2 * stop.cover
    length = stop.length + rounded_up(max(stop.hub.length, outside + 1) - stop.length, 2)
    made = [_ring(stop), _star(stop, length), _roller(stop), _spring(stop), _cover(stop)]
    ring, star, roller, spring, cover = made
    first = (stop.length - outside) / 2
    last = (stop.length + outside) / 2
    size = stop.bolt

    def at(point: Point, z: float, spin: float = 0.0) -> space.Placement:
        return space.at((point.real, point.imag, z), spin=spin)

    components = [Component(ring, at(0j, first + stop.cover)), Component(star, at(0j, (stop.length - length) / 2))]
    components += [Component(cover, space.at((0, 0, z), (0, 0, way), space.X)) for z, way in ((first, 1), (last, -1))]
    for turn in (rect(1, tau * i / stop.rollers) for i in range(stop.rollers)):
        components.append(Component(roller, at(stop.centre * turn, 0)))
        components.append(
            Component(spring, at(complex(stop.back, stop.flat + 0.05 * stop.roller) * turn, 0.5, phase(turn)))
        )
    bolt = fasteners.bolt(
        size, fasteners.bolt_length(outside + size.washer_thickness + size.nut_height + 2 * size.pitch)
    )
    washer = fasteners.washer(size)
    nut = fasteners.nut(size)
    for centre in stop.holes.centres[::2]:
        stack = (bolt, first), (washer, last), (nut, last + size.washer_thickness)
        components += [Component(part, at(centre, z)) for part, z in stack]
    outer = stop.bore / 2 + stop.wall
    sizes = (
        CircleSize(0j, stop.holes.circle),
        CircleSize(stop.holes.centres[1], size.hole, text=Message("{holes}× {{}} to the frame", holes=HOLES // 2)),
        CuttingPlane(1j * outer, -1j * outer, 1, "A"),
    )
    across = Projection(space.at((0, 0, stop.length / 2)), True, sizes)
    widths = (
        diameter(first, 2 * outer),
        diameter(first + stop.cover, stop.bore, fit="H7/h6"),
        LinearSize(complex(first, -outer), complex(last, -outer)),
        diameter((stop.length + length) / 2, stop.hub.bore, "right", fit="H7"),
        diameter(last, stop.hub.diameter, "right", fit="H8/f7"),
        LinearSize(complex((stop.length - length) / 2), complex((stop.length + length) / 2)),
    )
    along = Projection(space.looking(space.Z, space.Y), True, widths, title="A-A", beside="right")
    data = (("Torque held", f"{stop.torque / 1e3:.4g} N·m"), ("Wedge angle", f"{degrees(stop.angle):.2f}°"))
    clear = rounded_up(max(size.head_height, (length - outside) / 2) + 1)
    notes = (
        "The star runs free clockwise, and is held counter-clockwise.",
        "Run in thin oil without friction additives.",
        Message(
            "Bolt it to the frame on {holes} spacers of at least {clear:g}, to clear the hub and the bolts.",
            holes=HOLES // 2,
            clear=clear,
        ),
        "Use bolts of class 8.8, fully tightened: friction holds the torque.",
    )
    return [
        *made,
        Part(
            "assembly", "Roller stop", Assembly(tuple(components), (across, along)), notes=notes, table=data, sheet="A3"
        ),
    ]


def force_figure(stop: RollerStop, force: float) -> View:
    sketch = Sketch(5 * stop.roller)
    centre = stop.centre
    out = unit(stop.centre)
    sketch.draw(stop.tooth[:2] + mapped(stop.tooth[-1:], turn=rect(1, -tau / stop.rollers)))
    sketch.draw([arc(0j, stop.bore / 2, pi / 2 - 0.75, pi / 2 + 0.4)])
    sketch.wheel(centre, stop.roller)
    on_ring = out * stop.bore / 2
    on_flat = centre - 0.5j * stop.roller
    grip = force * tan(stop.angle / 2)
    sketch.force(on_ring, -out, "N", force)
    sketch.force(on_flat, 1j, "N", force)
    sketch.force(on_ring, -1j * out, "F", grip, pulls=True)
    sketch.force(on_flat, 1, "F", grip, pulls=True)
    sketch.label(1j * stop.bore / 2 - stop.roller, Message("fixed ring, α = {angle:.2f}°", angle=degrees(stop.angle)))
    sketch.turn(0j, stop.flat - 1.1 * stop.roller, pi / 2 - 0.9, pi / 2 - 0.4, torque_text("T", stop.torque))
    return sketch.view(paper_size=110)
