"""The steps of a package reducer's two shafts, what loads them, and their proof."""

from dataclasses import replace
from math import radians, tan

from geomgen.calc import Calculation, Message, rounded_up
from geomgen.components.rings import retaining_ring
from geomgen.components.shafts.marks import starts_of
from geomgen.components.shafts.part import keyed, ring_groove
from geomgen.components.shafts.proof import prove_shaft
from geomgen.machines.package_reducer.layout import SIDES, Reducer, ReducerTrain, bush_diameter, ring_room
from geomgen.mechanics.beam import Beam
from geomgen.mechanics.gear_strength import GEAR_SLOPE
from geomgen.mechanics.shaft_loads import ShaftLoads
from geomgen.parts.steps import Step

_CURE = "use a larger centre distance"
SHAFT_STEEL = "42CrMo4"
PLAY = 0.5  # along the shaft, for each twin
WASHER = 3.0  # between the first twin and its ring


def tooth_forces(train: ReducerTrain) -> list[tuple[float, complex]]:
    """Each at the z of its teeth's middle. They are the same for both shafts, since each pair of teeth loads both."""
    return [
        ((start + end) / 2, stage.tangential * complex(tan(radians(20)), (-1) ** index))
        for index, (stage, start, end) in enumerate(zip(train.stages, train.starts, train.ends, strict=True))
    ]


def proved(reducer: Reducer, calc: Calculation) -> Reducer:
    """With the steps to draw."""
    spindles = []
    for side, word in enumerate(SIDES):
        steps, start = shaft_steps(reducer, side)
        page = calc.of(f"{word}-shaft").within(word, Message("{word} shaft to DIN 743", word=word.capitalize()))
        loads = _loads(reducer.train, side, steps, start)
        drawn = prove_shaft(steps, loads, SHAFT_STEEL, page, cure=_CURE)
        _check_slope(steps, loads, page)
        spindles.append(replace(reducer.shafts[side], steps=tuple(drawn), start=start))
    return replace(reducer, shafts=(spindles[0], spindles[1]))


def _check_slope(steps: list[Step], loads: ShaftLoads, calc: Calculation) -> None:
    *teeth, (first, _), (second, _) = loads.forces
    places = tuple(x for x, _ in teeth)
    beam = Beam(0.0, tuple((step.diameter, step.length) for step in steps), (first, second), places)
    line = beam.bent([(x, force, 0j) for x, force in teeth])
    slope = calc.state("Largest slope under a gear", max(abs(line.at(x)[1]) for x in places), "rad", key="slope")
    calc.check("slope at the gears", slope, "rad", at_most=GEAR_SLOPE, cure=_CURE, id="gear_slope")


def _loads(train: ReducerTrain, side: int, steps: list[Step], start: float) -> ShaftLoads:
    starts = starts_of(steps)
    first, second = (x + step.length / 2 for x, step in zip(starts, steps, strict=False) if step.datum)
    forces = [(z - start, force) for z, force in tooth_forces(train)]
    if side:
        torque = train.starts[-1] - train.overhang - start, starts[-1], train.stages[-1].wheel_torque
    else:
        torque = 0.0, train.ends[0] - start, train.stages[0].pinion_torque
    return ShaftLoads.on_supports((first, second), forces, [torque])


def shaft_steps(reducer: Reducer, side: int) -> tuple[list[Step], float]:
    """The shaft's steps, and the z at which they start. Both bearings of one end stand in one wall."""
    train = reducer.train
    own = reducer.shafts[side]
    output = reducer.shafts[1]
    seat = output.gear_key.diameter
    first = -WASHER - max(ring_room(shaft.body) for shaft in reducer.shafts)
    last = train.ends[-1] + train.overhang + max(ring_room(seat), 8.0)
    near, far = (
        Step(
            bearing.bore,
            bearing.width + 1,
            "k6",
            Message("bearing {letter}", letter=letter),
            letter,
            True,
            corner_room=bearing.corner_radius,
        )
        for bearing, letter in zip(own.bearings, "AB", strict=True)
    )
    end = Step(
        own.end_key.diameter, own.end_key.length + 20, "k6", "end", keyways=keyed(own.end_key, 16 if side else 4)
    )
    groove = ring_groove(retaining_ring(own.body), -WASHER * side - first, 1)
    if side == 0:
        stop = train.ends[-1] + PLAY
        body = Step(
            own.body,
            stop - first,
            "f7",
            "journal",
            abuts=True,
            corner_room=PLAY,
            keyways=keyed(own.gear_key, 1 - first),
            grooves=(groove,),
        )
        collar = Step(
            rounded_up(max(bush_diameter(own.body) + 2, own.bearings[1].shoulder)), last - stop, name="collar"
        )
        return [end, near, body, collar, far], first - near.length - end.length
    stop = train.ends[-2] + PLAY
    face = train.starts[-1] - train.overhang
    body = Step(own.body, stop - first, "f7", "journal", abuts=True, corner_room=PLAY, grooves=(groove,))
    collar = Step(rounded_up(max(bush_diameter(own.body) + 2, 1.15 * seat + 2)), face - stop, name="collar")
    held = ring_groove(retaining_ring(seat), train.hub_length, -1)
    wheel = Step(
        seat,
        last - face,
        "k6",
        "wheel seat",
        abuts=True,
        keyways=keyed(own.gear_key, (train.hub_length - own.gear_key.length) / 2),
        grooves=(held,),
    )
    return [near, body, collar, wheel, far, end], first - near.length
