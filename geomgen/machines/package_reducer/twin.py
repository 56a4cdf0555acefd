"""A twin gear, cut from one piece, and its bush."""

from geomgen.calc import Message, rounded_down
from geomgen.components.gears import gear_table, involute_teeth
from geomgen.machines.package_reducer.layout import ReducerTrain, bush_diameter
from geomgen.parts import space
from geomgen.parts.assembly import Body, Composite, Projection
from geomgen.parts.geometry import Segment
from geomgen.parts.marks import Control, Finish, LinearSize, Mark, diameter
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Part
from geomgen.parts.surfaces import Surface, Tolerance
from geomgen.parts.turned import Turned

STEEL = "16MnCr5"
TREATMENT = "Teeth case hardened to 58-62 HRC."
_COLOURS = (0.42, 0.52, 0.64), (0.60, 0.62, 0.50)


def twin_part(train: ReducerTrain, twin: int, bore: float, lead: float) -> Part:
    """About Z: the wheel from z = 0, turned by `lead`; then a neck, then the pinion."""
    wheel = train.stages[twin - 1].wheel
    pinion = train.stages[twin].pinion
    length = train.twin_length(twin)
    start = length - pinion.width
    neck = rounded_down(pinion.root_diameter - 1)
    inner = bore / 2
    hub = neck + 10
    rim = rounded_down(wheel.root_diameter - 6 * wheel.module, 2)
    recess = rounded_down(0.3 * wheel.width) if rim - hub >= 40 else 0.0
    dish = (
        [Corner(0, hub / 2), Corner(recess, hub / 2, fillet=2), Corner(recess, rim / 2, fillet=2), Corner(0, rim / 2)]
        if recess
        else []
    )
    back = [Corner(wheel.width - corner.x, corner.y, fillet=corner.fillet) for corner in dish]
    tip = wheel.tip_diameter / 2
    large = outline((0, inner), (wheel.width, inner), *back, (wheel.width, tip), (0, tip), *dish[::-1])
    top = pinion.tip_diameter / 2
    small = outline(
        (wheel.width, inner), (length, inner), (length, top), (start, top), (start, neck / 2), (wheel.width, neck / 2)
    )
    bodies = (
        Body(Turned(large, involute_teeth(wheel)), space.at(spin=lead)),
        Body(Turned(small, involute_teeth(pinion))),
    )
    runout = (Tolerance("runout", 0.05, ("A",)),)
    marks: list[Mark] = [
        diameter(0, bore, fit="H7", datum="A"),
        diameter(0, wheel.pitch_diameter),
        diameter(0, wheel.tip_diameter, fit="h11"),
        diameter(start, neck, "right"),
        diameter(length, pinion.pitch_diameter, "right"),
        diameter(length, pinion.tip_diameter, "right", fit="h11"),
        LinearSize(-1j * tip, complex(wheel.width, -tip)),
        LinearSize(complex(start, -top), complex(length, -top)),
        LinearSize(-1j * tip, complex(length, -top)),
        Finish(Segment(1j * inner, complex(length, inner)), 1.6),
        Control(Segment(complex(wheel.width, tip), 1j * tip), runout),
        Control(Segment(complex(length, top), complex(start, top)), runout),
    ]
    notes = [
        Message("{treatment} Flanks Ra 1.6.", treatment=TREATMENT),
        "Wheel and pinion may stand at any angle to each other.",
    ]
    if recess:
        marks += [
            diameter(0, hub),
            diameter(0, rim),
            LinearSize(0.5j * rim, complex(recess, rim / 2), "top", text="2× {}"),
        ]
        notes.append("Fillets in the recesses R2.")
    data = tuple(
        (f"{word}: {name[0].lower()}{name[1:]}", value)
        for word, gear in (("Wheel", wheel), ("Pinion", pinion))
        for name, value in gear_table(gear)
    )
    shape = Composite(bodies, projections=(Projection(space.looking(space.Z, space.X), True, tuple(marks)),))
    return Part(
        f"twin-{twin}",
        Message("Twin gear {teeth}/{teeth2}", teeth=wheel.teeth, teeth2=pinion.teeth),
        shape,
        material(STEEL, _COLOURS[twin % 2]),
        notes=tuple(notes),
        table=data,
    )


def bush_part(twin: int, shaft: float, length: float) -> Part:
    inside = Surface("bore", fit="H8", roughness=0.8)
    outside = Surface("seat", fit="s6", roughness=1.6)
    radius = bush_diameter(shaft) / 2
    profile = outline(Corner(0, shaft / 2, inside), (length, shaft / 2), Corner(length, radius, outside), (0, radius))
    notes = ("Finish the bore after pressing in, and cut an oil groove along it.",)
    return Part(
        f"bush-{twin}", Message("Bush of twin {twin}", twin=twin), Turned(profile), material("CuSn12"), notes=notes
    )
