"""The record of the chosen shaft's layout, its steps and its fits."""

from functools import partial
from itertools import pairwise

from geomgen.calc import Calculation, Message, rounded_up
from geomgen.components.bearings.housings import BORE_FIT
from geomgen.components.fits import record_fit
from geomgen.components.rings import retaining_ring
from geomgen.components.shafts.fittings import SEAL_FIT, SPACER_FIT
from geomgen.components.shafts.part import centre_hole_row
from geomgen.components.shafts.shoulders import shoulders_of, undercut_row
from geomgen.elements.coupling import coupling_fits
from geomgen.machines.shaft import figures
from geomgen.machines.shaft.layout import ShaftLayout
from geomgen.machines.shaft.parts import coupling_of
from geomgen.standards.fits import limits


def record_layout(layout: ShaftLayout, calc: Calculation) -> None:
    rows = [
        (seat.name, seat.diameter, seat.length, "left" if seat.way > 0 else "right", seat.retainer)
        for seat in layout.seats
    ]
    calc.table("Seats", ("Station", "Diameter, mm", "Hub or ring, mm", "Put on from the", "Held by"), rows)
    calc.result("largest_seat", max(seat.diameter for seat in layout.seats), "mm")
    for (a, b), shortfall in zip(pairwise(layout.seats), layout.shortfalls, strict=True):
        distance = b.load.x - a.load.x
        cure = Message(
            "move {name} and {name2} {shortfall:g} mm further apart, or shorten their hubs",
            name=a.name,
            name2=b.name,
            shortfall=rounded_up(shortfall),
        )
        name = Message("room between {name} and {name2}", name=a.name, name2=b.name)
        calc.check(name, distance, "mm", at_least=distance + shortfall, cure=cure, id=f"{b.name}.room")
    for seat in layout.seats:
        page = calc.within(seat.name)
        page.result("diameter", seat.diameter, "mm")
        page.result("retainer", seat.retainer)
        if not seat.bearing:
            page.result("hub_length", seat.length, "mm")
        if seat.retainer == "ring":
            calc.rests_on(retaining_ring(seat.diameter).row)
        calc.rests_on(*([seat.nut.row] if seat.nut else []))
    for support in layout.supports.values():
        for cover in (support.inboard, support.outboard):
            calc.rests_on(*([cover.seal.row] if cover.seal else []))
            if cover.shaft and not cover.seal:
                warning = "No listed seal fits ⌀{shaft:g} at {name}; a greased gap seals there."
                calc.warn(warning, shaft=cover.shaft, name=support.seat.name)
    if layout.is_crowded:
        calc.warn("The hubs do not fit between the stations, so the shaft is not drawn and only its seats are proved.")
    else:
        _record_steps(layout, calc)


def _record_steps(layout: ShaftLayout, calc: Calculation) -> None:
    steps = layout.steps
    rows = []
    for number, stretch in enumerate(layout.stretches, 1):
        step = stretch.step
        page = calc.within("steps").within(str(number))
        page.result("diameter", step.diameter, "mm")
        page.result("length", step.length, "mm")
        rows.append((number, stretch.start, step.diameter, step.length, step.fit, step.name))
    calc.table("Steps of the shaft", ("Step", "From x, mm", "Diameter, mm", "Length, mm", "Fit", "Use"), rows)
    calc.state("The shaft's left end lies at", layout.start, "mm", symbol="x_0", key="left_end")
    calc.state("Length of the shaft", layout.length, "mm", key="length")
    calc.rests_on(
        *(undercut_row(face.seat.diameter) for face in shoulders_of(steps) if face.relief and face.relief.name)
    )
    calc.rests_on(*filter(None, [centre_hole_row(steps)]))
    calc.figure("The steps of the shaft", partial(figures.steps_figure, layout))


def record_fits(layout: ShaftLayout, calc: Calculation) -> None:
    """Each once, with all that it is used for. A bearing's rings have tolerances of their own, not of ISO 286."""
    spec = layout.spec
    uses = dict[tuple[float, str, str], list[str]]()

    def use(size: float, hole: str, shaft: str, purpose: str) -> None:
        if purpose not in uses.setdefault((size, hole, shaft), []):
            uses[size, hole, shaft].append(purpose)

    for seat in layout.seats:
        if seat.key:
            use(seat.diameter, "H7", spec.hub_fit, Message("hub {name}", name=seat.name))
        if seat.key and not seat.key.size.width_deviations:
            use(seat.key.size.width, spec.keyway_fit, "h9", "key in the shaft")
            use(seat.key.size.width, "JS9", "h9", "key in the hub")
        if seat.bearing:
            use(seat.diameter, "", spec.bearing_fit, Message("seat of bearing {name}", name=seat.name))
            use(seat.bearing.outer_diameter, BORE_FIT, "h8", Message("housing {name} with its covers", name=seat.name))
        for sizes, purpose in coupling_fits(coupling_of(seat, layout)).items() if seat.coupling else ():
            use(*sizes, purpose)
    for spacer in layout.spacers.values():
        use(spacer.bore, *SPACER_FIT, "spacer")
    for support in layout.supports.values():
        for seal in filter(None, (support.inboard.seal, support.outboard.seal)):
            use(seal.shaft, "", SEAL_FIT, "seal land")
            use(seal.outer, "H8", "", "bore for a seal")
    for (size, *zones), purposes in uses.items():
        record_fit(calc, *(limits(size, zone) for zone in zones if zone), purpose=", ".join(purposes))
