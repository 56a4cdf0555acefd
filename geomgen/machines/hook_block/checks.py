"""The crosshead of a hook block with its trunnions, and the side plates that it hangs from."""

from geomgen.calc import Calculation
from geomgen.components.axles import AXLE_STEEL, THICKER_AXLE, check_axle_bending
from geomgen.components.shafts.proof import NotchedSection, prove_sections
from geomgen.machines.hook_block import formulas as f
from geomgen.machines.hook_block.layout import BlockLayout
from geomgen.mechanics import din743
from geomgen.mechanics.hoisting_loads import AXLE, Loading, permissible_stress
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import LEAST_SAFETY, SectionForces
from geomgen.mechanics.stresses import cantilever_moment, flat_bending, midspan_moment, round_bending, thick_eye_stress
from geomgen.standards.steels import find_steel

_CROSSHEAD_STRESS = 150.0  # MPa under the load at rest, for 42CrMo4
_HOLE_NOTCH = 2.0  # our own, for the hook's hole and the bearing's recess
_ROUGHNESS = 25.0  # Rz in µm


def crosshead_height(block: BlockLayout, loading: Loading, calc: Calculation) -> float:
    """The least that holds. It is a beam between the side plates, or between the two sets of sheaves."""
    span = 2 * block.across["far side" if block.is_short else "far plate"].middle
    moment = calc.step(midspan_moment, label="Moment in the crosshead's middle", F=block.hook.load, l=span)
    calc.state("Width", block.width, "mm", source="round the bearing", key="width")

    def of_height(height: float, trial: Calculation) -> float:
        trial.state("Height", height, "mm", key="height")
        label = "Bending of the crosshead at its hole"
        stress = trial.step(
            flat_bending, "stress", label=label, M=moment, b=block.width - block.hole, h=height - block.recess
        )
        trial.check("bending", stress, "MPa", at_most=_CROSSHEAD_STRESS, cure="use fewer sheaves", id="bending")
        safety = _fatigue_safety(stress, height, min(height, block.width), loading, trial)
        trial.check("fatigue at the hole", safety, at_least=LEAST_SAFETY, cure="use fewer sheaves", id="hole_fatigue")
        return height

    return calc.choose((block.lowest_crosshead + 2 * more for more in range(round(block.width))), of_height)


def _fatigue_safety(stress: float, height: float, thickness: float, loading: Loading, calc: Calculation) -> float:
    """With the factors of DIN 743, which itself covers round sections only."""
    tensile = din743.blank_strength(find_steel(AXLE_STEEL.name), thickness, calc).tensile
    size = calc.step(din743.size_factor, d=min(height, 150))
    surface = calc.step(din743.roughness_factor, R_z=_ROUGHNESS, R_m=tensile)
    total = calc.step(din743.total_factor, beta=_HOLE_NOTCH, K_2=size, K_F=surface)
    limit = calc.step(din743.part_limit, f_W=0.5, R_m=tensile, K=total)
    sensitivity = calc.step(din743.mean_sensitivity, sigma_WK=limit, R_m=tensile)
    highest = loading.stress(stress, calc)
    return calc.step(f.pulsating_safety, "fatigue_safety", sigma_WK=limit, psi=sensitivity, sigma_d=highest)


def check_trunnions(block: BlockLayout, loading: Loading, calc: Calculation, of_sheaves: Calculation) -> None:
    """A short block's trunnions are its sheaves' axle, whose stress is recorded with the sheaves."""
    sheave = block.sheave
    root = block.crosshead_length / 2
    if block.is_short:
        moment = calc.step(f.trunnion_moment, F=sheave.load, x=tuple(x - root for x in block.positions if x > 0))
        check_axle_bending(moment, sheave.axle, of_sheaves)
    else:
        moment = calc.step(cantilever_moment, F=block.hook.load / 2, l=block.across["far plate"].middle - root)
        calc.step(round_bending, "trunnion_stress", M=moment, d=sheave.axle)
    fillet = calc.state("Radius at the trunnions' roots", block.fillet, "mm", symbol="r", key="trunnion_radius")
    thinner, thicker = sorted((block.height, block.width))
    section = NotchedSection(
        root, Notch("shoulder", sheave.axle, thicker, fillet), SectionForces(loading.moment(moment, calc))
    )
    prove_sections([section], AXLE_STEEL.name, thinner, calc, cure=THICKER_AXLE, running=AXLE)


def plate_width(block: BlockLayout, loading: Loading, calc: Calculation) -> float:
    """The least that holds."""
    sheave = block.sheave
    calc.state("Thickness", sheave.plate, "mm", symbol="t", source="for the pressure in its holes", key="thickness")
    most = permissible_stress("S355J2", "w2", loading, calc)

    def of_width(width: float, trial: Calculation) -> float:
        trial.state("Width", width, "mm", symbol="B", key="width")
        stress = trial.step(thick_eye_stress, "stress", F=block.hook.load / 2, d=sheave.axle, t=sheave.plate, B=width)
        trial.check("eye", loading.stress(stress, trial), "MPa", at_most=most, cure=THICKER_AXLE, id="eye")
        return width

    return calc.choose((block.narrowest_plate + 10 * more for more in range(round(sheave.axle / 10) + 1)), of_width)
