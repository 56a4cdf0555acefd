"""A hoist's parts: those of its elements, and its own."""

from collections.abc import Callable
from functools import partial

from geomgen.machines.hoist.layout import Hoist
from geomgen.machines.hoist.layout.frame import HoistFrame
from geomgen.machines.hoist.parts import welded
from geomgen.machines.hoist.parts.assembly import hoist_assembly
from geomgen.machines.hoist.parts.machinery import drum_shaft
from geomgen.parts.part import Later, Part, later


def hoist_parts(hoist: Hoist, frame: HoistFrame) -> dict[str, Later]:
    mount = hoist.mount
    own: dict[str, Callable[[], Part]] = {
        "drum-shaft": partial(drum_shaft, mount),
        "drum-spacer": partial(mount.spacer.part, "drum-spacer", mount.line["spacer"].length),
        "pedestal": partial(welded.lug, frame.pedestal, "pedestal", "Pedestal", fit="H7"),
        "deck": partial(welded.deck, hoist, frame),
        "motor-stool": partial(welded.stool, frame.motor_stool, "motor-stool"),
    }
    if frame.ribs:
        own["deck-rib"] = partial(welded.rib, frame.ribs)
    if frame.brake_stool:
        own["brake-stool"] = partial(welded.stool, frame.brake_stool, "brake-stool")
    for hung in hoist.hung:
        own |= welded.hanging_parts(hung)
    parts = {
        **hoist.drum.parts,
        **hoist.block.parts,
        **later({"hook-block": partial(hoist.block.assembly, "hook-block")}),
        **(hoist.equaliser.sheave.parts if hoist.equaliser else {}),
        **hoist.brake.parts,
        **later({"brake": partial(hoist.brake.assembly, "brake"), **own}),
    }
    return parts | later({"assembly": partial(hoist_assembly, hoist, frame, parts)})
