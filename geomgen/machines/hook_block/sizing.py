"""The kind `hook-block`."""

from dataclasses import replace
from functools import cache, partial
from typing import ClassVar, Literal

from geomgen.calc import Calculation, formula
from geomgen.calc.nesting import nested
from geomgen.components.bearings.life import BearingDuty, rate_bearing
from geomgen.elements.hook import Hook, HookKeys, design_hook
from geomgen.elements.rope import Reeving, ReevingKeys, RopeKeys, design_reeving, design_rope, hoisted_load
from geomgen.elements.sheave import Service, Sheave, SheaveKeys, check_axle, check_thrust, design_sheave
from geomgen.errors import InputError, blaming
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import CraneVelocity, Load
from geomgen.machines.hook_block.crosshead import check_trunnions, design_crosshead, design_side_plates
from geomgen.machines.hook_block.layout import HookBlock
from geomgen.machines.hook_block.parts import block_assembly, block_parts
from geomgen.mechanics.hoisting_loads import Loading, LoadingKeys, design_loading
from geomgen.parts.part import Later
from geomgen.registry import LIFTING_CAUTION, Kind
from geomgen.standards.bearings import Bearing, bearings
from geomgen.standards.hooks import Shank

_THRUST_SAFETY = 1.1  # under the design load


class BlockKeys(RopeKeys, ReevingKeys, LoadingKeys):
    block: Literal["long", "short"] = key("Long has its crosshead below the axle; short has the sheaves on it", "long")
    hook: HookKeys = key("The hook, as for the kind hook", {})
    sheave: SheaveKeys = key("The sheaves, as for the kind sheave", {})


class _BlockLoadKeys(Table):
    load: Load = key("Load on the hook", symbol="Q", least=0.1, most=5000)
    speed: CraneVelocity = key("Hoisting speed, for the dynamic factor and the bearings' life", 8, symbol="v", most=120)


class HookBlockSpec(BlockKeys, _BlockLoadKeys, Spec):
    """A long or short hook block: hook, nut, thrust bearing, crosshead, side plates, axle and sheaves.

    Method: the reeving, under the load and the block's own weight, gives the rope, and the rope the sheaves. The design
    load is the load times the dynamic and amplifying factors of FEM 1.001. The hook is the smallest whose shank also
    takes a thrust ball bearing for it. The axle and the crosshead are beams between the side plates, or between the
    sheaves of a short block. The axle, the hook's shank and the trunnions, with the fillets that are drawn, are proved
    to DIN 743 as the design load comes and goes, and the crosshead's hole with the same factors. The plates' eyes are
    checked by Lamé's formula, against FEM's fatigue strength for the duty.

    Limits: an even number of falls, and a multiple of four for a short block. Axles and thrust bearings end at 200 mm,
    which is about 110 t, and less in a short block. All sheaves are alike. The DIN 743 proofs are for endless life,
    which is cautious in light duty. There are no seals, grease ways or safety latch.
    """

    kind: ClassVar[str] = "hook-block"


@formula("G", "N")
def block_weight(Q_h: float) -> float:
    """Weight of the hook block, by a rule fitted to our own blocks"""
    return 0.018 * Q_h * (Q_h / 50000) ** 0.25


def _thrust_bearing(shank: Shank, load: float) -> Bearing | None:
    """The lightest that passes over the thread and still leaves the neck a shoulder."""
    fitting = (one for one in bearings("thrust") if shank.diameter <= one.bore <= shank.neck - 2)
    return next((one for one in fitting if one.static_rating >= _THRUST_SAFETY * load), None)


def design_block(
    keys: BlockKeys, load: float, speed: float, reeving: Reeving, rope: float, loading: Loading, calc: Calculation
) -> HookBlock:
    """`load` hangs on the hook, and rises at `speed`."""
    is_short = keys.block == "short"
    count = reeving.falls // 2
    if reeving.falls % (4 if is_short else 2):
        cure = "Use a multiple of four, or a long block." if is_short else "Use an even number."
        cause = "falls = {falls} does not suit a {block} hook block. {advice}"
        raise InputError(cause, "falls", falls=reeving.falls, block=keys.block, advice=cure)
    if keys.hook.type == "laminated":
        raise InputError("hook.type = laminated has no shank for a block. Use single, ramshorn or eye.", "hook.type")

    def seat_for(shank: Shank) -> float | None:
        bearing = _thrust_bearing(shank, loading.factor * load)
        return bearing.bore if bearing else None

    def hook_with(longer: float, page: Calculation) -> tuple[Hook, Bearing]:
        with nested("hook", keys.hook):
            hook = design_hook(keys.hook, load, loading, page, seat_for=seat_for, longer=longer)
        bearing = _thrust_bearing(hook.shank, loading.factor * load)
        assert bearing
        return hook, bearing

    # The hook's bearing sets the room between a long block's plates; a short block's sheaves set the hook's length.
    trial_hook = cache(lambda longer: hook_with(longer, Calculation()))
    width = HookBlock.width_for(trial_hook(0.0)[1])

    def neck(sheave: Sheave) -> float:
        return HookBlock.guard_radius_for(sheave, width) - sheave.axle / 2 if is_short else 0.0

    def mount(sheave: Sheave, page: Calculation) -> HookBlock:
        return _suspension(HookBlock(is_short, count, sheave, *trial_hook(neck(sheave)), 0.0, 0.0), load, loading, page)

    service = Service(rope, reeving.rope_force, speed * reeving.ratio, keys.bearings == "rolling", count=count)
    try:
        with nested("sheave", keys.sheave):
            sheave = design_sheave(keys.sheave, service, loading, calc.within("sheave", "Sheaves"), mount)
    except InputError as error:
        if error.key or not is_short:
            raise
        raise InputError("{cause} A long block needs a thinner axle than a short one.", cause=error.message) from None
    hook, bearing = hook_with(neck(sheave), calc.within("hook", "Hook"))
    page = calc.within("thrust", "Thrust bearing").of(f"bearing-{bearing.name}")
    rate_bearing(bearing, BearingDuty(0.0, loading.on(load, page), static_safety=_THRUST_SAFETY), page)
    block = mount(sheave, calc)
    calc.carries_no_load("stay")
    grip = block.clearance + block.height - block.recess + bearing.width
    return replace(block, hook=replace(hook, grip=grip, nut_seat=0.9 * bearing.outer_diameter))


def _suspension(blank: HookBlock, load: float, loading: Loading, calc: Calculation) -> HookBlock:
    """All between the hook's bearing and the sheaves."""
    sheave = blank.sheave
    block = design_crosshead(blank, load, loading, calc.within("crosshead", "Crosshead").of("crosshead"))
    page = calc.within("crosshead", "Trunnions").of("crosshead")
    check_trunnions(block, load, loading, page, calc.within("sheave").of("crosshead"))
    if not block.is_short:
        block = design_side_plates(block, load, loading, calc.within("plate", "Side plates").of("side-plate"))
        page = calc.within("sheave", "Axle").of("axle")
        check_axle(sheave, block.positions, block.grip - sheave.plate, loading, page)
    page = calc.within("sheave", "Side thrust").of(*sheave.spacer_names, "trunnion-spacer", "filler", "guard")
    check_thrust(sheave, block.count // 2 if block.is_short else block.count, loading, page, block.root_face)
    return block


@blaming("load")  # what runs past the end of a table is the load
def size(spec: HookBlockSpec, calc: Calculation) -> list[Later]:
    calc.section("Reeving and rope")
    loading = design_loading(spec, calc, spec.speed)
    duty = loading.duty
    own = calc.step(block_weight, "block_weight", Q_h=spec.load)
    reeving = design_reeving(calc.step(hoisted_load, Q_h=spec.load, G=own), spec, calc, falls_for=spec.load)
    rope = design_rope(reeving.rope_force, duty, calc, spec)
    block = design_block(spec, spec.load, spec.speed, reeving, rope.diameter, loading, calc)
    return [*block_parts(block), Later("assembly", partial(block_assembly, "assembly", block))]


KIND = Kind(HookBlockSpec, size, "Hook block", "A long or short block with hook and sheaves", caution=LIFTING_CAUTION)
