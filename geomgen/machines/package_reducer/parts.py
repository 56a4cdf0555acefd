"""A package reducer's gears and shafts as parts, and put together."""

from collections.abc import Callable
from functools import cache, partial

from geomgen.calc import Message
from geomgen.calc.sketches import Sketch, force_text, torque_text
from geomgen.components.bearings.part import bearing_part
from geomgen.components.gears import gear_part, meshing_spin
from geomgen.components.keys import hub_keyways, key_part, key_placement
from geomgen.components.rings import retaining_ring, ring_part
from geomgen.components.shafts.part import shaft_part
from geomgen.machines.package_reducer.layout import SIDES, Reducer, ReducerTrain, bush_diameter
from geomgen.machines.package_reducer.steps import PLAY, SHAFT_STEEL, WASHER
from geomgen.machines.package_reducer.twin import STEEL, TREATMENT, bush_part, twin_part
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.marks import LinearSize, Mark, diameter
from geomgen.parts.materials import material
from geomgen.parts.outlines import rectangle
from geomgen.parts.part import Later, Part
from geomgen.parts.turned import Turned
from geomgen.parts.views import View
from geomgen.standards.fits import limits


def _sleeve(name: str, title: str, shaft: float, length: float) -> Part:
    ring = rectangle(0.5j * (shaft + 0.2), complex(length, (bush_diameter(shaft) + 3) / 2))
    return Part(name, title, Turned(ring), material("CuSn12"))


def _spins(train: ReducerTrain) -> list[float]:
    """How far each stage's pinion is turned to mesh, counted back from the last wheel with its key at the angle 0."""
    spins = [0.0]
    for index, stage in reversed(list(enumerate(train.stages))):
        spins.insert(0, meshing_spin(stage.wheel, spins[0], stage.pinion, -1 if index % 2 else 1))
    return spins


def _made(reducer: Reducer) -> dict[str, Later]:
    train = reducer.train
    (first, output) = reducer.shafts
    pinion = train.stages[0].pinion
    wheel = train.stages[-1].wheel
    gap = train.gap - PLAY
    # The first twin's wheel is cut where it meets the first pinion with that one's key at the angle 0 too.
    lead = meshing_spin(pinion, 0.0, train.stages[0].wheel, -1) - _spins(train)[1]
    makers: dict[str, Callable[[], Part]] = {
        "pinion": partial(
            gear_part,
            "pinion",
            "First pinion",
            pinion,
            first.body,
            pinion.width,
            hub_keyways(first.gear_key),
            STEEL,
            treatment=TREATMENT,
        ),
        "wheel": partial(
            gear_part,
            "wheel",
            "Last wheel",
            wheel,
            output.gear_key.diameter,
            train.hub_length,
            hub_keyways(output.gear_key),
            STEEL,
            treatment=TREATMENT,
        ),
        "washer": partial(_sleeve, "washer", "Thrust washer", output.body, WASHER - PLAY),
    }
    for side, shaft in enumerate(reducer.shafts):
        word = SIDES[side]
        makers[f"{word}-shaft"] = partial(
            shaft_part,
            f"{word}-shaft",
            Message("{word} shaft", word=word.capitalize()),
            shaft.steps,
            SHAFT_STEEL,
            notes=("Quenched and tempered.",),
        )
        if len(train.twins(side)) > side:
            makers[f"{word}-spacer"] = partial(_sleeve, f"{word}-spacer", "Spacer", shaft.body, gap)
        for twin in train.twins(side):
            makers[f"twin-{twin}"] = partial(twin_part, train, twin, bush_diameter(shaft.body), lead * (twin == 1))
            makers[f"bush-{twin}"] = partial(bush_part, twin, shaft.body, train.twin_length(twin))
    return {name: Later(name, cache(make)) for name, make in makers.items()}


def _assembly(reducer: Reducer, made: dict[str, Later]) -> Part:
    train = reducer.train
    components = []
    marks: list[Mark] = []

    def put(part: Part | str, side: int, z: float, spin: float = 0.0) -> space.Placement:
        place = space.at((-side * train.distance, 0, z), spin=spin)
        components.append(Component(made[part].make() if isinstance(part, str) else part, place))
        return place

    spins = _spins(train)
    put("pinion", 0, 0.0)
    put("wheel", 1, train.starts[-1] - train.overhang)
    put("washer", 1, -WASHER)
    seat = retaining_ring(reducer.shafts[1].gear_key.diameter)
    put(ring_part(seat), 1, train.ends[-1] + train.overhang)
    for side, own in enumerate(reducer.shafts):
        steps = own.steps
        start = own.start
        shaft = made[f"{SIDES[side]}-shaft"].make()
        ring = retaining_ring(own.body)
        place = put(shaft, side, start)
        assert isinstance(shaft.shape, Turned)
        for way in shaft.shape.keyways:
            key = own.end_key if way.diameter == own.end_key.diameter else own.gear_key
            components.append(Component(key_part(key), place.holding(key_placement(way))))
        put(ring_part(ring), side, -WASHER * side - ring.thickness)
        for twin in train.twins(side):
            put(f"twin-{twin}", side, train.starts[twin - 1], spins[twin])
            put(f"bush-{twin}", side, train.starts[twin - 1])
            if twin > 1:
                put(f"{SIDES[side]}-spacer", side, train.ends[twin - 2] + PLAY / 2)
        z = start
        axis = -side * train.distance
        for step in steps:
            if step.datum:
                bearing = own.bearings[step.datum == "B"]
                put(bearing_part(bearing), side, z + (step.datum == "A"))
                edge = z + (step.length - 1 if step.datum == "B" else 1)
                marks.append(
                    diameter(edge, bearing.outer_diameter, "right" if step.datum == "B" else "left", axis=axis)
                )
            elif step.name == "end":
                marks.append(
                    diameter(z + step.length * side, step.diameter, "right" if side else "left", axis=axis, fit="k6")
                )
            z += step.length
    left = complex(reducer.shafts[0].start)
    right = complex(z, axis)
    marks += [LinearSize(left, right, "bottom"), LinearSize(left, right, "left")]
    last = train.stages[-1]
    data = (
        ("Teeth", ", ".join(f"{stage.pinion.teeth}/{stage.wheel.teeth}" for stage in train.stages)),
        ("Speeds", f"{train.stages[0].speed:.4g} / {last.wheel_speed:.4g} rpm"),
        ("Centre distance, js8", f"±{limits(train.distance, 'js8').upper:.3f}"),
        ("Output torque", f"{last.wheel_torque / 1e3:.4g} N·m"),
    )
    notes = (
        "Run in an oil bath that reaches the bushes.",
        "The housing holds each shaft by its outer rings, with 0.2 of play.",
    )
    shape = Assembly(tuple(components), (Projection(space.looking(space.Z, space.X), True, tuple(marks)),))
    return Part("assembly", "Package reducer", shape, notes=notes, table=data, sheet="A2")


def reducer_parts(reducer: Reducer) -> list[Later]:
    made = _made(reducer)
    return [*made.values(), Later("assembly", partial(_assembly, reducer, made))]


def force_figure(reducer: Reducer) -> View:
    """The stages are spread evenly, to make room for their labels."""
    train = reducer.train
    distance = train.distance
    step = 0.55 * train.distance
    sketch = Sketch(step * len(train.stages))
    end = step * (len(train.stages) - 0.3)
    for side, text in enumerate(
        (torque_text("T1", train.stages[0].pinion_torque), torque_text("T2", train.stages[-1].wheel_torque))
    ):
        sketch.line(complex(-0.7 * step, -side * distance), complex(end, -side * distance), style="centre")
        sketch.label(complex(end if side else -0.7 * step, -side * distance), text)
    for index, stage in enumerate(train.stages):
        x = index * step
        half = 0.06 * step
        for gear, side in ((stage.pinion, index % 2), (stage.wheel, 1 - index % 2)):
            corner = complex(half, gear.pitch_diameter / 2)
            centre = complex(x, -side * distance)
            sketch.box(centre - corner, centre + corner)
        radius = stage.pinion.pitch_diameter / 2
        mesh = complex(x, radius - distance if index % 2 else -radius)
        sketch.wheel(mesh, 3 * half, "thin")
        sketch.label(mesh + 1.5 * half, force_text("Ft", stage.tangential))
        if index:
            sketch.box(
                complex(x - step + half, -(index % 2) * distance - radius / 2),
                complex(x - half, -(index % 2) * distance + radius / 2),
            )
    return sketch.view(to_scale=False)
