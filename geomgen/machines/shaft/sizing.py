"""The kind `shaft`."""

from functools import partial

from geomgen.calc import Calculation, Message
from geomgen.errors import InputError, blaming
from geomgen.machines.shaft import classic, figures, member_checks, members
from geomgen.machines.shaft.idle_keys import without_idle_keys
from geomgen.machines.shaft.layout import ShaftLayout
from geomgen.machines.shaft.loads import station_loads
from geomgen.machines.shaft.own_weight import Weighed
from geomgen.machines.shaft.parts import Parts
from geomgen.machines.shaft.proof import Proof, record_classic, record_din743, record_weighed
from geomgen.machines.shaft.search import Search
from geomgen.machines.shaft.spec import ShaftSpec
from geomgen.machines.shaft.statics import Statics, record_moments, solve
from geomgen.machines.shaft.stiffness import check_weighed_stiffness, record_stiffness
from geomgen.parts.part import Later
from geomgen.registry import Kind
from geomgen.standards.fits import limits
from geomgen.standards.steels import Steel, find_steel

_DRAFT = 0.6  # of the classic diameters: a start for DIN 743 that lies safely below what it will ask


def size(spec: ShaftSpec, calc: Calculation) -> list[Later]:
    _check_fits(spec)
    spec = without_idle_keys(spec, calc)
    layout, was_stiffened, openings = _searched(spec)
    statics = _statics(spec, openings, calc)
    steel, part_limits, _ = _least_diameters(spec, statics, calc)
    is_classic = spec.method == "classic"

    calc.section("Layout")
    calc.say(
        "Seats are rounded up to an even number, one that ends in 5, or a bearing's bore. They grow further where "
        "a part must slide past its neighbour's shoulder, or where a key, a bearing or a section would fail. A "
        "shoulder that is too weak by DIN 743 first gets the roundest corner that its neighbour allows."
        + " The thinnest were then raised for stiffness."
        * was_stiffened
    )
    members.record_layout(layout, calc)
    if any(seat.key for seat in layout.seats):
        member_checks.record_keys(layout, calc.within("", "Keys"))
    proof = Proof(layout, statics, steel, part_limits)
    if is_classic:
        record_classic(proof, calc.of("shaft").within("", "Final check"))
    record_din743(proof, calc.of("shaft").within("", "Proof to DIN 743"))
    if not layout.is_crowded:
        calc.section("Deflection, twist and critical speed")
        calc.figure("The bent line", partial(figures.bent_line, statics, record_stiffness(layout, calc.of("shaft"))))
    member_checks.record_bearings(layout, calc.within("", "Bearings"))
    if not layout.is_crowded:
        _with_own_weights(proof, calc.within("weighed", "With all weights"))
    has_wheels = any(load.rim for load in statics.loads)
    too_small = member_checks.record_wheels(layout, calc.within("", "Wheels" * has_wheels))
    chapter = calc.within("", "Retainers and housings")
    member_checks.record_retainers(layout, chapter)
    member_checks.record_housings(layout, chapter)
    for seat in layout.seats:
        if seat.coupling:
            member_checks.record_coupling(seat, layout, calc)
    calc.section("Fits")
    members.record_fits(layout, calc)
    return [] if layout.is_crowded else Parts(layout, steel, too_small).all()


def _searched(spec: ShaftSpec) -> tuple[ShaftLayout, bool, dict[str, float]]:
    """Quietly, with whether it was stiffened, and the openings that gears had to make room for by finer teeth."""

    def search(openings: dict[str, float]) -> tuple[ShaftLayout, bool]:
        statics = _statics(spec, openings, Calculation())
        steel, part_limits, wanted = _least_diameters(spec, statics, Calculation())
        return Search(spec, statics, steel, part_limits).run(wanted)

    layout, was_stiffened = search({})
    cramped = {
        seat.name: seat.opening for seat in layout.seats if seat.load.rim and seat.load.rim.inside < seat.opening
    }
    return (*search(cramped), cramped) if cramped else (layout, was_stiffened, {})


def _least_diameters(
    spec: ShaftSpec, statics: Statics, calc: Calculation
) -> tuple[Steel, classic.PartLimits, dict[str, float]]:
    chapter = calc.within("", "Diameters")
    steel = _steel(spec, chapter)
    is_classic = spec.method == "classic"
    page = chapter if is_classic else Calculation()
    part_limits = classic.part_limits(spec, steel, page)
    wanted = {
        load.name: (1.0 if is_classic else _DRAFT)
        * classic.needed_diameter(
            statics.inner(load.x),
            bool(load.torque),
            part_limits,
            spec,
            page.within(load.name, Message("Seat of {name}", name=load.name)),
        )
        for load in statics.loads
    }
    calc.result("least_diameter", max(wanted.values()), "mm")
    if not is_classic:
        calc.say("Each diameter is raised through its series until every notch on it passes the proofs below.")
    return steel, part_limits, wanted


def _with_own_weights(proof: Proof, calc: Calculation) -> None:
    calc.say("So far only the job's loads counted. The drawn shaft must also bear itself and its wheels.")
    weighed = Weighed(proof.layout, proof.statics)
    weighed.record_bearings(calc)
    record_weighed(proof, weighed, calc.of("shaft"))
    check_weighed_stiffness(proof.layout, calc.of("shaft"))


def _statics(spec: ShaftSpec, openings: dict[str, float], calc: Calculation) -> Statics:
    loads = station_loads(spec, openings, calc.within("", "Loads"))
    calc.section("Reactions and moments")
    statics = solve(spec, loads, calc)
    calc.figure("The loads in space, not to scale; R are the reactions", partial(figures.loads_in_space, statics))
    record_moments(statics, calc)
    calc.figure("The vertical plane, xy", partial(figures.plane_diagrams, statics, True))
    calc.figure("The horizontal plane, xz", partial(figures.plane_diagrams, statics, False))
    calc.figure("Both planes together, and the torque", partial(figures.resultant_diagrams, statics))
    return statics


def _steel(spec: ShaftSpec, calc: Calculation) -> Steel:
    with blaming("material"):
        steel = find_steel(spec.material)
    calc.state(Message("Steel, {group}", group=steel.group), steel.name, source=steel.row, key="material")
    calc.rests_on(*steel.rows)
    if steel.alias and steel.alias.text("system") in ("GOST", "JUS"):
        remark = "{name} is the nearest equivalent of {alias}, not the same steel."
        calc.say(remark, name=steel.name, alias=steel.alias.text("alias"))
    if not spec.safety:
        calc.assume("Least safety against fatigue", spec.least_safety, symbol="S", why="usual for this method")
    return steel


def _check_fits(spec: ShaftSpec) -> None:
    for name in ("hub_fit", "bearing_fit"):
        zone = getattr(spec, name)
        with blaming(name):
            is_hole = any(limits(size, zone).is_hole for size in (10, 300))
        if is_hole:
            cause = "{name} = {zone} is a hole's zone. Write it in small letters, as k6."
            raise InputError(cause, name, name=name, zone=zone)


KIND = Kind(ShaftSpec, size, "Shaft on two bearings", "A shaft from its loads: size, keys, bearings, coupling, fits")
