"""The clamps that hold what the dead turns leave of the rope's force."""

from dataclasses import replace
from functools import partial
from typing import Any

from geomgen.calc import Calculation, Proportion
from geomgen.components.bolted_joints import loaded_bolts
from geomgen.components.fasteners import bolt_sizes
from geomgen.elements.drum import formulas as f
from geomgen.elements.drum.layout.clamp import CLAMPS, Clamp
from geomgen.elements.drum.layout.winding import Winding

_THINNEST_SCREW = Proportion("Thinnest screw of a clamp", {"rope": 0.7}, least=5, step=0)
_THICKEST_SCREW = Proportion("Thickest screw of a clamp", {"rope": 2}, least=12, step=0)
_CLAMPED_TURNS = 0.375  # from the groove's beginning to its last clamp
_FRICTION = 0.1
_GROOVE_FRICTION = 0.14  # greased rope on steel, and in a V of 90°
# FEM 1.001 asks that 2.5 times the rope's force does no lasting harm: these are half of that, and half the yield.
_RESERVE = 1.25
_BOLT_STRESS = 320.0  # MPa, for class 8.8
_BOLT_SHEAR = 150.0
_PLATE_STRESS = 175.0  # MPa, for S355
_CURE = "keep more dead turns"


def design_clamp(winding: Winding, force: float, calc: Calculation) -> Clamp:
    keys = winding.keys
    taken = 0.0 if keys.is_plain else max(_CLAMPED_TURNS - keys.clamp_turns, 0.0)  # from the dead turns
    dead_turns = min(keys.dead_turns - taken, winding.turns * keys.layers)
    calc.assume("Friction on the drum", _FRICTION, symbol="f", why="greased")
    left = calc.step(f.anchor_force, "anchor_force", S=force, f=_FRICTION, z_d=dead_turns)
    thinnest = calc.proportion(_THINNEST_SCREW, winding.rope)
    thickest = calc.proportion(_THICKEST_SCREW, winding.rope)
    clamps = [Clamp(winding, screw) for screw in bolt_sizes() if thinnest <= screw.diameter <= thickest]
    return calc.of("rope-clamp").choose(clamps, partial(_holding, left))


def _holding(force: float, clamp: Clamp, calc: Calculation) -> Clamp:
    """With the thinnest plate that suits its screw."""
    screw = clamp.screw
    calc.state("Screw, class 8.8", screw.name, source=screw.row, key="clamp_screw")
    if clamp.winding.keys.type == "chain":
        calc = calc.of("drum")
        loaded_bolts(screw, 1, calc, shear=force, most=_BOLT_SHEAR, name="anchor bolt", id="anchor_bolt", cure=_CURE)
        return clamp
    arms: dict[str, Any] = {"a": clamp.reach, "b": clamp.heel - screw.diameter / 4}
    pull = calc.step(
        f.clamp_bolt_force, "clamp_force", k=_RESERVE, S_c=force, n=CLAMPS, f=_FRICTION, f_1=_GROOVE_FRICTION, **arms
    )
    loaded_bolts(
        screw, CLAMPS, calc, preload=pull, most=_BOLT_STRESS, name="clamp screws", id="clamp_screws", cure=_CURE
    )

    def with_plate(thickness: float, trial: Calculation) -> Clamp:
        bending = trial.step(f.clamp_bending, F_b=pull, l=clamp.length, d_h=screw.hole, t=thickness, **arms)
        trial.check("clamp plates", bending, "MPa", at_most=_PLATE_STRESS, cure=_CURE, id="clamp_plates")
        return replace(clamp, thickness=thickness, pull=pull)

    return calc.choose((clamp.thinnest + more for more in range(2 * round(screw.diameter))), with_plate)
