"""Axles that stand still in their side plates, held by a retaining ring at each end."""

from geomgen.calc import Message, rounded_up
from geomgen.components.hubs import chamfer_for
from geomgen.components.rings import groove_corners, retaining_ring, ring_part
from geomgen.elements.sheave.layout import Sheave
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.marks import LinearSize, diameter
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Part
from geomgen.parts.surfaces import Surface
from geomgen.parts.turned import Turned

STEEL = material("42CrMo4", (0.78, 0.79, 0.80))
SEAT = Surface("seat", fit="g6", roughness=0.8)  # an inner ring under a standing load may slide


def overhang(size: float) -> float:
    """Of an axle beyond its side plate."""
    ring = retaining_ring(size)
    return rounded_up(ring.groove_width + ring.edge_margin + chamfer_for(size))


def ringed_end(size: float, at: float) -> list[Corner]:
    """A profile's corners, from the end face back to a ring's groove that begins at x = `at`, and on to the seat."""
    ring = retaining_ring(size)
    end = at + overhang(size)
    return [
        Corner(end, size / 2, SEAT, chamfer=chamfer_for(size)),
        *groove_corners(ring, at + ring.groove_width, at - 1, SEAT),
    ]


def axle_part(name: str, size: float, grip: float) -> Part:
    """About z = 0. `grip` is the length between its rings."""
    right = ringed_end(size, grip / 2)
    left = [
        *groove_corners(retaining_ring(size), -grip / 2, -grip, SEAT),
        Corner(-right[0].x, size / 2, chamfer=right[0].chamfer),
    ]
    flank = complex(grip / 2 + retaining_ring(size).groove_width, -size / 2)
    held = LinearSize(-flank.conjugate(), flank, deviations=(0.2, 0.0))  # the rings bear on the grooves' outer flanks
    shape = Turned(outline((-right[0].x, 0), (right[0].x, 0), *right, *left), marks=(held,))
    return Part(name, "Axle", shape, STEEL, notes=("Quenched and tempered.",), cut=False)


def end_rings(size: float, grip: float, axis: space.Placement) -> list[Component]:
    ring = retaining_ring(size)
    return [
        Component(ring_part(ring), axis.holding(space.at((0, 0, z)))) for z in (grip / 2, -grip / 2 - ring.thickness)
    ]


def mounted(name: str, sheave: Sheave, count: int, grip: float, axis: space.Placement) -> list[Component]:
    """Sheaves side by side on their axle."""
    axle = Component(axle_part(name, sheave.axle, grip), axis)
    return [*sheave.components(sheave.positions(count), axis), axle, *end_rings(sheave.axle, grip, axis)]


def sheave_assembly(sheave: Sheave) -> Part:
    room = sheave.room(1)
    grip = room + 2 * sheave.plate
    low = -0.5j * sheave.axle
    marks = (
        diameter(0, sheave.outer_diameter, "right"),
        diameter(-sheave.length / 2, sheave.bore, fit="N7" if sheave.bearing else "H7/r6"),
        diameter(-grip / 2, sheave.axle, fit="g6" if sheave.bearing else "F8/g6"),
        LinearSize(low - room / 2, low + room / 2),
        LinearSize(low - grip / 2, low + grip / 2),
    )
    view = Projection(space.looking(space.Z, space.X), True, marks)
    shape = Assembly(tuple(mounted("axle", sheave, 1, grip, space.HOME)), (view,))
    notes = (Message("Mount between side plates {plate:g} thick, bored H8. Pack with grease.", plate=sheave.plate),)
    return Part("assembly", "Sheave on its axle", shape, notes=notes, sheet="A3")
