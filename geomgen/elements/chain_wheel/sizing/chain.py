"""The lightest load chain that has the safety which its use asks for."""

from geomgen.calc import Calculation, Message, Proportion
from geomgen.calc.choices import named_row, without_effect
from geomgen.elements.chain_wheel.formulas import least_bar
from geomgen.elements.chain_wheel.spec import ChainWheelSpec
from geomgen.errors import InputError, blaming
from geomgen.mechanics.duty import hold_to_duty
from geomgen.mechanics.rope_strength import CHAIN_SAFETY, chain_breaking_force
from geomgen.mechanics.stresses import breaking_safety
from geomgen.standards.duty import Duty, duty_group
from geomgen.standards.load_chains import GallChain, RoundChain
from geomgen.standards.tables import Row, table

_SAFETY = {"pocket": (4.5, 8.0), "sheave": (3.0, 6.0), "gall": (5.0, 5.0)}  # by hand, and by power
_SLOW = 0.25  # m/s
_FAST_GALL_SAFETY = 8.0
_LINK_STRENGTH = 300.0  # MPa on both legs, about that of grade 3
_BAR = Proportion("Bar of an uncalibrated chain", {"least bar": 1}, least=4)
_LINK_WIDTH = Proportion("Width of an uncalibrated link", {"bar": 3.4}, step=0.1, rounding="nearest")
_PITCHES = {
    "short": Proportion("Pitch of a short link", {"bar": 2.6}, step=0.1, rounding="nearest"),
    "long": Proportion("Pitch of a long link", {"bar": 3.6}, step=0.1, rounding="nearest"),
}


def design_chain(spec: ChainWheelSpec, calc: Calculation) -> RoundChain | GallChain:
    if spec.chain:
        without_effect(spec, "standard", "where the chain is given", calc)
    least = _least_safety(spec, calc)
    if spec.links == "calibrated":
        row = _chain_row(spec, least * spec.load)
        chain = GallChain.of(row) if spec.type == "gall" else RoundChain.of(row)
        calc.state("Chain", chain.name, source=row, key="chain")
    else:
        chain = _uncalibrated_chain(spec, least, calc)
        calc.state("Chain", chain.name, key="chain")
    calc.state("Pitch", chain.pitch, "mm", symbol="P", key="pitch")
    calc.state("Breaking load", chain.breaking_load, "N", symbol="F_b", key="breaking_load")
    safety = calc.step(breaking_safety, "safety", F_b=chain.breaking_load, F=spec.load)
    calc.of("chain").check("chain's safety", safety, at_least=least, cure="use a stronger chain", id="chain_safety")
    return chain


def duty_of(spec: ChainWheelSpec) -> Duty:
    with blaming("duty"):
        return duty_group(spec.duty)


def _least_safety(spec: ChainWheelSpec, calc: Calculation) -> float:
    is_powered = spec.drive == "power"
    usual = _FAST_GALL_SAFETY if spec.type == "gall" and spec.speed > _SLOW else _SAFETY[spec.type][is_powered]
    if not spec.safety:
        return calc.assume("Least safety", usual, symbol="S_min", why="usual for this wheel and drive")
    if spec.safety < usual:
        warning = "safety = {given:g} is below the {usual:g} that is usual for this wheel and drive."
        calc.warn(warning, given=spec.safety, usual=usual)
    if is_powered and "duty" in spec.model_fields_set:
        duty = duty_of(spec)
        hold_to_duty(spec, "safety", spec.safety, min(usual, max(duty.rope_factor, CHAIN_SAFETY)), duty, calc)
    return spec.safety


def _chain_row(spec: ChainWheelSpec, needed: float) -> Row:
    """The job's chain, or else the first whose breaking load is as `needed`."""
    name = "gall_chains" if spec.type == "gall" else "load_chains"
    if spec.chain:
        return named_row(name, spec.chain, "chain")
    rows = [row for row in table(name) if spec.type == "gall" or row.text("standard") == spec.standard]
    if strong := [row for row in rows if row.number("breaking_load") >= needed]:
        return strong[0]
    cause = "load needs a chain that breaks at {needed:.0f} kN, and the table ends at {last:g} kN."
    cure = "Use more falls, or a stronger kind of chain."
    raise InputError(cause, "load", cure=cure, needed=needed / 1e3, last=rows[-1].number("breaking_load") / 1e3)


def _uncalibrated_chain(spec: ChainWheelSpec, safety: float, calc: Calculation) -> RoundChain:
    strength = calc.assume("Breaking stress of the links", _LINK_STRENGTH, "MPa", symbol="sigma_B", why="about grade 3")
    bar = calc.proportion(_BAR, calc.step(least_bar, S_min=safety, F=spec.load, sigma_B=strength))
    pitch = calc.proportion(_PITCHES[spec.links], bar)
    width = calc.proportion(_LINK_WIDTH, bar)
    name = "short link {bar:g}×{pitch:g}" if spec.links == "short" else "long link {bar:g}×{pitch:g}"
    return RoundChain(Message(name, bar=bar, pitch=pitch), bar, pitch, width, chain_breaking_force(strength, bar))
