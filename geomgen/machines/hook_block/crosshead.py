"""The crosshead of a hook block with its trunnions, and the side plates that it hangs from."""

from dataclasses import replace

from geomgen.calc import Calculation, formula, rounded_up
from geomgen.components.shafts.proof import NotchedSection, prove_sections
from geomgen.elements.sheave import STEEL, THICKER_AXLE, check_bending
from geomgen.machines.hook_block.layout import HookBlock
from geomgen.mechanics import din743
from geomgen.mechanics.hoisting_loads import AXLE, Loading, design_stress, permissible_stress
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import LEAST_SAFETY, Inner
from geomgen.mechanics.stresses import cantilever_moment, round_bending, thick_eye_stress
from geomgen.standards.steels import find_steel

_CROSSHEAD_STRESS = 150.0  # MPa under the load at rest, for 42CrMo4
_HOLE_NOTCH = 2.0  # our own, for the hook's hole and the bearing's recess
_ROUGHNESS = 25.0  # Rz in µm


@formula("M", "N*mm")
def crosshead_moment(Q: float, l: float) -> float:
    """Moment in the crosshead's middle"""
    return Q * l / 4


@formula("sigma_b", "MPa")
def crosshead_stress(M: float, b: float, d_h: float, h: float) -> float:
    """Bending of the crosshead at its hole"""
    return 6 * M / ((b - d_h) * h**2)


@formula("S_D")
def pulsating_safety(sigma_WK: float, psi: float, sigma_d: float) -> float:
    """Safety against fatigue, under a stress that comes and goes"""
    return 2 * sigma_WK / ((1 + psi) * sigma_d)


@formula("M", "N*mm")
def trunnion_moment(F: float, x: tuple[float, ...]) -> float:
    """Moment at a trunnion's root, with its sheaves at x from it"""
    return F * sum(x)


def design_crosshead(blank: HookBlock, load: float, loading: Loading, calc: Calculation) -> HookBlock:
    sheave = blank.sheave
    span = blank.room + (sheave.room(blank.count // 2) if blank.is_short else 2 * sheave.guard + sheave.plate)
    moment = calc.step(crosshead_moment, Q=load, l=span)
    calc.state("Width", blank.width, "mm", symbol="b", source="round the bearing", key="width")

    def worked(height: float, page: Calculation) -> HookBlock:
        page.state("Height", height, "mm", key="height")
        stress = page.step(crosshead_stress, "stress", M=moment, b=blank.width, d_h=blank.hole, h=height - blank.recess)
        page.check("bending", stress, "MPa", at_most=_CROSSHEAD_STRESS, cure="use fewer sheaves", id="bending")
        safety = _fatigue_safety(stress, height, min(height, blank.width), loading, page)
        page.check("fatigue at the hole", safety, at_least=LEAST_SAFETY, cure="use fewer sheaves", id="hole_fatigue")
        return replace(blank, height=height)

    lowest = rounded_up(max(1.15 * sheave.axle + 6, 2 * blank.recess), 2)
    return calc.choose((lowest + 2 * more for more in range(round(blank.width))), worked)


def _fatigue_safety(stress: float, height: float, thickness: float, loading: Loading, calc: Calculation) -> float:
    """With the factors of DIN 743, which itself covers round sections only."""
    tensile = din743.blank_strength(find_steel(STEEL.name), thickness, calc).tensile
    size = calc.step(din743.size_factor, d=min(height, 150))
    surface = calc.step(din743.roughness_factor, R_z=_ROUGHNESS, R_m=tensile)
    total = calc.step(din743.total_factor, beta=_HOLE_NOTCH, K_2=size, K_F=surface)
    limit = calc.step(din743.part_limit, f_W=0.5, R_m=tensile, K=total)
    sensitivity = calc.step(din743.mean_sensitivity, sigma_WK=limit, R_m=tensile)
    highest = calc.step(design_stress, k_d=loading.factor, sigma=stress)
    return calc.step(pulsating_safety, "fatigue_safety", sigma_WK=limit, psi=sensitivity, sigma_d=highest)


def check_trunnions(block: HookBlock, load: float, loading: Loading, calc: Calculation, sheaves: Calculation) -> None:
    """A short block's trunnions are its sheaves' axle, whose stress goes onto the page `sheaves`."""
    sheave = block.sheave
    if block.is_short:
        arms = tuple(sheave.gap + sheave.length / 2 + index * sheave.pitch for index in range(block.count // 2))
        moment = calc.step(trunnion_moment, F=sheave.load, x=arms)
        check_bending(moment, sheave.axle, sheaves)
    else:
        moment = calc.step(cantilever_moment, F=load / 2, l=sheave.guard + sheave.plate / 2)
        calc.step(round_bending, "trunnion_stress", M=moment, d=sheave.axle)
    fillet = calc.state("Radius at the trunnions' roots", block.fillet, "mm", symbol="r", key="trunnion_radius")
    notch = Notch("shoulder", sheave.axle, max(block.height, block.width), fillet)
    root = NotchedSection(block.room / 2, notch, Inner(loading.moment(moment, calc)))
    prove_sections([root], STEEL.name, min(block.height, block.width), calc, cure=THICKER_AXLE, running=AXLE)


def design_side_plates(block: HookBlock, load: float, loading: Loading, calc: Calculation) -> HookBlock:
    sheave = block.sheave
    calc.state("Thickness", sheave.plate, "mm", symbol="t", source="for the pressure in its holes", key="thickness")
    most = permissible_stress("S355J2", "w2", loading, calc)

    def worked(width: float, page: Calculation) -> HookBlock:
        page.state("Width", width, "mm", symbol="B", key="width")
        stress = page.step(thick_eye_stress, "stress", F=load / 2, d=sheave.axle, t=sheave.plate, B=width)
        highest = page.step(design_stress, k_d=loading.factor, sigma=stress)
        page.check("eye", highest, "MPa", at_most=most, cure=THICKER_AXLE, id="eye")
        return replace(block, plate_width=width)

    narrowest = rounded_up(max(1.8 * sheave.axle, sheave.axle + 30), 10)
    return calc.choose((narrowest + 10 * more for more in range(round(sheave.axle / 10) + 1)), worked)
