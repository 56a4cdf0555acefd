"""The way of a bearing's load through its covers and its housing into the foot bolts."""

from dataclasses import dataclass, replace
from functools import partial
from math import hypot, pi

from geomgen.calc import Calculation, formula
from geomgen.components.bearings.housings import IRONS, Cover, Housing
from geomgen.components.fasteners import bolt_sizes
from geomgen.mechanics.body_strength import permissible
from geomgen.mechanics.stresses import equivalent_stress

# MPa at the thread's root, of grade 8.8: our own figures, low enough for a tightened joint to stay closed.
_FOOT_BOLT_STRESS = 200.0
_SCREW_STRESS = 160.0
_BESIDE_HOLE = 6.0  # mm of the foot's width that its bolt holes leave
_THICKEST_FOOT = 0.6  # of the centre height


@dataclass(frozen=True)
class HousingLoad:
    """What the shaft does to it."""

    up: float
    sideways: float
    thrust: float


@formula("F_B", "N")
def foot_bolt_force(F_y: float, F_z: float, F_a: float, h: float, s: float, w: float) -> float:
    """Pull in one foot bolt, from lifting and tipping"""
    return max(F_y / 2 + F_z * h / s + F_a * h / w, 0)


@formula("sigma", "MPa")
def screw_stress(F: float, z: int, d_3: float) -> float:
    """Stress at the thread's root"""
    return 4 * F / (z * pi * d_3**2)


@formula("sigma_b", "MPa")
def foot_bending(F_B: float, e: float, w: float, t: float) -> float:
    """Bending of the foot"""
    return 6 * F_B * e / (w * t**2)


@formula("sigma", "MPa", "Lamé")
def ring_stress(F_r: float, D: float, D_a: float, w: float) -> float:
    """Stress in the ring round the bearing"""
    return F_r / (D * w) * (D_a**2 + D**2) / (D_a**2 - D**2)


@formula("sigma_b", "MPa")
def cover_bending(F_a: float, D_1: float, D: float, t: float) -> float:
    """Bending of the cover's flange"""
    return 3 * F_a * (D_1 - D) / (pi * D * t**2)


def strong_housing(usual: Housing, load: HousingLoad) -> Housing:
    """Larger bolts where the usual ones are too weak; then a thicker foot, and then ductile iron."""
    bolts = (one for one in bolt_sizes() if usual.foot_bolt.diameter < one.diameter)
    wider = (usual.bolted_with(one) for one in bolts if one.hole <= usual.width - _BESIDE_HOLE)
    bolted = Calculation().choose([usual, *wider], partial(_check_bolts, load))
    feet = range(int(bolted.foot), max(int(_THICKEST_FOOT * bolted.height), int(bolted.foot)) + 1, 2)
    bodies = (replace(bolted, iron=iron, foot=float(foot)) for iron in IRONS for foot in feet)
    return Calculation().choose(bodies, partial(_check_body, load))


def check_housing(housing: Housing, load: HousingLoad, calc: Calculation) -> None:
    calc.state("Material", housing.iron)
    calc.state("Foot bolts, grade 8.8", f"2 × {housing.foot_bolt.name}", key="foot_bolts")
    _check_bolts(load, housing, calc)
    _check_body(load, housing, calc)


def _bolt_force(load: HousingLoad, housing: Housing, calc: Calculation) -> float:
    arms = {"h": housing.height, "s": housing.bolt_spacing, "w": housing.width}
    return calc.step(foot_bolt_force, F_y=load.up, F_z=abs(load.sideways), F_a=load.thrust, **arms)  # type: ignore[arg-type]


def _check_bolts(load: HousingLoad, housing: Housing, calc: Calculation) -> Housing:
    root = housing.foot_bolt.root_diameter
    tension = calc.step(screw_stress, F=_bolt_force(load, housing, calc), z=1, d_3=root)
    across = hypot(load.sideways, load.thrust)
    shear = calc.step(screw_stress, label="Shear, should the foot slip", symbol="tau", F=across, z=2, d_3=root)
    stress = calc.step(equivalent_stress, sigma=tension, tau_=shear)
    cure = "use a wider bearing, or let the load press the housing onto its base"
    calc.check("foot bolts", stress, "MPa", at_most=_FOOT_BOLT_STRESS, cure=cure, id="foot_bolts")
    return housing


def _check_body(load: HousingLoad, housing: Housing, calc: Calculation) -> Housing:
    flange = housing.flange
    most = permissible(housing.iron).stress
    cure = "use a larger or wider bearing"
    arm = (housing.bolt_spacing - flange.diameter) / 2
    pull = _bolt_force(load, housing, Calculation())
    stress = calc.step(foot_bending, F_B=pull, e=arm, w=housing.width, t=housing.foot)
    calc.check("housing's foot", stress, "MPa", at_most=most, cure=cure, id="housing_foot")
    # A load toward the foot only presses on the metal under the bearing.
    opening = hypot(max(load.up, 0.0), load.sideways)
    net = flange.diameter - 2 * flange.screw.diameter
    stress = calc.step(ring_stress, F_r=opening, D=flange.bore, D_a=net, w=housing.width)
    calc.check("housing's ring", stress, "MPa", at_most=most, cure=cure, id="housing_ring")
    return housing


def strong_cover(usual: Cover, thrust: float) -> Cover:
    if not thrust:
        return usual
    return Calculation().choose((replace(usual, iron=iron) for iron in IRONS), partial(_check_flange, thrust))


def check_cover(cover: Cover, thrust: float, calc: Calculation) -> None:
    flange = cover.flange
    _check_flange(thrust, cover, calc)
    stress = calc.step(screw_stress, F=thrust, z=flange.count, d_3=flange.screw.root_diameter)
    calc.check("cover's screws", stress, "MPa", at_most=_SCREW_STRESS, cure="use a larger bearing", id="cover_screws")


def _check_flange(thrust: float, cover: Cover, calc: Calculation) -> Cover:
    flange = cover.flange
    most = permissible(cover.iron).stress
    stress = calc.step(cover_bending, F_a=thrust, D_1=flange.circle, D=flange.bore, t=flange.thickness)
    calc.check("cover's flange", stress, "MPa", at_most=most, cure="use a larger bearing", id="cover_flange")
    return cover
