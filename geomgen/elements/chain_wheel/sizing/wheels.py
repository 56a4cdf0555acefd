"""The smallest wheel that has room for its hub, or a larger one if that is needed for it to hold."""

from collections.abc import Callable
from functools import partial
from math import sqrt

from geomgen.calc import Allowance, Calculation, Message, Proportion, rounded_up
from geomgen.calc.choices import without_effect
from geomgen.components.keyed_hubs import SHAFT_SIZES, Hub, shaft_size, size_hub
from geomgen.elements.chain_wheel import formulas as f
from geomgen.elements.chain_wheel.checks import BUSH_PRESSURE, check_pockets, check_sheave, check_teeth
from geomgen.elements.chain_wheel.layout import (
    BUSH_LENGTH,
    ChainSheave,
    ChainWheel,
    GallWheel,
    GroovedSheave,
    PocketWheel,
    SlottedSheave,
)
from geomgen.elements.chain_wheel.spec import MOST_TEETH, ChainWheelSpec
from geomgen.errors import InputError, blaming
from geomgen.mechanics.chains.formulas import pitch_diameter
from geomgen.mechanics.motion import rim_torque, rolling_speed
from geomgen.mechanics.stresses import cantilever_moment
from geomgen.standards.load_chains import GallChain, RoundChain

_FEWEST_POCKETS = 5
_FEWEST_TEETH = 8
_TORSION = 35.0  # MPa
_LARGER_SHEAVES = (1, 1.25, 1.6, 2)  # the multiples of the least diameter that are tried
_AXLES_TRIED = 3
_TO_BEARING = Allowance("From the wheel's side to where its shaft is held", 20)
_ROUGH_WIDTH = Proportion("Width of a pocket wheel, for its shaft's bending", {"link": 1, "bar": 2}, step=0)
_SLOTTED_DIAMETER = Proportion("Least diameter of a sheave for calibrated chain", {"bar": 30}, step=0)
_GROOVED_DIAMETER = Proportion("Least diameter of a sheave for uncalibrated chain", {"bar": 20}, step=0)


def design_wheel(spec: ChainWheelSpec, chain: RoundChain | GallChain, pull: float, calc: Calculation) -> ChainWheel:
    if isinstance(chain, GallChain):
        return _driven_wheel(spec, partial(_gall_wheel, spec, chain, pull), _FEWEST_TEETH, calc)
    if spec.type == "pocket":
        return _driven_wheel(spec, partial(_pocket_wheel, spec, chain, pull), _FEWEST_POCKETS, calc)
    return _sheave(spec, chain, pull, calc)


def _driven_wheel(
    spec: ChainWheelSpec, design: Callable[[int, Calculation], PocketWheel | GallWheel], fewest: int, calc: Calculation
) -> PocketWheel | GallWheel:
    def with_room(teeth: int, trial: Calculation) -> PocketWheel | GallWheel:
        wheel = design(trial.state("Pockets or teeth", teeth, symbol="z", key="teeth"), trial.of("wheel"))
        trial.prefer(wheel.has_room, "the hub has room under the chain")
        return wheel

    calc.section("Wheel")
    counts = [spec.teeth] if spec.teeth else range(fewest, MOST_TEETH + 1)
    smallest = calc.choose(counts, with_room, by=lambda check: False, working=False)
    if not smallest.has_room:
        if not (spec.teeth or spec.bore):
            raise InputError(
                "load needs a hub that finds no room under the chain. Lower it, or use a larger chain.", "load"
            )
        at_fault = "teeth" if spec.teeth else "bore"
        cause = "{at_fault} leaves no room for the hub under the chain. Use more teeth or a smaller bore."
        raise InputError(cause, at_fault, at_fault=at_fault)
    return calc.choose([smallest.teeth], with_room, last_resorts=[teeth for teeth in counts if teeth > smallest.teeth])


def _pocket_wheel(spec: ChainWheelSpec, chain: RoundChain, pull: float, pockets: int, calc: Calculation) -> PocketWheel:
    diameter = calc.step(f.pocket_diameter, "pitch_diameter", P=chain.pitch, d=chain.bar, z=pockets)
    floor = calc.step(f.pocket_floor, "pocket_floor", D=diameter, P=chain.pitch, d=chain.bar)
    width = calc.proportion(_ROUGH_WIDTH, chain.width, chain.bar)
    wheel = PocketWheel(pockets, diameter, _hub(spec, pull, diameter, width, calc), chain, floor)
    check_pockets(wheel, pull, calc)
    return wheel


def _gall_wheel(spec: ChainWheelSpec, chain: GallChain, pull: float, teeth: int, calc: Calculation) -> GallWheel:
    diameter = calc.step(pitch_diameter, "pitch_diameter", p=chain.pitch, z=teeth)
    width = chain.inner_width + 2 * chain.plates * chain.plate_thickness
    wheel = GallWheel(teeth, diameter, _hub(spec, pull, diameter, width, calc), chain)
    check_teeth(wheel, pull, calc)
    return wheel


def _hub(spec: ChainWheelSpec, pull: float, diameter: float, width: float, calc: Calculation) -> Hub:
    calc.step(rim_torque, "torque", F=spec.load, d=diameter)
    calc.step(rolling_speed, "wheel_speed", v=spec.speed, d=diameter)
    calc.section("Hub")
    calc.list_proportions(_TO_BEARING)
    label = Message("Bending of a shaft that is held {distance:g} mm from each side", distance=_TO_BEARING)
    moment = calc.step(cantilever_moment, label=label, F=pull / 2, l=width / 2 + _TO_BEARING)
    return size_hub(pull * diameter / 2, calc, spec.bore, torsion=_TORSION, moment=moment, standard=spec.key_standard)


def _sheave(spec: ChainWheelSpec, chain: RoundChain, pull: float, calc: Calculation) -> ChainSheave:
    calc.section("Sheave, bush and axle")
    without_effect(spec, "key_standard", "on a sheave, which has no keyway", calc)
    is_slotted = spec.links == "calibrated"
    least = calc.proportion(_SLOTTED_DIAMETER if is_slotted else _GROOVED_DIAMETER, chain.bar)
    if spec.diameter:
        calc.of("wheel", "chain").check(
            "sheave's diameter", spec.diameter, "mm", at_least=least, cure="use a larger sheave", id="sheave_diameter"
        )
    calc.state("Load on the axle, from both falls", 2 * spec.load, "N", symbol="R", key="axle_load")
    with blaming("load"):
        thinnest = shaft_size(sqrt(2 * pull / (BUSH_LENGTH * BUSH_PRESSURE)))
    axles = [spec.bore] if spec.bore else [float(size) for size in SHAFT_SIZES if size >= thinnest][:_AXLES_TRIED]
    diameters = [spec.diameter] if spec.diameter else [rounded_up(least * share, 5) for share in _LARGER_SHEAVES]
    form = SlottedSheave if is_slotted else GroovedSheave
    sheaves = (form(chain, diameter, axle) for diameter in diameters for axle in axles)
    roomy = [sheave for sheave in sheaves if sheave.has_room]
    if not roomy:
        at_fault = "diameter" if spec.diameter else "bore" if spec.bore else "safety"
        cause = "{at_fault} leaves no room for the hub under the chain. Use a larger sheave."
        raise InputError(cause, at_fault, at_fault=at_fault)

    def checked(sheave: ChainSheave, trial: Calculation) -> ChainSheave:
        trial.state("Diameter at the chain's axis", sheave.diameter, "mm", symbol="D", key="pitch_diameter")
        trial.state("Axle", sheave.bore, "mm", symbol="d", key="bore")
        check_sheave(sheave, 2 * pull, spec.speed, trial)
        return sheave

    return calc.choose(roomy[:1], checked, last_resorts=roomy[1:])
