"""What a drum must wind, and the groove and turns that this takes."""

from dataclasses import dataclass
from typing import Any

from geomgen.calc import Calculation, rounded_up
from geomgen.elements.drum import formulas as f
from geomgen.elements.drum.layout import Winding
from geomgen.elements.drum.spec import MOST_TURNS, DrumKeys
from geomgen.errors import InputError
from geomgen.mechanics.hoisting_loads import Loading
from geomgen.mechanics.rope_strength import least_pitch_diameter
from geomgen.standards.keys import KeyStandard
from geomgen.standards.ropes import drum_groove

CHAIN_RATIO = 20.0
_LEAST_WORKING_TURNS = 0.5


@dataclass(frozen=True)
class Need:
    rope: float
    force: float
    length: float
    ratio: float
    ropes: int
    turns: float | None
    spacing: float | None
    loading: Loading
    standard: KeyStandard
    least_bore: float


def design_winding(keys: DrumKeys, need: Need, diameter: float, calc: Calculation) -> Winding:
    rope = need.rope
    pitch, radius, depth = _groove(keys, rope, calc)
    ratio = CHAIN_RATIO if keys.type == "chain" else need.ratio
    least = calc.step(least_pitch_diameter, "least_pitch_diameter", h=ratio, d=rope)
    calc.state("Pitch diameter", diameter, "mm", symbol="D", key="pitch_diameter")
    if diameter < 8 * rope:
        cause = "pitch_diameter = {diameter:g} mm is too small to wind {rope:g} mm on. Use {least:.0f} mm or more."
        raise InputError(cause, "pitch_diameter", diameter=diameter, rope=rope, least=least)
    cure = "use a larger drum or a thinner rope"
    calc.check("drum diameter", diameter, "mm", at_least=least, cure=cure, id="drum_diameter")
    wound: dict[str, Any] = {"L_r": need.length, "D": diameter, "z_d": keys.dead_turns}
    if need.turns:
        needed = need.turns
    elif keys.type == "plain":
        needed = calc.step(f.turns_in_a_layer, "turns_needed", d=rope, m=keys.layers, **wound)
    else:
        needed = calc.step(f.turns_needed, "turns_needed", z_c=keys.clamp_turns, **wound)
    count = max(2.0, rounded_up(needed, 0.5))
    if count > MOST_TURNS:
        cause = "lift needs {count:g} turns, and the limit is {most_turns}."
        cure = "Use a larger pitch_diameter, or a plain drum with more layers."
        raise InputError(cause, "lift", cure=cure, count=count, most_turns=MOST_TURNS)
    calc.state("Turns, in halves", count, symbol="z", key="turns")
    if need.turns:
        clamped = keys.clamp_turns * (keys.type != "plain")
        working = calc.step(f.working_turns, z=count, m=keys.layers, z_d=keys.dead_turns, z_c=clamped)
        cure = "use more turns, or fewer dead_turns and clamp_turns"
        calc.check("turns that run off", working, at_least=_LEAST_WORKING_TURNS, cure=cure, id="working_turns")
    calc.step(f.wound_length, "wound_length", z=count, p=pitch)
    calc.step(f.outer_diameter, "outer_diameter", D=diameter, d=rope, h_g=depth if keys.type == "grooved" else 0)
    return Winding(keys.type, rope, diameter, pitch, radius, depth, count)


def _groove(keys: DrumKeys, rope: float, calc: Calculation) -> tuple[float, float, float]:
    """Pitch, radius (a chain slot's half width) and depth."""
    if keys.type == "plain":
        return calc.state("Room for one turn", round(1.05 * rope, 2), "mm", symbol="p", key="groove_pitch"), 0.0, 0.0
    if keys.type == "chain":
        link = keys.link_width or calc.assume("Width of a link", round(3.4 * rope, 1), "mm", symbol="B")
        calc.result("link_width", link, "mm")
        if not 2.5 * rope <= link <= 5 * rope:
            cause = "link_width = {link:g} mm does not suit a bar of {rope:g} mm. Use {rope2:g} to {rope3:g} mm."
            raise InputError(cause, "link_width", link=link, rope=rope, rope2=2.5 * rope, rope3=5 * rope)
        usual = rounded_up(link + 2)
        least = link
        radius = calc.state("Width of the slot", rounded_up(1.2 * rope, 0.5), "mm", key="groove_width") / 2
        depth = calc.state("Depth of the slot", rounded_up((link - rope) / 2 + 1, 0.5), "mm", key="groove_depth")
        source = "the link's width and 2 to 3 mm"
    else:
        row = drum_groove(rope)
        radius = calc.state("Groove radius", row.number("radius"), "mm", symbol="r", source=row, key="groove_radius")
        depth = calc.state("Groove depth", row.number("depth"), "mm", symbol="h_g", source=row, key="groove_depth")
        usual = row.number("pitch")
        source = "DIN 15061"
        least = max(rope, Winding("grooved", rope, 0, usual, radius, depth, 0).half_width * 2 + 0.5)
    pitch = keys.groove_pitch or usual
    if not least <= pitch <= 3 * usual:
        cause = "groove_pitch = {pitch:g} mm does not suit this groove. Use {least:.4g} to {usual:g} mm."
        raise InputError(cause, "groove_pitch", pitch=pitch, least=rounded_up(least, 0.1), usual=3 * usual)
    calc.state("Pitch", pitch, "mm", symbol="p", source="given" if keys.groove_pitch else source, key="groove_pitch")
    return pitch, radius, depth
