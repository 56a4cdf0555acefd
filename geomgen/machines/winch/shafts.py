"""A hand winch's shafts: their steps as drawn, their loads, and their proof."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import cbrt, pi

from geomgen.calc import Calculation, rounded_up
from geomgen.components.brakes.parts import drum_web, rim_thickness
from geomgen.components.gears import Gear
from geomgen.components.keyed_hubs import shaft_size
from geomgen.components.keys import ParallelKey
from geomgen.components.rings import retaining_ring
from geomgen.components.shafts.part import keyed, ring_groove
from geomgen.components.shafts.proof import judge, prove_shaft, sections_on
from geomgen.elements.band_brake import BandBrake
from geomgen.elements.ratchet import COLLAR
from geomgen.errors import blaming
from geomgen.inputs.units import GRAVITY
from geomgen.machines.winch import frame as winch_frame
from geomgen.machines.winch.layout import FLANGE, Winch
from geomgen.machines.winch.stop import HardestStop
from geomgen.mechanics import din743
from geomgen.mechanics.shaft_loads import ROTATING, Inner, ShaftLoads
from geomgen.parts.steps import Step
from geomgen.standards.steels import find_steel

STEEL = "C45E"
_IRON = 7850e-9 * GRAVITY  # N/mm³
_PLAY = 0.5  # of a shaft between its bushes, at each end
_FILLET = 1.6  # within the chamfer of a bush
Seat = tuple[
    float, float, list[tuple[float, ParallelKey]]
]  # where a held part starts and ends; its keys with their middles


@dataclass(frozen=True)
class Cases:
    """The ways in which one shaft is loaded. Each section is held to the worst of them."""

    cases: Sequence[ShaftLoads]

    def inner(self, first: float, last: float | None = None) -> Inner:
        found = [case.inner(first, last) for case in self.cases]
        return Inner(max(one.moment for one in found), max(one.torque for one in found))

    @property
    def bearing_force(self) -> float:
        return max(abs(force) for case in self.cases for _, force in case.forces[-2:])


@dataclass(frozen=True)
class Efforts:
    load: float
    hand_force: float
    torques: Sequence[float]  # of each shaft, in lifting
    stop: HardestStop


def seats(winch: Winch, shaft: int) -> list[Seat]:
    """The parts between the frames, each held by two rings."""
    hub, found = winch.hubs[shaft], []
    if shaft == 0:
        first, last = winch.drum_start, winch.drum_start + winch.drum.length
        found.append((first, last, [(first + hub.length / 2, hub.key), (last - hub.length / 2, hub.key)]))
    for pair in (index for index in (shaft - 1, shaft) if 0 <= index < len(winch.pairs)):
        middle, half = winch.middles[pair], winch.hub_length(pair, shaft) / 2
        found.append((middle - half, middle + half, [(middle, hub.key)]))
    if shaft == len(winch.pairs):
        middle, own = winch.brake_middle, winch.brake.hub
        half = max(own.length, winch.brake.band.width + 10) / 2
        found.append((middle - half, middle + half, [(middle, own.key)]))
    return found


def ratchet_end(winch: Winch) -> float:
    return winch.span + winch.wall + COLLAR + max(winch.end.length, winch.ratchet.width)


def crank_starts(winch: Winch) -> tuple[float, float]:
    """The inner faces of the far crank and of the near one. Their arms must pass the tie rods' nuts and the pawl."""
    clear = max(winch_frame.rod_stud(winch) - winch.wall + 5, COLLAR + winch.ratchet.width + 15)
    ring = retaining_ring(winch.end.bore)
    held = ratchet_end(winch) + rounded_up(ring.groove_width + ring.edge_margin + 1)
    return max(held, winch.span + winch.wall + clear), -winch.wall - clear


def crank_overhang(winch: Winch) -> float:
    return crank_starts(winch)[0] - winch.span - winch.wall + winch.end.length + winch_frame.HANDLE / 2


def shaft_steps(winch: Winch, shaft: int) -> tuple[list[Step], float]:
    """The shaft's steps, and the z at which they start."""
    start, ring, held = FLANGE + _PLAY, retaining_ring(winch.hubs[shaft].bore), seats(winch, shaft)
    keyways = tuple(
        way for *_, keys in held for middle, key in keys for way in keyed(key, middle - key.length / 2 - start)
    )
    grooves = tuple(
        ring_groove(ring, face - start, way) for first, last, _ in held for face, way in ((first, 1), (last, -1))
    )
    body = Step(winch.hubs[shaft].bore, winch.span - 2 * start, "h6", "body", keyways=keyways, grooves=grooves)
    length = winch.wall + start
    near, far = (
        Step(winch.journal(shaft), length, "h8", f"journal {letter}", letter, True, corner="fillet", fillet=_FILLET)
        for letter in "AB"
    )
    if shaft == len(winch.pairs):
        key, hub, (outer, inner), begin = winch.end.key, winch.end.length, crank_starts(winch), winch.span - start
        places = (winch.span + winch.wall + COLLAR + 1 - begin, outer + 1 - begin)
        # The ratchet has a ring of its own, since the cranks come off for lowering.
        groove = ring_groove(retaining_ring(winch.end.bore), ratchet_end(winch) - begin, -1)
        keyways = tuple(way for place in places for way in keyed(key, place))
        far = replace(far, length=outer + hub + 1 - begin, keyways=keyways, grooves=(groove,))
        if winch.cranks > 1:
            near = replace(near, length=start - inner + hub + 1, keyways=keyed(key, 2, pi))
    return [near, body, far], start - near.length


def _weight(wheel: Gear) -> float:
    """About, as half a solid disc."""
    return _IRON * pi / 8 * wheel.pitch_diameter**2 * wheel.width


def _drum_weight(brake: BandBrake) -> float:
    size, width = brake.diameter, brake.drum_width
    return _IRON * pi * size * (rim_thickness(size) * width + size / 4 * drum_web(size, width, brake.hub))


def shaft_loads(winch: Winch, shaft: int, efforts: Efforts) -> Cases:
    """All forces lie in one plane and point one way, which is the worst wherever the rope is led."""
    start, torque, middles = shaft_steps(winch, shaft)[1], efforts.torques[shaft], winch.middles
    meshes = [index for index in (shaft - 1, shaft) if 0 <= index < len(winch.pairs)]
    if shaft < len(winch.pairs):
        weight = middles[shaft], _weight(winch.pairs[shaft].wheel)
    else:
        weight = winch.brake_middle, _drum_weight(winch.brake)
    steady = [*((middles[i], winch.pairs[i].normal) for i in meshes), weight]
    # Yielding is proved at a multiple of the loads, so the stop enters at its share of that.
    stopping = [max(lifting, efforts.stop.torque(i) / ROTATING.peak) for i, lifting in enumerate(efforts.torques)]
    jerked = [*((middles[i], winch.pairs[i].normal * stopping[i] / efforts.torques[i]) for i in meshes), weight]

    def case(forces: list[tuple[float, float]], first: float, last: float, twist: float) -> ShaftLoads:
        supports = -winch.wall / 2 - start, winch.span + winch.wall / 2 - start
        placed = [(z - start, complex(force)) for z, force in forces]
        return ShaftLoads.on_supports(supports, placed, [(first - start, last - start, twist)])

    if shaft == 0:
        hubs = [middle for middle, _ in seats(winch, 0)[0][2]]
        own = [(middle, winch.drum.weight / 2) for middle in hubs]
        pull = max(efforts.load, efforts.stop.rope_force / ROTATING.peak)
        return Cases([case([*jerked, *own, (under, pull)], hubs[0], middles[0], stopping[0]) for under in hubs])
    if shaft < len(winch.pairs):
        return Cases([case(jerked, middles[shaft - 1], middles[shaft], stopping[shaft])])
    (outer, inner), reach = crank_starts(winch), winch.end.length + winch_frame.HANDLE / 2
    hands = [(z, efforts.hand_force / winch.cranks) for z in (outer + reach, inner - reach)[: winch.cranks]]
    stop = winch.span + winch.wall + COLLAR + winch.ratchet.width / 2
    pawl = winch.ratchet.form.thrust(winch.ratchet.torque / winch.ratchet.form.radius)
    # Beyond a bearing, a force bends the span most when it points against the others.
    return Cases(
        [
            case([*steady, *hands], hands[-1][0] if winch.cranks > 1 else middles[-1], hands[0][0], torque),
            case([*steady, *((z, -force) for z, force in hands)], middles[-1], hands[0][0], torque),
            case([*steady, (stop, pawl)], middles[-1], stop, winch.ratchet.torque),
            case([*steady, (stop, -pawl)], middles[-1], stop, winch.ratchet.torque),
            case(
                [*jerked, (winch.brake_middle, winch.brake.forces.on_shaft)],
                middles[-1],
                winch.brake_middle,
                max(winch.brake.torque, stopping[shaft]),
            ),
        ]
    )


def prove(winch: Winch, shaft: int, efforts: Efforts, calc: Calculation) -> tuple[Step, ...]:
    """Gives the steps to draw."""
    steps, loads = shaft_steps(winch, shaft)[0], shaft_loads(winch, shaft, efforts)
    calc.state("Diameter", steps[1].diameter, "mm", symbol="d", key="diameter")
    moment = loads.inner(0, sum(step.length for step in steps)).moment
    calc.state("Greatest bending moment", moment, "N*mm", symbol="M", key="moment")
    return tuple(prove_shaft(steps, loads, STEEL, calc.of(f"shaft-{shaft}"), cure="wind less rope, or more layers"))


def needed_sizes(winch: Winch, shaft: int, efforts: Efforts) -> tuple[float, float]:
    """The diameters that its body and its journals need. Its corners are as round as they can be already."""
    steps, loads = shaft_steps(winch, shaft)[0], shaft_loads(winch, shaft, efforts)
    strength = din743.blank_strength(find_steel(STEEL), steps[1].diameter, Calculation())
    verdicts = [judge(section, strength, ROTATING, Calculation()) for section in sections_on(steps, loads)]

    def needed(diameter: float, indices: tuple[int, ...]) -> float:
        reserve = min((one.reserve(ROTATING) for one in verdicts if one.section.step in indices), default=1.0)
        with blaming("load"):
            return diameter if reserve >= 1 else shaft_size(max(diameter + 1, 0.95 * diameter / cbrt(reserve)))

    return needed(steps[1].diameter, (1,)), needed(steps[0].diameter, (0, 2))
