"""The kind `hoist`."""

from typing import Any, ClassVar

from geomgen.calc import Calculation, formula, rounded_up
from geomgen.calc.choices import only_for
from geomgen.calc.nesting import nested
from geomgen.components.keys import KeywayKeys
from geomgen.elements.drum import DrumDuty, DrumKeys, design_drum, rope_to_wind
from geomgen.elements.rope import Reeving, design_reeving, design_rope, hoisted_load
from geomgen.elements.sheave import Service, Sheave, SheaveKeys, design_sheave
from geomgen.errors import InputError, blaming
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import CraneVelocity, Distance, Length, Load
from geomgen.inputs.units import GRAVITY
from geomgen.machines.hoist import drive as drives
from geomgen.machines.hoist.braking import BrakingKeys, design_braking
from geomgen.machines.hoist.deck import design_deck, design_frame
from geomgen.machines.hoist.drum_mount import Mount, design_mount
from geomgen.machines.hoist.headroom import design_headroom, drum_headroom, usual_headroom
from geomgen.machines.hoist.layout import Hoist, Hung, upper_places
from geomgen.machines.hoist.lugs import Lug, design_hangers
from geomgen.machines.hoist.parts import hoist_parts
from geomgen.machines.hook_block import BlockKeys, HookBlock, block_weight, design_block
from geomgen.mechanics.hoisting_loads import MOST_DYNAMIC_FACTOR, Loading, design_loading
from geomgen.parts.part import Later
from geomgen.registry import LIFTING_CAUTION, Kind
from geomgen.standards.duty import Duty
from geomgen.standards.ropes import Rope

_LIGHTEST_BLOCK = 0.5  # of the estimate: none of our own blocks weighs less
_SLIGHT_ROPE = 0.01  # of the load: hanging rope that weighs less is left to the rope's factor
_MOST_PASSES = 3
_MOST_BORES = 6  # that are tried for the drum's shaft


class _Job(Table):
    load: Load = key("Rated load on the hook", symbol="Q_h", least=0.5, most=5000)
    lift: Distance = key("Height of lift", symbol="H", least=0.5, most=500)
    speed: CraneVelocity = key("Hoisting speed", symbol="v", least=0.1, most=120)
    block_weight: Load | None = key("Weight of the block and slings; estimated", None, symbol="G", least=0, most=1000)
    headroom: Length | None = key(
        "From the drum's axis down to the block's axle at the top; the least if left out", None, least=100, most=1e5
    )
    drum: DrumKeys = key("The drum, as for the kind drum", {})


class HoistSpec(KeywayKeys, BrakingKeys, drives.DriveKeys, BlockKeys, _Job, Spec):
    """A whole rope hoist, from its load, lift, speed and duty.

    Method: reeving, rope, hook block, equaliser and drum are sized as their own kinds are. The hanging rope counts as
    load once it weighs 1 % of it, and what block_weight has beyond the block's own weight hangs on the hook. All that
    carries the load is checked under the design load, which has the dynamic and amplifying factors of FEM 1.001: shaft
    and axles to DIN 743, and hangers, welds and deck against FEM's fatigue strengths for the duty. The least headroom
    keeps every fall within 4° of its grooves, the drum's helix included, or 2° on a plain drum, and the drum grows to
    as much as 2.5 times its least diameter where that keeps the headroom usual. The rope reaches the headroom and the
    lift. The motor is the next standard one above the static power that also starts the load at low voltage, and the
    gear ratio the next of the R40 series. The brake sits on the motor's shaft, and holds the load's torque times the
    duty's reserve, with no help from friction. The reserve is raised until the sinking load stops within a hundredth
    of a minute's travel. The drum takes the heat of the duty's stops, with the work of the sinking load, and in
    lowering service that of the load by the whole lift. The hardest stop must stay within the peak load that the parts
    are proved for; a band brake raises the dynamic factor until it does.

    Limits: about 110 t, where the table of bearings ends, and an even number of falls. Motor, gearbox and coupling are
    envelopes, and the motor is rated for continuous duty. The beams under the deck, the bolts of motor and gearbox and
    the anchor of a single rope's dead end are yours; the result gives the loads of beams and anchor. The block is taken
    to hang straight under the upper sheaves. The stopping distance leaves out the time that the brake takes to close,
    and a lowering brake must cool between whole lowerings. Only the rope's free spans are modelled, and a very long
    headroom is drawn shorter.
    """

    kind: ClassVar[str] = "hoist"

    def check(self) -> None:
        only_for(self, "brake", {"shoe_brake": "shoe", "band_brake": "band"})
        if self.drum.type == "chain":
            raise InputError("drum.type = chain does not suit a rope hoist. Use grooved or plain.", "drum.type")


@formula("Q_s", "N")
def load_with_slings(Q_h: float, G: float, G_b: float) -> float:
    """Load on the hook, with what the given weight has beyond the block's own"""
    return Q_h + G - G_b


@formula("G_r", "N")
def hanging_weight(n: int, q: float, l: float) -> float:
    """Weight of the falls, from q in kg/m"""
    return n * q * GRAVITY * l / 1000


@blaming("load")  # what runs past the end of a table is the load
def size(spec: HoistSpec, calc: Calculation) -> list[Later]:
    least = 0.0
    for _ in range(_MOST_PASSES if spec.brake == "band" and not spec.dynamic_factor else 0):
        # A band grips several times harder at its greatest friction, which may outdo the shock of lifting.
        loading = _machinery(spec, least, trial := Calculation())[1]
        stop = next(check for check in trial.checks if check.id == "hardest_stop")
        if stop.ok:
            break
        least = min(rounded_up(loading.dynamic_factor * stop.value / stop.limit, 0.05), MOST_DYNAMIC_FACTOR)
    hoist, loading = _machinery(spec, least, calc)
    hoist = design_deck(hoist, loading, calc.within("deck", "Deck"))
    hoist, hanging = design_headroom(hoist, spec.headroom, calc)
    return hoist_parts(hoist, design_frame(hoist, loading, calc), hanging)


def _machinery(spec: HoistSpec, least_dynamic_factor: float, calc: Calculation) -> tuple[Hoist, Loading]:
    calc.section("Reeving and rope")
    loading = design_loading(spec, calc, spec.speed, for_braking=least_dynamic_factor)
    duty = loading.duty
    load, reeving, rope = _reeved(spec, duty, calc)
    block = design_block(spec, _on_the_hook(spec, calc), spec.speed, reeving, rope.diameter, loading, calc)
    equaliser = _equaliser(reeving, rope, loading, calc)
    upper = None
    if places := upper_places(block, bool(equaliser)):
        page = calc.within("upper", "Upper sheaves, which are like the block's")
        upper = Hung("upper", block.sheave, places, design_hangers("upper", block.sheave, places, loading, page))
    mount, drive = _driven_drum(spec, load, reeving, rope, block, loading, calc)
    count, brake = design_braking(spec, drive, spec.lift, loading, spec.key_standard, calc)
    return Hoist(spec.load, spec.lift, rope, reeving, block, upper, equaliser, mount, drive, brake, count), loading


def _reeved(spec: HoistSpec, duty: Duty, calc: Calculation) -> tuple[float, Reeving, Rope]:
    """With the whole load that the drum lifts."""
    own = calc.step(block_weight, Q_h=spec.load) if spec.block_weight is None else spec.block_weight
    hooked = calc.step(hoisted_load, Q_h=spec.load, G=calc.result("block_weight", own, "N"))

    def worked(load: float, page: Calculation) -> tuple[float, Reeving, Rope]:
        reeving = design_reeving(page.result("hoisted_load", load, "N"), spec, page)
        return load, reeving, design_rope(reeving.rope_force, duty, page.of("rope"), spec, spec.drum.layers)

    weight = 0.0
    while True:  # a heavier rope may need a thicker one
        _, reeving, rope = worked(hooked + weight, Calculation())
        falls: dict[str, Any] = {"n": reeving.falls, "q": rope.mass, "l": spec.lift + (spec.headroom or 0.0)}
        if hanging_weight(**falls) <= max(weight, _SLIGHT_ROPE * hooked):
            break
        weight = hanging_weight(**falls)
    if weight:
        calc.step(hanging_weight, "rope_weight", **falls)
        calc.state("Load with the hook block and the falls", hooked + weight, "N", symbol="Q")
    return worked(hooked + weight, calc)


def _on_the_hook(spec: HoistSpec, calc: Calculation) -> float:
    """Slings, a spreader or a grab hang on the hook as the load does."""
    own = block_weight(spec.load)
    given = spec.block_weight
    if given is not None and given < _LIGHTEST_BLOCK * own:
        warning = "block_weight = {given:.3g} kN is less than this block weighs. We would take {own:.3g}."
        calc.warn(warning, given=given / 1000.0, own=own / 1000.0)
    if given is None or given <= own:
        return calc.result("hook_load", spec.load, "N")
    own = calc.step(block_weight, symbol="G_b", Q_h=spec.load)
    return calc.step(load_with_slings, "hook_load", Q_h=spec.load, G=given, G_b=own)


def _equaliser(reeving: Reeving, rope: Rope, loading: Loading, calc: Calculation) -> Hung | None:
    """With an odd ratio, the block's middle sheave evens out twin ropes."""
    if reeving.ropes_on_drum == 1 or reeving.ratio % 2:
        return None

    def hangers(sheave: Sheave, page: Calculation) -> Lug:
        return design_hangers("equaliser", sheave, [0.0], loading, page)

    page = calc.within("equaliser", "Equaliser")
    service = Service(rope.diameter, reeving.rope_force, 0.0, rolling=False, equaliser=True)
    sheave = design_sheave(SheaveKeys(), service, loading, page, hangers, "equaliser")
    return Hung("equaliser", sheave, [0.0], hangers(sheave, page))


def _driven_drum(
    spec: HoistSpec, load: float, reeving: Reeving, rope: Rope, block: HookBlock, loading: Loading, calc: Calculation
) -> tuple[Mount, drives.Drive]:
    """The drum, its drive and its shaft. Its bore grows until the shaft holds."""
    force = reeving.rope_force
    ratio = reeving.ratio
    headroom = spec.headroom or usual_headroom(block)

    def worked(keys: DrumKeys, least_bore: float, sheet: Calculation) -> tuple[Mount, drives.Drive]:
        page = sheet.within("drum", "Drum")
        length = page.step(rope_to_wind, H=spec.lift, i=ratio)
        with nested("drum", spec.drum):
            spacing = block.positions[-1] - block.positions[0]
            duty = DrumDuty(
                rope.diameter, force, length, loading, spec.ropes_on_drum, None, spacing, spec.key_standard, least_bore
            )
            drum = design_drum(
                keys,
                duty,
                page,
                lambda winding, trial: trial.prefer(
                    drum_headroom(winding, block, spec.lift) <= headroom, "the headroom will do"
                ),
            )
        sheet.section("Drive")
        outermost = drum.pitch_diameter + 2 * (spec.drum.layers - 1) * rope.diameter
        drive = drives.design_drive(spec, load, spec.speed, ratio, reeving.efficiency, outermost, sheet)
        wound = hanging_weight(drum.winding.ropes, rope.mass, length)
        return design_mount(drum, force, wound, drive.motor.speed / drive.ratio, loading, sheet), drive

    keys = spec.drum
    least_bore = 0.0
    for _ in range(0 if keys.bore else _MOST_BORES):
        drum = worked(keys, least_bore, trial := Calculation())[0].drum
        if all(check.ok for check in trial.checks if check.id.startswith(("drum_shaft.", "pedestal."))):
            keys = keys.model_copy(update={"pitch_diameter": drum.pitch_diameter})  # which spares a second search
            break
        least_bore = drum.bore + 1
    return worked(keys, least_bore, calc)


KIND = Kind(
    HoistSpec, size, "Rope hoist", "A whole hoist: rope, drum, hook block, drive and brake", caution=LIFTING_CAUTION
)
