"""The steps that a job describes, with their keyways, grooves and threads. `path` is a step's key in the job."""

from dataclasses import replace

from geomgen.calc import Calculation
from geomgen.calc.choices import without_effect
from geomgen.components.fits import shaft_zone
from geomgen.components.keys import ParallelKey
from geomgen.components.rings import retaining_ring
from geomgen.components.shafts.part import keyed, ring_groove
from geomgen.elements.stepped_shaft.spec import GrooveKeys, StepKeys, SteppedShaftSpec
from geomgen.errors import InputError, blaming
from geomgen.parts.steps import RingGroove, Step
from geomgen.parts.turned import ShaftKeyway
from geomgen.standards.keys import KeyStandard, key_lengths, key_size
from geomgen.standards.tables import table


def datum_steps(spec: SteppedShaftSpec) -> list[int]:
    """The marked ones, or else the outermost fitted ones, without a keyway if there are such."""
    if marked := [i for i, step in enumerate(spec.steps) if step.datum]:
        return marked
    fitted = [i for i, step in enumerate(spec.steps) if step.fit and step.datum is None]
    plain = [i for i in fitted if not spec.steps[i].keyway]
    seats = plain if len(plain) > 1 else fitted
    return sorted({*seats[:1], *seats[-1:]})


def step_from(given: StepKeys, path: str, datum: str, standard: KeyStandard, calc: Calculation) -> Step:
    taper = given.end_diameter if given.end_diameter and abs(given.end_diameter - given.diameter) > 0.01 else 0.0
    return Step(
        given.diameter,
        given.length,
        fit=_fit(given, f"{path}.fit", calc) if given.fit else "",
        name=given.name,
        datum=datum,
        abuts=bool(given.fit),
        keyways=_keyways(given, path, standard, calc),
        grooves=tuple(_groove(one, given, f"{path}.grooves.{i}", calc) for i, one in enumerate(given.grooves, 1)),
        pitch=_pitch(given, path, calc),
        end_diameter=taper,
        corner=given.corner,
        fillet=given.fillet,
        roughness=given.roughness,
    )


def _fit(given: StepKeys, path: str, calc: Calculation) -> str:
    zone = shaft_zone(given.diameter, given.fit, path)
    calc.rests_on(*zone.rows)
    return zone.zone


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
    of_step = calc.within(path)
    if not given.keyway:
        without_effect(given, "keyway_angle keyways keyway_fit", "on a step without a keyway", of_step)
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
        without_effect(given, "keyway_fit", "on an ANSI keyway, which has its class 2 fit", of_step)
    elif given.keyway not in key_lengths():
        calc.warn("{path} = {keyway:g} mm is not a length of DIN 6885.", path=path, keyway=given.keyway)
    calc.rests_on(size.row)
    key = ParallelKey(large, given.keyway, given.keyways, standard)
    return keyed(key, start, given.keyway_angle, given.keyway_fit)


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
