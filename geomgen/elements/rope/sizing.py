"""The kind `rope`: the reeving, the force in the rope, and the rope that bears it."""

from dataclasses import dataclass
from functools import partial
from typing import ClassVar, Literal

from geomgen.calc import Calculation, Message, formula
from geomgen.calc.choices import without_effect
from geomgen.elements.rope.figures import reeving_view
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import Count, Length, Load, Number, Stress
from geomgen.mechanics.duty import DutyKeys, design_duty, hold_to_duty
from geomgen.mechanics.efficiency import check_efficiency
from geomgen.mechanics.rope_strength import breaking_force_needed, check_rope_safety, least_pitch_diameter
from geomgen.parts.part import Part, Scheme
from geomgen.registry import LIFTING_CAUTION, Kind
from geomgen.standards.duty import Duty
from geomgen.standards.ropes import Rope, ropes

_SHEAVE_EFFICIENCY = {"rolling": 0.98, "plain": 0.95}
_BEST_SHEAVE = {"rolling": 0.995, "plain": 0.98}  # our own: the rope's stiffness alone takes half a per cent
_LEAST_SAFETY = 2.5  # the lowest that FEM 1.001 allows any rope
_USUAL_RATIOS = ((100e3, 2), (500e3, 4), (1200e3, 6), (float("inf"), 8))  # up to a load in N


class RopeKeys(Table):
    """The choice of a rope."""

    construction: Literal["auto", "6x19", "6x36"] = key("Class of rope; auto is 6x36 from 8 mm", "auto")
    core: Literal["auto", "fibre", "steel"] = key("Core; auto is steel for several layers on the drum", "auto")
    grade: Stress = key("Grade of the wires: 1570, 1770 or 1960", 1770, symbol="R_r")
    rope_diameter: Length | None = key("Rope diameter; chosen if left out", None, symbol="d", least=6, most=60)
    rope_safety: Number | None = key("Least safety of the rope; by duty if left out", None, least=1, most=30)


class ReevingKeys(Table):
    falls: Count | None = key("Falls of rope that carry the load; by the load if left out", None, symbol="n", most=24)
    ropes_on_drum: Count = key("Ropes on the drum: 1, or 2 for twin reeving", 2, symbol="a", most=2)
    bearings: Literal["rolling", "plain"] = key("Bearings of the sheaves", "rolling")
    sheave_efficiency: Number | None = key("Efficiency of one sheave; by its bearings", None, least=0.8, most=0.999)
    block_efficiency: Number | None = key("Efficiency of the block; worked out if left out", None, least=0.3, most=1)


class _RopeLoadKeys(Table):
    load: Load = key("Load on the hook", symbol="Q_h", least=0.01, most=1e4)
    block_weight: Load = key("Weight of the hook block and slings", 0, symbol="G", least=0, most=1e3)
    guide_sheaves: Count = key("Guide sheaves between the block and the drum", 0, symbol="n_g", least=0, most=6)
    layers: Count = key("Layers of rope on the drum", 1, most=8)


class RopeSpec(RopeKeys, ReevingKeys, DutyKeys, _RopeLoadKeys, Spec):
    """A wire rope for a load hung in single or twin reeving.

    Method: the block's efficiency follows from that of one sheave, and gives the force in the fall that runs onto the
    drum. The rope is the thinnest whose minimum breaking force (EN 12385-4) is that force times the duty's factor.

    Limits: ropes of 6 to 60 mm in classes 6x19 and 6x36. The rope's fatigue life and the forces of starting are left to
    the duty's factor. This kind knows no lift: add the weight of long falls to block_weight, as the kind hoist does.
    """

    kind: ClassVar[str] = "rope"


@dataclass(frozen=True)
class Reeving:
    falls: int
    ropes_on_drum: int
    efficiency: float  # of the block and the guide sheaves
    rope_force: float

    @property
    def ratio(self) -> int:
        return self.falls // self.ropes_on_drum


@formula("Q", "N")
def hoisted_load(Q_h: float, G: float) -> float:
    """Load with the hook block"""
    return Q_h + G


@formula("i")
def reeving_ratio(n: int, a: int) -> float:
    """Ratio of the reeving"""
    return n / a


@formula("eta_b")
def block_efficiency(eta: float, i: float) -> float:
    """Efficiency of the block"""
    return (1 - eta**i) / (i * (1 - eta))


@formula("S", "N")
def rope_force(Q: float, a: int, i: float, eta_b: float, eta: float, n_g: int) -> float:
    """Force in the rope at the drum"""
    return Q / (a * i * eta_b * eta**n_g)


def usual_falls(load: float, ropes_on_drum: int) -> int:
    return ropes_on_drum * next(ratio for top, ratio in _USUAL_RATIOS if load <= top)


def design_reeving(
    load: float, keys: ReevingKeys, calc: Calculation, guide_sheaves: int = 0, *, falls_for: float = 0.0
) -> Reeving:
    """`load` includes the hook block. The usual falls are those for it, or for the load `falls_for`."""
    ends = keys.ropes_on_drum
    falls = keys.falls or calc.assume(
        "Falls", usual_falls(falls_for or load, ends), symbol="n", why="usual for the load"
    )
    if falls % ends:
        cause = "falls = {falls} cannot be shared between two ropes on the drum."
        raise InputError(cause, "falls", cure="Use an even number, or ropes_on_drum = 1.", falls=falls)
    calc.result("falls", falls)
    ratio = calc.step(reeving_ratio, "reeving_ratio", n=falls, a=ends)
    one = keys.sheave_efficiency or calc.assume(
        "Efficiency of one sheave",
        _SHEAVE_EFFICIENCY[keys.bearings],
        symbol="eta",
        why=Message("{bearings} bearings", bearings=keys.bearings),
    )
    if keys.block_efficiency and not guide_sheaves:
        without_effect(keys, "sheave_efficiency", "where block_efficiency is given and no guide sheave follows", calc)
    block = calc.result("block_efficiency", keys.block_efficiency or calc.step(block_efficiency, eta=one, i=ratio))
    best = _BEST_SHEAVE[keys.bearings]
    check_efficiency("sheave_efficiency", keys.sheave_efficiency, _SHEAVE_EFFICIENCY[keys.bearings], best, calc)
    ours = block_efficiency(min(one, best), ratio)
    check_efficiency("block_efficiency", keys.block_efficiency, ours, block_efficiency(best, ratio), calc)
    force = calc.step(rope_force, "rope_force", Q=load, a=ends, i=ratio, eta_b=block, eta=one, n_g=guide_sheaves)
    calc.figure("The reeving", partial(reeving_view, falls, ends, guide_sheaves, load, force))
    return Reeving(falls, ends, block * one**guide_sheaves, force)


def design_rope(
    force: float,
    duty: Duty,
    calc: Calculation,
    keys: RopeKeys | None = None,
    layers: int = 1,
    *,
    least_breaking: float = 0.0,
) -> Rope:
    """The rope for a force in one fall. `least_breaking` is a breaking force that some other case asks for."""
    keys = keys or RopeKeys()
    by_duty = duty.layered_rope_factor if layers > 1 else duty.rope_factor
    factor = keys.rope_safety or calc.state("Least safety of the rope", by_duty, symbol="Z_p", source=duty.row)
    hold_to_duty(keys, "rope_safety", factor, by_duty, duty, calc)
    if factor < _LEAST_SAFETY:
        warning = "rope_safety = {factor:g} would not bear the shock of lifting. {least_safety:g} was taken."
        calc.warn(warning, factor=factor, least_safety=_LEAST_SAFETY)
        factor = _LEAST_SAFETY
    needed = calc.step(breaking_force_needed, Z_p=factor, S=force)
    rope = _chosen(keys, max(needed, least_breaking), layers)
    calc.state("Rope", rope.name, source=rope.row, key="rope")
    calc.state("Rope diameter", rope.diameter, "mm", symbol="d", source=rope.row, key="rope_diameter")
    calc.state(
        "Minimum breaking force", rope.breaking_force, "N", symbol="F_min", source=rope.row, key="breaking_force"
    )
    check_rope_safety(rope.breaking_force, force, factor, calc)
    return rope


def _chosen(keys: RopeKeys, needed: float, layers: int) -> Rope:
    core = ("steel" if layers > 1 else "fibre") if keys.core == "auto" else keys.core
    classes = ("6x19", "6x36") if keys.construction == "auto" else (keys.construction,)
    by_diameter = {rope.diameter: rope for name in classes for rope in ropes(name, core, round(keys.grade, 6))}
    if keys.rope_diameter:
        if (given := by_diameter.get(round(keys.rope_diameter, 6))) is None:
            nearest = sorted(sorted(by_diameter, key=lambda size: abs(size - (keys.rope_diameter or 0)))[:2])
            cause = "rope_diameter = {rope_diameter:g} mm is not in the table. Use {names} mm."
            raise InputError(
                cause,
                "rope_diameter",
                rope_diameter=keys.rope_diameter,
                names=" or ".join(f"{size:g}" for size in nearest),
            )
        return given
    for size in sorted(by_diameter):
        if by_diameter[size].breaking_force >= needed:
            return by_diameter[size]
    cause = (
        "load needs a rope that breaks at {needed:.0f} kN, and the table ends at {size:g} mm and "
        "{breaking_force:.0f} kN."
    )
    cure = "Use more falls, a steel core or a higher grade."
    raise InputError(
        cause,
        "load",
        cure=cure,
        needed=needed / 1000.0,
        size=size,
        breaking_force=by_diameter[size].breaking_force / 1000.0,
    )


def size(spec: RopeSpec, calc: Calculation) -> list[Part]:
    calc.section("Reeving")
    duty = design_duty(spec.duty, spec.rules, calc)
    load = calc.step(hoisted_load, Q_h=spec.load, G=spec.block_weight) if spec.block_weight else spec.load
    reeving = design_reeving(load, spec, calc, spec.guide_sheaves)
    calc.section("Rope")
    if spec.core != "auto" and (spec.rope_safety or duty.layered_rope_factor == duty.rope_factor):
        without_effect(spec, "layers", "where core is given, and the rope's safety is the same for all layers", calc)
    rope = design_rope(reeving.rope_force, duty, calc, spec, spec.layers)
    calc.section("What it may run over")
    data = [
        ("Rope", f"⌀{rope.name}"),
        ("Duty", duty.name),
        ("Reeving ratio", str(reeving.ratio)),
        ("Efficiency", f"{reeving.efficiency:.3f}"),
    ]
    for name in ("drum", "sheave", "equaliser"):
        ratio = calc.state(
            Message("Ratio of the {name}", name=name), getattr(duty, f"{name}_ratio"), symbol="h", source=duty.row
        )
        label = Message("Least pitch diameter of the {name}", name=name)
        least = calc.step(least_pitch_diameter, f"least_{name}_diameter", label=label, h=ratio, d=rope.diameter)
        data.append((Message("Least {name} ⌀", name=name), f"{least:.0f}"))

    view = reeving_view(reeving.falls, spec.ropes_on_drum, spec.guide_sheaves, load, reeving.rope_force)
    return [Part("reeving", "Reeving diagram", Scheme((view,)), table=tuple(data))]


KIND = Kind(
    RopeSpec, size, "Hoist rope", "Reeving, rope force and a wire rope, with a diagram", caution=LIFTING_CAUTION
)
