"""A slip clutch as parts. The cup stands against the shaft's collar at z = 0, and opens toward +Z."""

from cmath import rect
from dataclasses import dataclass
from math import pi, sin, tan

from geomgen.calc import Message, rounded_up
from geomgen.calc.sketches import Sketch, force_text
from geomgen.components import fasteners
from geomgen.components.friction_wheels.contact import Contact, track
from geomgen.components.friction_wheels.parts import FrictionWheel, slope_mark, wheel_parts
from geomgen.components.hubs import bore_surface, chamfer_for
from geomgen.components.keys import key_part, key_placement
from geomgen.components.shafts.part import keyed, shaft_part
from geomgen.components.springs import Spring
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.marks import LinearSize, diameter
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.steps import Step
from geomgen.parts.surfaces import Surface
from geomgen.parts.turned import HoleCircle, Turned
from geomgen.parts.views import View

IRON = "EN-GJL-250"
SEAT_STEEL = "S235JR"
SHAFT_STEEL = "C45E"
SCREWS = 6  # that hold the user's sprocket or pulley


@dataclass(frozen=True)
class Clutch:
    cone: FrictionWheel
    spring: Spring
    lining: str
    force: float
    torque: float
    wall: float  # the cup's; its bottom is twice as thick
    collar: float  # the diameter of the shaft's
    seat: float  # the thickness of the spring's
    screw: fasteners.BoltSize | None = None

    @classmethod
    def usual(cls, cone: FrictionWheel, spring: Spring, lining: str, force: float, torque: float) -> "Clutch":
        return cls(
            cone,
            spring,
            lining,
            force,
            torque,
            wall=rounded_up(max(6.0, 0.04 * cone.diameter)),
            collar=rounded_up(1.3 * cone.hub.bore + 2),
            seat=rounded_up(max(3.0, 0.06 * spring.outer_diameter)),
        )

    @property
    def floor(self) -> float:
        """The inside of the cup's bottom."""
        return rounded_up(max(self.cone.hub.bore, 2 * self.wall + 6))

    @property
    def spigot(self) -> float:
        """The radius that centres the user's sprocket or pulley on the cup."""
        return rounded_up(0.7 * self.cone.hub.bore + 3)

    @property
    def wear(self) -> float:
        """How far the cone may sink in, as half of its lining wears away."""
        return rounded_up(max(1.0, self.cone.lining / 2) / sin(self.cone.angle))

    @property
    def nose(self) -> float:
        """Where the cone's small end lies."""
        return self.floor + self.wear

    def cup_bore_at(self, z: float) -> float:
        """The radius of the cup's cone."""
        return self.cone.small_diameter / 2 + (z - self.nose) * tan(self.cone.angle)

    @property
    def top(self) -> float:
        """Where the cup's mouth lies."""
        return rounded_up(self.nose + self.cone.width)

    @property
    def cup_radius(self) -> float:
        return max(rounded_up(self.cup_bore_at(self.top) + self.wall), self.back_radius)

    @property
    def back_radius(self) -> float:
        """The cup's back has room for screws of M4 at least."""
        return rounded_up(max(self.cup_bore_at(self.floor) + self.wall, self.spigot + 8))

    @property
    def screw_circle(self) -> float:
        return rounded_up(self.spigot + min(self.back_radius, 2 * self.spigot))

    def screws(self) -> list[fasteners.BoltSize]:
        """The usual size, and the larger ones that find room."""
        room = (min(self.back_radius, 2 * self.spigot) - self.spigot - 2) / 1.5
        sizes = [size for size in fasteners.bolt_sizes() if 4 <= size.diameter <= max(4, min(room, 1.3 * self.wall))]
        usual = sum(size.diameter <= max(6.0, 0.3 * self.cone.hub.bore) for size in sizes)
        return sizes[usual - 1 :]

    @property
    def thread(self) -> fasteners.BoltSize:
        return [size for size in fasteners.bolt_sizes() if size.diameter <= self.cone.hub.bore - 2][-1]

    @property
    def seat_diameter(self) -> float:
        return 2 * rounded_up(self.spring.outer_diameter / 2)

    @property
    def cone_back(self) -> float:
        return self.nose + self.cone.length

    def steps(self) -> list[Step]:
        """Of the shaft, whose collar ends at z = 0."""
        hub = self.cone.hub
        thread = self.thread
        end = self.cone_back + self.spring.length
        plain = rounded_up(max(self.cone_back + 1, end - self.wear - 3 * thread.pitch - 4))
        stud = rounded_up(end + self.seat + 2 * thread.nut_height + 2 * thread.pitch - plain)
        return [
            Step(self.collar, rounded_up(0.8 * hub.bore), name="collar", note="runs on into the machine"),
            Step(hub.bore, plain, "f7", "journal", "A", True, keyed(hub.key, self.nose + 1)),
            Step(thread.diameter, stud, pitch=thread.pitch),
        ]


def _cup(clutch: Clutch) -> Part:
    cone = clutch.cone
    floor = clutch.floor
    top = clutch.top
    bore = cone.hub.bore / 2
    inner = clutch.cup_bore_at(floor)
    mouth = clutch.cup_bore_at(top)
    hub = clutch.spigot
    back = floor - 2 * clutch.wall
    outside = [Corner(top, clutch.cup_radius), Corner(back, clutch.back_radius)]
    spigot = (
        Corner(back, hub, Surface("spigot", fit="h7", roughness=1.6)),
        Corner(0, hub, Surface("thrust face", roughness=1.6)),
    )
    profile = outline(
        Corner(0, bore, bore_surface("H8"), chamfer=chamfer_for(2 * bore)),
        (floor, bore),
        Corner(floor, inner, track(cone.diameter)),
        (top, mouth),
        *outside,
        *spigot,
    )
    holes: tuple[HoleCircle, ...] = ()
    if screw := clutch.screw:
        circle = clutch.screw_circle
        # A blind hole needs room under its thread for the drill's point.
        span = None if circle + screw.diameter <= 2 * inner else (back, floor - rounded_up(0.5 * screw.diameter))
        holes = (HoleCircle(SCREWS, screw.diameter, circle, span=span, surface=screw.tapped),)
    marks = slope_mark(complex(floor, inner), complex(top, mouth), 1), diameter(floor, 2 * inner, reference=True)
    return Part("cup", "Cup", Turned(profile, holes=holes, marks=marks), material(IRON, (0.55, 0.58, 0.62)))


def clutch_parts(clutch: Clutch, steps: list[Step]) -> list[Part]:
    cone = clutch.cone
    spring = clutch.spring
    hub = clutch.cone.hub
    faced = Contact(
        0, 0, 0, 0, "iron", "" if clutch.lining == "steel" else Message("{lining} lining", lining=clutch.lining)
    )
    body, *lining = wheel_parts("cone", "Cone", cone, faced, slides=True)
    thread = clutch.thread
    back = clutch.cone_back
    thick = clutch.seat
    end = back + spring.length
    shaft = shaft_part("shaft", "Shaft end", steps, SHAFT_STEEL, centre_holes=False)
    assert isinstance(shaft.shape, Turned)
    ring = rectangle(0.5j * thread.hole, complex(thick, clutch.seat_diameter / 2))
    cup = _cup(clutch)
    seat = Part("spring-seat", "Spring seat", Turned(ring), material(SEAT_STEEL), flat=True)
    home = space.at((0, 0, -steps[0].length))
    components = [
        Component(cup),
        *(Component(part, space.at((0, 0, back), (0, 0, -1), space.X)) for part in (body, *lining)),
        Component(shaft, home),
        *(Component(key_part(hub.key), home.holding(key_placement(way))) for way in shaft.shape.keyways),
        Component(spring.part(), space.at((0, 0, back))),
        Component(seat, space.at((0, 0, end))),
        *(Component(fasteners.nut(thread), space.at((0, 0, end + thick + i * thread.nut_height))) for i in (0, 1)),
    ]
    assert isinstance(cup.shape, Turned)
    marks = (
        diameter(cup.shape.extent[1].real, 2 * cup.shape.radius, "right"),
        diameter(clutch.floor / 2, hub.bore, fit="H8/f7"),
        diameter(0, 2 * clutch.spigot, fit="h7"),
        diameter(back, hub.bore, "right", fit="H7/f7"),
        LinearSize(
            complex(back, spring.mean_diameter / 2), complex(end, spring.mean_diameter / 2), "top", text="{} to set"
        ),
        LinearSize(-0.5j * hub.bore, complex(steps[1].length + steps[2].length, -thread.diameter / 2)),
    )
    data = ("Slip torque", f"{clutch.torque / 1e3:.4g} N·m"), ("Spring force", f"{clutch.force:.0f} N")
    notes = (
        "Set the slip torque by trial, then lock the nuts.",
        "Grease the cup's bore and thrust face, and keep grease off the cone.",
        "Fix the sprocket or pulley with screws of class 8.8.",
    )
    shape = Assembly(tuple(components), (Projection(space.looking(space.Z, space.X), True, marks),))
    return [
        cup,
        body,
        *lining,
        shaft,
        seat,
        Part("assembly", "Cone slip clutch", shape, notes=notes, table=data, sheet="A3"),
    ]


def force_figure(clutch: Clutch, friction: float) -> View:
    cone = clutch.cone
    small = 0.5j * cone.small_diameter
    large = complex(cone.width, cone.diameter / 2)
    sketch = Sketch(cone.diameter)
    middle = (small + large) / 2
    normal = clutch.force / sin(cone.angle)
    sketch.polygon(small, large, large.conjugate(), small.conjugate())
    sketch.line(complex(-cone.width), complex(2 * cone.width), style="centre")
    sketch.force(large.real, -1, "N", clutch.force)
    sketch.force(middle, rect(1, cone.angle - pi / 2), "Fn", normal)
    sketch.label(middle.conjugate(), force_text("f·Fn", friction * normal) + ", round the cone")
    sketch.length(middle, middle.conjugate(), "left", "dm")
    sketch.angle(small, small + cone.width, large, "α")
    return sketch.view(paper_size=70)
