"""Whether the steps can be made: room between their features, at their corners, and round a bore."""

from itertools import pairwise

from geomgen.calc import Calculation, Message
from geomgen.calc.choices import without_effect
from geomgen.components.shafts.shoulders import shoulders_of, thread_relief, undercut_row
from geomgen.elements.stepped_shaft.spec import SteppedShaftSpec
from geomgen.errors import InputError
from geomgen.parts.steps import Step

_LAND = 0.5  # mm of the step that any feature leaves beside it


def check_lands(step: Step, path: str) -> None:
    spans = [(way.start, way.start + way.length, Message("the keyway")) for way in step.keyways[:1]]
    for groove in step.grooves:
        spans.append((groove.start, groove.start + groove.width, Message("the groove at {x:g}", x=groove.start)))
    left = 0.0, 0.0, Message("its left end")
    right = step.length, step.length, Message("its right end")
    for (_, end, first), (start, _, second) in pairwise([left, *sorted(spans), right]):
        if start - end < _LAND - 1e-9:
            cause = "{path} needs {lack:.3g} mm more between {first} and {second}. Move or shorten one."
            raise InputError(cause, path, path=path, lack=_LAND - start + end, first=first, second=second)


def check_corners(spec: SteppedShaftSpec, steps: list[Step], paths: list[str], calc: Calculation) -> None:
    cornered = set()
    for left, face in enumerate(shoulders_of(steps, spec.chamfer)):
        index = left + (face.way < 0)
        seat = face.seat
        path = paths[index]
        if face.relief and face.relief.name:
            calc.rests_on(undercut_row(seat.diameter))
        if face.high == face.low:
            continue
        cornered.add(index)
        if seat.corner in ("E", "F") and not face.relief:
            cause = "{path}.corner = {corner} finds no room at {x:g} mm. Use a fillet."
            raise InputError(cause, path, path=path, corner=seat.corner, x=face.x)
        if seat.fillet and not face.relief and face.fillet != seat.fillet:
            warning = "{path}.fillet = {given:g} mm finds no room at {x:g} mm, and is {drawn:g} there."
            calc.warn(warning, path=path, given=seat.fillet, x=face.x, drawn=face.fillet)
    for index, (given, path) in enumerate(zip(spec.steps, paths, strict=True)):
        if index not in cornered or steps[index].pitch:
            without_effect(given, "corner fillet", "on a thread, or without a thicker neighbour", calc.within(path))
        elif given.corner in ("E", "F"):
            without_effect(given, "fillet", "with an undercut", calc.within(path))


def check_wall(step: Step, path: str, bore: float, centre_hole: float) -> None:
    radii = [step.radius_at(False), step.radius_at(True), *(groove.diameter / 2 for groove in step.grooves)]
    radii += [way.diameter / 2 - way.depth for way in step.keyways]
    radii += [step.diameter / 2 - thread_relief(step.pitch).depth] if step.pitch else []
    thinnest = 2 * min(radii)
    if bore and bore > thinnest - 2:
        cause = "bore = {bore:g} mm leaves no wall at {path}, which is {thinnest:g} mm at its thinnest."
        raise InputError(cause, "bore", cure="Use a smaller bore.", bore=bore, path=path, thinnest=thinnest)
    if not bore and centre_hole and centre_hole > thinnest - 0.4:
        raise InputError("{path} is cut through to its centre hole. Set centre_holes = false.", path, path=path)
