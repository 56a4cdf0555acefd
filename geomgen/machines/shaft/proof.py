"""The proof of a laid-out shaft: every notch to DIN 743, and by the classic method too where the job asks for it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from geomgen.calc import Calculation, Message
from geomgen.components.shafts import proof as shaft_proof
from geomgen.components.shafts.proof import Loads, NotchedSection, Verdict
from geomgen.machines.shaft import classic
from geomgen.machines.shaft.classic import PartLimits
from geomgen.machines.shaft.layout import ShaftLayout
from geomgen.machines.shaft.own_weight import Weighed
from geomgen.machines.shaft.seats import Seat
from geomgen.machines.shaft.statics import Statics
from geomgen.mechanics import din743
from geomgen.mechanics.notches import Notch, Strength
from geomgen.mechanics.shaft_loads import Running
from geomgen.standards.steels import Steel

_CURE = "use a thicker seat or a stronger steel"


@dataclass(frozen=True)
class Place:
    """A section, with the station that it is listed under and what must grow if it is too weak."""

    station: str
    owner: str | int  # as a stretch's
    section: NotchedSection
    seat: Seat | None = None  # where it is the section under that seat's load


@dataclass(frozen=True)
class Proof:
    layout: ShaftLayout
    statics: Statics
    steel: Steel
    limits: PartLimits

    def weighed_verdicts(self, weighed: Weighed) -> list[tuple[Place, Verdict]]:
        notches = self.notches(weighed)
        return list(zip(notches, self.verdicts(notches, Calculation()), strict=True))

    def notches(self, loads: Loads | None = None) -> list[Place]:
        """All that carry anything; of a layout without room, the seats alone."""
        if self.layout.is_crowded:
            return self._seats()
        stretches = self.layout.stretches
        sections = shaft_proof.sections_on(self.layout.steps, loads or self.statics, self.layout.start)
        return [Place(stretches[one.step].station, stretches[one.step].owner, one) for one in sections]

    def classic_places(self, notches: list[Place]) -> list[Place]:
        between = (one for one in notches if one.section.notch.kind in ("shoulder", "ring groove"))
        return sorted([*self._seats(), *between], key=lambda place: place.section.x)

    def classic_safety(self, place: Place, calc: Calculation) -> float:
        key = place.seat.key if place.seat else None
        return classic.section_safety(place.section.inner, place.section.notch.diameter, key, self.limits, calc)

    def verdicts(self, notches: list[Place], calc: Calculation) -> list[Verdict]:
        """`calc` gets the strength of the blank, which is taken to be as thick as the collar."""
        strength = din743.blank_strength(self.steel, self.layout.collar, calc)
        return [_verdict(place.section, strength, self.layout.spec.running) for place in notches]

    def weak_places(self) -> list[tuple[Place, float, bool]]:
        """Each with its reserve, which is below 1, and whether a rounder corner would help."""
        spec = self.layout.spec
        notches = self.notches()
        found = self._reserves(zip(notches, self.verdicts(notches, Calculation()), strict=True))
        for place in self.classic_places(notches) if spec.method == "classic" else ():
            found.append((place, self.classic_safety(place, Calculation()) / spec.least_safety, False))
        weak = [one for one in found if one[1] < 1]
        if weak or self.layout.is_crowded:
            return weak
        return [one for one in self._reserves(self.weighed_verdicts(Weighed(self.layout, self.statics))) if one[1] < 1]

    def _reserves(self, judged: Iterable[tuple[Place, Verdict]]) -> list[tuple[Place, float, bool]]:
        running = self.layout.spec.running
        return [(place, verdict.reserve(running), place.section.notch.kind == "shoulder") for place, verdict in judged]

    def _seats(self) -> list[Place]:
        places = []
        for seat in self.layout.seats:
            notch = Notch("press fit" if seat.bearing else "plain", seat.diameter)
            notch = replace(notch, kind="keyway", keyways=seat.key.count) if seat.key else notch
            section = NotchedSection(seat.load.x, notch, self.statics.inner(seat.load.x))
            places.append(Place(seat.name, seat.name, section, seat))
        return places


@lru_cache(maxsize=1024)
def _verdict(section: NotchedSection, strength: Strength, running: Running) -> Verdict:
    """A search meets most sections many times."""
    return shaft_proof.judge(section, strength, running, Calculation())


def record_classic(proof: Proof, calc: Calculation) -> None:
    spec = proof.layout.spec
    safeties = [(place, proof.classic_safety(place, Calculation())) for place in proof.classic_places(proof.notches())]
    for place, safety in safeties:
        if place.seat and safety < din743.UNLOADED:
            proof.classic_safety(place, calc.within(place.station, _title(place)))
    header = ("Station", "Section", "d, mm", "M, N·m", "T, N·m", "Safety")
    rows = (_classic_row(place, safety) for place, safety in safeties)
    calc.within("", "All sections").table("Safety of every section by the classic method", header, rows)
    for place, safety in safeties:
        if place.seat:
            page = calc.within(place.station)
            page.result("safety", safety)
            page.check("safety against fatigue", safety, at_least=spec.least_safety, cure=_CURE, id="classic_safety")
    if between := [(safety, place.section.name) for place, safety in safeties if not place.seat]:
        safety, name = min(between)
        cure = Message("thicken the shaft at the {name}, or use a stronger steel", name=name)
        calc.check(
            "safety at shoulders and grooves", safety, at_least=spec.least_safety, cure=cure, id="classic_safety"
        )
    calc.result("safety", min(safety for _, safety in safeties))


def record_din743(proof: Proof, calc: Calculation) -> None:
    spec = proof.layout.spec
    notches = proof.notches()
    running = spec.running
    is_classic = spec.method == "classic"
    if is_classic:
        calc.say("The classic method takes one notch factor everywhere. Here each notch counts as it is drawn.")
    judged = list(zip(notches, proof.verdicts(notches, calc), strict=True))
    weakest_first = sorted(judged, key=lambda pair: pair[1].reserve(running))
    by_kind = {place.section.notch.kind: place for place, _ in reversed(weakest_first)}
    worked = [place for place, _ in weakest_first[:1]] if is_classic else [*by_kind.values()]
    remark = "{describe} The weakest notch{is_classic} is worked out."
    calc.say(remark, describe=shaft_proof.describe(running), is_classic=" of each kind" * (not is_classic))
    strength = din743.blank_strength(proof.steel, proof.layout.collar, Calculation())
    for place in sorted(worked, key=lambda place: place.section.x):
        shaft_proof.judge(place.section, strength, running, calc.within(place.station, _title(place)))
    rows = ((place.station, *shaft_proof.row_of(verdict)) for place, verdict in judged)
    page = calc.within("", "All notches")
    page.table("Safety of every section to DIN 743", ("Station", *shaft_proof.HEADER), rows)
    verdicts = [verdict for _, verdict in judged]
    if is_classic:
        where = Message("the {name}", name=worked[0].section.name) if worked else "its seats"
        shaft_proof.check_safeties(
            verdicts, running, calc, Message("thicken the shaft at {where}, or use a stronger steel", where=where)
        )
        return
    for seat in proof.layout.seats:
        own = [verdict for place, verdict in judged if place.station == seat.name]
        shaft_proof.check_safeties(own, running, calc.within(seat.name), _CURE)
        calc.within(seat.name).result("safety", shaft_proof.least_fatigue(own))
    calc.result("notch_safety", calc.result("safety", shaft_proof.least_fatigue(verdicts)))


def record_weighed(proof: Proof, weighed: Weighed, calc: Calculation) -> None:
    running = proof.layout.spec.running
    verdicts = [verdict for _, verdict in proof.weighed_verdicts(weighed)]
    weakest = min(verdicts, key=lambda verdict: verdict.reserve(running))
    calc.table("The weakest section, with all weights", shaft_proof.HEADER, [shaft_proof.row_of(weakest)])
    cure = Message(
        "thicken the shaft at the {name}, or bring the bearings nearer to the wheels", name=weakest.section.name
    )
    shaft_proof.check_safeties(verdicts, running, calc, cure)


def _title(place: Place) -> str:
    return f"{place.station}: {_name(place)}, ⌀{place.section.notch.diameter:g}"


def _name(place: Place) -> str:
    return Message("seat at {x:g} mm", x=place.section.x) if place.seat else place.section.name


def _classic_row(place: Place, safety: float) -> tuple[str | float, ...]:
    notch = place.section.notch
    inner = place.section.inner
    shown = "unloaded" if safety == din743.UNLOADED else round(safety, 2)
    return place.station, _name(place), notch.diameter, inner.moment / 1e3, inner.torque / 1e3, shown
