"""A load chain laid over its wheel."""

from cmath import rect
from collections.abc import Sequence
from math import cos, sin

from geomgen.calc import rounded_up
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.geometry import Point, circle
from geomgen.parts.loop import Loop
from geomgen.parts.marks import CircleSize, LinearSize
from geomgen.parts.materials import material
from geomgen.parts.outlines import slot
from geomgen.parts.part import Part
from geomgen.parts.views import curves
from geomgen.standards.load_chains import RoundChain

WHEEL_COLOUR = (0.33, 0.47, 0.62)
HANGING = 3  # links shown beyond each end of the wrap
_PLAY = 0.02  # taken off the modelled bar, so that links which touch stay separate solids


def chain_part(chain: RoundChain, seats: Sequence[tuple[float, float, float]], z: float) -> Part:
    """`seats` run clockwise: each link's angle and radius, and its roll from lying flat. The ends run on straight."""
    bend = chain.width - chain.bar
    half = (chain.pitch + chain.bar - bend) / 2
    shape = Loop(slot(complex(-half), complex(half), bend), circle(0j, chain.bar - _PLAY))
    link = Part("link", "Link", shape, material("Chain steel", (0.70, 0.68, 0.60)), cut=False)
    placed = [(rect(radius, angle), rect(1, angle), roll) for angle, radius, roll in seats]
    for end, neighbour, way in ((placed[0], placed[1], 1j), (placed[-1], placed[-2], -1j)):
        centre, out, _ = end
        placed += [
            (centre + way * out * chain.pitch * i, out, (neighbour if i % 2 else end)[2]) for i in range(1, HANGING + 1)
        ]

    def place(centre: Point, out: Point, roll: float) -> space.Placement:
        normal = out.real * cos(roll), out.imag * cos(roll), sin(roll)
        return space.at((centre.real, centre.imag, z), normal, (-out.imag, out.real, 0.0))

    links = Assembly(tuple(Component(link, place(*one)) for one in placed))
    return Part("chain", "Load chain", links, link.material, chain.name)


def wheel_assembly(
    title: str,
    components: Sequence[Component],
    pitch_diameter: float,
    bore: tuple[float, str],
    length: float,
    level: float,
    pull: float,
) -> Part:
    """The face view is a section at z = `level`."""
    across = CircleSize(0j, pitch_diameter, reference=True), CircleSize(0j, bore[0], fit=bore[1])
    face = Projection(space.at((0, 0, level)), True, across, curves(circle(0j, pitch_diameter), "centre"))
    along = (LinearSize(0.5j * bore[0], complex(length, bore[0] / 2), "top"),)
    side = Projection(space.looking(space.Z, space.Y), False, along, beside="right")
    data = (("Pull in the chain", f"{pull / 1e3:.4g} kN"),)
    notes = ("Fit a guard that keeps the chain on the wheel.",)
    return Part("assembly", title, Assembly(tuple(components), (face, side)), notes=notes, table=data, sheet="A3")


def slot_width(chain: RoundChain) -> float:
    return rounded_up(1.2 * chain.bar, 0.5)
