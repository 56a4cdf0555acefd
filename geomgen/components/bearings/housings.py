"""A pedestal housing for one bearing, and its covers. All are of our own proportions."""

from cmath import rect
from dataclasses import dataclass, replace
from math import pi, sqrt, tan, tau

from geomgen.calc import Message, rounded_down, rounded_up
from geomgen.components import fasteners
from geomgen.components.fasteners import BoltSize, bolt_size
from geomgen.components.shafts.fittings import Seal, seal_for, seal_part
from geomgen.parts import marks, space
from geomgen.parts.assembly import Body, Component, Composite, Projection
from geomgen.parts.geometry import Segment, circle
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.surfaces import Surface, Tolerance
from geomgen.parts.turned import HoleCircle, Turned
from geomgen.parts.views import curves
from geomgen.standards.bearings import Bearing

SPIGOT = 4.0  # how far a cover enters the bore
FLOAT = 1.0  # the play of a floating outer ring, on each side
BORE_FIT = "H7"
IRONS = "EN-GJL-250", "EN-GJS-500-7"  # the usual one, and the stronger


@dataclass(frozen=True)
class CoverFlange:
    """What a housing and its covers share, by the bearing's outer diameter."""

    bore: float

    @property
    def screw(self) -> BoltSize:
        return bolt_size(
            next(size for top, size in ((62, 6), (100, 8), (145, 10), (230, 12), (1e9, 16)) if self.bore <= top)
        )

    @property
    def count(self) -> int:
        return 4 if self.bore <= 100 else 6 if self.bore <= 230 else 8

    @property
    def circle(self) -> float:
        return rounded_up(self.bore + 2.5 * self.screw.diameter)

    @property
    def diameter(self) -> float:
        return rounded_up(self.circle + 2.2 * self.screw.diameter, 2)

    @property
    def thickness(self) -> float:
        return self.screw.diameter


@dataclass(frozen=True)
class Cover:
    """From z = 0, where it meets the bearing's outer ring, outward."""

    flange: CoverFlange
    cavity: float  # diameter
    depth: float  # of the cavity, for a ring or a nut
    shaft: float  # the diameter that passes through; 0 for a blind cover
    seal: Seal | None  # with none, a narrow gap seals it
    iron: str = IRONS[0]

    @property
    def length(self) -> float:
        return max(
            SPIGOT + self.flange.thickness, self.depth + (self.seal.width + 2 if self.seal else 6 if self.shaft else 4)
        )

    @property
    def reach(self) -> float:
        """With the heads of its screws."""
        return rounded_up(max(self.length, SPIGOT + self.flange.thickness + self.flange.screw.head_height))


@dataclass(frozen=True)
class Housing:
    """About Z, from z = 0 to its width, with its foot toward -X."""

    flange: CoverFlange
    width: float
    height: float  # of the axis over the foot
    foot_bolt: BoltSize
    foot: float  # its thickness
    iron: str = IRONS[0]

    def bolted_with(self, bolt: BoltSize) -> "Housing":
        return replace(self, foot_bolt=bolt, foot=_usual_foot(bolt))

    @property
    def bolt_spacing(self) -> float:
        return rounded_up(self.flange.diameter + self.foot_bolt.washer_diameter + 14, 10)

    @property
    def foot_length(self) -> float:
        return rounded_up(self.bolt_spacing + self.foot_bolt.washer_diameter + 6, 10)


def _usual_foot(bolt: BoltSize) -> float:
    return rounded_up(1.5 * bolt.diameter, 2)


def usual_housing(flange: CoverFlange, width: float, height: float) -> Housing:
    bolt = bolt_size(min(flange.screw.diameter + 2, 0.5 * width - 2))
    return Housing(flange, width, height, bolt, _usual_foot(bolt))


def cover_for(bearing: Bearing, shaft: float, depth: float = 0.0, clear: float = 0.0) -> Cover:
    """`depth` and `clear` are the length and diameter of whatever holds the inner ring on this side."""
    seal = seal_for(shaft, bearing.outer_diameter - 5) if shaft else None
    cavity = max(rounded_down(bearing.housing_shoulder), rounded_up(clear + 1), seal.outer if seal else shaft + 3)
    return Cover(
        CoverFlange(bearing.outer_diameter), min(cavity, bearing.outer_diameter - 2), rounded_up(depth + 2), shaft, seal
    )


def cover_part(name: str, cover: Cover) -> Part:
    flange = cover.flange
    length = cover.length
    bore = flange.bore / 2
    back = SPIGOT + flange.thickness
    runout = (Tolerance("runout", 0.03, ("A",)),)
    corners = [
        Corner(0, cover.cavity / 2, Surface("abutment", roughness=3.2, tolerances=runout)),
        Corner(0, bore, Surface("spigot", "h8", roughness=1.6, datum="A"), chamfer=0.5),
        Corner(SPIGOT, bore, Surface("flange", roughness=3.2, tolerances=runout)),
        Corner(SPIGOT, flange.diameter / 2),
        Corner(back, flange.diameter / 2, chamfer=0.5),
    ]
    corners += [Corner(back, bore), Corner(length, bore, chamfer=0.5)] if length > back else []
    opening = (cover.shaft + (2 if cover.seal else 0.5)) / 2 if cover.shaft else 0.0
    inside = [Corner(cover.depth, opening), Corner(cover.depth, cover.cavity / 2)]
    if seal := cover.seal:
        floor = cover.depth + seal.width
        seat = Surface("seal seat", "H8", roughness=1.6, tolerances=runout)
        inside = [Corner(floor, opening), Corner(floor, seal.outer / 2, seat)]
        if seal.outer < cover.cavity:
            inside += [Corner(cover.depth, seal.outer / 2), Corner(cover.depth, cover.cavity / 2)]
    holes = HoleCircle(flange.count, flange.screw.hole, flange.circle)
    shape = Turned(outline(*corners, Corner(length, opening), *inside), holes=(holes,))
    return Part(name, "Bearing cover" if cover.shaft else "Bearing cover, blind", shape, material(cover.iron))


def cover_components(part: Part, cover: Cover, housing: Housing) -> list[Component]:
    """The cover with its seal and screws, in its own axes."""
    flange = cover.flange
    length = rounded_down(flange.thickness + min(1.5 * flange.screw.diameter, housing.width / 2 - 0.5), 2)
    screw = fasteners.bolt(flange.screw, length)
    heads = ((centre.real, centre.imag, SPIGOT + flange.thickness) for centre in _screw_centres(flange))
    components = [Component(part), *(Component(screw, space.at(head, (0.0, 0.0, -1.0), space.X)) for head in heads)]
    return components + ([Component(seal_part(cover.seal), space.at((0, 0, cover.depth)))] if cover.seal else [])


def housing_part(name: str, housing: Housing) -> Part:
    flange = housing.flange
    width = housing.width
    base = -housing.height
    radius = flange.diameter / 2
    half = housing.foot_length / 2
    top = housing.foot - housing.height
    side = [Corner(base, -half), Corner(top, -half), Corner(top, -radius, fillet=5)]
    dome = [Corner(0, -radius, bulge=tan(pi / 8)), Corner(radius, 0, bulge=tan(pi / 8)), Corner(0, radius)]
    edge = outline(*side, *dome, *(Corner(one.x, -one.y, fillet=one.fillet) for one in side[::-1]))
    holes = [circle(centre, flange.screw.diameter, flange.screw.tapped) for centre in _screw_centres(flange)]
    body = Plate(edge, width, (circle(0j, flange.bore, Surface("bore", BORE_FIT)), *holes))
    drill = Turned(rectangle(0j, complex(housing.foot, housing.foot_bolt.hole / 2)))
    cuts = tuple(Body(drill, space.at((base, y * housing.bolt_spacing / 2, width / 2), space.X)) for y in (-1, 1))
    shape = Composite((Body(body),), cuts, (_face_view(housing), _section(housing)))
    return Part(name, "Bearing housing", shape, material(housing.iron), notes=("Unmarked fillets R5.",), roughness=12.5)


def _screw_centres(flange: CoverFlange) -> list[complex]:
    return [rect(flange.circle / 2, tau * i / flange.count) for i in range(flange.count)]


def _face_view(housing: Housing) -> Projection:
    flange = housing.flange
    base = -1j * housing.height
    half = housing.foot_length / 2
    bolts = housing.bolt_spacing / 2
    radius = flange.diameter / 2
    top = base + 1j * housing.foot
    sole = Segment(base - half, base + half)
    upper_right = Segment(complex(radius), radius * (1 + 1j) / sqrt(2), tan(pi / 16))
    sizes = (
        marks.LinearSize(base - half, base + half),
        marks.LinearSize(base - bolts, base + bolts),
        marks.LinearSize(base - half, 0j, "left", fit="h11"),
        marks.LinearSize(base + half, top + half, "right"),
        marks.Radius(upper_right),
        marks.CircleSize(0j, flange.circle),
        marks.Note(
            1j * (flange.circle + flange.screw.diameter) / 2,
            Message("{count}× {name} through", count=flange.count, name=flange.screw.name),
        ),
        marks.Note(top - bolts, Message("2× ⌀{hole:g} through", hole=housing.foot_bolt.hole)),
        marks.Control(sole, (Tolerance("parallelism", 0.05, ("A",)),)),
        marks.Finish(sole, 3.2),
        marks.CuttingPlane(1j * radius, base, 1, "B"),
    )
    return Projection(
        space.looking((0.0, -1.0, 0.0), space.X), marks=sizes, guides=curves(circle(0j, flange.circle), "centre")
    )


def _section(housing: Housing) -> Projection:
    flange = housing.flange
    width = housing.width
    low = flange.bore / 2
    high = flange.diameter / 2
    base = -1j * housing.height
    bore = Segment(complex(width, -low), -1j * low)
    faces = Segment(-1j * low, base), Segment(width + base, complex(width, -low))
    sizes: tuple[marks.Mark, ...] = (
        marks.LinearSize(1j * high, complex(width, high), "top", deviations=(0.2, 0.1)),
        marks.LinearSize(base, base + width / 2, reference=True),
        marks.diameter(width, flange.bore, "right", fit=BORE_FIT, datum="A"),
        marks.Finish(bore, 1.6),
        *(marks.Control(face, (Tolerance("perpendicularity", 0.03, ("A",)),)) for face in faces),
        *(marks.Finish(face, 3.2) for face in faces),
    )
    return Projection(space.looking(space.Z, space.X), True, sizes, title="B-B", beside="right")
