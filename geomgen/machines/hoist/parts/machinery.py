"""A hoist's drum shaft and its rope, and its gearbox and coupling as envelopes."""

from dataclasses import replace
from math import dist

from geomgen.calc import Message
from geomgen.components.axles import AXLE_STEEL
from geomgen.components.shafts.part import shaft_part
from geomgen.machines.hoist.layout import Hoist
from geomgen.machines.hoist.layout.drive import DrumMount
from geomgen.machines.hoist.layout.falls import drawn_spans
from geomgen.parts import space
from geomgen.parts.assembly import Body, Composite
from geomgen.parts.geometry import circle
from geomgen.parts.materials import material, weighing
from geomgen.parts.mounting import Mounting
from geomgen.parts.outlines import link_outline, outline, rectangle
from geomgen.parts.part import Material, Part
from geomgen.parts.plate import Plate
from geomgen.parts.turned import Turned

_HOUSING = Material("Cast iron", 3000.0, (0.32, 0.45, 0.42))  # about the mean density of a gearbox


def drum_shaft(mount: DrumMount) -> Part:
    notes = ("Quenched and tempered.",)
    return replace(shaft_part("drum-shaft", "Drum shaft", mount.steps, AXLE_STEEL.name, notes=notes), sheet="A3")


def stub_length(hoist: Hoist) -> float:
    """Of both shafts in the coupling, which end just short of its middle."""
    return hoist.beside_coupling + hoist.half_coupling - hoist.short_of_middle


def gearbox(hoist: Hoist) -> Part:
    """Its x is the hoist's y, and its width runs along Z from 0. Its input shaft stands out on both sides."""
    radius = hoist.gearbox_radius
    width = hoist.mount.gearbox_width
    hub = hoist.brake.drum.hub
    motor = complex(-hoist.motor_offset)
    small = min(radius, hoist.input_radius)
    feet = [(complex(x, hoist.deck + hoist.gearbox_corner), hoist.gearbox_corner) for x in (radius, motor.real - small)]
    outward = hoist.brake_places[-1] + hub.length / 2 - hoist.motor_line["gearbox"].end
    bodies = (
        Body(Plate(link_outline((0j, radius), (motor, small), *feet), width, (circle(0j, hoist.drum.bore),))),
        Body(Plate(circle(motor, hub.bore), stub_length(hoist)), space.at((0, 0, -stub_length(hoist)))),
        Body(Plate(circle(motor, hub.bore), outward), space.at((0, 0, width))),
    )
    standard = f"u = {hoist.drive.ratio:g}, {hoist.drum.torque / 1e3:.0f} N·m"
    anchors = {"foot": complex(0, hoist.deck), "input": motor}
    return Part("gearbox", "Gearbox (envelope)", Composite(bodies), _HOUSING, standard, cut=False, anchors=anchors)


def coupling(hoist: Hoist) -> Part:
    """About z = 0, with the motor's shaft below and the gearbox's above."""
    motor = hoist.drive.motor
    half = hoist.half_coupling
    near = motor.shaft_diameter / 2
    far = hoist.brake.drum.hub.bore / 2
    hub = hoist.coupling_hub
    flange = min(hoist.usual_flange, hoist.largest_flange)
    bores = (-half, near), (0, near), (0, far), (half, far)
    outside = (half, hub), (half / 3, hub), (half / 3, flange), (-half / 3, flange), (-half / 3, hub), (-half, hub)
    standard = Message("Flexible, {torque:.0f} N·m", torque=motor.breakdown_ratio * motor.torque / 1e3)
    shape = Turned(outline(*bores, *outside))
    return Part("coupling", "Coupling (envelope)", shape, material("Steel"), standard, cut=False)


def rope(hoist: Hoist) -> Part:
    """In the hoist's own axes. The free spans stand for the whole rope, and carry its mass."""
    spans = drawn_spans(hoist)
    metres = hoist.rope_length / 1000
    radius = hoist.rope.diameter / 2
    whole = Turned(rectangle(0j, complex(sum(dist(*ends) for ends in spans), radius)))
    steel = weighing(metres * hoist.rope.mass, whole, "Wire rope", (0.3, 0.31, 0.33))
    falls = Mounting()
    for number, (top, foot) in enumerate(spans, 1):
        shape = Turned(rectangle(0j, complex(dist(top, foot), radius)))
        fall = Part(f"rope-fall-{number}", "Fall of rope", shape, steel, cut=False)
        falls.base(fall, space.at(top, space.added(foot, space.scaled(top, -1))))
    anchors = {"block": space.in_plan(hoist.block_place, -hoist.drawn_headroom)}
    return Part("rope", "Wire rope", falls.assembly(), steel, f"⌀{hoist.rope.name},  {metres:g} m", anchors=anchors)
