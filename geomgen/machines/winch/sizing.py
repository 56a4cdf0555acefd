"""The kind `winch`."""

from dataclasses import dataclass, field, replace
from functools import partial
from math import pi

from geomgen.calc import Calculation, formula
from geomgen.components.brakes.drum import BrakeDuty
from geomgen.components.brakes.lining import PEAK
from geomgen.components.fasteners import bolt_size
from geomgen.components.keyed_hubs import SHAFT_SIZES, Hub, shaft_size, size_hub
from geomgen.elements.band_brake import BandBrake, BandBrakeKeys, band_brake_for, check_anchored
from geomgen.elements.drum import Drum, DrumKeys, design_drum
from geomgen.elements.ratchet import RatchetSpec, design_ratchet
from geomgen.elements.rope import design_rope
from geomgen.errors import InputError, blaming
from geomgen.machines.winch.checks import design_frame
from geomgen.machines.winch.gears import GearTrain, design_pair, design_train
from geomgen.machines.winch.layout import Pair, Winch
from geomgen.machines.winch.parts import force_figure, winch_parts
from geomgen.machines.winch.shafts import Efforts, needed_sizes, prove
from geomgen.machines.winch.spec import WinchSpec
from geomgen.machines.winch.stop import ROPE_SAFETY, HardestStop, hardest_stop
from geomgen.mechanics.duty import design_duty
from geomgen.mechanics.hoisting_loads import LEAST_DYNAMIC_FACTOR, Loading
from geomgen.mechanics.hoisting_loads import PEAK as DRUM_PEAK
from geomgen.mechanics.motion import rim_speed, rolling_speed
from geomgen.mechanics.rope_strength import PITCH_DIAMETERS
from geomgen.mechanics.stresses import diameter_for_torsion
from geomgen.parts.part import Later
from geomgen.registry import LIFTING_CAUTION, Kind
from geomgen.standards.ropes import Rope

_TORSION = 40.0  # MPa, for a first size of each shaft
_LONGEST_DRUM = 3.0  # diameters
_BRAKE_RESERVE = 1.5
_HAND_SPEED = 0.8  # m/s
_LOWERING_SPEED = 200.0  # rpm of the cranks' shaft
_ROUNDS = 20
_LIFTS = 1000  # of the full load by the whole rope, in a hand winch's life


@dataclass(frozen=True)
class _Sizes:
    """What the last round found to be the least."""

    shafts: tuple[float, ...] = ()  # from the drum's on; the last is that of the ends of the cranks' shaft
    drum: float = 0.0
    brake: float = 0.0
    stop: HardestStop = field(default_factory=HardestStop)


@formula("T_b", "N*mm")
def brake_torque(beta: float, T: float, eta: float, u: float) -> float:
    """Torque of the brake"""
    return beta * T * eta / u


@formula("v", "m/s")
def rope_speed(v_h: float, D: float, l: float, u: float) -> float:
    """Speed of the rope, in the first layer"""
    return v_h * D / (2 * l * u)


@formula("E", "kJ")
def lowering_heat(Q: float, L_r: float, eta: float) -> float:
    """Heat of one whole lowering"""
    return Q * L_r * eta / 1e6


def size(spec: WinchSpec, calc: Calculation) -> list[Later]:
    # The shafts' sizes set the hubs' lengths, and those the span that bends the shafts: so go round until it holds.
    # Likewise the parts' inertias share the torque of a stop, which the parts are sized for.
    sizes = _Sizes()
    for _ in range(_ROUNDS):
        winch, efforts = _worked(spec, sizes, Calculation())
        stop, before = sizes.stop.covering(efforts.stop), sizes.stop
        sizes = _Sizes(_needed(winch, efforts), winch.drum.pitch_diameter, winch.brake.diameter, stop)
        if stop == before and sizes.shafts == (*(hub.bore for hub in winch.hubs), winch.end.bore):
            break
    winch, efforts = _worked(spec, sizes, calc)
    titles = (f"Shaft {shaft}" if shaft else "Shaft of the drum" for shaft in range(len(winch.hubs)))
    drawn = (prove(winch, shaft, efforts, calc.within(f"shaft{shaft}", title)) for shaft, title in enumerate(titles))
    winch, force = replace(winch, drawn=tuple(drawn)), efforts.hand_force
    calc.figure("The train and its forces", partial(force_figure, winch, spec.load, force))
    return winch_parts(winch, spec.load, force)


def _nested(name: str, error: InputError) -> InputError:
    return InputError(f"{name} allows no design: {error.message}", name)


def _drum(spec: WinchSpec, bore: float, least: float, stop: HardestStop, calc: Calculation) -> tuple[Rope, Drum]:
    calc.section("Rope")
    duty = design_duty("hand", "auto", calc)
    rope = design_rope(spec.load, duty, calc, spec, spec.layers, least_breaking=ROPE_SAFETY * stop.rope_force)
    loading = Loading(duty, max(LEAST_DYNAMIC_FACTOR, stop.rope_force / spec.load / DRUM_PEAK))

    def drum(diameter: float | None, page: Calculation) -> Drum:
        keys = DrumKeys(type="plain", layers=spec.layers, pitch_diameter=diameter)
        return design_drum(
            keys,
            rope.diameter,
            spec.load,
            spec.rope_length,
            duty.drum_ratio,
            page,
            loading=loading,
            standard=spec.key_standard,
            least_bore=bore,
        )

    def holds(diameter: float) -> bool:
        """The rules' least drum is often too small to hold its hub inside a wall that is thick enough."""
        try:
            return drum(diameter, trial := Calculation()).length <= _LONGEST_DRUM * diameter and trial.ok
        except InputError:
            return False

    large_enough = (size for size in PITCH_DIAMETERS if max(least, duty.drum_ratio * rope.diameter) <= size <= 1000)
    try:
        return rope, drum(spec.drum_diameter or next(filter(holds, large_enough), None), calc.within("drum", "Drum"))
    except InputError as error:
        raise _nested("drum_diameter" if spec.drum_diameter else "rope_length", error) from None


def _brake(
    spec: WinchSpec, drum: Drum, train: GearTrain, bore: float, least: _Sizes, calc: Calculation
) -> tuple[BandBrake, float]:
    """The brake, and the speed of its shaft in lowering."""
    eta = calc.state("Efficiency at its best, which is the worst for the brake", train.best_efficiency, symbol="eta")
    torque = calc.step(brake_torque, beta=_BRAKE_RESERVE, T=drum.torque, eta=eta, u=train.ratio)
    if spec.lowering_speed:
        speed = train.ratio * calc.step(rolling_speed, v=spec.lowering_speed, d=drum.pitch_diameter)
        calc.state("Speed of the cranks' shaft in lowering", speed, "rpm", symbol="n")
    else:
        speed = calc.assume("Speed in lowering", _LOWERING_SPEED, "rpm", symbol="n", why="give lowering_speed")
    heat = calc.step(lowering_heat, Q=spec.load, L_r=spec.rope_length, eta=eta)
    label = f"Torque to size the hub for: that, or 1/{PEAK:g} of its share of the hardest stop below"
    keyed = calc.state(label, max(torque, least.stop.torque(len(train.teeth)) / PEAK), "N*mm", symbol="T")
    duty = BrakeDuty(torque, speed, spec.key_standard, lowering_heat=heat, hub_torque=keyed)
    try:
        return band_brake_for(BandBrakeKeys(bore=bore, service="lowering"), duty, calc, least.brake), speed
    except InputError as error:
        raise _nested("teeth", error) from None


def _pairs(
    spec: WinchSpec,
    train: GearTrain,
    drum: Drum,
    brake: BandBrake,
    hubs: list[Hub],
    torques: list[float],
    stop: HardestStop,
    calc: Calculation,
) -> tuple[Pair, ...]:
    pairs = []
    lifts = calc.assume("Full lifts in its life, each lowered again", _LIFTS, why="a winch that is worked by hand")
    turns = 2 * lifts * spec.rope_length / (pi * drum.pitch_diameter)
    for index, teeth in enumerate(train.teeth):
        # The next shaft must pass the drum's flanges, and the brake must pass the shaft before its own.
        around = drum.flange_diameter / 2 + hubs[1].bore / 2 if index == 0 else 0.0
        if index == len(train.teeth) - 1:
            around = max(around, brake.band.radius + brake.band.thickness + hubs[index].bore / 2 + 20)
        number = index + 1
        page = calc.within(f"pair{number}", f"Pair {number}, from the drum")
        seats, loaded = (hubs[index], hubs[number]), turns * train.ratio_of(number)
        pairs.append(
            design_pair(
                number, teeth, torques[index], seats, page, distance=around + 15, turns=loaded, stop=stop.torque(index)
            )
        )
    return tuple(pairs)


def _worked(spec: WinchSpec, least: _Sizes, calc: Calculation) -> tuple[Winch, Efforts]:
    """All but the shafts' proof."""
    bores = least.shafts
    rope, drum = _drum(spec, bores[0] if bores else 0.0, least.drum, least.stop, calc)
    train = design_train(spec, drum.torque, calc)
    count = len(train.teeth)
    hands = calc.assume("Speed of the hands", _HAND_SPEED, "m/s", symbol="v_h")
    calc.step(rope_speed, "rope_speed", v_h=hands, D=drum.pitch_diameter, l=spec.crank, u=train.ratio)
    torques = [drum.torque / train.ratio_of(i) / train.efficiency ** (i / count) for i in range(count + 1)]
    keyed = [max(torque, least.stop.torque(shaft) / PEAK) for shaft, torque in enumerate(torques)]
    with blaming("load"):
        sizes = [shaft_size(max(18.0, diameter_for_torsion(torque, _TORSION))) for torque in (*keyed, torques[-1])]
        if len(bores) == len(sizes):  # a larger drum may have asked for another pair
            sizes = [max(pair) for pair in zip(sizes, bores, strict=True)]
        sizes = [drum.bore, *(shaft_size(max(size, sizes[-1] + 5)) for size in sizes[1:-1]), sizes[-1]]
    hubs = [drum.hub]
    for index in range(1, count + 1):
        page = calc.of(f"pinion-{index}", f"wheel-{index + 1}").within(f"shaft{index}", f"Key of shaft {index}")
        hubs.append(size_hub(keyed[index], page, sizes[index], "load", standard=spec.key_standard))

    brake, speed = _brake(spec, drum, train, sizes[count], least, calc.within("brake", "Brake"))
    check_anchored(brake, calc.within("brake"))
    lowering = calc.result("lowering_speed", rim_speed(drum.pitch_diameter, speed / train.ratio), "m/s")
    page = calc.within("ratchet", "Ratchet")
    held = page.state("Torque to hold, without help from friction", drum.torque / train.ratio, "N*mm", symbol="T")
    end = size_hub(torques[-1], page.of("ratchet-wheel", "crank"), sizes[-1], "load", standard=spec.key_standard)
    ratchet = RatchetSpec(torque=min(max(held / 1e3, 0.5), 5e4), teeth=12)
    winch = Winch(
        drum=drum,
        pairs=(),
        hubs=tuple(hubs),
        brake=brake,
        ratchet=design_ratchet(ratchet, page, end, "ratchet-wheel"),
        end=end,
        crank=spec.crank,
        cranks=min(train.people, 2),
        lowering_speed=lowering,
        rod=bolt_size(12),
    )
    winch = replace(winch, pairs=_pairs(spec, train, drum, brake, hubs, torques, least.stop, calc))
    page = calc.within("stop", "The hardest stop")
    page.say(f"It is rare, so keys, teeth and shafts may bear {PEAK:g} times what they may in service.")
    stop = hardest_stop(winch, train, spec.load, page)
    safety = rope.breaking_force / stop.rope_force
    page.check("rope safety", safety, at_least=ROPE_SAFETY, cure="use a thicker rope", id="rope_safety")
    efforts = Efforts(spec.load, train.force, torques, stop)
    speeds = [speed * train.ratio_of(shaft) / train.ratio for shaft in range(count + 1)]
    return design_frame(winch, efforts, speeds, calc), efforts


def _needed(winch: Winch, efforts: Efforts) -> tuple[float, ...]:
    needed = []
    for shaft, hub in enumerate(winch.hubs):
        body, journal = needed_sizes(winch, shaft, efforts)
        if shaft < len(winch.pairs) and journal > winch.journal(shaft):  # its journals follow its body
            body = max(body, next((size for size in SHAFT_SIZES if size > hub.bore), body))
        needed.append(float(body))
    return (*needed, journal)


KIND = Kind(
    WinchSpec, size, "Hand winch", "A hand winch of drum, gears, ratchet, brake and cranks", caution=LIFTING_CAUTION
)
