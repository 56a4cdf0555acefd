"""What stands round a hoist's drum: its shaft and the stools, and the gearbox and coupling as envelopes."""

from dataclasses import replace

from geomgen.calc import Message
from geomgen.components.shafts.part import shaft_part
from geomgen.elements.sheave import STEEL
from geomgen.machines.hoist.deck import Ribs, Stool
from geomgen.machines.hoist.drum_mount import Mount
from geomgen.machines.hoist.layout import Hoist
from geomgen.machines.hoist.lugs import FRAME
from geomgen.parts import space
from geomgen.parts.assembly import Body, Composite
from geomgen.parts.geometry import circle
from geomgen.parts.materials import material
from geomgen.parts.outlines import link_outline, outline, rectangle
from geomgen.parts.part import Material, Part
from geomgen.parts.plate import Plate
from geomgen.parts.turned import Turned

_HOUSING = Material("Cast iron", 3000.0, (0.32, 0.45, 0.42))  # about the mean density of a gearbox


def drum_shaft(mount: Mount) -> Part:
    notes = ("Quenched and tempered.",)
    return replace(shaft_part("drum-shaft", "Drum shaft", mount.steps, STEEL.name, notes=notes), sheet="A3")


def drum_spacer(mount: Mount) -> Part:
    """From z = 0. It holds the drum against the collar, and stands against the gearbox's hollow shaft."""
    shape = Turned(rectangle(0.5j * mount.spacer_bore, complex(mount.gap, mount.collar / 2)))
    return Part("drum-spacer", "Spacer", shape, material("S235JR"))


def stool(name: str, sized: Stool) -> Part:
    """With its top at y = 0, about x = 0."""
    wall = sized.wall
    half = sized.width / 2
    height = sized.height
    under = [(half - wall, -height), (half - wall, -wall), (wall - half, -wall), (wall - half, -height)]
    edge = outline((-half, 0), (half, 0), (half, -height), *([] if sized.is_solid else under), (-half, -height))
    notes = ("Weld to the deck all round. Drill the top to suit what stands on it.",)
    return Part(name, "Stool", Plate(edge, sized.length), FRAME, notes=notes, roughness=12.5)


def rib(ribs: Ribs) -> Part:
    """From the origin, standing on y = 0."""
    shape = Plate(rectangle(0j, complex(ribs.ends[1] - ribs.ends[0], ribs.height)), ribs.thickness)
    notes = (
        Message("Weld to the deck along both faces without a break, with a fillet of a = {weld:g}.", weld=ribs.weld),
    )
    return Part("deck-rib", "Rib of the deck", shape, FRAME, notes=notes, roughness=12.5, flat=True)


def gearbox(hoist: Hoist, inward: float, outward: float) -> Part:
    """Its x is the hoist's y, and it is as wide as Z runs from 0. Its input shaft stands out on both sides."""
    radius = hoist.mount.gear_radius
    width = hoist.mount.gear_faces[1] - hoist.mount.gear_faces[0]
    shaft = hoist.brake.drum.hub.bore
    motor = complex(hoist.motor_y)
    small = min(radius, max(0.55 * radius, shaft))
    feet = [(complex(x, hoist.deck + 5), 5.0) for x in (radius, hoist.motor_y - small)]
    case = Plate(link_outline((0j, radius), (motor, small), *feet), width, (circle(0j, hoist.drum.bore),))
    stubs = (
        Body(Plate(circle(motor, shaft), inward), space.at((0, 0, -inward))),
        Body(Plate(circle(motor, shaft), outward), space.at((0, 0, width))),
    )
    standard = f"u = {hoist.drive.ratio:g}, {hoist.drum.torque / 1e3:.0f} N·m"
    return Part("gearbox", "Gearbox (envelope)", Composite((Body(case), *stubs)), _HOUSING, standard, cut=False)


def coupling(hoist: Hoist, half: float) -> Part:
    """About z = 0, with the motor's shaft below and the gearbox's above."""
    motor = hoist.drive.motor.shaft_diameter / 2
    gear = hoist.brake.drum.hub.bore / 2
    hub = 1.6 * max(motor, gear)
    flange = min(1.5 * hub, max(hub + 2, 0.9 * hoist.drive.motor.shaft_height))
    bores = (-half, motor), (0, motor), (0, gear), (half, gear)
    outside = (half, hub), (half / 3, hub), (half / 3, flange), (-half / 3, flange), (-half / 3, hub), (-half, hub)
    standard = Message(
        "Flexible, {breakdown_ratio:.0f} N·m",
        breakdown_ratio=hoist.drive.motor.breakdown_ratio * hoist.drive.motor.torque / 1000.0,
    )
    return Part(
        "coupling", "Coupling (envelope)", Turned(outline(*bores, *outside)), material("Steel"), standard, cut=False
    )
