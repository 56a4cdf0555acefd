"""The kind `drum`."""

from collections.abc import Callable
from functools import partial
from math import pi

from geomgen.calc import Calculation, rounded_up
from geomgen.calc.choices import without_effect
from geomgen.components.keyed_hubs import SHAFT_SIZES, Hub, size_hub
from geomgen.elements.drum import formulas as f
from geomgen.elements.drum.clamps import design_clamp
from geomgen.elements.drum.fleet import check_fleet
from geomgen.elements.drum.layout import Drum
from geomgen.elements.drum.parts import drum_assembly
from geomgen.elements.drum.shell import METALS, design_shell
from geomgen.elements.drum.spec import MOST_TURNS, DrumKeys, DrumSpec
from geomgen.elements.drum.winding import CHAIN_RATIO, Need, design_winding
from geomgen.errors import InputError, blaming
from geomgen.mechanics.duty import design_duty
from geomgen.mechanics.hoisting_loads import Loading, design_loading
from geomgen.mechanics.rope_strength import PITCH_DIAMETERS, check_given_rope
from geomgen.mechanics.stresses import diameter_for_torsion
from geomgen.parts.part import Later
from geomgen.registry import LIFTING_CAUTION, Kind
from geomgen.standards.duty import duty_group
from geomgen.standards.keys import KeyStandard

_SHAFT_TORSION = 30.0  # MPa: the search for a bore starts here
_SHAFT_STRESS = 100.0  # MPa, for 42CrMo4 in rotating bending with a keyway
_LONGEST = 4.0  # wound length in diameters, where the diameter is ours to choose
_LARGEST_PREFERRED = 2.5  # times the least diameter
_KEY_PRESSURE = 100.0  # MPa, for which `size_hub` chooses a key
_CLAMPED_TURNS = 0.375  # from the groove's beginning to its last clamp


def design_drum(
    keys: DrumKeys,
    rope_diameter: float,
    rope_force: float,
    rope_length: float,
    ratio: float,
    calc: Calculation,
    *,
    ropes: int = 1,
    turns: float | None = None,
    spacing: float | None = None,
    loading: Loading | None = None,
    standard: KeyStandard = "auto",
    least_bore: float = 0.0,
    preferred: Callable[[Drum], bool] = lambda _: True,
) -> Drum:
    """`rope_length` is what each rope winds, unless `turns` says. `ratio` is the least D/d.

    `spacing` is the distance between the sheaves that twin ropes run to. Without `loading`, the drum is turned by hand.
    The diameter grows, within reason, until the drum is a `preferred` one.
    """
    if keys.type == "plain" and ropes > 1:
        raise InputError("ropes_on_drum = 2 needs grooves. Use a grooved drum, or one rope.", "ropes_on_drum")
    if keys.type == "plain":
        without_effect(keys, "clamp_turns", "on a plain drum, whose clamps are on its face", calc)
    if ropes > 1:
        without_effect(keys, "hand", "on a twin drum, which has both hands", calc)
    else:
        without_effect(keys, "middle", "with one rope on the drum", calc)
    loading = loading or Loading(duty_group("hand"))
    need = Need(rope_diameter, rope_force, rope_length, ratio, ropes, turns, spacing, loading, standard, least_bore)
    least = rope_diameter * (CHAIN_RATIO if keys.type == "chain" else ratio)
    sizes = [size for size in PITCH_DIAMETERS if size >= least - 1e-9] or [PITCH_DIAMETERS[-1]]

    def tried(diameter: float) -> tuple[Drum, int] | None:
        """With the number of checks that it fails. None if it is too long, or cannot be made."""
        try:
            winding = design_winding(keys, need, diameter, Calculation())
            if not turns and ropes * winding.turns * winding.pitch > _LONGEST * diameter:
                return None
            drum = _worked(keys, need, diameter, trial := Calculation())
        except InputError:
            return None
        return drum, sum(not check.ok for check in trial.checks)

    def chosen() -> float:
        faults: dict[float, int] = {}
        for size in sizes:
            if 0 in faults.values() and size > _LARGEST_PREFERRED * least:
                break
            if found := tried(size):
                drum, faults[size] = found
                if not faults[size] and preferred(drum):
                    return size
        # Where none can be made, the fault lies elsewhere, and shows best on the smallest drum that holds the rope.
        roomy = (size for size in sizes if rope_length <= 0.9 * MOST_TURNS * pi * size * keys.layers)
        return min(faults, key=lambda size: faults[size], default=next(roomy, sizes[-1]))

    return _worked(keys, need, keys.pitch_diameter or chosen(), calc.of("drum"))


def _worked(keys: DrumKeys, need: Need, diameter: float, calc: Calculation) -> Drum:
    rope_force = need.force
    ropes = need.ropes
    spacing = need.spacing
    calc.section("Diameter and turns")
    winding = design_winding(keys, need, diameter, calc)
    torque = calc.step(f.drum_torque, "torque", a=ropes, S=rope_force, D=diameter, d=winding.rope, m=keys.layers)
    calc.section("Shaft and hubs")
    hub = _hub(keys, need, torque, calc)
    calc.section("Fixing the rope's end")
    height = winding.rope / 2 - winding.depth
    taken = max(_CLAMPED_TURNS - keys.clamp_turns, 0.0) * (keys.type != "plain")  # from the dead turns
    dead_turns = min(keys.dead_turns - taken, winding.turns * keys.layers)
    clamp = design_clamp(winding.rope, rope_force, dead_turns, height, winding.half_width, keys.type == "chain", calc)
    calc.section("Wall")
    least = 2 * winding.pitch
    if ropes > 1 and keys.middle and keys.middle < least:
        cause = "middle = {middle:g} mm lets the grooves meet. Use {least:g} mm or more."
        raise InputError(cause, "middle", middle=keys.middle, least=least)
    middle = (keys.middle or rounded_up(max(spacing or 6 * winding.pitch, least), 2)) * (ropes - 1)
    drum = design_shell(Drum(keys, winding, ropes, middle, hub, clamp, torque), rope_force, need.loading, calc)
    calc.section("Length")
    if ropes > 1:
        calc.state("Plain middle", middle, "mm", symbol="b", key="middle")
    if keys.flanges:
        calc.state("Flange diameter", drum.flange_diameter, "mm", symbol="D_f", key="flange_diameter")
    calc.state("Length", drum.length, "mm", symbol="L", source="grooves, clamps and ends", key="length")
    return drum


def _hub(keys: DrumKeys, need: Need, torque: float, calc: Calculation) -> Hub:
    """Either hub may take one rope's whole force, at its own middle, with the bearing about a bore beyond its face."""
    most = METALS[keys.material].key_pressure
    keyed = calc.step(f.key_torque, T=torque, k_d=need.loading.factor, p_0=_KEY_PRESSURE, p_d=most)

    def worked(size: float, page: Calculation) -> Hub:
        hub = size_hub(keyed, page, size, standard=need.standard)
        stress = page.step(f.shaft_stress, "shaft_stress", F=need.force, l=hub.length / 2 + size, T=torque, d=size)
        page.check("drum shaft", stress, "MPa", at_most=_SHAFT_STRESS, cure="use a larger bore", id="drum_shaft")
        return hub

    def holds(size: float) -> bool:
        worked(size, trial := Calculation())
        return trial.ok

    least = max(diameter_for_torsion(torque, _SHAFT_TORSION), need.least_bore)
    chosen = keys.bore or next((float(size) for size in SHAFT_SIZES if size >= least and holds(size)), None)
    if chosen is None:
        cause = "A torque of {torque:.0f} kN·m needs a drum shaft thicker than {shaft_sizes} mm, where the sizes end."
        cure = "Use more falls, for less force in the rope."
        raise InputError(cause, cure=cure, torque=torque / 1000000.0, shaft_sizes=SHAFT_SIZES[-1])
    return worked(chosen, calc)


@blaming("rope_force")  # what runs past the end of a table is the load
def size(spec: DrumSpec, calc: Calculation) -> list[Later]:
    calc.section("Duty")
    duty = design_duty(spec.duty, spec.rules, calc)
    loading = design_loading(spec, duty, calc)
    calc.section("Rope")
    is_chain = spec.type == "chain"
    check_given_rope(spec, spec.rope_diameter, spec.rope_force, duty, calc, layers=spec.layers, is_chain=is_chain)
    if spec.ropes_on_drum == 1:
        without_effect(spec, "sheave_spacing", "with one rope on the drum", calc)
    calc.state("Least diameter, in rope diameters", duty.drum_ratio, symbol="h", source=duty.row)
    length = calc.step(f.rope_to_wind, H=spec.lift, i=spec.reeving_ratio) if spec.lift else 0.0
    drum = design_drum(
        spec,
        spec.rope_diameter,
        spec.rope_force,
        length,
        duty.drum_ratio,
        calc,
        ropes=spec.ropes_on_drum,
        turns=spec.turns,
        spacing=spec.sheave_spacing,
        loading=loading,
        standard=spec.key_standard,
    )
    calc.section("Fleet angle")
    wound = length or drum.working_rope
    # A block moves away as the rope runs out; a guide sheave stays where it is.
    travel = wound / spec.reeving_ratio if spec.reeving_ratio > 1 else 0.0
    calc.state("Lift that the drum gives", wound / spec.reeving_ratio, "mm", symbol="H", key="lift")
    check_fleet(drum, spec.sheave_spacing, spec.sheave_distance, travel, calc.of("drum"))
    whole = [] if spec.type == "chain" else [Later("assembly", partial(drum_assembly, drum))]
    return [*drum.parts(), *whole]


KIND = Kind(DrumSpec, size, "Hoist drum", "A grooved, plain or chain drum with its clamps", caution=LIFTING_CAUTION)
