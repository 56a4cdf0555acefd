"""The kind `stepped-shaft`."""

from dataclasses import replace
from itertools import pairwise
from typing import ClassVar, Literal

from geomgen.calc import Calculation, Message
from geomgen.calc.choices import without_effect
from geomgen.components.keys import KeywayKeys, ParallelKey, shaft_keyways
from geomgen.components.rings import retaining_ring
from geomgen.components.shafts.duty import ShaftSize
from geomgen.components.shafts.part import centre_hole_row, ring_groove, shaft_part
from geomgen.components.shafts.shoulders import shoulders_of, thread_relief, undercut_row
from geomgen.errors import InputError, blaming
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import Count, Direction, Flag, Number, Text
from geomgen.parts.part import Part
from geomgen.parts.steps import RingGroove, Step
from geomgen.parts.turned import ShaftKeyway
from geomgen.registry import Kind
from geomgen.standards.fits import limits
from geomgen.standards.keys import KeyStandard, key_lengths, key_size
from geomgen.standards.tables import table

_LAND = 0.5  # mm of the step that any feature leaves beside it


class GrooveKeys(Table):
    """A square groove. Without width and diameter it is the groove of a DIN 471 ring."""

    at: ShaftSize = key("From the step's left end to the groove's left flank", most=20000)
    width: ShaftSize | None = key("Width", None, least=0.3, most=200)
    diameter: ShaftSize | None = key("Diameter of its floor", None, least=1, most=1000)


class StepKeys(Table):
    name: Text = key("Name of the step, and of its face in the solid", "")
    diameter: ShaftSize = key("Diameter; of a taper, at its left end", least=3, most=1000)
    length: ShaftSize = key("Length", least=0.5, most=20000)
    fit: Text = key("Tolerance zone, such as k6", "")
    datum: Flag | None = key("A bearing seat, which frames refer to; chosen from the fitted steps if left out", None)
    roughness: Number | None = key("Ra in µm; by the fit if left out", None, least=0.025, most=50)
    keyway: ShaftSize | None = key("Length of a keyway", None, most=2000)
    keyway_at: ShaftSize | None = key("From the step's left end to the keyway; centred if left out", None, most=20000)
    keyway_angle: Direction = key("Angle of the keyway about +x, from the top", 0, least=-360, most=360)
    keyways: Count = key("Number of keyways; two stand at 120°", 1, most=2)
    keyway_fit: Literal["P9", "N9", "H9"] = key("Tolerance zone of the keyway's width", "P9")
    grooves: tuple[GrooveKeys, ...] = key("Grooves", (), longest=8)
    thread: Flag = key("A metric thread over the step, with a relief at its shoulder", False)
    pitch: ShaftSize | None = key("Pitch of a thread; the coarse one if left out", None, least=0.25, most=8)
    end_diameter: ShaftSize | None = key("Diameter at the right end, which makes a taper", None, least=3, most=1000)
    corner: Literal["auto", "fillet", "E", "F"] = key(
        "Corner at a thicker neighbour: a fillet or a DIN 509 undercut; auto undercuts fitted steps", "auto"
    )
    fillet: ShaftSize | None = key("Radius of that fillet; chosen if left out", None, least=0, most=100)

    def check(self) -> None:
        is_threaded = self.thread or self.pitch
        if is_threaded and (self.fit or self.end_diameter or self.datum):
            raise InputError("thread leaves no room for a fit, a datum or a taper. Use a step for each.", "thread")
        if self.end_diameter and (self.fit or self.grooves or self.datum):
            raise InputError(
                "end_diameter makes a taper, which takes no fit, datum or groove. Use a step for each.", "end_diameter"
            )
        if self.keyway is None and self.keyway_at is not None:
            raise InputError("keyway is missing, and keyway_at needs it. Give its length.", "keyway")


class SteppedShaftSpec(KeywayKeys, Spec):
    """Method: the steps follow one another from the left end along +X. Keyways are to DIN 6885-1 or, on
    an inch size, ANSI B17.1; ring grooves to
    DIN 471, undercuts to DIN 509 and centre holes to DIN 332-1. Fitted steps get their roughness and a run-out to
    the datum steps, which are the outermost fitted steps without a keyway unless `datum` says otherwise.

    Limits: nothing is checked for strength; use the kind `shaft` for that. Threads are plain cylinders in the solid,
    and their reliefs are of our own proportions. A keyway in a taper runs parallel to the axis. The bore is one
    diameter throughout.
    """

    kind: ClassVar[str] = "stepped-shaft"

    steps: tuple[StepKeys, ...] = key("The steps, from left to right", longest=40)
    material: Text = key("Material", "C45E")
    bore: ShaftSize | None = key("Diameter of a bore through the whole shaft", None, least=1, most=990)
    centre_holes: Flag = key("Centre holes in both ends of a solid shaft", True)
    chamfer: ShaftSize | None = key("Chamfer of the ends and edges; chosen if left out", None, least=0, most=3)

    def check(self) -> None:
        if not self.steps:
            raise InputError("steps is empty. Give at least one, with its diameter and length.", "steps")
        if sum(bool(step.datum) for step in self.steps) > 2:
            raise InputError("steps has more than two datums. Mark the two bearing seats alone.", "steps")


def size(spec: SteppedShaftSpec, calc: Calculation) -> list[Part]:
    calc.section("Steps")
    paths = [f"steps.{given.name or number}" for number, given in enumerate(spec.steps, 1)]
    datums = dict(zip(_datum_steps(spec), "AB", strict=False))
    steps = [_step(given, paths[i], datums.get(i, ""), spec.key_standard, calc) for i, given in enumerate(spec.steps)]
    _check_corners(steps, paths, spec.chamfer, calc)
    cornered = [face.seat for face in shoulders_of(steps, spec.chamfer) if face.high > face.low and not face.seat.pitch]
    for given, step, path in zip(spec.steps, steps, paths, strict=True):
        if not any(step is seat for seat in cornered):
            without_effect(given, "corner fillet", "on a thread, or without a thicker neighbour", calc.within(path))
        elif given.corner in ("E", "F"):
            without_effect(given, "fillet", "with an undercut", calc.within(path))
    hole = centre_hole_row(steps) if spec.centre_holes and not spec.bore else None
    calc.rests_on(*filter(None, [hole]))
    for index, (step, path) in enumerate(zip(steps, paths, strict=True)):
        cone = hole.number("cone_diameter") if hole and index in (0, len(steps) - 1) else 0.0
        _check_wall(step, path, spec.bore or 0.0, cone)
    part = shaft_part(
        "shaft",
        "Stepped shaft",
        steps,
        spec.material,
        bore=spec.bore or 0.0,
        centre_holes=bool(hole),
        chamfer=spec.chamfer,
    )
    calc.table("Steps", ("Step", "Diameter, mm", "Length, mm", "Fit", "Features"), map(_row, paths, steps))
    calc.state("Length", sum(step.length for step in steps), "mm", symbol="L", key="length")
    calc.state("Mass", part.mass, "kg", symbol="m", key="mass")
    calc.no_load_given(part.name)
    return [part]


def _row(path: str, step: Step) -> tuple[str, float, float, str, str]:
    features = [
        Message("keyway {width:g}×{depth:g}×{length:g}", width=way.width, depth=way.depth, length=way.length)
        for way in step.keyways
    ]
    features += [
        Message("groove {width:g}×⌀{diameter:g}", width=groove.width, diameter=groove.diameter)
        for groove in step.grooves
    ]
    features += [Message("thread, pitch {pitch:g}", pitch=step.pitch)] * bool(step.pitch)
    features += [Message("taper to ⌀{end_diameter:g}", end_diameter=step.end_diameter)] * bool(step.end_diameter) + [
        Message("datum {datum}", datum=step.datum)
    ] * bool(step.datum)
    return path.removeprefix("steps."), step.diameter, step.length, step.fit, ", ".join(features)


def _datum_steps(spec: SteppedShaftSpec) -> list[int]:
    if marked := [i for i, step in enumerate(spec.steps) if step.datum]:
        return marked
    fitted = [i for i, step in enumerate(spec.steps) if step.fit and step.datum is None]
    plain = [i for i in fitted if not spec.steps[i].keyway]
    seats = plain if len(plain) > 1 else fitted
    return sorted({*seats[:1], *seats[-1:]})


def _step(given: StepKeys, path: str, datum: str, standard: KeyStandard, calc: Calculation) -> Step:
    fit = given.fit
    if fit:
        with blaming(f"{path}.fit"):
            zone = limits(given.diameter, fit)
        if zone.is_hole:
            cause = "{path}.fit = {fit} is a hole's zone. Write it in small letters, as k6."
            raise InputError(cause, f"{path}.fit", path=path, fit=fit)
        calc.rests_on(*zone.rows)
        fit = zone.zone
    taper = given.end_diameter if given.end_diameter and abs(given.end_diameter - given.diameter) > 0.01 else 0.0
    step = Step(
        given.diameter,
        given.length,
        fit,
        given.name,
        datum,
        abuts=bool(fit),
        keyways=_keyways(given, path, standard, calc),
        grooves=tuple(_groove(one, given, f"{path}.grooves.{i}", calc) for i, one in enumerate(given.grooves, 1)),
        pitch=_pitch(given, path, calc),
        end_diameter=taper,
        corner=given.corner,
        fillet=given.fillet,
        roughness=given.roughness,
    )
    spans = [(way.start, way.start + way.length, "the keyway") for way in step.keyways[:1]]
    spans += [
        (groove.start, groove.start + groove.width, Message("the groove at {start:g}", start=groove.start))
        for groove in step.grooves
    ]
    ordered = [(0.0, 0.0, "its left end"), *sorted(spans), (step.length, step.length, "its right end")]
    for (_, end, first), (start, _, second) in pairwise(ordered):
        if start - end < _LAND - 1e-9:
            cause = "{path} needs {land:.3g} mm more between {first} and {second}. Move or shorten one."
            raise InputError(cause, path, path=path, land=_LAND - start + end, first=first, second=second)
    return step


def _pitch(given: StepKeys, path: str, calc: Calculation) -> float:
    if given.pitch and given.pitch > given.diameter / 5:
        cause = "{path}.pitch = {pitch:g} mm is too coarse. Use a fifth of the diameter or less."
        raise InputError(cause, path, path=path, pitch=given.pitch)
    if given.pitch or not given.thread:
        return given.pitch or 0.0
    row = next((row for row in table("threads") if row.number("diameter") == given.diameter), None)
    if row is None:
        cause = "{path}.pitch is missing, and M{diameter:g} has no coarse one. Give it."
        raise InputError(cause, f"{path}.pitch", path=path, diameter=given.diameter)
    calc.rests_on(row)
    return row.number("pitch")


def _keyways(given: StepKeys, path: str, standard: KeyStandard, calc: Calculation) -> tuple[ShaftKeyway, ...]:
    if not given.keyway:
        without_effect(given, "keyway_angle keyways keyway_fit", "on a step without a keyway", calc.within(path))
        return ()
    start = (given.length - given.keyway) / 2 if given.keyway_at is None else given.keyway_at
    slope = ((given.end_diameter or given.diameter) - given.diameter) / given.length
    small, large = sorted(given.diameter + slope * x for x in (start, start + given.keyway))
    path += ".keyway"
    if given.keyway > given.length:
        cause = "{path} = {keyway:g} mm is longer than its step of {length:g} mm. Shorten it."
        raise InputError(cause, path, path=path, keyway=given.keyway, length=given.length)
    with blaming(path):
        size = key_size(large, standard)
    if given.keyway < size.width + 1:
        cause = "{path} = {keyway:g} mm is too short for its width. Use {shortest:g} or more."
        raise InputError(cause, path, path=path, keyway=given.keyway, shortest=size.shortest)
    if (small / 2) ** 2 < (large / 2 - size.shaft_depth + 0.2) ** 2 + (size.width / 2) ** 2:
        cause = "{path} = {keyway:g} mm runs out of the taper. Shorten it."
        raise InputError(cause, path, path=path, keyway=given.keyway)
    if size.width_deviations:
        without_effect(
            given,
            "keyway_fit",
            "on an ANSI keyway, which has its class 2 fit",
            calc.within(path.removesuffix(".keyway")),
        )
    elif given.keyway not in key_lengths():
        calc.warn("{path} = {keyway:g} mm is not a length of DIN 6885.", path=path, keyway=given.keyway)
    calc.rests_on(size.row)
    return tuple(
        shaft_keyways(
            ParallelKey(large, given.keyway, given.keyways, standard), start, given.keyway_angle, given.keyway_fit, "A"
        )
    )


def _groove(given: GrooveKeys, step: StepKeys, path: str, calc: Calculation) -> RingGroove:
    if given.width and given.diameter:
        if given.diameter > step.diameter - 0.1:
            cause = "{path}.diameter = {diameter:g} mm is no less than its step's. Lower it."
            raise InputError(cause, path, path=path, diameter=given.diameter)
        return RingGroove(given.at, given.width, given.diameter)
    if given.width or given.diameter:
        cause = "{path} has only one of width and diameter. Give both, or neither for a ring."
        raise InputError(cause, path, path=path)
    with blaming(path):
        ring = retaining_ring(step.diameter)
    calc.rests_on(ring.row)
    return replace(ring_groove(ring, 0.0, 1 if 2 * given.at < step.length else -1), start=given.at)


def _check_corners(steps: list[Step], paths: list[str], chamfer: float | None, calc: Calculation) -> None:
    for face in shoulders_of(steps, chamfer):
        seat = face.seat
        path = next(path for path, step in zip(paths, steps, strict=True) if step is seat)
        if face.relief and face.relief.name:
            calc.rests_on(undercut_row(seat.diameter))
        if face.high == face.low:
            continue
        if seat.corner in ("E", "F") and not face.relief:
            cause = "{path}.corner = {corner} finds no room at {x:g} mm. Use a fillet."
            raise InputError(cause, path, path=path, corner=seat.corner, x=face.x)
        if seat.fillet and not face.relief and face.fillet != seat.fillet:
            warning = "{path}.fillet = {fillet:g} mm finds no room at {x:g} mm, and is {fillet2:g} there."
            calc.warn(warning, path=path, fillet=seat.fillet, x=face.x, fillet2=face.fillet)


def _check_wall(step: Step, path: str, bore: float, centre_hole: float) -> None:
    radii = [step.radius_at(False), step.radius_at(True), *(groove.diameter / 2 for groove in step.grooves)]
    radii += [way.diameter / 2 - way.depth for way in step.keyways]
    radii += [step.diameter / 2 - thread_relief(step.pitch).depth] if step.pitch else []
    if bore and bore > 2 * min(radii) - 2:
        cause = "bore = {bore:g} mm leaves no wall at {path}, which is {radii:g} mm at its thinnest."
        raise InputError(cause, "bore", cure="Use a smaller bore.", bore=bore, path=path, radii=2 * min(radii))
    if not bore and centre_hole and centre_hole > 2 * min(radii) - 0.4:
        raise InputError("{path} is cut through to its centre hole. Set centre_holes = false.", path, path=path)


KIND = Kind(
    SteppedShaftSpec, size, "Stepped shaft", "A shaft from its steps: keyways, grooves, threads, tapers, a bore"
)
