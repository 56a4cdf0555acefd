"""The wall, end discs and flanges of a drum."""

from bisect import bisect_left
from dataclasses import dataclass, replace
from itertools import count

from geomgen.calc import Calculation, rounded_up
from geomgen.elements.drum import formulas as f
from geomgen.elements.drum.layout import Drum
from geomgen.errors import InputError
from geomgen.mechanics.body_strength import web_bending, web_shear
from geomgen.mechanics.hoisting_loads import Loading, StructuralSteel, design_stress, elastic_limit, permissible_stress
from geomgen.mechanics.stresses import cantilever_moment, equivalent_stress

_LAYER_FACTORS = (1.0, 1.4, 1.8, 2.0)  # each further layer slackens those below it
_BUCKLING_SAFETY = 1.7  # FEM 1.001, for cylinders in case I
_BEARING_GAP = 25.0  # mm: a bearing's middle is taken to lie this and one bore beyond the drum's face


@dataclass(frozen=True)
class Metal:
    """Stresses in MPa, and our own. A casting counts as a share of the structural steel that it is `like`."""

    permissible: float  # of the wall, under the load at rest
    thread_shear: float
    like: StructuralSteel
    modulus: float = 210e3
    in_compression: float = 1.0
    in_tension: float = 1.0

    @property
    def key_pressure(self) -> float:
        """Under the design load."""
        return self.in_compression * elastic_limit(self.like)


METALS = {
    "S355J2": Metal(160.0, 100.0, "S355J2"),
    "S235JR": Metal(115.0, 68.0, "S235JR"),
    "GE240": Metal(120.0, 68.0, "S235JR"),
    "EN-GJL-250": Metal(90.0, 68.0, "S235JR", modulus=105e3, in_compression=0.85, in_tension=0.55),
}


def design_shell(blank: Drum, force: float, loading: Loading, calc: Calculation) -> Drum:
    """`blank` has neither wall nor discs yet."""
    keys = blank.keys
    winding = blank.winding
    limit = keys.permissible_stress or calc.assume(
        "Permissible stress of the wall", METALS[keys.material].permissible, "MPa", symbol="sigma_p", why=keys.material
    )
    least = max(0.8 * winding.rope, blank.clamp.screw.diameter - winding.depth, 5)
    if blank.is_cast:
        least = max(least, calc.step(f.cast_wall, "cast_wall", D=winding.diameter))
    thinnest = keys.wall or rounded_up(least)
    thickest = (winding.root_diameter - blank.hub.diameter) / 2
    if thinnest > thickest:
        name = "wall" if keys.wall else "bore" if keys.bore else "pitch_diameter"
        cause = "{name} leaves no room for a hub of {diameter:g} mm inside a wall of {thinnest:g} mm."
        cure = "Use a larger pitch_diameter."
        raise InputError(cause, name, cure=cure, name=name, diameter=blank.hub.diameter, thinnest=thinnest)

    # The discs are sized inside the thinnest wall; a thicker one only shortens their span.
    blank = replace(blank, wall=thinnest)
    discs = range(round(blank.disc), round(blank.disc + blank.bore))

    def holds(disc: int) -> bool:
        _check_discs(replace(blank, needed_disc=disc), force, loading, trial := Calculation())
        return trial.ok

    blank = replace(blank, needed_disc=discs.start + bisect_left(discs, True, key=holds))
    steps = 1 if keys.wall else int(thickest - thinnest) + 1
    walls = (replace(blank, wall=thinnest + more) for more in range(steps))
    drum = calc.choose(walls, lambda drum, page: _check_wall(drum, force, limit, loading, page))
    calc.section("End discs")
    return _check_discs(drum, force, loading, calc)


def _layer_factor(drum: Drum) -> float:
    return _LAYER_FACTORS[min(drum.keys.layers, len(_LAYER_FACTORS)) - 1]


def buckling_stress(modulus: float, wall: float, radius: float, length: float, calc: Calculation) -> float:
    """With the number of lobes that gives the least."""

    def stress(lobes: int) -> float:
        return f.buckling_stress(modulus, wall, radius, lobes, f.lobe_ratio(lobes, length, radius))

    lobes = next(n for n in count(2) if stress(n) <= stress(n + 1))
    ratio = calc.step(f.lobe_ratio, n=lobes, l=length, r=radius)
    return calc.step(f.buckling_stress, E=modulus, delta=wall, r=radius, n=lobes, q=ratio)


def _check_wall(drum: Drum, force: float, limit: float, loading: Loading, calc: Calculation) -> Drum:
    winding = drum.winding
    metal = METALS[drum.keys.material]
    cure = "use a thicker wall or a larger drum"
    wall = calc.state("Wall under the rope", drum.wall, "mm", symbol="delta", key="wall")
    hoop = calc.step(
        f.wall_compression, "wall_compression", k_m=_layer_factor(drum), S=force, delta=wall, p=winding.pitch
    )
    moment = calc.step(f.shell_moment, a=drum.ropes, S=force, L=drum.length, b=drum.middle)
    modulus = calc.step(f.tube_modulus, D_r=winding.root_diameter, delta=wall)
    whole = calc.step(f.wall_stress, sigma_c=hoop, M=moment, T=drum.torque, W=modulus)
    at_rest = calc.result("wall_stress", whole if drum.length > 3 * winding.diameter else hoop, "MPa")
    calc.check("drum wall", at_rest, "MPa", at_most=limit, cure=cure, id="drum_wall")

    most = metal.in_compression * permissible_stress(metal.like, "k0", loading, calc)
    stress = calc.step(design_stress, k_d=loading.factor, sigma=whole)
    calc.check("wall in this duty", stress, "MPa", at_most=most, cure=cure, id="wall_fatigue")

    critical = buckling_stress(
        metal.modulus, wall, (winding.root_diameter - wall) / 2, drum.length - 2 * drum.disc, calc
    )
    safety = calc.step(f.buckling_safety, "buckling_safety", sigma_cr=critical, k_d=loading.factor, sigma_c=hoop)
    calc.check("buckling of the shell", safety, at_least=_BUCKLING_SAFETY, cure=cure, id="buckling")

    if drum.keys.type == "grooved":  # a plain drum's holes are blind, and deep enough for its screws
        shear = calc.step(f.tapped_shear, F_b=drum.clamp.pull, d=drum.clamp.screw.diameter, l=drum.engaged)
        cure = "use a thicker wall, or keep more dead turns"
        calc.check("clamps' threads", shear, "MPa", at_most=metal.thread_shear, cure=cure, id="clamp_thread")
    return drum


def _check_discs(drum: Drum, force: float, loading: Loading, calc: Calculation) -> Drum:
    """The shaft's whole moment is taken to pass through a disc, where it reverses with each turn."""
    winding = drum.winding
    metal = METALS[drum.keys.material]
    hub = drum.hub
    cure = "use a larger bore or a stronger material"
    calc.state("Thickness of the end discs", drum.disc, "mm", symbol="t", key="disc_thickness")
    load = loading.on(force, calc)
    moment = calc.step(cantilever_moment, F=load, l=hub.length / 2 + hub.bore + _BEARING_GAP)
    bending = calc.step(web_bending, M=moment, d_h=hub.diameter, d_r=drum.inner_diameter, t=drum.solid_end)
    shear = calc.step(web_shear, T=loading.factor * drum.torque, F=load, d_h=hub.diameter, t=drum.solid_end)
    stress = calc.step(equivalent_stress, "disc_stress", sigma=bending, tau_=shear)
    # A casting's fillet is no worse a notch than a loaded hole.
    most = permissible_stress(metal.like, "w2" if drum.is_cast else "k3", loading, calc, reversing=True)
    calc.check("end discs", stress, "MPa", at_most=metal.in_tension * most, cure=cure, id="end_discs")
    if drum.keys.type == "plain":
        pressure = calc.step(f.flange_pressure, k_m=_layer_factor(drum), F=load, D=winding.diameter, p=winding.pitch)
        stress = calc.step(f.flange_stress, p_f=pressure, m=drum.keys.layers, d=winding.rope, t=drum.disc)
        most = metal.in_tension * permissible_stress(metal.like, "k3", loading, calc)
        calc.check("flanges", stress, "MPa", at_most=most, cure="use fewer layers or a larger drum", id="flanges")
    return drum
