"""A drum's groove, and the turns that its rope takes on a given diameter."""

from typing import Any

from geomgen.calc import Allowance, Calculation, Proportion, rounded_up
from geomgen.elements.drum import formulas as f
from geomgen.elements.drum.layout.winding import DrumDuty, DrumGroove, Winding
from geomgen.elements.drum.spec import MOST_TURNS, DrumKeys
from geomgen.errors import InputError
from geomgen.mechanics.rope_strength import least_pitch_diameter
from geomgen.standards.ropes import drum_groove

_USUAL = "machine elements, usual practice"
_CHAIN_RATIO = Allowance("Least diameter of a chain drum, in bar diameters", 20, unit="", source=_USUAL)
_PLAIN_PITCH = Proportion("Room for one turn on a plain drum", {"rope": 1.05}, step=0)
_LINK_WIDTH = Proportion("Usual width of a chain's link", {"bar": 3.4}, step=0.1, rounding="nearest")
_CHAIN_PITCH = Proportion("Pitch of a chain's groove", {"link width": 1}, plus=2, source=_USUAL)
_SLOT_WIDTH = Proportion("Width of a chain's slot", {"bar": 1.2}, step=0.5, source=_USUAL)
_SLOT_DEPTH = Proportion("Depth of a chain's slot", {"excess of link width over bar": 0.5}, plus=1, step=0.5)
_LEAST_PITCH = Proportion("Least pitch of a rope's groove", {"groove width": 1}, plus=0.5, step=0)
_USUAL_MIDDLE = Proportion("Usual plain middle of a twin drum", {"pitch": 6}, step=2)
_LEAST_MIDDLE = Proportion("Least plain middle of a twin drum", {"pitch": 2}, step=0)
_TIGHTEST_BEND = 8.0  # in rope diameters: a smaller drum is refused
_LEAST_WORKING_TURNS = 0.5


def least_diameter(keys: DrumKeys, duty: DrumDuty, calc: Calculation) -> float:
    ratio = duty.loading.duty.drum_ratio
    if keys.type == "chain":
        ratio = _CHAIN_RATIO
        calc.list_proportions(ratio)
    return calc.step(least_pitch_diameter, "least_pitch_diameter", h=ratio, d=duty.rope)


def design_groove(keys: DrumKeys, rope: float, calc: Calculation) -> DrumGroove:
    if keys.is_plain:
        pitch = round(calc.proportion(_PLAIN_PITCH, rope), 2)
        return DrumGroove(calc.state("Room for one turn", pitch, "mm", symbol="p", key="groove_pitch"))
    if keys.type == "chain":
        least = _link_width(keys, rope, calc)
        usual = calc.proportion(_CHAIN_PITCH, least)
        radius = calc.state("Width of the slot", calc.proportion(_SLOT_WIDTH, rope), "mm", key="groove_width") / 2
        depth = calc.state("Depth of the slot", calc.proportion(_SLOT_DEPTH, least - rope), "mm", key="groove_depth")
        source = "the link's width and 2 to 3 mm"
    else:
        row = drum_groove(rope)
        radius = calc.state("Groove radius", row.number("radius"), "mm", symbol="r", source=row, key="groove_radius")
        depth = calc.state("Groove depth", row.number("depth"), "mm", symbol="h_g", source=row, key="groove_depth")
        usual = row.number("pitch")
        least = max(rope, calc.proportion(_LEAST_PITCH, 2 * DrumGroove(usual, radius, depth).half_mouth))
        source = "DIN 15061"
    pitch = keys.groove_pitch or usual
    if not least <= pitch <= 3 * usual:
        cause = "groove_pitch = {pitch:g} mm does not suit this groove. Use {least:.4g} to {most:g} mm."
        raise InputError(cause, "groove_pitch", pitch=pitch, least=rounded_up(least, 0.1), most=3 * usual)
    calc.state("Pitch", pitch, "mm", symbol="p", source="given" if keys.groove_pitch else source, key="groove_pitch")
    return DrumGroove(pitch, radius, depth)


def _link_width(keys: DrumKeys, bar: float, calc: Calculation) -> float:
    link = keys.link_width or calc.assume("Width of a link", calc.proportion(_LINK_WIDTH, bar), "mm", symbol="B")
    if not 2.5 * bar <= link <= 5 * bar:
        cause = "link_width = {link:g} mm does not suit a bar of {bar:g} mm. Use {least:g} to {most:g} mm."
        raise InputError(cause, "link_width", link=link, bar=bar, least=2.5 * bar, most=5 * bar)
    return calc.result("link_width", link, "mm")


def turns_on(diameter: float, keys: DrumKeys, duty: DrumDuty, calc: Calculation) -> float:
    """For each rope, in halves."""
    wound: dict[str, Any] = {"L_r": duty.length, "D": diameter, "z_d": keys.dead_turns}
    if duty.turns:
        needed = duty.turns
    elif keys.is_plain:
        needed = calc.step(f.turns_in_a_layer, "turns_needed", d=duty.rope, m=keys.layers, **wound)
    else:
        needed = calc.step(f.turns_needed, "turns_needed", z_c=keys.clamp_turns, **wound)
    return calc.state("Turns, in halves", max(2.0, rounded_up(needed, 0.5)), symbol="z", key="turns")


def design_winding(keys: DrumKeys, duty: DrumDuty, groove: DrumGroove, diameter: float, calc: Calculation) -> Winding:
    least = least_diameter(keys, duty, calc)
    calc.state("Pitch diameter", diameter, "mm", symbol="D", key="pitch_diameter")
    if diameter < _TIGHTEST_BEND * duty.rope:
        cause = "pitch_diameter = {diameter:g} mm is too small to wind {rope:g} mm on. Use {least:.0f} mm or more."
        raise InputError(cause, "pitch_diameter", diameter=diameter, rope=duty.rope, least=least)
    cure = "use a larger drum or a thinner rope"
    calc.check("drum diameter", diameter, "mm", at_least=least, cure=cure, id="drum_diameter")
    turns = turns_on(diameter, keys, duty, calc)
    if turns > MOST_TURNS:
        cause = "lift needs {turns:g} turns, and the limit is {most}."
        cure = "Use a larger pitch_diameter, or a plain drum with more layers."
        raise InputError(cause, "lift", cure=cure, turns=turns, most=MOST_TURNS)
    middle = _middle(keys, duty, groove.pitch, calc) if duty.ropes > 1 else 0.0
    winding = Winding(keys, duty.rope, duty.ropes, groove, middle, diameter, turns)
    if duty.turns:
        working = calc.step(f.working_turns, z=turns, m=keys.layers, z_d=keys.dead_turns, z_c=winding.clamp_turns)
        cure = "use more turns, or fewer dead_turns and clamp_turns"
        calc.check("turns that run off", working, at_least=_LEAST_WORKING_TURNS, cure=cure, id="working_turns")
    calc.step(f.wound_length, "wound_length", z=turns, p=groove.pitch)
    calc.step(f.outer_diameter, "outer_diameter", D=diameter, d=duty.rope, h_g=winding.crest)
    return winding


def _middle(keys: DrumKeys, duty: DrumDuty, pitch: float, calc: Calculation) -> float:
    least = calc.proportion(_LEAST_MIDDLE, pitch)
    if keys.middle and keys.middle < least:
        cause = "middle = {middle:g} mm lets the grooves meet. Use {least:g} mm or more."
        raise InputError(cause, "middle", middle=keys.middle, least=least)
    middle = keys.middle or rounded_up(max(duty.spacing or calc.proportion(_USUAL_MIDDLE, pitch), least), 2)
    return calc.state("Plain middle", middle, "mm", symbol="b", key="middle")
