"""How close a hoist's block may come to its drum, the fleet angles there, and the length of its rope."""

from dataclasses import dataclass, replace
from math import atan2, hypot, pi, tan

from geomgen.calc import Calculation, Message, Radians, formula, rounded_up
from geomgen.elements.drum import Winding
from geomgen.machines.hoist.layout import STEEPEST_LEAN, Fall, Hoist
from geomgen.machines.hook_block import HookBlock
from geomgen.mechanics.hoisting_loads import FLEET_LIMIT

# In diameters of the block's sheaves: what the drum is sized for, what earns a warning, and the most that is drawn.
_USUAL = 8.0
_UNUSUAL = 12.0
_MOST_DRAWN = 15.0
_NEVER_UNUSUAL = 2000.0  # mm
_DEAD_END = 50.0  # rope diameters, for a wedge socket and its tail


@dataclass(frozen=True)
class Hanging:
    """What the sheets say of the rope."""

    drawn_headroom: float
    rope_length: float


@formula("h_min", "mm")
def single_rope_headroom(x: float, gamma_t: Radians, gamma_b: Radians, H: float) -> float:
    """Least headroom, where the rope's travel x is shared between its leans at the top and the bottom of the lift"""
    return max(x - H * tan(gamma_b), 0) / (tan(gamma_t) + tan(gamma_b))


@formula("L_d", "mm")
def kept_rope(a: int, z: float, D: float) -> float:
    """Rope that stays on the drum"""
    return a * z * pi * D


@formula("L_s", "mm")
def wrapped_rope(D: tuple[float, ...]) -> float:
    """Rope round the sheaves"""
    return pi / 2 * sum(D)


@formula("L", "mm")
def rope_length(L_f: float, L_s: float, L_d: float, L_e: float) -> float:
    """Length of the rope"""
    return L_f + L_s + L_d + L_e


def usual_headroom(block: HookBlock) -> float:
    return _USUAL * block.sheave.diameter


def drum_headroom(winding: Winding, block: HookBlock, lift: float) -> float:
    """The least at which the rope keeps within the drum's fleet angle over the whole lift."""
    if winding.keys.is_plain:
        return winding.least_distance(winding.travel / 2)
    if winding.ropes == 1:
        return single_rope_headroom(winding.travel, winding.backward_limit, winding.fleet_limit, lift)
    inner = winding.middle / 2 - block.positions[-1]
    return max(winding.least_distance(inner), winding.least_distance(inner + winding.travel) - lift)


def _needs(hoist: Hoist) -> dict[str, float]:
    """The headroom that each cause but the drum asks for."""
    needs = {"room above the block": hoist.block.guard_radius + hoist.block.sheave.diameter - hoist.lowest}
    for fall in hoist.falls():
        along = abs(fall.offset.real)
        across = abs(fall.offset.imag)
        cause, height = {
            "drum": ("the lean of the second rope", across / tan(STEEPEST_LEAN)),
            "equaliser": ("the equaliser's falls", max(along, across) / tan(FLEET_LIMIT)),
        }.get(fall.source, ("the upper sheaves' falls", max(along / tan(FLEET_LIMIT), across / tan(STEEPEST_LEAN))))
        if height > 1e-6:
            needs[cause] = max(needs.get(cause, 0.0), height - fall.top[2])
    return needs


def design_headroom(blank: Hoist, given: float | None, calc: Calculation) -> tuple[Hoist, Hanging]:
    calc.section("Headroom and fleet angles")
    calc.say("The headroom reaches from the drum's axis down to the block's axle, with the hook at the top.")
    needs = _needs(blank)
    closest = rounded_up(max(needs.values()), 10)
    needs["the drum's fleet angle"] = drum_headroom(blank.drum.winding, blank.block, blank.lift)
    calc.table("Least headroom", ("For", "mm"), ((cause, round(height)) for cause, height in needs.items()))
    cause = max(needs, key=lambda one: needs[one])
    least = calc.state("Least headroom", rounded_up(needs[cause], 10), "mm", symbol="h_min", key="least_headroom")
    calc.result("drum.least_sheave_distance", least, "mm")
    headroom = calc.state("Headroom", given or least, "mm", symbol="h", key="headroom")
    cure = Message("use a headroom of {least:g} mm or more", least=least)
    diameter = blank.block.sheave.diameter
    if given:
        calc.of("rope").check("headroom", given, "mm", at_least=least, cure=cure, id="headroom")
    elif least > max(_UNUSUAL * diameter, _NEVER_UNUSUAL):
        warning = (
            "The block must stay {least:.3g} m below the drum, for {cause}, which is unusual. "
            "Twin reeving, fewer falls or a larger grooved drum need less."
        )
        calc.warn(warning, least=least / 1000.0, cause=cause)
    hoist = replace(blank, headroom=headroom)
    _check_fleet_angles(hoist, cure, calc.of("rope"))
    drawn = max(min(headroom, _MOST_DRAWN * diameter), closest)
    return hoist, Hanging(drawn, _rope_length(hoist, calc))


def _check_fleet_angles(hoist: Hoist, cure: str, calc: Calculation) -> None:
    """Of every fall, at both ends of the lift."""
    angles: dict[str, list[float]] = {"drum": [], "sheave": [], "equaliser": []}
    for is_raised in (True, False):
        for fall in hoist.falls(is_raised):
            height = max(_height(hoist, fall, is_raised), 0.0)
            angle = atan2(abs(fall.offset.real), height)
            angles["sheave"].append(angle)
            if fall.source == "drum":
                angles["drum"].append(hoist.drum.winding.fleet_angle(hoist.advance(fall) * fall.offset.real, height))
            elif fall.source == "equaliser":
                angles["equaliser"].append(atan2(abs(fall.offset.imag), height))
    for name, found in angles.items():
        if found:
            page = calc.within(name)
            limit = hoist.drum.winding.fleet_limit if name == "drum" else FLEET_LIMIT
            angle = page.result("fleet_angle", max(found), "rad")
            page.check("fleet angle", angle, "rad", at_most=limit, cure=cure, id="fleet_angle")


def _height(hoist: Hoist, fall: Fall, is_raised: bool) -> float:
    return hoist.headroom + hoist.lift * (not is_raised) + fall.top[2]


def _rope_length(hoist: Hoist, calc: Calculation) -> float:
    calc.section("Length of the rope")
    drum = hoist.drum
    block = hoist.block
    spans = sum(hypot(abs(fall.offset), _height(hoist, fall, False)) for fall in hoist.falls(False))
    calc.state("All falls, with the hook at its lowest", spans, "mm", symbol="L_f")
    wheels = [block.sheave.diameter] * block.count
    wheels += [one.sheave.diameter for one in (hoist.upper, hoist.equaliser) if one for _ in one.places]
    wrapped = calc.step(wrapped_rope, D=tuple(wheels))
    # A plain drum's rope goes on through the flange, and once round its clamps.
    turns = drum.keys.dead_turns + (1 if drum.keys.type == "plain" else drum.keys.clamp_turns)
    kept = calc.step(kept_rope, a=drum.winding.ropes, z=turns, D=drum.pitch_diameter)
    end = _DEAD_END * hoist.rope.diameter * (drum.winding.ropes == 1)
    length = calc.step(rope_length, L_f=spans, L_s=wrapped, L_d=kept, L_e=end)
    return calc.state("To order, in whole metres", rounded_up(length, 1000), "mm", key="rope_length")
