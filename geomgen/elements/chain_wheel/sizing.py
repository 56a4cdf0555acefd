"""The kind `chain-wheel`."""

from collections.abc import Callable
from functools import partial
from math import cos, hypot, pi, sin, sqrt

from geomgen.calc import Calculation, Message, formula, rounded_up
from geomgen.calc.choices import named_row, without_effect
from geomgen.calc.sketches import Sketch, torque_text
from geomgen.components.keyed_hubs import SHAFT_SIZES, Hub, shaft_size, size_hub
from geomgen.elements.chain_wheel.chain_sheave import ChainSheave
from geomgen.elements.chain_wheel.checks import BUSH_PRESSURE, check_pockets, check_sheave, check_teeth
from geomgen.elements.chain_wheel.gall_wheel import GallWheel
from geomgen.elements.chain_wheel.pocket_wheel import PocketWheel
from geomgen.elements.chain_wheel.spec import MOST_TEETH, ChainWheelSpec
from geomgen.errors import InputError, blaming
from geomgen.mechanics import stresses as mechanics
from geomgen.mechanics.chains.formulas import pitch_diameter
from geomgen.mechanics.duty import hold_to_duty, state_amplifying_factor
from geomgen.mechanics.hoisting_loads import Loading, dynamic_factor, load_factor
from geomgen.mechanics.motion import rim_torque, rolling_speed
from geomgen.mechanics.rope_strength import CHAIN_SAFETY
from geomgen.parts.part import Part
from geomgen.parts.views import View
from geomgen.registry import LIFTING_CAUTION, Kind
from geomgen.standards.duty import duty_group
from geomgen.standards.load_chains import GallChain, RoundChain
from geomgen.standards.tables import table

_SAFETY = {"pocket": (4.5, 8.0), "sheave": (3.0, 6.0), "gall": (5.0, 5.0)}  # by hand, and by power
_SLOW = 0.25
_FASTEST = 1.5  # m/s
_LINK_STRENGTH = 300.0  # MPa on both legs, about that of grade 3
_TORSION = 35.0  # MPa


@formula("D", "mm")
def pocket_diameter(P: float, d: float, z: int) -> float:
    """Pitch diameter of a pocket wheel"""
    return hypot(P / sin(pi / (2 * z)), d / cos(pi / (2 * z)))


@formula("h", "mm")
def pocket_floor(D: float, P: float, d: float) -> float:
    """From the axis to a pocket's floor"""
    return (sqrt(D**2 - (P + d) ** 2) - d) / 2


@formula("d_min", "mm")
def least_bar(S_min: float, F: float, sigma_B: float) -> float:
    """Bar that the pull needs"""
    return sqrt(2 * S_min * F / (pi * sigma_B))


def size(spec: ChainWheelSpec, calc: Calculation) -> list[Part]:
    calc.section("Chain")
    chain = _chain(spec, calc)
    calc.check("chain speed", spec.speed, "m/s", at_most=_FASTEST, cure="run slower, or use a rope", id="chain_speed")
    pull = _design_pull(spec, calc)
    wheel: ChainSheave | PocketWheel | GallWheel
    if isinstance(chain, GallChain):
        wheel = _toothed(spec, partial(_gall_wheel, spec, chain, pull), 8, calc)
    elif spec.type == "pocket":
        wheel = _toothed(spec, partial(_pocket_wheel, spec, chain, pull), 5, calc)
    else:
        wheel = _sheave(spec, chain, pull, calc)
    calc.figure("The forces on the wheel", partial(_figure, wheel.diameter, spec.load, spec.type == "sheave"))
    return wheel.parts(spec.load)


def _chain(spec: ChainWheelSpec, calc: Calculation) -> RoundChain | GallChain:
    is_gall = spec.type == "gall"
    if spec.chain:
        without_effect(spec, "standard", "where the chain is given", calc)
    usual = 8.0 if is_gall and spec.speed > _SLOW else _SAFETY[spec.type][spec.drive == "power"]
    least = spec.safety or calc.assume("Least safety", usual, symbol="S_min", why="usual for this wheel and drive")
    if spec.safety:
        _doubt_safety(spec, spec.safety, usual, calc)
    chain: RoundChain | GallChain
    if spec.links != "calibrated":
        strength = calc.assume(
            "Breaking stress of the links", _LINK_STRENGTH, "MPa", symbol="sigma_B", why="about grade 3"
        )
        bar = rounded_up(max(4.0, calc.step(least_bar, S_min=least, F=spec.load, sigma_B=strength)))
        pitch = round((2.6 if spec.links == "short" else 3.6) * bar, 1)
        chain = RoundChain(
            Message("{links} link {bar:g}×{pitch:g}", links=spec.links, bar=bar, pitch=pitch),
            bar,
            pitch,
            round(3.4 * bar, 1),
            strength * pi * bar**2 / 2,
        )
        source = None
    else:
        name = "gall_chains" if is_gall else "load_chains"
        rows = [row for row in table(name) if is_gall or row.text("standard") == spec.standard]
        strong = (row for row in rows if row.number("breaking_load") >= least * spec.load)
        source = named_row(name, spec.chain, "chain") if spec.chain else next(strong, None)
        if source is None:
            cause = "load needs a chain that breaks at {least:.0f} kN, and the table ends at {breaking_load:g} kN."
            cure = "Use more falls, or a stronger kind of chain."
            raise InputError(
                cause,
                "load",
                cure=cure,
                least=least * spec.load / 1000.0,
                breaking_load=rows[-1].number("breaking_load") / 1000.0,
            )
        chain = GallChain.of(source) if is_gall else RoundChain.of(source)
    calc.state("Chain", chain.name, source=source or "", key="chain")
    calc.state("Pitch", chain.pitch, "mm", symbol="P", key="pitch")
    calc.state("Breaking load", chain.breaking_load, "N", symbol="F_b", key="breaking_load")
    safety = calc.step(mechanics.breaking_safety, "safety", F_b=chain.breaking_load, F=spec.load)
    calc.of("chain").check("chain's safety", safety, at_least=least, cure="use a stronger chain", id="chain_safety")
    return chain


def _doubt_safety(spec: ChainWheelSpec, given: float, usual: float, calc: Calculation) -> None:
    if given < usual:
        warning = "safety = {given:g} is below the {usual:g} that is usual for this wheel and drive."
        calc.warn(warning, given=given, usual=usual)
    if spec.drive == "power" and "duty" in spec.model_fields_set:
        with blaming("duty"):
            duty = duty_group(spec.duty)
        hold_to_duty(spec, "safety", given, min(usual, max(duty.rope_factor, CHAIN_SAFETY)), duty, calc)


def _design_pull(spec: ChainWheelSpec, calc: Calculation) -> float:
    """For the wheel. The chain's own safety factor allows for the drive already."""
    if spec.drive == "hand":
        without_effect(spec, "duty", "on a wheel that is worked by hand", calc)
        return spec.load
    with blaming("duty"):
        duty = duty_group(spec.duty)
    psi = calc.step(dynamic_factor, "dynamic_factor", v=spec.speed)
    calc.step(load_factor, "load_factor", psi=psi, gamma_m=state_amplifying_factor(duty, calc))
    return Loading(duty, psi).on(spec.load, calc)


def _toothed(
    spec: ChainWheelSpec, design: Callable[[int, Calculation], PocketWheel | GallWheel], fewest: int, calc: Calculation
) -> PocketWheel | GallWheel:
    def worked(teeth: int, page: Calculation) -> PocketWheel | GallWheel:
        page.section("Wheel")
        return design(page.state("Pockets or teeth", teeth, symbol="z", key="teeth"), page.of("wheel"))

    roomy = None
    for teeth in [spec.teeth] if spec.teeth else range(fewest, MOST_TEETH + 1):
        try:
            wheel = worked(teeth, trial := Calculation())
        except InputError:
            if roomy:  # more teeth only ask for a shaft beyond the tables
                break
            raise
        if wheel.has_room and trial.ok:
            return worked(teeth, calc)
        roomy = roomy or teeth * wheel.has_room
    if roomy:
        return worked(roomy, calc)
    at_fault = "teeth" if spec.teeth else "bore"
    cause = "{at_fault} leaves no room for the hub under the chain. Use more teeth or a smaller bore."
    raise InputError(cause, at_fault, at_fault=at_fault)


def _hub(spec: ChainWheelSpec, pull: float, diameter: float, width: float, calc: Calculation) -> Hub:
    calc.step(rim_torque, "torque", F=spec.load, d=diameter)
    calc.step(rolling_speed, "wheel_speed", v=spec.speed, d=diameter)
    calc.section("Hub")
    label = "Bending of a shaft that is held 20 mm from each side"
    moment = calc.step(mechanics.cantilever_moment, label=label, F=pull / 2, l=width / 2 + 20)
    return size_hub(pull * diameter / 2, calc, spec.bore, torsion=_TORSION, moment=moment, standard=spec.key_standard)


def _pocket_wheel(spec: ChainWheelSpec, chain: RoundChain, pull: float, pockets: int, calc: Calculation) -> PocketWheel:
    diameter = calc.step(pocket_diameter, "pitch_diameter", P=chain.pitch, d=chain.bar, z=pockets)
    floor = calc.step(pocket_floor, "pocket_floor", D=diameter, P=chain.pitch, d=chain.bar)
    wheel = PocketWheel(chain, pockets, diameter, floor, _hub(spec, pull, diameter, chain.width + 2 * chain.bar, calc))
    calc.section("Pockets")
    check_pockets(wheel, pull, calc)
    return wheel


def _gall_wheel(spec: ChainWheelSpec, chain: GallChain, pull: float, teeth: int, calc: Calculation) -> GallWheel:
    diameter = calc.step(pitch_diameter, "pitch_diameter", p=chain.pitch, z=teeth)
    width = chain.inner_width + 2 * chain.plates * chain.plate_thickness
    wheel = GallWheel(chain, teeth, diameter, _hub(spec, pull, diameter, width, calc))
    calc.section("Teeth")
    check_teeth(wheel, pull, calc)
    return wheel


def _sheave(spec: ChainWheelSpec, chain: RoundChain, pull: float, calc: Calculation) -> ChainSheave:
    calc.section("Sheave, bush and axle")
    without_effect(spec, "key_standard", "on a sheave, which has no keyway", calc)
    slotted = spec.links == "calibrated"
    least = (30 if slotted else 20) * chain.bar
    if spec.diameter:
        page = calc.of("wheel", "chain")
        cure = "use a larger sheave"
        page.check("sheave's diameter", spec.diameter, "mm", at_least=least, cure=cure, id="sheave_diameter")
    force = calc.state("Load on the axle, from both falls", 2 * spec.load, "N", symbol="R", key="axle_load")
    with blaming("load"):
        thinnest = shaft_size(sqrt(2 * pull / (1.5 * BUSH_PRESSURE)))
    axles = [spec.bore] if spec.bore else [float(size) for size in SHAFT_SIZES if size >= thinnest][:3]
    diameters = [spec.diameter] if spec.diameter else [rounded_up(least * share, 5) for share in (1, 1.25, 1.6, 2)]
    options = (ChainSheave(chain, diameter, slotted, axle) for diameter in diameters for axle in axles)
    roomy = [sheave for sheave in options if sheave.has_room]
    if not roomy:
        at_fault = "diameter" if spec.diameter else "bore" if spec.bore else "safety"
        cause = "{at_fault} leaves no room for the hub under the chain. Use a larger sheave."
        raise InputError(cause, at_fault, at_fault=at_fault)

    def worked(sheave: ChainSheave, page: Calculation) -> ChainSheave:
        page.state("Diameter at the chain's axis", sheave.diameter, "mm", symbol="D", key="pitch_diameter")
        page.state("Axle", sheave.axle, "mm", symbol="d", key="bore")
        check_sheave(sheave, force * pull / spec.load, spec.speed, page)
        return sheave

    return calc.choose([*roomy, roomy[0]], worked)  # where none holds, the fault shows best on the first


def _figure(diameter: float, pull: float, is_idle: bool) -> View:
    radius = diameter / 2
    sketch = Sketch(2 * diameter)
    sketch.wheel(0j, diameter)
    for side in (-1, 1):
        sketch.line(complex(side * radius), complex(side * radius, -1.2 * radius))
    sketch.force(complex(-radius, -1.2 * radius), -1j, "F", pull, pulls=True)
    sketch.force(0j, 1j, "R", 2 * pull if is_idle else pull)
    if is_idle:
        sketch.force(complex(radius, -1.2 * radius), -1j, "F", pull, pulls=True)
    else:
        sketch.label(complex(radius, -1.2 * radius), "slack")
        sketch.turn(0j, 0.45 * radius, 0.85 * pi, 0.15 * pi, torque_text("T", pull * radius))
    sketch.length(complex(-radius), complex(radius), "top", "D")
    return sketch.view(paper_size=80)


KIND = Kind(
    ChainWheelSpec,
    size,
    "Load chain and wheel",
    "A load chain with its pocket wheel, sheave or Gall sprocket",
    caution=LIFTING_CAUTION,
)
